"""Users' text stays text on paper."""

import pytest

from station.printing.fonts import REGULAR, font, runs, width, wrap
from station.printing.layout import render
from station.printing.order_papers import acceptance_notice
from tests.ui.screen import pdf_pages


def test_markup_is_printed_as_typed(floor, tmp_path, qapp):
    order = floor.buy(10, 1000, client="<b>A & B</b> <img src='x'/>")
    (path := tmp_path / "notice.pdf").write_bytes(render([acceptance_notice(floor.official, order)]))
    assert "<b>A B</b> <img src='x'/>" in pdf_pages(path)[0]  # the helper drops the ampersand


def test_arabic_is_joined_and_runs_from_right_to_left():
    (_, latin), (_, last), _, (_, first) = runs("SGI محمد علي", REGULAR)
    assert (latin, first, last) == ("SGI ", "\ufeaa\ufee4\ufea4\ufee3", "\ufef2\ufee0\ufecb")


@pytest.mark.parametrize(
    "text", ["عبد الله بن مُحَمَّد", "Crédit d’Algérie", "Cre\u0301dit", "1\u202f250\tF\r", "a\u200fb"]
)
def test_every_letter_has_a_glyph(text):
    for face, part in runs(text, REGULAR):
        assert set(map(ord, part)) <= font(face).face.charToGlyph.keys()


def test_brackets_turn_round_in_arabic():
    assert runs("محمد (12)", REGULAR)[0][1] == "(12) "


def test_wrapping_cuts_nothing_off():
    text = "Société " + "x" * 200 + " محمد"
    lines = wrap(text, REGULAR, 10, 80)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert max(width(line, REGULAR, 10) for line in lines) <= 80
