import json

import pytest

from tests.support import RULEBOOKS, run_station

HEADER = "id,side,quantity,limit\n"
BOOK = HEADER + "a,buy,100,1010\nb,buy,80,1005\nc,sell,150,1000\n"


@pytest.fixture
def fix(station, tmp_path):
    def run(text, *options, rules="brvm-1998", reference="1000"):
        (tmp_path / "orders.csv").write_text(text, encoding="utf-8")
        return station("fix", tmp_path / "orders.csv", "--rules", rules, "--reference", reference, *options)

    return run


def result(done, *keys):
    assert (done.returncode, done.stderr) == (0, "")
    answer = json.loads(done.stdout)
    return tuple(answer[key] for key in keys)


def test_the_json_has_the_fixed_keys_and_nothing_is_stored(tmp_path, station_home):
    orders = tmp_path / "orders.csv"
    orders.write_text(BOOK)
    answer = json.loads(
        run_station("fix", orders, "--rules", "brvm-1998", "--reference", "1000", "--json").stdout
    )
    expected = {
        "status": "quoted",
        "price": "1000",
        "volume": 150,
        "fills": {"a": 100, "b": 50, "c": 150},
        "indicative": None,
        "next_reference": "1000",
        "low": "925",
        "high": "1075",
    }
    assert answer.items() >= expected.items()
    assert answer["steps"][0] == {"rule": "max_volume", "article": "2321", "from": "1000", "to": "1005"}
    assert [*tmp_path.iterdir(), *station_home.iterdir()] == [orders]


def test_without_json_it_prints_the_market_sheet_and_the_reasons(fix):
    done = fix(BOOK)
    assert done.returncode == 0
    for words in ("Feuille de marché", "150 titres à 1\u00a0000", "(art. 2321)"):
        assert words in done.stdout


def test_french_columns_and_figures_are_read_and_rows_numbered_from_one(fix):
    done = fix(
        "Sens;Quantité;Limite\nAchat;1 000;99,90\nVente;400;99,90\n",
        "--kind",
        "bond",
        "--json",
        rules="sgbv",
        reference="100",
    )
    assert result(done, "price", "fills", "low", "high") == ("99.9", {"1": 400, "2": 400}, "99", "101")


@pytest.mark.parametrize("rules", RULEBOOKS)
def test_an_empty_book_is_not_quoted(fix, rules):
    assert result(fix(HEADER, "--json", rules=rules), "status", "price", "fills") == ("not_quoted", None, {})


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ((), ("reserved", None, "1075", "1075", "1075")),
        (("--band", "10"), ("quoted", "1100", None, "1100", "1100")),
        (("--band", "none"), ("quoted", "1100", None, "1100", None)),
        (("--tick", "50"), ("reserved", None, "1050", "1050", "1050")),
    ],
)
def test_the_band_and_the_tick_can_be_set(fix, options, expected):
    done = fix(HEADER + "a,buy,100,1100\nb,sell,100,1100\n", "--json", *options)
    assert result(done, "status", "price", "indicative", "next_reference", "high") == expected


@pytest.mark.parametrize(
    ("options", "status"),
    [((), "reserved"), (("--min-volume", "9"), "quoted"), (("--min-volume", "0"), "quoted")],
)
def test_the_minimum_volume_can_be_set(fix, options, status):
    assert result(
        fix(HEADER + "a,buy,9,1010\nb,sell,9,1010\n", "--json", *options, rules="sgbv"), "status"
    ) == (status,)


@pytest.mark.parametrize(("option", "status"), [("--reduce", "reduced"), ("--box", "quoted")])
def test_a_reduction_or_a_box_shares_pro_rata(fix, option, status):
    done = fix(HEADER + "a,buy,200,1000\nb,buy,100,1000\nc,sell,150,1000\n", "--json", option)
    assert result(done, "status", "fills") == (status, {"a": 100, "b": 50, "c": 150})


def test_checks_that_depend_on_the_moment_of_entry_do_not_apply(fix):
    done = fix(HEADER + "a,buy,100,1200\nb,sell,100,1200\n", "--json", rules="bvmac")
    assert result(done, "status", "indicative") == ("reserved", "1100")


@pytest.mark.parametrize(
    "row",
    [
        "b,hold,10,1000",
        "b,sell,0,1000",
        "b,sell,-5,1000",
        "b,sell,1.5,1000",
        "b,sell,,1000",
        "b,sell,10,1001",
        "b,sell,10,NaN",
        "b,sell,10,0",
        "a,sell,10,1000",
    ],
)
def test_a_bad_row_is_named_by_file_and_line(fix, row):
    done = fix(f"{HEADER}a,buy,10,1000\n{row}\n", "--json")
    assert (done.returncode, done.stdout) == (2, "")
    assert "orders.csv" in done.stderr
    assert "ligne 3" in done.stderr


@pytest.mark.parametrize("text", ["", "id,quantity,limit\na,10,1000\n", "side,quantity,lmit\nbuy,10,1000\n"])
def test_a_missing_or_misspelt_column_is_refused(fix, text):
    done = fix(text)
    assert (done.returncode, "orders.csv" in done.stderr) == (2, True)


def test_a_condition_that_the_venue_lacks_is_refused(fix):
    done = fix("side,quantity,limit,condition\nbuy,10,1000,all-or-none\n", rules="dsx")
    assert (done.returncode, "ligne 2" in done.stderr) == (2, True)


@pytest.mark.parametrize(
    ("options", "named"),
    [
        (("--reference", "0"), "--reference"),
        (("--reference", "mille"), "--reference"),
        (("--tick", "0"), "--tick"),
        (("--band", "large"), "--band"),
        (("--min-volume", "1.5"), "--min-volume"),
        (("--kind", "option"), "--kind"),
        (("--rules", "nyse"), "nyse"),
        (("--rules", "sgbv", "--reduce"), "--reduce"),
    ],
)
def test_a_bad_option_is_named(fix, options, named):
    done = fix(BOOK, *options)
    assert (done.returncode, done.stdout, named in done.stderr) == (2, "", True)


def test_a_missing_file_gives_a_message_and_no_traceback(tmp_path):
    done = run_station("fix", tmp_path / "absent.csv", "--rules", "sgbv", "--reference", "1000")
    assert (done.returncode, "absent.csv" in done.stderr, "Traceback" in done.stderr) == (2, True, False)
