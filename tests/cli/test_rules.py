import json

import pytest

from tests.support import RULEBOOKS


def test_the_five_rulebooks_are_listed(station):
    assert [line.split()[0] for line in station("rules").stdout.splitlines()[2:]] == sorted(RULEBOOKS)


def test_a_setting_is_shown_with_its_article_and_its_mark(station):
    lines = [line.split()[:4] for line in station("rules", "show", "sgbv").stdout.splitlines()]
    assert ["reservation.minimum_volume", "33a", "‡", "10"] in lines


@pytest.mark.parametrize("name", RULEBOOKS)
def test_an_exported_rulebook_reads_back_the_same(station, tmp_path, name):
    file = tmp_path / "copy.toml"
    assert station("rules", "export", name, file).returncode == 0
    assert file.read_text(encoding="utf-8") == station("rules", "export", name).stdout
    assert station("rules", "show", file).stdout == station("rules", "show", name).stdout != ""


def test_an_export_replaces_no_file(station, tmp_path):
    (tmp_path / "mine.toml").write_text("précieux", encoding="utf-8")
    assert station("rules", "export", "sgbv", tmp_path / "mine.toml").returncode == 2
    assert (tmp_path / "mine.toml").read_text(encoding="utf-8") == "précieux"


def edited(station, folder, old, new):
    text = station("rules", "export", "sgbv").stdout
    assert old in text
    (folder / "sixth.toml").write_text(text.replace(old, new), encoding="utf-8")
    return folder / "sixth.toml"


def test_an_edited_export_prices_a_book(station, tmp_path):
    rules = edited(station, tmp_path, 'equity_band = { value = "5"', 'equity_band = { value = "20"')
    (tmp_path / "orders.csv").write_text("side,quantity,limit\nbuy,100,1200\nsell,100,1200\n")
    done = station("fix", tmp_path / "orders.csv", "--rules", rules, "--reference", "1000", "--json")
    assert json.loads(done.stdout)["price"] == "1200"


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ('equity_band = { value = "5"', 'equity_band = { value = "cinq"', "prices.equity_band"),
        ("min_surplus =", "min_surplu =", "fixing.min_surplu"),
        ('time_zone = "Africa/Algiers"', "", "venue.time_zone"),
        ("[prices]", "[prices", "TOML"),
    ],
)
def test_a_wrong_file_is_refused_with_its_name_and_the_key(station, tmp_path, old, new, named):
    done = station("rules", "show", edited(station, tmp_path, old, new))
    assert (done.returncode, "sixth.toml" in done.stderr, named in done.stderr) == (2, True, True)


@pytest.mark.parametrize("arguments", [("show",), ("show", "nyse"), ("export",), ("erase",)])
def test_a_missing_or_unknown_name_is_bad_input(station, arguments):
    done = station("rules", *arguments)
    assert (done.returncode, done.stdout, bool(done.stderr)) == (2, "", True)
