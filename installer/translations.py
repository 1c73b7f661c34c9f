"""Brings en.ts in step with the French strings and compiles en.qm: `python -m installer.translations`.

Qt's lupdate cannot do it: it knows neither `later`, nor refusals, nor labels.
"""

import ast
import shutil
import subprocess
import sys
import sysconfig
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = ROOT / "resources" / "translations" / "en.ts"
COMPILED = CATALOGUE.with_suffix(".qm")
CONTEXT = "station"

# The position of the argument that reaches `tr`, for each function that takes one.
_MARKERS = {"tr": 0, "later": 0, "say": 0, "Refusal": 1, "setting": 0, "power": 0}
_IMPORT_COLUMNS = "station.files.reading"


def french_strings() -> dict[str, str]:
    """Each string to translate, with the first place that uses it."""
    found: dict[str, str] = {}
    for path in sorted((ROOT / "station").rglob("*.py")):
        for text, place in strings_in(path.read_text(encoding="utf-8"), path.relative_to(ROOT).as_posix()):
            found.setdefault(text, place)
    for path in sorted((ROOT / "resources" / "rulebooks").glob("*.toml")):
        for phase in tomllib.loads(path.read_text(encoding="utf-8"))["phases"]:
            found.setdefault(phase["name"], path.relative_to(ROOT).as_posix())
    return found


def strings_in(source: str, name: str) -> Iterator[tuple[str, str]]:
    for argument in _marked(ast.parse(source)):
        place = f"{name}:{argument.lineno}"
        yield from ((text, place) for text in _literals(argument, place) if text)


def _marked(tree: ast.Module) -> Iterator[ast.expr]:
    # The window's tables have a Column too, whose title is already translated.
    of_files = any(
        isinstance(node, ast.ImportFrom)
        and node.module == _IMPORT_COLUMNS
        and any(alias.name == "Column" and not alias.asname for alias in node.names)
        for node in tree.body
    )
    markers = _MARKERS | {"Column": 1} if of_files else _MARKERS
    for node in ast.walk(tree):
        match node:
            case ast.Call(ast.Name(name), arguments) if name in markers and markers[name] < len(arguments):
                yield arguments[markers[name]]
            case ast.ClassDef(bases=[ast.Name("Labelled")]):
                for member in node.body:
                    match member:
                        case ast.Assign(value=ast.Tuple([_, label])):
                            yield label


def _literals(argument: ast.expr, place: str) -> list[str]:
    """A variable gives none: its strings are marked where they are written."""
    match argument:
        case ast.Constant(str(text)):
            return [text]
        case ast.IfExp(_, first, second):
            return _literals(first, place) + _literals(second, place)
        case ast.BoolOp(_, choices):
            return [text for choice in choices for text in _literals(choice, place)]
        case ast.JoinedStr() | ast.BinOp() | ast.Call(ast.Attribute(ast.Constant())):
            raise ValueError(f"{place}: a string built at run time has no translation; use {{placeholders}}")
    return []


def read_catalogue(path: Path = CATALOGUE) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message")
    return {entry.findtext("source", ""): entry.findtext("translation", "") for entry in messages}


def catalogue_text(english: Mapping[str, str]) -> str:
    """Sorted and without locations, so that moving code changes nothing here."""
    root = ElementTree.Element("TS", version="2.1", language="en_GB", sourcelanguage="fr")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for french, text in sorted(english.items()):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = french
        ElementTree.SubElement(message, "translation", {} if text else {"type": "unfinished"}).text = text
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode", short_empty_elements=False)
    return f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'


def compile_catalogue(catalogue: Path, compiled: Path) -> None:
    # The environment's scripts are not on the PATH unless it was activated.
    lrelease = shutil.which("pyside6-lrelease", path=sysconfig.get_path("scripts")) or "pyside6-lrelease"
    subprocess.run([lrelease, "-silent", str(catalogue), "-qm", str(compiled)], check=True)


def main() -> int:
    try:
        places = french_strings()
    except ValueError as error:
        sys.exit(str(error))
    known = read_catalogue()
    english = {french: known.get(french, "") for french in places}
    CATALOGUE.write_text(catalogue_text(english), encoding="utf-8", newline="\n")
    compile_catalogue(CATALOGUE, COMPILED)
    for french in sorted(known.keys() - places.keys()):
        print(f"dropped: {french!r}, which was {known[french]!r}")
    missing = [french for french, text in english.items() if not text]
    for french in missing:
        print(f"{places[french]}: {french!r}")
    print(f"{len(english)} strings, {len(missing)} to translate in {CATALOGUE.relative_to(ROOT)}")
    return 1 if missing else 0


if __name__ == "__main__":
    sys.exit(main())
