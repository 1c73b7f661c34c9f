"""Every French string has its English. `python -m installer.translations` lists what is missing."""

import re
from dataclasses import fields
from string import Formatter

import pytest
from PySide6.QtCore import QTranslator

from installer import translations
from station.exchange import catalogue  # noqa: F401 (defines the exchange's labels)
from station.files.reading import match_columns
from station.importing.kinds import KINDS
from station.market.rulebook_text import SECTIONS
from station.ui import language
from station.wording import Labelled

ENGLISH = translations.read_catalogue()


@pytest.fixture(scope="module")
def french():
    return translations.french_strings()


def found_in(source):
    return {text for text, _ in translations.strings_in(source, "sample.py")}


def test_every_french_string_has_its_english(french):
    assert {text: place for text, place in french.items() if not ENGLISH.get(text)} == {}


def test_no_entry_is_dead(french):
    assert ENGLISH.keys() - french.keys() == set()


def test_the_catalogue_is_as_the_script_writes_it():
    assert translations.CATALOGUE.read_text(encoding="utf-8") == translations.catalogue_text(ENGLISH)


def test_both_languages_have_the_same_placeholders_and_mnemonics():
    def marks(text):
        placeholders = {tuple(part[1:]) for part in Formatter().parse(text) if part[1] is not None}
        return placeholders, len(re.findall(r"&\w", text)), text.endswith("…")

    assert {text: english for text, english in ENGLISH.items() if marks(text) != marks(english)} == {}


def test_the_compiled_file_matches_the_catalogue():
    """Its bytes may vary with Qt's version, so it is read as the window reads it."""
    compiled = QTranslator()
    assert compiled.load(str(translations.COMPILED))
    assert {text: compiled.translate(language.CONTEXT, text) for text in ENGLISH} == ENGLISH


def test_the_script_finds_every_label_that_the_program_holds(french):
    labels = {word.label for kind in Labelled.__subclasses__() for word in kind}
    labels |= {setting.metadata["label"] for section in SECTIONS.values() for setting in fields(section)}
    labels |= {column.title for kind in KINDS.values() for column in kind.columns}
    assert labels - french.keys() <= {""}


def test_both_branches_of_a_choice_are_found_and_a_variable_is_not():
    source = 'tr("un" if one else "deux"); tr(name or "trois"); Refusal("code", "quatre"); later(name)'
    assert found_in(source) == {"un", "deux", "trois", "quatre"}


@pytest.mark.parametrize(
    "source",
    [
        'tr(f"Ordre {n}")',
        'later("Ordre " + n)',
        'tr("Ordre {}".format(n))',
        'tr("Ordre" if n else f"Ordre {n}")',
        'Refusal("code", f"Ordre {n}")',
    ],
)
def test_a_string_built_at_run_time_is_refused(source):
    with pytest.raises(ValueError, match=r"sample\.py:1"):
        found_in(source)


@pytest.mark.parametrize("kind", KINDS)
def test_an_import_knows_its_columns_by_their_english_titles(kind):
    columns = KINDS[kind].columns
    matched = match_columns([ENGLISH[column.title] for column in columns], columns)
    assert matched == {column.key: position for position, column in enumerate(columns)}
