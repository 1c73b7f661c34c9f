import json

import pytest

from tests.support import RULEBOOKS


@pytest.fixture
def compare(station, tmp_path):
    def run(rows, *options):
        (tmp_path / "orders.csv").write_text("id,side,quantity,limit,origin,condition\n" + rows)
        return station("compare", tmp_path / "orders.csv", "--reference", "1000", *options)

    return run


def by_rulebook(done):
    assert done.returncode == 0
    return {verdict["rules"]: verdict for verdict in json.loads(done.stdout)}


def test_one_book_is_priced_under_every_rulebook(compare):
    # 1 080 lies beyond 5 % and 7.5 %, and within 10 %.
    verdicts = by_rulebook(compare("a,buy,100,1080,,\nb,sell,100,1080,,\n", "--json"))
    assert {name: (verdict["status"], verdict["price"]) for name, verdict in verdicts.items()} == {
        "brvm-1998": ("reserved", None),
        "brvm-2013": ("reserved", None),
        "sgbv": ("not_quoted", None),
        "dsx": ("quoted", "1080"),
        "bvmac": ("quoted", "1080"),
    }


def test_the_article_where_two_rulebooks_part_is_given(compare):
    rows = "house,buy,100,1000,non-client,\nclient,buy,100,1000,,\nsale,sell,100,1000,,\n"
    verdicts = by_rulebook(
        compare(rows, "--rules", "sgbv", "--rules", "brvm-1998", "--rules", "dsx", "--json")
    )
    assert [list(verdict["fills"]) for verdict in verdicts.values()] == [
        ["client", "sale"],
        ["client", "sale"],
        ["house", "sale"],
    ]
    assert (verdicts["brvm-1998"]["parting"], verdicts["dsx"]["parting"]["article"]) == (None, "5.3")


def test_an_order_that_a_venue_would_refuse_is_left_out_there_only(compare):
    verdicts = by_rulebook(compare("a,buy,100,1000,,all-or-none\nb,sell,100,1000,,\n", "--json"))
    assert {name for name, verdict in verdicts.items() if verdict["refused"]} == {"dsx", "bvmac"}
    assert {name for name, verdict in verdicts.items() if verdict["volume"]} == {"brvm-1998", "sgbv"}


def test_the_table_has_a_column_for_each_rulebook(compare):
    assert compare("a,buy,100,1000,,\nb,sell,100,1000,,\n").stdout.splitlines()[0].split() == sorted(
        RULEBOOKS
    )


def test_a_bad_row_is_named_by_file_and_line(compare):
    done = compare("a,buy,cent,1000,,\n")
    assert (done.returncode, "orders.csv" in done.stderr, "ligne 2" in done.stderr) == (2, True, True)
