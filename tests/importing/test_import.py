"""`station import`, on a real book."""

from datetime import date

import pytest

from station.exchange.exchange import Exchange
from station.exchange.orders import Register
from station.exchange.powers.events import Events
from station.files.reading import open_source
from station.importing.kinds import KINDS
from station.importing.preview import Answers, preview
from station.market.refusal import Refusal
from tests.files.sheets import xlsx
from tests.support import equity, price, refused

ORDERS = "Valeur;Sens;Quantité;Limite\nAAA;achat;10;1000\nAAA;vente;20;1010\n"
FAULTY = ORDERS + "ZZZ;achat;1O;1000\nAAA;achat;30;5000\n"
ISIN = "DZ0000010037"


@pytest.fixture
def floor(new_floor):
    return new_floor("sgbv", [equity(isin=ISIN), equity("TOTAL")]).open()


@pytest.fixture
def load(floor, station, tmp_path, monkeypatch):
    opened = Exchange.open
    monkeypatch.setattr(Exchange, "open", lambda path, clock=floor.clock: opened(path, clock))

    def run(kind, content, *flags):
        path = content
        if isinstance(content, str):
            (path := tmp_path / "list.csv").write_text(content, encoding="utf-8")
        floor.exchange.close()
        user = "negociateur-1" if kind == "orders" else "officiel"
        done = station("import", kind, path, "--book", floor.path, "--user", user, *flags)
        floor._attach(Exchange.open(floor.path))
        return done

    return run


def book(floor):
    return sorted((order.quantity, order.limit) for order in floor.official.ask(Register()))


def test_a_preview_shows_every_row_and_stores_nothing(floor, load):
    head = floor.head
    done = load("orders", ORDERS, "--preview")
    assert done.stdout.split("\n")[3].split() == ["3", "AAA", "Vente", "20", "1", "010", "Client", "A"]
    assert (done.returncode, floor.head) == (0, head)


def test_one_fault_stops_all_and_every_fault_is_told(floor, load):
    done = load("orders", FAULTY)
    places = [line.partition(".csv, ")[2].partition(" :")[0] for line in done.stderr.splitlines()[1:]]
    assert places == [
        "ligne 4, colonne « Valeur »",
        "ligne 4, colonne « Quantité »",
        "ligne 5, colonne « Limite »",
    ]
    assert (done.returncode, book(floor)) == (2, [])


def test_good_rows_now_and_the_others_once_mended(floor, load, tmp_path):
    rejects = tmp_path / "rejects.csv"
    assert (
        load(
            "orders", FAULTY.replace("Limite", "Plafond"), "--map", "limit=plafond", "--rejects", rejects
        ).returncode
        == 0
    )
    assert book(floor) == [(10, price(1000)), (20, price(1010))]
    mended = rejects.read_text("utf-8").replace("ZZZ;achat;1O", "AAA;achat;15").replace(";5000;", ";990;")
    assert load("orders", mended).returncode == 0
    assert book(floor) == [(10, price(1000)), (15, price(1000)), (20, price(1010)), (30, price(990))]


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_refused_rows_are_refused_again_until_mended(floor, load, tmp_path, suffix):
    rejects, header = tmp_path / f"rejects{suffix}", ["symbol", "side", "quantity", "limit"]
    rows = [header, ["AAA", "buy", 10, 1000], ["AAA", "buy", 10, 999, 5], ["AAA", "buy", 10, 1.005]]
    load("orders", xlsx(tmp_path / "orders.xlsx", rows), "--rejects", rejects)
    again = load("orders", rejects, "--preview")
    assert (again.stdout, again.stderr.count(", ligne ")) == ("", 2)
    assert book(floor) == [(10, price(1000))]


def test_the_file_itself_is_not_overwritten_by_its_rejects(load, tmp_path):
    assert load("orders", FAULTY, "--rejects", tmp_path / "list.csv").returncode == 2
    assert (tmp_path / "list.csv").read_text("utf-8") == FAULTY


def test_the_same_rows_twice_are_noticed_in_any_form(floor, load):
    load("orders", ORDERS)
    assert "déjà été importées" in load("orders", ORDERS.replace(";", "\t").upper()).stderr
    assert len(book(floor)) == 2
    load("orders", ORDERS, "--again")
    assert len(book(floor)) == 4


def test_rows_without_a_header_lose_none(floor, load):
    flags = [f"--map={key}=Colonne {n}" for n, key in enumerate(["symbol", "side", "quantity", "limit"], 1)]
    load("orders", ORDERS.partition("\n")[2], *flags)
    assert len(book(floor)) == 2


def test_market_orders_must_be_asked_for(floor, load):
    bare = "Valeur;Sens;Quantité\nAAA;achat;10\n"
    assert "« Limite » manque" in load("orders", bare).stderr
    load("orders", bare, "--set", "limit=au mieux")
    assert book(floor) == [(10, None)]


def test_an_isin_names_a_security_if_its_check_digit_is_right(floor, load):
    assert "clé de contrôle" in load("orders", ORDERS.replace("AAA", ISIN[:-1] + "8")).stderr
    load("orders", ORDERS.replace("AAA", ISIN))
    assert len(book(floor)) == 2


def test_a_lacking_price_is_asked_for(floor, load):
    listing = "ticker,nom\nNEW.dz,Nouvelle\n"
    assert "ligne 2, colonne « Référence » : cette valeur manque" in load("securities", listing).stderr
    load("securities", listing, "--set", "2:reference=1 250")
    assert floor.watch("NEW").security.reference == price(1250)


def test_a_history_gives_its_latest_price(floor, load):
    load("securities", "Date;Mnemo;Nom;Cours\n05/03/2026;NEW;N;120\n04/02/2026;NEW;N;100\n")
    assert floor.watch("NEW").security.reference == price(120)


def test_indices_in_a_price_list_are_passed_over(load):
    done = load("securities", "Ticker;Nom;Type;Dernier_Cours\nNEW;N;Action;2850,0\nIDX;I;Indice;412,5\n")
    assert ("1 valeur(s)" in done.stdout, "1 ligne(s) de total, d’indice" in done.stderr) == (True, True)


def test_a_company_named_total_is_no_total_row(floor, load):
    load("dividends", "Ticker;Montant;Date de détachement\nTOTAL;45,5;14/07/2026\nTotal;45,5;\n")
    assert [(e.symbol, e.amount, e.ex_date) for e in floor.official.ask(Events())] == [
        ("TOTAL", price("45.5"), date(2026, 7, 14))
    ]


def test_one_column_under_a_title(load):
    assert "1 jour(s)" in load("holidays", "Calendrier 2026\nDate\n15/07/2026\n").stdout


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
@pytest.mark.parametrize("kind", KINDS)
def test_every_column_of_a_template_is_recognised(station, tmp_path, kind, suffix):
    station("template", kind, path := tmp_path / f"blank{suffix}")
    source, columns = open_source(path, KINDS[kind].columns), KINDS[kind].columns
    assert [c.title for c in columns if c.key in source.matched] == source.header
    assert list(source.matched.values()) == sorted(source.matched.values())


def test_a_long_reading_reports_progress_and_can_be_cancelled(floor):
    source, seen = open_source(ORDERS + "AAA;achat;1;1000\n" * 3000, KINDS["orders"].columns), []

    def progress(done, total):
        seen.append(done)
        if done >= 2000:
            raise Refusal("cancelled", "Abandonné.")

    with refused("cancelled"):
        preview(floor.member("A"), KINDS["orders"], source, Answers(source.matched), progress)
    assert (seen, book(floor)) == ([0, 1000, 2000], [])


def test_the_mended_original_is_noticed_after_its_good_rows_were_taken(floor, load, tmp_path):
    load("orders", FAULTY, "--rejects", tmp_path / "rejects.csv")
    mended = FAULTY.replace("ZZZ;achat;1O", "AAA;achat;15").replace(";5000", ";990")
    assert "en tout ou en partie" in load("orders", mended).stderr
    assert book(floor) == [(10, price(1000)), (20, price(1010))]
