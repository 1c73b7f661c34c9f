"""Writes docs/settings.md from the rulebooks: `python -m docs.settings_table`."""

from dataclasses import MISSING, fields
from pathlib import Path

from installer.translations import read_catalogue
from station.files.rulebooks import built_in_rulebooks
from station.market.rulebook import Basis, Rulebook
from station.market.rulebook_text import SECTIONS, setting_lines

PAGE = Path(__file__).with_name("settings.md")
INTRODUCTION = """\
# Settings

Each cell gives the value, then its article in brackets. † marks our reading of an unclear text, or a value that the text
leaves to the exchange: check those first. ‡ marks a fact from the exchange's publications. An empty cell takes the
default, which for an option is to leave it out. [Rulebooks](rulebooks.md) explains the file.
"""


def page() -> str:
    rulebooks = built_in_rulebooks()
    english = read_catalogue()
    venues = [f"`{rules.venue.name}`" for rules in rulebooks]
    lines = [{line.key: line for line in setting_lines(rules)} for rules in rulebooks]
    rows = [["Key", "Meaning", *venues], ["---"] * (2 + len(venues))]
    for name, section in SECTIONS.items():
        for declared in fields(section):
            key = f"{name}.{declared.name}"
            meaning = f"{english[declared.metadata['label']]}{' (required)' * (declared.default is MISSING)}"
            cells = (_cell(venue[key].value, venue[key].article, venue[key].basis) for venue in lines)
            rows.append([f"`{key}`", meaning, *cells])
    rows.append(["`phases`", "Each phase, and its minutes", *map(_phases, rulebooks)])
    return INTRODUCTION + "\n" + "".join(f"| {' | '.join(row)} |\n" for row in rows)


def _cell(written: str, article: str, basis: Basis) -> str:
    value = written.replace('"', "")
    return f"{value}{basis.mark}" + f" ({article})" * bool(article) if value else ""


def _phases(rules: Rulebook) -> str:
    return "; ".join(_cell(f"{p.name}, {p.minutes}", p.article, p.basis) for p in rules.phases)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
