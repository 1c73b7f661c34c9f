import pytest

from station.market.explanation import explain, headline
from station.market.fixing import halted
from station.market.securities import grid_of
from tests.market.examples import ALL_OR_NONE, buy, equity, fix, rulebook, sell, spaced


def told(rules, *orders):
    reasons = explain(fix(rules, *orders).outcome, grid_of(equity(), rules), rules)
    return [(reason.article, spaced(reason.text)) for reason in reasons]


@pytest.mark.parametrize(
    ("venue", "orders", "words"),
    [
        ("sgbv", [buy(10, 1000), sell(10, 1000)], "Cotée"),
        ("sgbv", [buy(10, 1000)], "Non cotée"),
        ("sgbv", [buy(11), sell(10, 1000)], "Réservée"),
        ("bvmac", [buy(10, 1200), sell(10, 1200)], "Réservée à la hausse : 1 100"),
        ("bvmac", [buy(10, 800), sell(10, 800)], "Réservée à la baisse : 900"),
        ("dsx", [buy(10, 1000), sell(10, 1000)], "Parfaitement équilibré"),
        ("dsx", [buy(11, 1000), sell(10, 1000)], "Imparfaitement équilibré"),
        ("dsx", [buy(30), sell(10, 1000)], "Cotation réduite (33,33 %)"),
        ("dsx", [buy(10)], "Sans contrepartie : 1 100 DE"),
        ("dsx", [sell(10)], "Sans contrepartie : 900 OFF"),
    ],
)
def test_the_headline_of_each_result(venue, orders, words):
    rules = rulebook(venue)
    assert spaced(headline(fix(rules, *orders).outcome, grid_of(equity(), rules), rules)) == words


def test_a_suspended_security_says_so_and_keeps_its_reference():
    rules = rulebook("dsx")
    grid = grid_of(equity(), rules)
    outcome = halted(grid, rules)
    assert (headline(outcome, grid, rules), outcome.next_reference) == ("Suspendue", grid.reference)
    assert [reason.article for reason in explain(outcome, grid, rules)] == ["11.2"]


def test_each_step_names_the_prices_that_it_leaves_and_its_article():
    assert told(rulebook("brvm-1998"), buy(50, 1030), buy(5, 1005), sell(50, 990)) == [
        ("2321", "Le plus grand volume, 50 titres, s’échange de 990 à 1 030."),
        ("2323", "Le plus petit solde, 0 titres non servis, s’obtient de 1 010 à 1 030."),
        ("2323", "Le plus faible écart à la référence, 1 000, s’obtient à 1 010."),
    ]


def test_the_steps_stop_at_one_price_and_a_surplus_brings_the_priorities():
    assert told(rulebook("dsx"), buy(30, 1000), sell(10, 1000)) == [
        ("5.2.1", "Le plus grand volume, 10 titres, s’échange à 1 000."),
        (
            "5.3",
            "Le côté « Achat » laisse 20 titres non servis. Priorités : au mieux puis meilleure limite, temps.",
        ),
    ]


def test_a_surplus_of_market_orders_is_not_said_to_push_the_price():
    reasons = told(rulebook("bvmac"), buy(20), sell(10, 990))
    assert ("3.1", "Le sens du solde ne départage pas les cours de 990 à 1 100.") in reasons


def test_a_reservation_names_the_price_and_the_threshold():
    assert told(rulebook("brvm-2013"), buy(10, 1200), sell(10, 1200))[-1] == (
        "II-B 3",
        "Le cours de 1 200 franchit le seuil de 1 075 : la valeur est réservée.",
    )


def test_orders_set_aside_are_told_before_the_new_result():
    assert told(rulebook("sgbv"), buy(30, 1000, **ALL_OR_NONE), sell(10, 1000))[:2] == [
        (
            "45",
            "À 1 000, des ordres tout ou rien (30 titres) ne peuvent être servis : "
            "le calcul reprend sans eux.",
        ),
        ("42", "L’offre et la demande ne se rencontrent à aucun cours admis."),
    ]


def test_a_one_sided_book_shows_its_trend():
    assert told(rulebook("sgbv"), buy(10, 990))[-1] == ("42b", "Prix demandé : 990. Prix offert : —.")


def test_a_translation_is_made_before_the_figures_go_in():
    rules = rulebook("dsx")
    english = {
        "Plus grand volume": "Largest volume",
        "Le plus grand volume, {quantity} titres, s’échange {prices}.": "{quantity} titles trade {prices}.",
        "à {low}": "at {low}",
    }
    outcome = fix(rules, buy(10, 990), sell(10, 990)).outcome
    (reason,) = explain(outcome, grid_of(equity(), rules), rules, lambda french: english.get(french, french))
    assert (reason.title, reason.text) == ("Largest volume", "10 titles trade at 990.")
