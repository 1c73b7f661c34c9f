"""Merging a spare site's sessions into the main book, exactly once.

The members were told of those trades, so they are facts: what does not fit is listed, never dropped.
"""

from dataclasses import dataclass, replace
from datetime import date

from station.exchange.box.envelope import Contents, unseal
from station.exchange.box.forms import store
from station.exchange.box.handover import Handover, HeldSession
from station.exchange.box.lines import drawn_with, take_off
from station.exchange.box.records import Discrepancy, Form, FormStatus, Merged
from station.exchange.checks import reason_given
from station.exchange.numbering import numbered
from station.exchange.records import (
    Counter,
    FixingRecord,
    Leg,
    Member,
    Message,
    Quote,
    RulebookVersion,
    Session,
    Topic,
    Trade,
)
from station.exchange.requests import OFFICIALS, Actor, Command, Query, Receipt
from station.exchange.sessions import begin_session, end_session
from station.exchange.sheets import void_approval
from station.exchange.slips import issue_missing_slips
from station.exchange.state import State
from station.exchange.trades import counting
from station.market.fixing import run_fixing
from station.market.numbers import Money, Price, count, day, figure
from station.market.order_book import OrderBook
from station.market.orders import Order, OrderStatus
from station.market.outcome import Rule, Status
from station.market.refusal import Refusal
from station.market.rulebook_text import parse_rulebook
from station.market.securities import Security


@dataclass(frozen=True)
class MergedPrice:
    day: date
    symbol: str
    price: Price | None
    volume: int
    amount: Money
    trades: int
    reference: Price  # in the main book, once that session is merged
    taken_off: int  # titles taken off resting orders


@dataclass(frozen=True)
class MergeOutcome:
    days: tuple[date, ...]
    prices: tuple[MergedPrice, ...]
    discrepancies: tuple[Discrepancy, ...]


@dataclass(frozen=True)
class MergeHandover(Command):
    roles = OFFICIALS
    recomputed = True
    backed_up = True
    file: str

    def apply(self, state: State, by: Actor) -> Receipt:
        outcome = _merge(state, by, self.file)
        trades = sum(price.trades for price in outcome.prices)
        text = (
            f"Séance(s) du {', '.join(map(day, outcome.days))} reprise(s) : {count(trades)} transaction(s)."
        )
        return Receipt(
            text, warning=f"{len(outcome.discrepancies)} écart(s) à examiner." * bool(outcome.discrepancies)
        )


@dataclass(frozen=True)
class PreviewMerge(Query[MergeOutcome]):
    roles = OFFICIALS
    file: str

    def read(self, state: State, by: Actor) -> MergeOutcome:
        with state.trial():
            return _merge(state, by, self.file)


@dataclass(frozen=True)
class RuleOnDiscrepancy(Command):
    roles = OFFICIALS
    number: int
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        found = state.one(Discrepancy, number=self.number, ruling="")
        if found is None:
            raise Refusal("not_found", "Cet écart n’existe pas, ou il est déjà traité.")
        state.put(replace(found, ruling=reason_given(self.reason), by=by.user.login))
        return Receipt(f"Écart n° {self.number} traité.")


def _merge(state: State, by: Actor, file: str) -> MergeOutcome:
    handover, branch = unseal(Contents.HANDOVER, Handover, file, state.market)
    if branch:
        raise Refusal("wrong_site", "Seul un poste de secours central remet des séances.")
    fresh = [
        held
        for held in handover.sessions
        if not state.one(Merged, outpost=handover.outpost, day=held.session.day)
    ]
    if not fresh:
        raise Refusal("already_merged", "Ces séances sont déjà reprises dans ce livre : rien n’a changé.")
    first = state.last_number("discrepancy") + 1
    _copy_notices(state, by, handover)
    prices = [price for held in fresh for price in _SessionMerge(state, by, handover, held).run()]
    for security in state.securities():
        if security.suspended != (security.symbol in handover.suspended):
            here, there = ("est", "ne l’était pas") if security.suspended else ("n’est pas", "l’était")
            _list(
                state,
                fresh[-1].session.day,
                f"{security.symbol} {here} suspendue ici, et {there} au poste de secours.",
            )
    days = tuple(held.session.day for held in fresh)
    return MergeOutcome(days, tuple(prices), tuple(state.find(Discrepancy, number__from=first)))


def _copy_notices(state: State, by: Actor, handover: Handover) -> None:
    """First of all, or a notice that the merge itself causes would take a number that members already hold."""
    for notice in (notice for held in handover.sessions for notice in held.notices):
        filed = state.find(Message, day=notice.day, topic=Topic.NOTICE)
        if any((found.at, found.text) == (notice.at, notice.text) for found in filed):
            continue
        number = max(notice.number, state.last_number("notice") + 1)
        if number != notice.number:
            _list(
                state,
                notice.day,
                f"L’avis n° {notice.number} du poste de secours devient l’avis n° {number}.",
            )
        state.put(
            replace(notice, id=state.next_number("message"), number=number, entry=by.entry),
            Counter("notice", number),
        )


def _list(state: State, when: date, text: str) -> None:
    state.put(Discrepancy(state.next_number("discrepancy"), when, text))


class _SessionMerge:
    def __init__(self, state: State, by: Actor, handover: Handover, held: HeldSession):
        self.state, self.by, self.handover, self.held = state, by, handover, held
        self.day = held.session.day

    def run(self) -> list[MergedPrice]:
        state, held = self.state, self.held
        self._recompute()
        session = self._take_session()
        current = state.open_session is not None and state.session.day == self.day
        if current and not any(r.choices.simultaneous for r in state.find(FixingRecord, day=self.day)):
            self._withdraw_own_forms()
        orders = self._copy_forms_and_orders()
        trades = self._copy_trades(orders)
        taken = self._take_off_resting()
        for record in held.fixings:
            self._copy_fixing(
                record, session.round + 1, [t for t in trades if t.symbol == record.symbol], current
            )
        state.put(
            replace(session, round=session.round + 1, box=True, phase=held.session.phase),
            Merged(self.handover.outpost, self.day, self.by.now, len(trades)),
        )
        issue_missing_slips(state, self.by, self.day)
        if current:
            # They lapse with the close, which counts them first, as the spare site's did (sgbv 38).
            lapsed = [order for order in orders.values() if order.status is OrderStatus.LAPSED]
            state.put(*(replace(order, status=OrderStatus.OPEN, ended=None) for order in lapsed))
            end_session(state, self.by)
        return [self._summary(record, trades, taken) for record in held.fixings if record.sheet]

    def _list(self, text: str) -> None:
        _list(self.state, self.day, text)

    def _recompute(self) -> None:
        """No price enters the book unless its forms give it again."""
        rules = parse_rulebook(self.handover.rulebook)
        lines = [
            replace(o, quantity=o.quantity + o.filled, limit=self._limit_of(o))
            for o in self.held.orders
            if o.status is not OrderStatus.CANCELLED
        ]
        for record in self.held.fixings:
            entered = (
                []
                if record.outcome.applied(Rule.SUSPENDED) or record.outcome.applied(Rule.PRICE_ASIDE)
                else [o for o in lines if o.symbol == record.symbol]
            )
            fixing = run_fixing(
                OrderBook(rules.fixing.service, drawn_with(self.held.forms, entered)),
                record.grid,
                rules,
                record.choices,
            )
            recorded = [
                (t.buying.order, t.selling.order, t.quantity, t.price)
                for t in self.held.trades
                if t.symbol == record.symbol
            ]
            if recorded != [(match.buy, match.sell, match.quantity, match.price) for match in fixing.matches]:
                raise Refusal(
                    "handover_unsound",
                    "Les formulaires du {day} ne redonnent pas les transactions de {symbol}. Contrôlez le livre du poste de secours.",
                    day=day(self.day),
                    symbol=record.symbol,
                )

    def _limit_of(self, order: Order) -> Price | None:
        """The form's own: a market order may have become a limit since."""
        return next(form for form in self.held.forms if form.id == order.form).lines[order.line - 1].limit

    def _take_session(self) -> Session:
        state = self.state
        if state.open_session and state.session.day < self.day:
            self._list(f"La séance du {day(state.session.day)}, interrompue, a été close en l’état.")
            issue_missing_slips(state, self.by, state.session.day)
            end_session(state, self.by)
        latest = state.latest_session
        if latest is None or latest.day < self.day:
            begin_session(state, self.by, self.day)
            state.put(
                replace(state.session, opened=self.held.session.opened, settles=self.held.session.settles)
            )
        elif latest.day > self.day or latest.closed:
            self._list(
                "Le livre principal avait repris avant cette fusion : ses cours de référence ne sont pas modifiés."
            )
        if state.rules.text != self.handover.rulebook:
            self._list("Le règlement a changé depuis le kit : la boîte a suivi celui du kit.")
        if found := state.one(Session, day=self.day):
            return found
        return replace(self.held.session, round=0, rulebook=len(state.all(RulebookVersion)))

    def _withdraw_own_forms(self) -> None:
        """This book may have begun the box session itself before it stopped."""
        carried = {(form.member, form.reference) for form in self.held.forms}
        for form in self.state.find(Form, day=self.day, status__not=FormStatus.WITHDRAWN):
            store(
                self.state,
                replace(form, status=FormStatus.WITHDRAWN, reason="séance tenue au poste de secours"),
            )
            if (form.member, form.reference) not in carried:
                self._list(
                    f"Le formulaire {form.reference} de {form.member}, saisi ici, n’est pas parvenu au poste de secours."
                )

    def _copy_forms_and_orders(self) -> dict[int, Order]:
        state, held = self.state, self.held
        forms = {form.id: replace(form, id=state.next_number("form")) for form in held.forms}
        orders = {
            o.id: numbered(
                state, replace(o, id=state.next_number("order"), form=forms[o.form].id, changed=self.by.entry)
            )
            for o in held.orders
        }
        state.put(held.notice, *held.told, *held.branches, *forms.values(), *orders.values())
        barred = {
            member.code for member in state.all(Member).values() if member.defaulting or not member.active
        }
        for code in sorted(barred & {order.member for order in held.orders}):
            self._list(f"{code} a présenté des ordres à la boîte, alors qu’il n’est plus admis ici.")
        return orders

    def _copy_trades(self, orders: dict[int, Order]) -> list[Trade]:
        """A trade keeps the number on the members' reports, unless this book has reached it meanwhile."""
        state, held = self.state, self.held.trades
        if not held:
            return []
        shift = max(0, state.last_number("trade") + 1 - held[0].number)
        if shift:
            first, last = held[0].number, held[-1].number
            self._list(
                f"Les transactions n° {first} à {last} des rapports deviennent n° {first + shift} à {last + shift}."
            )

        def leg(old: Leg) -> Leg:
            order = orders[old.order or 0]
            return replace(old, order=order.id, number=order.number)

        trades = [
            replace(
                t, number=t.number + shift, entry=self.by.entry, buying=leg(t.buying), selling=leg(t.selling)
            )
            for t in held
        ]
        state.put(*trades, Counter("trade", trades[-1].number))
        return trades

    def _take_off_resting(self) -> dict[str, int]:
        state, taken = self.state, dict[str, int]()
        for line in (order for order in self.held.orders if order.presents and order.filled):
            same = {"member": line.member, "side": line.side, "form": 0}
            known = next(
                (o for o in self.handover.known if (o.symbol, o.number) == (line.symbol, line.presents)), None
            )
            resting = (
                state.one(Order, id=known.id, **same)
                if known
                else state.one(Order, symbol=line.symbol, number=line.presents, **same)
            )
            place = f"{line.member}, ordre n° {line.presents} sur {line.symbol}, servi de {count(line.filled)} titres à la boîte"
            if resting is None:
                self._list(f"{place} : il est introuvable ici.")
            elif resting.status is OrderStatus.CANCELLED:
                self._list(f"{place} : il avait été annulé ici.")
            else:
                if resting.quantity < line.filled:
                    self._list(f"{place} : il n’en restait ici que {count(resting.quantity)}.")
                if state.open_session:
                    void_approval(state, self.by, line.member)
                take_off(state, resting, line.filled, self.day)
                taken[line.symbol] = taken.get(line.symbol, 0) + min(resting.quantity, line.filled)
        return taken

    def _copy_fixing(self, record: FixingRecord, number: int, trades: list[Trade], current: bool) -> None:
        state, symbol, outcome = self.state, record.symbol, record.outcome
        quote = state.one(Quote, day=self.day, symbol=symbol) or Quote(
            self.day, symbol, record.grid, record.grid.reference
        )
        if trades and quote.last is not None:
            self._list(
                f"{symbol} a coté {figure(quote.last)} ici et {figure(trades[0].price)} à la boîte, le même jour."
            )
        moved = outcome.next_reference != record.grid.reference
        if (trades or moved) and quote.grid != record.grid:
            self._list(
                f"{symbol} : la référence ou les seuils du kit ({figure(record.grid.reference)}) n’étaient plus ceux d’ici ({figure(quote.grid.reference)})."
            )
        merged = counting(quote, trades, False)
        if quote.last is None and moved:
            merged = replace(merged, next_reference=outcome.next_reference)
        if not outcome.applied(Rule.SUSPENDED):
            merged = replace(merged, reserved=outcome.status in (Status.RESERVED, Status.NO_COUNTERPARTY))
        reference = state.all(Security)[symbol].reference
        if not current and (trades or moved) and reference != outcome.next_reference:
            self._list(
                f"{symbol} : la boîte donnait la référence {figure(outcome.next_reference)} ; elle reste ici {figure(reference)}."
            )
        state.put(
            replace(record, round=number),
            merged if current else replace(merged, next_reference=quote.next_reference),
        )

    def _summary(self, record: FixingRecord, trades: list[Trade], taken: dict[str, int]) -> MergedPrice:
        own = [trade for trade in trades if trade.symbol == record.symbol]
        reference = self.state.all(Security)[record.symbol].reference
        amount, outcome = sum(trade.amount for trade in own), record.outcome
        return MergedPrice(
            self.day,
            record.symbol,
            outcome.price,
            outcome.volume,
            amount,
            len(own),
            reference,
            taken.get(record.symbol, 0),
        )
