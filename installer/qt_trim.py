"""Keeps only the parts of Qt that the station uses, and refuses any that is not known to be LGPL."""

import re
import sys
from pathlib import Path

# An allow-list, since each Qt release adds GPL-only modules. Read a module's licence before adding it.
LGPL_MODULES = {
    "Core",
    "DBus",
    "Gui",
    "Network",
    "OpenGL",
    "Pdf",
    "PdfWidgets",
    "PrintSupport",
    "Svg",
    "WaylandClient",
    "Widgets",
    "XcbQpa",
}
# Qt loads these by itself, so no import and no library names them.
PLUGINS = {
    "composeplatforminputcontextplugin",  # dead keys, hence French accents
    "ibusplatforminputcontextplugin",
    "cupsprintersupport",
    "qoffscreen",
    "qsvg",
    "qsvgicon",
    "qwindows",
    "qxcb",
    "qwayland",
    "xdg-shell",
    "bradient",  # a title bar, where the Wayland compositor draws none
}
_BINARY = re.compile(r"\.(so(\.\d+)*|dll|pyd)$")
_QT_MODULE = re.compile(r"(?:lib)?Qt6?([A-Z0-9]\w*)\.")


def trim(packages: Path) -> None:
    qt = packages / "PySide6"
    files = [path for path in qt.rglob("*") if path.is_file()]
    modules = _imported_modules(packages / "station")
    kept = _with_libraries({path for path in files if _is_used(path.relative_to(qt), modules)}, files)
    for path in set(files) - kept:
        path.unlink()
    for folder in sorted(qt.rglob("*"), reverse=True):
        if folder.is_dir() and not any(folder.iterdir()):
            folder.rmdir()
    check_licences(packages)


def check_licences(packages: Path) -> None:
    shipped = {
        match[1]
        for path in packages.rglob("*")
        if _BINARY.search(path.name) and (match := _QT_MODULE.match(path.name))
    }
    if refused := (shipped | _imported_modules(packages / "station")) - LGPL_MODULES:
        sys.exit(f"These Qt modules may be GPL-only, and cannot be shipped: {', '.join(sorted(refused))}")


def _imported_modules(source: Path) -> set[str]:
    text = "\n".join(path.read_text(encoding="utf-8") for path in source.rglob("*.py"))
    imports = re.findall(r"PySide6\.Qt\w+|from PySide6 import (?:\([^)]*\)|.*)", text)
    return set(re.findall(r"\bQt(\w+)", " ".join(imports)))


def _is_used(path: Path, modules: set[str]) -> bool:
    stem = path.name.partition(".")[0]
    if "plugins" in path.parts:
        return stem.removeprefix("lib") in PLUGINS
    if path.suffix == ".py":
        return path.parts[0] in (path.name, "support")
    if _BINARY.search(path.name):
        return len(path.parts) == 1 and stem.removeprefix("Qt") in modules
    return path.name == "qtbase_fr.qm"


def _with_libraries(kept: set[Path], files: list[Path]) -> set[Path]:
    """ELF and PE files both spell out the names of the libraries that they need."""
    libraries = {path.name.lower().encode(): path for path in files if _BINARY.search(path.name)}
    unread = [path for path in kept if _BINARY.search(path.name)]
    while unread:
        content = unread.pop().read_bytes().lower()
        needed = {path for name, path in libraries.items() if name + b"\0" in content} - kept
        kept = kept | needed
        unread.extend(needed)
    return kept
