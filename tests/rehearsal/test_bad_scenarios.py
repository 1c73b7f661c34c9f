import pytest

from station.exchange.audit import audit_book
from tests.rehearsal.scenarios import CLOSE, SHOW, buy, opening, sell
from tests.support import run_station


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('{"do": "order",', "JSON"),
        ("[1, 2]", "do"),
        ('{"do": "dance"}', "do"),
        ('{"do": "cancel"}', "id"),
        (buy("b", limti="990"), "limti"),
        ("[" * 100_000, "JSON"),
    ],
    ids=["cut short", "no object", "unknown step", "missing key", "misspelt key", "bottomless"],
)
def test_a_malformed_line_stops_the_run_and_keeps_what_came_before(rehearse, book, line, cause):
    done = rehearse([*opening(), "", buy("a"), line, buy("never")])
    assert (done.returncode, len(done.answers), audit_book(book).orders) == (2, 3, 1)
    for named in ("day.jsonl", "ligne 5", cause):
        assert named in done.stderr


def test_an_unknown_rulebook_stops_the_run_and_leaves_no_book(rehearse, book):
    done = rehearse(opening("nyse"))
    assert (done.returncode, "ligne 1" in done.stderr, "nyse" in done.stderr, book.exists()) == (
        2,
        True,
        True,
        False,
    )


def test_a_refused_setup_leaves_no_book(rehearse, book):
    done = rehearse([*opening(members=["A", "A"]), SHOW])
    assert [answer["code"] for answer in done.answers] == ["code_taken", "no_setup", "no_setup"]
    assert not book.exists()


def test_a_book_that_exists_is_refused_untouched(rehearse, book):
    book.write_bytes(b"precious")
    done = rehearse(opening())
    assert (done.returncode, done.answers, book.read_bytes()) == (2, [], b"precious")
    assert book.name in done.stderr


def test_an_out_folder_that_cannot_be_written_is_named(rehearse, tmp_path):
    (tmp_path / "papers").write_text("a file where the folder should be")
    done = rehearse([*opening(), buy("a"), sell("b"), CLOSE], "--out", tmp_path / "papers")
    assert (done.returncode, "papers" in done.stderr) == (2, True)


def test_a_missing_scenario_gives_a_message_and_no_traceback(tmp_path, book):
    done = run_station("rehearse", tmp_path / "absent.jsonl", "--book", book)
    assert (done.returncode, "absent.jsonl" in done.stderr, "Traceback" in done.stderr) == (2, True, False)
    assert not book.exists()
