"""The table of articles may only name tests that exist."""

import ast
import re

from tests.support import ROOT

TABLE = (ROOT / "docs" / "articles.md").read_text(encoding="utf-8")
ROWS = [
    [cell.strip() for cell in line.split("|")[1:-1]] for line in TABLE.splitlines() if line.startswith("| ")
][1:]


def defined_in(path):
    source = (ROOT / path).read_text(encoding="utf-8") if (ROOT / path).exists() else ""
    return {node.name for node in ast.parse(source).body if isinstance(node, ast.FunctionDef)}


def test_every_test_named_exists():
    named = re.findall(r"`(tests/[^`:]+)::([^`]+)`", TABLE)
    assert len(named) == TABLE.count("tests/") > 0
    defined = {path: defined_in(path) for path in {path for path, _ in named}}
    assert [f"{path}::{name}" for path, name in named if name not in defined[path]] == []


def test_every_row_has_a_test_or_says_why_not():
    assert {row[0].split()[0] for row in ROWS} == {"brvm", "brvm-2013", "sgbv", "dsx", "bvmac"}
    for article, _, where, tests in ROWS:
        assert "::" in tests or where.startswith(("No matter for software", "Not done")), article
