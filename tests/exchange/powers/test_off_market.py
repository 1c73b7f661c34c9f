import pytest

from station.exchange.blocks import Blocks, RefuseBlock
from station.exchange.market_views import Quotes
from station.exchange.powers.annulments import AnnulPrice
from station.exchange.powers.defaults import DeclareDefault, NoticeDefault
from station.exchange.powers.events import DeclareEvent
from station.exchange.powers.off_market import (
    ActAsCounterpart,
    AuthoriseOffMarket,
    Cautions,
    DeclareCross,
    FileDossier,
    PublicRegister,
    RecordOffMarket,
)
from station.exchange.powers.records import Failure
from station.exchange.records import BlockStatus, Dossier, TradeKind
from station.market.dossier import Document, Ground
from station.market.terms import Activity, EventKind, Origin, Side
from tests.exchange.powers.acts import WHY, june, notices, set_clock, traded
from tests.support import price, refused


def declare_cross(floor, at=1000):
    floor.member("A").submit(DeclareCross("A", Side.BUY, "B", "AAA", 5000, price(at), WHY))
    floor.member("B").submit(DeclareCross("B", Side.SELL, "A", "AAA", 5000, price(at), WHY))


def file(floor, ground=Ground.RECOGNISED, documents=(Document.AGREEMENT,), at=700):
    dossier = Dossier(ground, "Acquéreur SECRET", "Vendeur SECRET", documents)
    return floor.member("B").submit(FileDossier("B", "A", "AAA", 40, price(at), dossier)).subject


def counterpart(floor, **terms):
    return floor.member("A").submit(ActAsCounterpart("A", Side.SELL, "AAA", 20, "C-1", **terms))


@pytest.mark.parametrize("rules", ["brvm-1998", "brvm-2013", "dsx"])
def test_a_cross_is_declared_before_its_session_and_recorded_after_it_at_the_earlier_price(venue, rules):
    floor = venue(rules)
    traded(floor, limit=1020)
    floor.close()
    with refused("cross_price"):
        declare_cross(floor, 1000)
    declare_cross(floor, 1020)
    floor.open()
    with refused("block_not_ready"):
        floor.official.submit(RecordOffMarket(1))
    floor.official.submit(AuthoriseOffMarket(1))
    with refused("too_early"):
        floor.official.submit(RecordOffMarket(1))
    traded(floor, limit=1050)
    floor.go_to(Activity.SLIPS)
    with refused("forbidden"):
        floor.member("A").submit(RecordOffMarket(1))
    floor.official.submit(RecordOffMarket(1))
    regular, cross = floor.trades()
    assert (cross.kind, cross.buyer, cross.price, cross.settles) == (
        TradeKind.CROSS,
        "A",
        price(1020),
        regular.settles,
    )
    assert "Acheté/vendu : 5 000 AAA à 1 020" in notices(floor)[-1]
    floor.close()
    assert floor.official.ask(Quotes(floor.day))[0].block_volume == 5000 and floor.thresholds()[1] == 1050


def test_an_authorised_cross_may_still_be_forbidden(venue):
    floor = venue("brvm-1998")
    declare_cross(floor)
    floor.official.submit(AuthoriseOffMarket(1))
    traded(floor)
    floor.next_session().fix()
    assert floor.official.ask(Cautions(1)) == (
        "Volume moyen, sur 1 séance(s) : 100 titres.",
        "La valeur n’a pas coté aujourd’hui.",
    )
    floor.official.submit(RefuseBlock(1, WHY))
    assert {line.declaration.status for line in floor.official.ask(Blocks(floor.day))} == {
        BlockStatus.REFUSED
    }


def test_a_cross_after_a_split_is_at_the_adjusted_price(venue):
    floor = venue("dsx")
    traded(floor)
    floor.cast.decide(DeclareEvent("AAA", EventKind.SPLIT, june(8), ratio=price(10), short_notice=WHY))
    floor.close()
    with refused("cross_price", "7.2.6"):
        declare_cross(floor, 1000)
    declare_cross(floor, 100)


def test_a_cross_is_annulled_when_a_party_defaults(venue):
    floor = venue("dsx")
    declare_cross(floor)
    floor.next_session().fix()
    floor.official.submit(AuthoriseOffMarket(1))
    floor.official.submit(RecordOffMarket(1))
    floor.close()
    set_clock(floor, june(9))
    floor.official.submit(NoticeDefault(1, Failure.CASH, WHY))
    set_clock(floor, june(10), 9)
    floor.official.submit(DeclareDefault(1, WHY))
    assert floor.trades()[0].annulled


def test_each_of_the_eight_grounds_needs_its_documents(venue):
    floor = venue("brvm-1998")
    proofs = [
        Document.DEEDS,
        Document.HOLDING,
        Document.HOLDING,
        Document.MARRIAGE,
        Document.BIRTH,
        None,
        Document.OTHER_AGREEMENT,
        None,
    ]
    for ground, proof in zip(Ground, proofs, strict=True):
        documents = tuple(filter(None, (Document.AGREEMENT, proof)))
        for left_out in documents:
            with refused("documents_missing", "2630 à 2636"):
                file(floor, ground, tuple(set(documents) - {left_out}))
        file(floor, ground, documents)
    assert [line.declaration.at for line in floor.official.ask(Blocks(floor.day))] == [floor.clock()] * 8


def test_a_trade_on_file_is_authorised_then_recorded_in_a_public_register_that_names_nobody(venue):
    floor = venue("dsx")
    number = file(floor)
    floor.next_session()
    assert floor.member("C").ask(PublicRegister()) == ()
    floor.official.submit(AuthoriseOffMarket(number))
    floor.official.submit(RecordOffMarket(number))
    (line,) = floor.member("C").ask(PublicRegister())
    assert (line.authorised, line.quantity, line.price, line.trade) == (june(3), 40, price(700), 1)
    assert [(t.buyer, t.seller) for t in floor.trades()] == [("A", "B")]
    assert "SECRET" not in str((line, notices(floor), floor.member("C").ask(Blocks(floor.day))))
    assert floor.next_session().thresholds()[1] == 1000


def test_annulling_a_price_takes_a_counterpart_but_spares_a_trade_on_file(venue):
    floor = venue("dsx")
    number = file(floor, at=1000)
    floor.official.submit(AuthoriseOffMarket(number))
    floor.official.submit(RecordOffMarket(number))
    traded(floor)
    counterpart(floor)
    floor.cast.decide(AnnulPrice(floor.day, "AAA", price(1000), WHY))
    assert [trade.kind for trade in floor.trades() if not trade.annulled] == [TradeKind.ON_FILE]


def test_a_counterpart_is_at_the_sessions_price(venue):
    floor = venue("brvm-1998")
    with refused("no_price_yet"):
        counterpart(floor)
    traded(floor, limit=1020)
    counterpart(floor)
    trade = floor.trades()[-1]
    assert (trade.buyer, trade.seller, trade.price) == ("A", "A", price(1020))
    assert (trade.buying.origin, trade.selling.client) == (Origin.HOUSE, "C-1")


@pytest.mark.parametrize("ban", ["managed", "suspended", "unquoted"])
def test_a_banned_counterpart_needs_an_authorisation_and_a_notice(venue, ban):
    floor = venue("dsx")
    if ban == "unquoted":
        floor.next_session()
    traded(floor)
    if ban == "suspended":
        floor.set_suspended(True)
    with refused("counterpart_banned", "7.1"):
        counterpart(floor, managed=ban == "managed")
    number = counterpart(floor, managed=ban == "managed", reason=WHY).subject
    assert len(floor.trades()) == 1
    floor.official.submit(AuthoriseOffMarket(number))
    floor.official.submit(RecordOffMarket(number))
    assert len(floor.trades()) == 2 and "dérogation" in notices(floor)[-1]


@pytest.mark.parametrize("rules", ["sgbv", "bvmac"])
def test_algiers_and_the_bvmac_have_none_of_the_three(venue, rules):
    floor = venue(rules)
    for act in (declare_cross, file, counterpart):
        with refused("not_offered"):
            act(floor)
