"""The direction of imports, and what each layer may know."""

import ast
import re
import tomllib
from functools import cache

import pytest

from tests.support import ROOT

PACKAGE = ROOT / "station"
SQLITE = ("sqlite3", "pysqlite3", "sqlite_utils")


@cache
def modules(layer=""):
    found = {path: ast.parse(path.read_text(encoding="utf-8")) for path in (PACKAGE / layer).rglob("*.py")}
    assert found
    return found


def imports(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{'.' * node.level}{node.module}.{alias.name}" for alias in node.names)


def importers(layer, *targets):
    prefixes = tuple(f"{target}." for target in targets)
    return [
        path
        for path, tree in modules(layer).items()
        if any(f"{name}.".startswith(prefixes) for name in imports(tree))
    ]


def layers_importing(*targets):
    return {path.relative_to(PACKAGE).parts[0] for path in importers("", *targets)}


def literals_matching(layer, pattern):
    """Docstrings are left out: they may cite a regulation."""
    found = []
    for path, tree in modules(layer).items():
        docstrings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
        texts = [node for node in ast.walk(tree) if isinstance(node, ast.Constant) and node not in docstrings]
        found += [(path.name, node.value) for node in texts if re.search(pattern, str(node.value))]
    return found


def test_imports_are_absolute_so_that_these_checks_see_them():
    assert [
        path for path, tree in modules().items() if any(name.startswith(".") for name in imports(tree))
    ] == []


def test_the_market_imports_no_other_layer():
    used = {
        name.split(".")[1]
        for tree in modules("market").values()
        for name in imports(tree)
        if name.startswith("station.")
    }
    assert used <= {"compact", "market", "wording"}


def test_the_market_knows_no_window_disk_clock_or_chance():
    assert (
        importers("market", "PySide6", *SQLITE, "time", "os", "pathlib", "socket", "random", "secrets") == []
    )
    calls = {
        node.func.attr
        for tree in modules("market").values()
        for node in ast.walk(tree)
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute)
    }
    assert not calls & {"now", "utcnow", "today"}


def test_only_the_command_line_imports_the_window():
    assert layers_importing("station.ui") == {"cli", "ui"}


def test_only_the_window_and_its_launcher_import_qt():
    assert layers_importing("PySide6") - {"cli"} == {"ui"}


def test_only_the_storage_imports_sqlite():
    assert layers_importing(*SQLITE) == {"storage"}


def test_the_storage_knows_nothing_of_the_exchange():
    assert importers("storage", "station.exchange") == []


def test_the_window_holds_no_sql():
    sql = r"\b(SELECT .* FROM|INSERT .*INTO|UPDATE .* SET|DELETE FROM|PRAGMA)\b"
    assert literals_matching("storage", sql)
    assert literals_matching("ui", sql) == importers("ui", "station.storage") == []


@pytest.mark.parametrize("layer", ["market", "exchange", "ui"])
def test_no_code_names_a_venue(layer):
    assert literals_matching(layer, r"(?i)\b(sgbv|brvm|bvmac|dsx|douala|alger)\b") == []


def test_pyproject_lists_every_package():
    """Setuptools silently leaves an unlisted one out."""
    setuptools = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["setuptools"]
    found = {".".join(path.parent.relative_to(ROOT).parts) for path in modules()}
    assert set(setuptools["packages"]) == found | setuptools["package-dir"].keys()


def test_no_pattern_uses_a_possessive_group():
    """Debian 12's Python 3.11.2, which the package carries, matches them wrongly."""
    assert literals_matching("", r"\)[*+?]\+|\(\?>") == []
