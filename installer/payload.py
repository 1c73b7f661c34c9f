"""The Python packages that both installers carry: the station's wheel and its pinned dependencies."""

import re
import shutil
import subprocess
import sys
import tomllib
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RECIPES = ROOT / "installer"
DIST = ROOT / "dist"
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
VERSION: str = PROJECT["version"]

_SOURCES = ["pyproject.toml", "README.md", "station", "resources", "reports", "docs/guides"]
_UNUSED = [
    "bin",  # its scripts name the build machine's Python
    "reportlab/fonts/DarkGarden*",  # a GPL font
    *("pip", "pip-*", "setuptools", "setuptools-*", "pkg_resources", "_distutils_hack", "*.pth"),
]
_PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]


def run(*command: str | Path, cwd: Path | None = None) -> str:
    try:
        done = subprocess.run(command, cwd=cwd, stdout=subprocess.PIPE, text=True, check=False)
    except FileNotFoundError:
        sys.exit(f"{command[0]} is missing: docs/installing.md lists what the build needs.")
    if done.returncode:
        sys.exit(f"{done.stdout}This step failed: {' '.join(map(str, command))}")
    return done.stdout


def work_folder(name: str) -> Path:
    folder = ROOT / "build" / name
    if folder.exists():
        shutil.rmtree(folder)
    folder.mkdir(parents=True)
    DIST.mkdir(exist_ok=True)
    return folder


def remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)


def kilobytes(folder: Path) -> int:
    return sum(path.stat().st_size for path in folder.rglob("*") if path.is_file()) // 1024


def pins(file: str = "requirements.txt") -> dict[str, str]:
    """Each package's line, with its hashes."""
    text = (RECIPES / file).read_text(encoding="utf-8").replace("\\\n", "")
    return {line.partition("==")[0]: line for line in text.splitlines() if re.match(r"[\w.-]+==", line)}


def copy_sources(target: Path) -> None:
    """setuptools builds in the source tree, and would ship whatever an earlier build left there."""
    target.mkdir(parents=True)
    for name in _SOURCES:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, target / name, ignore=shutil.ignore_patterns("__pycache__"))
        elif (ROOT / name).exists():
            shutil.copy(ROOT / name, target / name)


def install_packages(work: Path, target: Path, wanted: Sequence[str], options: Sequence[str]) -> None:
    """`options` tell pip which Python the wheels are for."""
    copy_sources(work / "source")
    run(*_PIP, "wheel", "--no-deps", "--wheel-dir", work, work / "source")
    (wheel,) = work.glob("*.whl")
    listed = work / "requirements.txt"
    listed.write_text("\n".join(wanted), encoding="utf-8")
    install = [*_PIP, "install", "--no-deps", "--no-compile", "--only-binary=:all:", *options]
    run(*install, "--target", target, wheel)
    remove(target / "bin")
    run(*install, "--target", target, "--require-hashes", "--requirement", listed)
    # It records where the wheel was built.
    for record in target.glob("*.dist-info/direct_url.json"):
        record.unlink()
    _check_complete(work / "source" / "station", target / "station")


def drop_unused(packages: Path) -> None:
    for path in [path for pattern in _UNUSED for path in packages.glob(pattern)]:
        remove(path)


def _check_complete(source: Path, installed: Path) -> None:
    modules = [path.relative_to(source) for path in source.rglob("*.py")]
    if missing := sorted({str(module.parent) for module in modules if not (installed / module).exists()}):
        sys.exit(f"pyproject.toml does not list these packages of station/: {', '.join(missing)}")
