import pytest


@pytest.mark.parametrize(
    "arguments",
    [
        ("rehearse", "day.jsonl", "--book", "."),
        ("rehearse", "day.jsonl", "--book", "x" * 300),
        ("rules", "show", "x" * 300),
        ("rules", "export", "sgbv", "x" * 300),
    ],
    ids=["folder as book", "long book", "long rulebook", "long export"],
)
def test_an_impossible_path_is_bad_input(station, tmp_path, monkeypatch, arguments):
    monkeypatch.chdir(tmp_path)
    assert station(*arguments).returncode == 2


def test_compare_shows_no_reference_where_fix_finds_no_price_in_the_band(station, tmp_path):
    (tmp_path / "orders.csv").write_text("side,quantity,limit\nbuy,100,5\nsell,100,5\n")
    done = station("compare", tmp_path / "orders.csv", "--reference", "3", "--rules", "brvm-1998", "--json")
    assert '"next_reference": "5"' not in done.stdout
