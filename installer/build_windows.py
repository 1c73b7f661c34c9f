"""Builds dist/parquet-station-VERSION-setup.exe, for 64-bit Windows. Nothing Windows-only runs in the build."""

import argparse
import io
import sys
import zipfile
from pathlib import Path

import payload
import qt_trim
from notices import third_party_notices
from payload import DIST, RECIPES, ROOT, VERSION, run

COMMAND_LINE = "from station.cli.main import main\nraise SystemExit(main())\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("python", type=Path, metavar="python-3.N.N-embed-amd64.zip", help="from python.org")
    options = parser.parse_args()
    run("makensis", "-VERSION")
    work = payload.work_folder("windows")
    tree = work / "tree"
    packages = tree / "packages"

    python_version = unpack_interpreter(options.python, tree)
    # pip would judge the marker by the build machine.
    wanted = [line.replace("sys_platform == 'win32'", "os_name != ''") for line in payload.pins().values()]
    payload.install_packages(
        work, packages, wanted, ["--platform", "win_amd64", "--python-version", python_version]
    )
    write_command_line(packages / "pip" / "_vendor" / "distlib" / "t64.exe", tree / "bin" / "station.exe")
    payload.drop_unused(packages)
    qt_trim.trim(packages)
    notices = third_party_notices(packages, {"Python": tree / "LICENSE.txt"})
    (tree / "licences.txt").write_text(notices, encoding="utf-8", newline="\r\n")
    for source in (RECIPES / "windows" / "windowed.py", ROOT / "resources" / "icons" / "station.ico"):
        (tree / source.name).write_bytes(source.read_bytes())

    setup = DIST / f"parquet-station-{VERSION}-setup.exe"
    values = {"VERSION": VERSION, "TREE": tree, "OUTPUT": setup, "KILOBYTES": payload.kilobytes(tree)}
    defines = [f"-D{name}={value}" for name, value in values.items()]
    run("makensis", "-V2", "-WX", "-INPUTCHARSET", "UTF8", *defines, RECIPES / "windows" / "setup.nsi")
    print(setup)


def unpack_interpreter(archive: Path, tree: Path) -> str:
    """Returns its version, as 3.N."""
    try:
        with zipfile.ZipFile(archive) as opened:
            opened.extractall(tree)
    except (OSError, zipfile.BadZipFile) as error:
        sys.exit(f"{archive}: {error}")
    search_path = next(tree.glob("python3*._pth"), None)
    if search_path is None or b"(AMD64)" not in search_path.with_suffix(".dll").read_bytes():
        sys.exit(f"{archive} is not Python's embeddable package for 64-bit Windows.")
    search_path.write_text(f"{search_path.stem}.zip\n.\npackages\n", encoding="utf-8")
    return f"3.{search_path.stem.removeprefix('python3')}"


def write_command_line(launcher: Path, target: Path) -> None:
    """What pip writes for a script, with a path that holds wherever the program is installed."""
    script = io.BytesIO()
    with zipfile.ZipFile(script, "w") as archive:
        archive.writestr("__main__.py", COMMAND_LINE)
    target.parent.mkdir()
    target.write_bytes(launcher.read_bytes() + b"#!<launcher_dir>\\..\\python.exe\r\n" + script.getvalue())


if __name__ == "__main__":
    main()
