"""What the market's state invites someone to do next. Blind draws would rarely finish a procedure."""

from dataclasses import replace
from datetime import timedelta

from station.exchange.box.records import Discrepancy
from station.exchange.orders import Terms
from station.exchange.powers.records import (
    AppealStage,
    Default,
    Event,
    Penalty,
    Request,
    RequestStatus,
    Sanction,
)
from station.exchange.records import (
    BlockStatus,
    Declaration,
    FixingRecord,
    Member,
    Quote,
    Slip,
    SlipStatus,
    Trade,
    TradeKind,
)
from station.market.numbers import ONE
from station.market.terms import Activity, EventKind, Side


def errands(draws):
    """Pairs of a command's name and the fields that must not be left to chance."""
    state = draws.state
    for source in (_requests, _declarations, _defaults, _securities):
        yield from source(draws, state)
    if state.open_session:
        yield from _session(draws, state)
    else:
        yield "ChangeSetting", {}
        yield "ReplaceRulebook", {}


def amendment(draws):
    """One term changed at a time, since each has its own effect on the rank."""
    orders = draws.state.open_orders(symbol=draws.security.symbol)
    if not orders:
        return {}
    order = draws.random.choice(orders)
    terms = Terms.of(order)
    choices = [replace(terms, quantity=draws.quantity()), replace(terms, limit=draws.limit()), draws.terms()]
    return {
        "order": order.id,
        "terms": draws.random.choice(choices),
        "seen": None,
        "for_member": order.member,
    }


def _requests(draws, state):
    for request in state.find(Request, status=RequestStatus.PENDING, newest=2):
        yield "Consent", {"number": request.number}
        yield draws.random.choice(["Consent", "Decline"]), {"number": request.number}
    for sanction in state.find(Sanction, newest=1, appeal=[AppealStage.NONE, AppealStage.LODGED]):
        step = "Appeal" if sanction.appeal is AppealStage.NONE else "RuleOnAppeal"
        yield step, {"number": sanction.number, "for_member": sanction.member}
    if state.rules.floor.committee_fine:
        yield "ImposeSanction", {"login": "", "penalty": Penalty.FINE, "amount": 10 * ONE}
    for found in state.find(Discrepancy, ruling="", newest=1):
        yield "RuleOnDiscrepancy", {"number": found.number}
    for order in state.open_orders(unconfirmed=True):
        yield "ConfirmOrder", {"order": order.id, "for_member": order.member}


def _declarations(draws, state):
    for found in state.find(Declaration, status=BlockStatus.WAITING, newest=2):
        mirror = {"member": found.counterparty, "counterparty": found.member, "side": found.side.opposite}
        mirror |= {"symbol": found.symbol, "quantity": found.quantity, "price": found.price}
        yield from [("DeclareBlock" if found.kind is TradeKind.BLOCK else "DeclareCross", mirror)] * 3
        yield "WithdrawBlock", {"number": found.number, "for_member": found.member}
    for found in state.find(Declaration, status=BlockStatus.MATCHED, newest=2):
        name = "AuthoriseBlock" if found.kind is TradeKind.BLOCK else "AuthoriseOffMarket"
        yield from [(name, {"number": found.number})] * 2
    for found in state.find(Declaration, status=BlockStatus.AUTHORISED, newest=2):
        yield "RecordOffMarket", {"number": found.number}
    if state.rules.off_market.cross:
        yield "DeclareCross", {"symbol": draws.security.symbol, "price": draws.security.reference}


def _defaults(draws, state):
    if not state.rules.defaults.procedure:
        return
    running = state.find(Default, closed=False)
    for default in running:
        steps = {"noticed": ["DeclareDefault"], "declared": ["ForceOrder"] * 3 + ["CloseDefault"]}
        for name in steps.get(default.stage.value, ["CloseDefault"]):
            yield name, {"number": default.number}
    for member in state.find(Member, defaulting=True):
        yield "AskToLiquidate", {"member": member.code}
        yield "Reinstate", {"member": member.code}
    if not running and (settled := state.one(Trade, settles__to=draws.now.date(), annulled=0)):
        yield "NoticeDefault", {"number": settled.number}


def _securities(draws, state):
    for security in state.securities():
        for measure in security.measures:
            yield from [("Resume", {"symbol": security.symbol, "kind": measure.kind})] * 2
        if security.suspended:
            yield "ChangeValidity", {"symbol": security.symbol}
        if security.barred:
            yield from [("BarOrderTypes", {"symbol": security.symbol, "barred": ()})] * 2
    if len(state.securities()) < 3:
        yield "SaveSecurity", {"new": True}
    if draws.chance(0.2):
        kind = draws.random.choice([EventKind.DIVIDEND, EventKind.DIVIDEND, EventKind.SPLIT])
        terms = (
            {"amount": 0, "ratio": 2 * ONE} if kind is EventKind.SPLIT else {"amount": 12 * ONE, "ratio": 0}
        )
        yield "DeclareEvent", {"kind": kind, "short_notice": "Urgence", **terms}
    for event in state.find(
        Event, kind=EventKind.DIVIDEND, applied__from=draws.now.date() - timedelta(days=9)
    ):
        for order in state.open_orders(
            symbol=event.symbol, session__to=event.applied - timedelta(days=1), newest=2
        ):
            yield "DeductFromOrders", {"symbol": event.symbol, "member": order.member}


def _session(draws, state):
    day = state.session.day
    if state.rules.grants("refuse_indication"):
        for fixing in state.find(FixingRecord, day=day):
            if fixing.outcome.bid and fixing.outcome.offer:
                yield "RefuseIndication", {"symbol": fixing.symbol, "sides": (Side.BUY,)}
    if Activity.DECLARE_BLOCKS in state.phase.allows:
        size = 2 * 5_000_000 * ONE // draws.security.reference
        block = {"symbol": draws.security.symbol, "quantity": size, "price": draws.security.reference}
        yield from [("DeclareBlock", block)] * 2
    for quote in state.find(Quote, day=day, reserved=True):
        yield "RunFixing", {"early": quote.symbol, "fingerprint": ""}
    for trade in state.find(Trade, day=day, annulled=0, newest=1):
        yield "CorrectTrade", {"member": trade.buyer, "number": trade.number, "quantity": trade.quantity // 2}
        yield "ActAsCounterpart", {"symbol": trade.symbol}
        if draws.chance(0.2):
            yield "AnnulPrice", {"day": day, "symbol": trade.symbol, "price": trade.price}
    for slip in state.find(Slip, day=day, status=SlipStatus.ISSUED, newest=1):
        yield "DisputeSlip", {"number": slip.number, "for_member": slip.member}
