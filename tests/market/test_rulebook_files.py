from dataclasses import replace

import pytest

from station.files.rulebooks import built_in_names, load_rulebook
from station.market.refusal import Refusal
from station.market.rulebook import Basis
from station.market.rulebook_text import parse_rulebook, setting_lines, with_setting
from tests.market.examples import VENUES, exact, rulebook


def test_the_five_rulebooks_are_built_in_under_their_own_names():
    assert [load_rulebook(name).venue.name for name in built_in_names()] == sorted(VENUES)


def test_a_rulebook_saved_on_windows_reads_the_same(tmp_path):
    path = tmp_path / "alger.toml"
    path.write_bytes(rulebook("sgbv").text.replace("\n", "\r\n").encode("utf-8-sig"))
    assert load_rulebook(str(path)) == rulebook("sgbv")


def test_an_unknown_name_is_told_the_known_ones():
    with pytest.raises(Refusal, match="brvm-1998, brvm-2013, bvmac, dsx, sgbv") as refused:
        load_rulebook("nyse")
    assert refused.value.code == "unknown_rulebook"


@pytest.mark.parametrize(
    ("right", "wrong", "key", "reason"),
    [
        ("[prices]", "[prices", "line", "pas un fichier TOML valide"),
        ("[widening]", "[widenning]", "widenning", "inconnue"),
        ("equity_tick =", "equity_tik =", "prices.equity_tik", "inconnue"),
        ('currency = "DZD"', "", "venue.currency", "manque"),
        ('value = "5", article = "37a"', 'article = "37a"', "prices.equity_band", "une clé value"),
        ('article = "37a"', 'articel = "37a"', "prices.equity_band.articel", "inconnue"),
        ('article = "37a"', 'basis = "guess"', "prices.equity_band", "text, reading, published"),
        ('value = "0.1"', "value = 0.1", "prices.bond_tick", "entre guillemets"),
        ('value = "0.1"', 'value = "0"', "prices.bond_tick", "un nombre positif"),
        ('"5", article = "37a"', '"100"', "prices.equity_band", "inférieur à 100"),
        ('"inward"', '"outward"', "prices.rounding", "inward, nearest"),
        ("decimals = 2", "decimals = true", "venue.decimals", "un entier de 0 à 4"),
        ('value = true, article = "2b"', 'value = "yes"', "calendar.holiday_moves_session", "true ou false"),
        ("Africa/Algiers", "Africa/Alger", "venue.time_zone", "fuseau horaire connu"),
        ('"09:30"', '"9h30"', "calendar.opening", "une heure"),
        ('["sun", "tue", "thu"]', "[]", "calendar.session_days", "non vide"),
        ('["sun", "tue", "thu"]', '["dim"]', "calendar.session_days", "mon, tue"),
        ('["sun", "tue", "thu"]', '["fri"]', "calendar.session_days", "calendar.business_days"),
        ('["regular", "client", "price"]', '["price", "price"]', "fixing.service", "sans doublon"),
        ('[[1, "1"], [5, "5"], [10, "10"]]', '[[5, "5"]]', "blocks.equity_margins", "le multiple 1"),
        ('value = "day"', 'value = "month"', "orders.default_validity", "table validities"),
        ("value = 20,", 'value = "unlimited",', "validities.execution", "une durée finie"),
        ('["all-or-none"]', '["minimum"]', "fixing.conditions_count", "quantité minimale"),
        ("[widening]", "[reduction]\npush_ratio = 4\n[widening]", "fixing.conditions_count", "tout ou rien"),
        ("bond_step =", "# bond_step =", "widening.bond_step", "manque"),
        ("equity_minimum =", "# equity_minimum =", "blocks.equity_minimum", "manque"),
        ("minutes = 45", "minutes = 0", "phases.1.minutes", "de 1 à 1440"),
        ("minutes = 45", 'minutes = 45\ngroups = ["Or"]', "phases.1.groups", "venue.groups"),
        ('["fixing", ', "[", "phases", "une phase qui permette fixing"),
        ('["fixing", ', '["fixing", "enter", ', "phases.3.allows", "un carnet fermé"),
        ('["enter", ', '["enter", "continuous", ', "phases.1.allows", "un fixing avant"),
        ('["slips", ', "[", "phases.5.allows", "slips dans la dernière phase"),
    ],
)
def test_a_wrong_file_is_refused_with_its_name_the_key_and_the_reason(tmp_path, right, wrong, key, reason):
    path = tmp_path / "alger.toml"
    path.write_text(rulebook("sgbv").text.replace(right, wrong, 1), encoding="utf-8")
    with pytest.raises(Refusal) as refused:
        load_rulebook(str(path))
    assert refused.value.code == "bad_rulebook"
    assert refused.value.message.startswith(str(path))
    cause = refused.value.message.removeprefix(str(path))
    assert key in cause and reason in cause


def test_an_empty_file_is_refused():
    with pytest.raises(Refusal, match=r"venue\.name manque"):
        parse_rulebook("")


def test_changing_a_setting_keeps_its_article_and_the_rest_of_the_file():
    before = rulebook("brvm-2013")
    after = with_setting(before, "prices.equity_band", "12,5")
    assert after.prices == replace(before.prices, equity_band=exact("12.5"))
    assert after.text == before.text.replace(
        'equity_band = { value = "7.5"', 'equity_band = { value = "12,5"'
    )


def test_a_phase_can_be_lengthened():
    after = with_setting(rulebook("dsx"), "phases.2.minutes", "25")
    assert [phase.minutes for phase in after.phases] == [90, 25, 15]


@pytest.mark.parametrize(
    ("key", "written"),
    [("prices.tick", "5"), ("phases.9.minutes", "5"), ("calendar.settlement_days", "deux")],
)
def test_a_wrong_change_is_refused_with_its_key(key, written):
    with pytest.raises(Refusal) as refused:
        with_setting(rulebook("dsx"), key, written)
    assert key in refused.value.message


def test_a_setting_is_listed_with_its_value_article_and_basis():
    lines = {line.key: (line.value, line.article, line.basis) for line in setting_lines(rulebook("sgbv"))}
    assert lines["reservation.minimum_volume"] == ("10", "33a", Basis.PUBLISHED)
    assert lines["prices.rounding"] == ('"inward"', "37", Basis.READING)
    assert lines["reduction.push_ratio"] == ("", "", Basis.TEXT)
