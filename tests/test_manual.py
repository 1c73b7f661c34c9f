"""The manual keeps up with the product."""

import argparse
import json
import re

import pytest

from docs import settings_table
from station.cli.main import parser
from station.exchange.schema import TABLES
from tests.support import ROOT

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
COMMANDS = next(a.choices for a in parser()._actions if isinstance(a, argparse._SubParsersAction))


def text(name):
    return (DOCS / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_is_there_with_its_flags(name):
    usages = re.findall(rf"station {name}\b.*(?:\n {{8,}}.*)*", text("commands.md"))
    flags = {flag for action in COMMANDS[name]._actions for flag in action.option_strings} - {"-h", "--help"}
    assert usages
    assert flags <= set(re.findall(r"--[a-z-]+", " ".join(usages)))


def test_the_sample_scenario_trades(station, tmp_path):
    scenario = tmp_path / "sample.jsonl"
    scenario.write_text(re.search(r"```json\n(.*?)```", text("commands.md"), re.S)[1], encoding="utf-8")
    answers = list(
        map(json.loads, station("rehearse", scenario, "--book", tmp_path / "b.db").stdout.splitlines())
    )
    assert [answer["ok"] for answer in answers] == [True] * 6
    assert [(trade["quantity"], trade["price"]) for trade in answers[4]["trades"]] == [(200, "452")]


def test_the_table_of_settings_is_current():
    assert text("settings.md") == settings_table.page(), "run python -m docs.settings_table"


def test_every_table_of_the_book_is_named():
    assert [table.name for table in TABLES if f"`{table.name}`" not in text("book.md")] == []


def test_the_architecture_page_names_every_layer():
    layers = [path.parent.name for path in (ROOT / "station").glob("*/__init__.py")]
    assert layers and [name for name in layers if f"`station/{name}`" not in text("architecture.md")] == []


def test_the_readme_lists_every_page():
    assert [
        page.name for page in DOCS.glob("*.md") if f"(docs/{page.name})" not in text("../README.md")
    ] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
