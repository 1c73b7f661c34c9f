"""Transaction slips (bordereaux, sgbv 51): issued, validated or disputed before the close."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date

from station.exchange.checks import allows, check_phase, reason_given
from station.exchange.messages import tell
from station.exchange.records import Site, Slip, SlipStatus, Topic, Trade
from station.exchange.requests import FOR_MEMBERS, OFFICIALS, Actor, Command, Query, Receipt, members_of, own
from station.exchange.state import State
from station.exchange.trades import as_seen_by
from station.market.refusal import Refusal
from station.market.terms import Activity

_PENDING = [SlipStatus.ISSUED, SlipStatus.DISPUTED]


@dataclass(frozen=True)
class ValidateSlip(Command):
    roles = FOR_MEMBERS
    number: int

    def apply(self, state: State, by: Actor) -> Receipt:
        slip = _awaiting(state, by, self.number, [SlipStatus.ISSUED])
        state.put(replace(slip, status=SlipStatus.VALIDATED, decided_by=by.user.login, decided=by.now))
        return Receipt(f"Bordereau n° {slip.number} validé.", slip.number)


@dataclass(frozen=True)
class DisputeSlip(Command):
    roles = FOR_MEMBERS
    number: int
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        slip = _awaiting(state, by, self.number, [SlipStatus.ISSUED])
        check_phase(state, Activity.SLIPS)
        state.put(replace(slip, status=SlipStatus.DISPUTED, dispute=reason_given(self.reason)))
        text = f"Bordereau n° {slip.number} contesté par {slip.member} : {self.reason.strip()}"
        tell(state, by, Topic.PAPER, slip.member, text, _article(state))
        return Receipt(text, slip.number)


@dataclass(frozen=True)
class RuleOnSlip(Command):
    """Settle a dispute, or close the slip of a member that does not answer."""

    roles = OFFICIALS
    number: int
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        slip = _awaiting(state, by, self.number, _PENDING)
        concerned = {slip.member, *(m for t in _trades_of(state, slip) for m in (t.buyer, t.seller))}
        if by.user.member in concerned:
            raise Refusal(
                "own_dispute",
                "Votre société est partie à ce bordereau. Confiez-le à un autre officiel.",
                article=state.rules.articles.dispute,
            )
        if by.user.member and slip.status is SlipStatus.DISPUTED and state.rules.articles.dispute:
            raise Refusal(
                "no_exchange_official",
                "Un différend sur une transaction se tranche par un officiel de la bourse elle-même.",
                article=state.rules.articles.dispute,
            )
        status = SlipStatus.SETTLED if slip.status is SlipStatus.DISPUTED else SlipStatus.WAIVED
        ruling = reason_given(self.reason)
        state.put(replace(slip, status=status, ruling=ruling, decided_by=by.user.login, decided=by.now))
        text = f"Bordereau n° {slip.number}, {status.label.lower()} : {ruling}"
        tell(state, by, Topic.PAPER, slip.member, text, state.rules.articles.dispute)
        return Receipt(text, slip.number)


@dataclass(frozen=True)
class Slips(Query[tuple[Slip, ...]]):
    day: date

    def read(self, state: State, by: Actor) -> tuple[Slip, ...]:
        return tuple(state.find(Slip, day=self.day, member=members_of(state, by.user)))


@dataclass(frozen=True)
class SlipView:
    """The trades are as the slip's member may see them, whoever asks."""

    slip: Slip
    trades: tuple[Trade, ...]
    annulled: tuple[int, ...]  # before this slip was issued


@dataclass(frozen=True)
class OneSlip(Query[SlipView]):
    number: int

    def read(self, state: State, by: Actor) -> SlipView:
        slip = own(state, by, Slip, number=self.number)
        trades = _trades_of(state, slip)
        annulled = tuple(trade.number for trade in trades if 0 < trade.annulled <= slip.entry)
        return SlipView(
            slip, tuple(as_seen_by(t, [slip.member]) for t in trades if t.number not in annulled), annulled
        )


def issue_slips(state: State, by: Actor, day: date, members: Iterable[str]) -> None:
    """A new slip replaces the member's earlier one, and carries its open dispute over."""
    for member in sorted(members):
        slip = Slip(state.next_number("slip"), day, member, state.last_number("trade"), by.entry, by.now)
        text = f"Le bordereau n° {slip.number} est à valider."
        if old := state.one(Slip, day=day, member=member):
            state.put(replace(old, status=SlipStatus.VOID))
            text += f" Il remplace le n° {old.number}."
            if old.status is SlipStatus.DISPUTED:
                slip = replace(slip, status=old.status, dispute=old.dispute)
        state.put(slip)
        tell(state, by, Topic.PAPER, member, text, _article(state))


def issue_due_slips(state: State, by: Actor) -> None:
    """In a phase of slips, every member that has traded since its last slip gets one."""
    # A spare site's report stands in for them, until the merge issues the real ones.
    if allows(state, Activity.SLIPS) and state.market.site is Site.MAIN:
        issue_missing_slips(state, by, state.session.day)


def issue_missing_slips(state: State, by: Actor, day: date) -> None:
    covered = {slip.member: slip.last_trade for slip in state.find(Slip, day=day)}
    due = set()
    for party in ("buyer", "seller"):
        for member in state.book.count_by(Trade, party, day=day):
            if state.one(Trade, day=day, number__from=covered.get(member, 0) + 1, **{party: member}):
                due.add(member)
    issue_slips(state, by, day, due)


def pending_slips(state: State) -> list[Slip]:
    return state.find(Slip, day=state.session.day, status=_PENDING)


def check_all_validated(state: State) -> None:
    if state.rules.papers.slips_required and not state.in_box and (pending := pending_slips(state)):
        raise Refusal(
            "slips_pending",
            "La clôture attend le bordereau de {members}. Faites-le valider, ou tranchez avec un motif.",
            article=_article(state),
            members=", ".join(slip.member for slip in pending),
        )


def _trades_of(state: State, slip: Slip) -> list[Trade]:
    found = {
        trade.number: trade
        for party in ({"buyer": slip.member}, {"seller": slip.member})
        for trade in state.find(Trade, newest=0, day=slip.day, number__to=slip.last_trade, **party)
    }
    return [trade for _, trade in sorted(found.items())]


def _awaiting(state: State, by: Actor, number: int, statuses: list[SlipStatus]) -> Slip:
    slip = own(state, by, Slip, number=number)
    if slip.status not in statuses:
        raise Refusal(
            "slip_decided",
            "Le bordereau n° {number} n’attend pas cette réponse : {status}.",
            article=_article(state),
            number=number,
            status=slip.status,
        )
    return slip


def _article(state: State) -> str:
    return state.rules.article("papers.slips_required")
