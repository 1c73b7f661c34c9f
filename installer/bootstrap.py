"""From a fresh clone to a running station, with Python alone.

python installer/bootstrap.py           open the demo
python installer/bootstrap.py check     run the linter, the type checker and the tests
python installer/bootstrap.py run ...   run `station ...`
"""

import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this script is what tells an older Python so
        sys.exit("Parquet Station needs Python 3.11 or later.")
    action, *rest = arguments or ["demo"]
    if action == "check":
        install("requirements-dev.txt")
        return check(rest)
    if action not in ("demo", "run"):
        sys.exit(__doc__)
    install("requirements.txt")
    return subprocess.call([PYTHON, "-m", "station", *(rest if action == "run" else [action, *rest])])


def install(requirements: str) -> None:
    """Install the pinned versions, unless this very list is already installed for this checkout."""
    pins = ROOT / "installer" / requirements
    wanted = hashlib.sha256(
        pins.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
    ).hexdigest()
    stamp = ENVIRONMENT / f"{requirements}.installed"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing into {ENVIRONMENT}; this happens once.", file=sys.stderr, flush=True)
    if not PYTHON.exists():
        create_environment()
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    for command in (
        [*pip, "--require-hashes", "--requirement", str(pins)],
        [*pip, "--no-deps", "--no-build-isolation", "--editable", str(ROOT)],
    ):
        if subprocess.call(command, stdout=sys.stderr):
            sys.exit("The installation failed: see pip's message above, then run this command again.")
    stamp.write_text(wanted)


def create_environment() -> None:
    try:
        venv.create(ENVIRONMENT, with_pip=True, clear=True, symlinks=os.name != "nt")
    except (subprocess.CalledProcessError, SystemExit):
        shutil.rmtree(ENVIRONMENT, ignore_errors=True)
        sys.exit("Python's venv module is incomplete. On Debian or Ubuntu: sudo apt-get install python3-venv")


def check(pytest_arguments: list[str]) -> int:
    libraries = "from station.cli.system_check import explain_missing; explain_missing()"
    for step in (
        ["-c", libraries],
        ["-m", "ruff", "check", "."],
        ["-m", "ruff", "format", "--check", "."],
        ["-m", "mypy"],
        [
            "-m",
            "pytest",
            "-q",
            "--numprocesses=auto",
            "--maxprocesses=4",
            "--dist=worksteal",
            *pytest_arguments,
        ],
    ):
        if status := subprocess.call([PYTHON, *step], cwd=ROOT):
            return status
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
