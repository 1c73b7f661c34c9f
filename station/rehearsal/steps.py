"""Each step of a scenario, turned into the commands that the window would send."""

from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import ExitStack, closing
from dataclasses import replace
from enum import StrEnum
from pathlib import Path

from station.exchange.blocks import AuthoriseBlock, CheckBlock, DeclareBlock
from station.exchange.desk import Desk, LocalDesk
from station.exchange.exchange import Exchange
from station.exchange.fixings import Decisions, Fixings, PreviewFixing, RunFixing
from station.exchange.market_views import MarketWatch
from station.exchange.orders import AmendOrder, CancelOrder, EnterOrder, OneOrder, Register, Terms
from station.exchange.powers.events import DeclareEvent, Events
from station.exchange.records import Purpose, Trade
from station.exchange.requests import Receipt
from station.exchange.suspensions import Resume, Suspend
from station.exchange.trades import Trades
from station.files.results import decimal, fixing_json
from station.files.rulebooks import load_rulebook
from station.market.numbers import plain
from station.market.orders import Order
from station.market.refusal import Refusal
from station.market.terms import Activity, Condition, EventKind, Origin, Side, Validity
from station.rehearsal import box_steps
from station.rehearsal.cast import OFFICIAL, Cast
from station.rehearsal.clock import SimulatedClock
from station.rehearsal.scenario import Step
from station.rehearsal.setup import founding

Answer = dict[str, object]


class OrderType(StrEnum):
    LIMIT = "limit"
    MARKET = "market"
    BEST_LIMIT = "best-limit"


class Rehearsal:
    def __init__(self, book: Path, out: Path | None = None, over_link: bool = False):
        self._book, self._out, self._over_link = book, out, over_link
        self._opened = ExitStack()
        self._clock = SimulatedClock()
        self._cast: Cast | None = None
        self._in_box = False
        self._orders: dict[str, tuple[int, str]] = {}  # by the scenario's id: the order's id and its member
        self._names: dict[int | None, str] = {}

    def close(self) -> None:
        self._opened.close()

    @property
    def cast(self) -> Cast:
        if self._cast is None:
            raise Refusal("no_setup", "Le scénario doit commencer par une étape setup acceptée.")
        return self._cast

    def play(self, step: Step) -> Answer:
        self._clock.advance(1)
        try:
            answer: Answer | None = getattr(self, f"_do_{step.text('do')}")(step)
        except Refusal as refusal:
            if not refusal.article and refusal.field and self._cast and step.text("do") in ("order", "amend"):
                refusal.article = self.cast.standing().rules.articles.order_content
            raise
        return answer or {}

    def _do_setup(self, step: Step) -> None:
        if self._cast:
            raise Refusal("already_set_up", "Le marché est déjà créé.")
        rules = load_rulebook(step.text("rules"))
        found = founding(step, rules, Purpose.REHEARSAL)
        exchange = self._opened.enter_context(
            closing(Exchange.create(self._book, found, OFFICIAL, rules, self._clock))
        )
        new_desk = self._serve(exchange) if self._over_link else lambda: LocalDesk(exchange, "répétition")
        self._cast = Cast(new_desk, found.users, self._clock)

    def _serve(self, exchange: Exchange) -> Callable[[], Desk]:
        from station.link.remote_desk import RemoteDesk, Whereabouts
        from station.link.server import CentralSite

        site = CentralSite(exchange, "127.0.0.1:0")
        site.start()
        self._opened.callback(site.stop)
        where = Whereabouts(site.address, site.fingerprint, "répétition", "répétition")
        return lambda: self._opened.enter_context(closing(RemoteDesk(where)))

    def _do_open(self, step: Step) -> None:
        self.cast.open(step.day("date"), step.flag("box"))
        self._in_box = step.flag("box")

    def _do_order(self, step: Step) -> Answer:
        name, member = step.text("id"), step.text("member")
        if not name or name in self._orders:
            raise Refusal(
                "id_taken", "L’identifiant « {id} » est vide ou déjà pris. Choisissez-en un autre.", id=name
            )
        origin = step.word("origin", Origin, Origin.CLIENT)
        symbol, side, terms = step.text("symbol"), step.word("side", Side), _terms(step, Terms(0))
        desk = self.cast.negotiator(member)
        if self._in_box:
            presents = self._presented(step, symbol) if step.has("replaces") else 0
            receipt = Receipt(
                "",
                box_steps.hand_in(
                    self.cast, name, member, box_steps.line_of(symbol, side, origin, terms, presents)
                ),
            )
        elif step.has("replaces"):
            raise Refusal(
                "not_a_box", "Un ordre ne se représente que dans une séance par boîte.", field="replaces"
            )
        else:
            receipt = desk.submit(EnterOrder(member, symbol, side, terms, origin))
        self._orders[name], self._names[receipt.subject] = (receipt.subject, member), name
        return self._acknowledged(desk, receipt)

    def _do_amend(self, step: Step) -> Answer:
        order, desk = self._order_named(step)
        if step.text("side", order.side) != order.side or step.text("symbol", order.symbol) != order.symbol:
            raise Refusal(
                "side_fixed",
                "Le sens et la valeur d’un ordre ne changent pas. Annulez-le et saisissez-en un autre.",
                article=self.cast.standing().rules.articles.amendment,
            )
        terms = _terms(step, Terms.of(order))
        if order.form and not order.ended:
            return self._acknowledged(desk, Receipt("", box_steps.correct(self.cast, order, terms)))
        return self._acknowledged(desk, desk.submit(AmendOrder(order.id, terms)))

    def _do_cancel(self, step: Step) -> None:
        order, desk = self._order_named(step)
        if order.form and not order.ended:
            box_steps.withdraw(self.cast, order)
        else:
            desk.submit(CancelOrder(order.id))

    def _do_fix(self, step: Step) -> Answer:
        official, standing = self.cast.official, self.cast.standing()
        decisions = Decisions(step.texts("reduce"))
        # Whatever would be refused is refused before the first phase is left.
        later = standing.phases[standing.session.phase + 1 :] if standing.session and standing.phase else ()
        if not standing.fixing_due and not any(Activity.FIXING in phase.allows for phase in later):
            official.submit(RunFixing(decisions))
        if decisions.reduce:
            official.ask(PreviewFixing(decisions))
        receipt = self.cast.fix(decisions)
        trades = official.ask(Trades(standing.day, receipt.entry))
        fills: dict[str, Counter[str]] = {}
        for trade in trades:
            for side in Side:
                fills.setdefault(trade.symbol, Counter())[self._names[trade.leg(side).order]] += (
                    trade.quantity
                )
        results = {
            record.symbol: fixing_json(record.outcome, record.grid, fills.get(record.symbol, {}))
            for record in official.ask(Fixings(standing.day))
            if record.round == receipt.subject
        }
        return {"results": results, "trades": self._trades_json(trades)}

    def _do_block(self, step: Step) -> Answer:
        symbol, buyer, seller = step.text("symbol"), step.text("buyer"), step.text("seller")
        quantity, price = step.whole("quantity"), step.figure("price")
        self.cast.official.ask(CheckBlock(symbol, buyer, seller, quantity, price))
        self.cast.go_to(Activity.RECORD_BLOCKS)
        declared = self.cast.negotiator(buyer).submit(
            DeclareBlock(buyer, Side.BUY, seller, symbol, quantity, price)
        )
        if seller != buyer:
            self.cast.negotiator(seller).submit(
                DeclareBlock(seller, Side.SELL, buyer, symbol, quantity, price)
            )
        return {"trades": self._trades_of(self.cast.official.submit(AuthoriseBlock(declared.subject)))}

    def _do_suspend(self, step: Step) -> None:
        self.cast.decide(Suspend(step.text("symbol"), step.text("reason", "répétition")))

    def _do_resume(self, step: Step) -> None:
        self.cast.official.submit(Resume(step.text("symbol"), step.text("reason", "répétition")))

    def _do_event(self, step: Step) -> Answer:
        amount, ratio = step.optional_figure("amount") or 0, step.optional_figure("ratio") or 0
        kind = step.word("kind", EventKind)
        # A notice shorter than the rulebook's needs an official's consent, which a rehearsal takes as given.
        event = DeclareEvent(
            step.text("symbol"), kind, step.day("record"), amount, ratio, step.text("becomes"), "répétition"
        )
        number = self.cast.official.submit(event).subject
        declared = next(found for found in self.cast.official.ask(Events()) if found.notice == number)
        return {"ex_date": declared.ex_date.isoformat(), "short_notice": bool(declared.short_notice)}

    def _do_close(self, step: Step) -> None:
        self.cast.close()
        if self._out:
            from station.printing.archive import write_session_papers

            write_session_papers(self.cast.official, self.cast.standing().day, self._out)

    def _do_show(self, step: Step) -> Answer:
        official = self.cast.official
        return {
            "orders": {
                self._names[order.id]: {
                    "quantity": order.quantity,
                    "limit": decimal(order.limit),
                    "number": order.number,
                }
                for order in reversed(official.ask(Register()))
            },
            "securities": {
                line.security.symbol: {
                    "reference": plain(line.grid.reference),
                    "low": decimal(line.grid.low),
                    "high": decimal(line.grid.high),
                }
                for line in official.ask(MarketWatch())
            },
        }

    def _order_named(self, step: Step, key: str = "id") -> tuple[Order, Desk]:
        name = step.text(key)
        if name not in self._orders:
            article = self.cast.standing().rules.articles.amendment
            raise Refusal(
                "not_found", "Aucun ordre accepté ne porte l’identifiant « {id} ».", article=article, id=name
            )
        order_id, member = self._orders[name]
        desk = self.cast.negotiator(member)
        return desk.ask(OneOrder(order_id)), desk

    def _presented(self, step: Step, symbol: str) -> int:
        order, _ = self._order_named(step, "replaces")
        if order.symbol != symbol:  # where numbers run per security, this one's could name another order
            raise Refusal("bad_presented", "L’ordre représenté porte sur une autre valeur.", field="replaces")
        return order.number

    def _acknowledged(self, desk: Desk, receipt: Receipt) -> Answer:
        order = desk.ask(OneOrder(receipt.subject))
        return {"number": order.number, "trades": self._trades_of(receipt) if order.filled else []}

    def _trades_of(self, receipt: Receipt) -> list[Answer]:
        return self._trades_json(self.cast.official.ask(Trades(self.cast.standing().day, receipt.entry)))

    def _trades_json(self, trades: Iterable[Trade]) -> list[Answer]:
        return [
            {
                "number": trade.number,
                "symbol": trade.symbol,
                "buy": self._names.get(trade.buying.order),
                "sell": self._names.get(trade.selling.order),
                "buyer": trade.buyer,
                "seller": trade.seller,
                "quantity": trade.quantity,
                "price": plain(trade.price),
                "accrued": plain(trade.accrued),
                "amount": plain(trade.amount),
                "settles": trade.settles.isoformat(),
            }
            for trade in trades
        ]


def _terms(step: Step, terms: Terms) -> Terms:
    """`terms` with what the step says; a key that it leaves out changes nothing."""
    given = step.values.keys()
    if "quantity" in given:
        terms = replace(terms, quantity=step.whole("quantity"))
        if "minimum" not in given:
            terms = replace(terms, minimum=min(terms.minimum, terms.quantity))
    if "limit" in given:
        terms = replace(terms, limit=step.optional_figure("limit"), best_limit=False)
    if step.has("type"):
        best_limit = step.word("type", OrderType) is OrderType.BEST_LIMIT
        terms = replace(
            terms, best_limit=best_limit, limit=None if best_limit and "limit" not in given else terms.limit
        )
        if not best_limit and (step.text("type") == OrderType.LIMIT) != (terms.limit is not None):
            raise Refusal("bad_type", "Le type de l’ordre et sa limite se contredisent.", field="type")
    if "condition" in given:
        terms = replace(terms, condition=step.word("condition", Condition), minimum=0)
    if step.has("minimum"):
        condition = terms.condition or Condition.MINIMUM
        terms = replace(terms, minimum=step.whole("minimum"), condition=condition)
    if step.has("validity"):
        validity = step.word("validity", Validity)
        terms = replace(terms, validity=validity, until=terms.until if validity is Validity.DATED else None)
    if step.has("until"):
        terms = replace(terms, until=step.day("until"))
    client, comment = step.text("client", terms.client), step.text("comment", terms.comment)
    return replace(terms, client=client, comment=comment, amount=step.optional_figure("amount"))
