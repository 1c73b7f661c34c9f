"""Batches from a branch to the central site, and reports back (points 3, 4, 9 to 11)."""

from dataclasses import dataclass, replace
from datetime import date

from station.exchange.box.envelope import Contents, seal, unseal
from station.exchange.box.forms import dictated, missing_branches, store
from station.exchange.box.records import BranchReturn, Channel, Form, FormStatus, Report, Told
from station.exchange.checks import check_phase
from station.exchange.powers.records import Event
from station.exchange.records import FixingRecord, Member, Role, Site, Trade
from station.exchange.requests import (
    CENTRAL_SITES,
    OFFICIALS,
    OVERSEERS,
    STAFF,
    Actor,
    Command,
    Query,
    Receipt,
)
from station.exchange.state import State
from station.exchange.trades import as_seen_by
from station.market.box import point
from station.market.numbers import day
from station.market.orders import OrderStatus
from station.market.refusal import Refusal
from station.market.terms import Activity


@dataclass(frozen=True)
class Batch:
    """All of a branch's forms for the day, so a later batch stands for the earlier ones."""

    day: date
    forms: tuple[Form, ...]
    told: tuple[Told, ...]


@dataclass(frozen=True)
class BatchFile(Query[str]):
    roles = STAFF

    def read(self, state: State, by: Actor) -> str:
        market, today = state.market, state.session.day
        if market.site is not Site.BRANCH:
            raise Refusal(
                "wrong_site", "Cette opération ne se fait pas sur ce poste ({site}).", site=market.site
            )
        batch = Batch(today, tuple(state.find(Form, day=today)), tuple(state.find(Told, day=today)))
        return seal(Contents.BATCH, batch, market, market.branch)


@dataclass(frozen=True)
class ReceiveBatch(Command):
    roles = OFFICIALS
    sites = CENTRAL_SITES
    file: str

    def apply(self, state: State, by: Actor) -> Receipt:
        batch, branch = unseal(Contents.BATCH, Batch, self.file, state.market)
        _check_day(state, batch.day)
        check_phase(state, Activity.FORMS)
        if strangers := {found.member for found in batch.forms} - set(_members(state, branch)):
            raise Refusal(
                "not_your_member",
                "{members} ne relève pas de l’antenne {branch}.",
                members=", ".join(sorted(strangers)),
                branch=branch,
            )
        # Of a form withdrawn and typed again under its number, the later typing stands.
        latest = {
            (form.member, form.reference): form
            for form in sorted(batch.forms, key=lambda f: f.status is not FormStatus.WITHDRAWN)
        }
        before = state.find(Form, day=batch.day, status__not=FormStatus.WITHDRAWN)
        changed = sum(_receive(state, form) for form in latest.values())
        codes = {form.id: form.code for form in state.find(Form, day=batch.day)}
        replaced = [
            f"Le formulaire {old.reference} a changé (code {old.code}, puis {codes[old.id]}) : vérifiez avec l’antenne avant de le confirmer."
            for old in before
            if codes[old.id] != old.code
        ]
        told = [found for found in batch.told if not state.one(Told, day=batch.day, member=found.member)]
        if not changed and not told and branch not in missing_branches(state):
            raise Refusal("batch_known", "Ce lot de {branch} est déjà reçu : rien n’a changé.", branch=branch)
        live = sum(form.status is not FormStatus.WITHDRAWN for form in batch.forms)
        state.put(*told, BranchReturn(batch.day, branch, live, by.now))
        return Receipt(
            f"Lot de {branch} reçu : {live} formulaire(s), dont {changed} nouveau(x) ou modifié(s).",
            warning=" ".join(replaced),
        )


def _same_orders(one: Form, other: Form) -> bool:
    return (one.received, dictated(one.lines)) == (other.received, dictated(other.lines))


def _receive(state: State, form: Form) -> bool:
    """Take a branch's form unless the central site has it already, or a later version of it."""
    known = state.one(Form, day=form.day, member=form.member, reference=form.reference)
    withdrawn = form.status is FormStatus.WITHDRAWN
    if known and known.version >= form.version:
        return False
    # A form that the branch itself withdrew comes back when it is typed again; one that an official withdrew does not.
    revived = known is not None and known.status is FormStatus.WITHDRAWN and known.version > 0
    if known and not withdrawn and not revived and _same_orders(known, form):
        # It came first by fax or telephone, without its clients' references.
        state.put(replace(known, version=form.version, lines=form.lines, signer=form.signer))
        state.put(
            *(replace(o, client=form.lines[o.line - 1].client) for o in state.open_orders(form=known.id))
        )
        return False
    status = FormStatus.WITHDRAWN if withdrawn else FormStatus.RECEIVED
    store(
        state,
        replace(
            form,
            id=known.id if known else state.next_number("form"),
            status=status,
            channel=Channel.FILE,
            remarks=(),
        ),
    )
    return not withdrawn or known is not None


@dataclass(frozen=True)
class Reports(Query[tuple[Report, ...]]):
    """One per branch; members without a branch come under an empty name. A branch book has the one it received."""

    roles = STAFF | OVERSEERS
    day: date

    def read(self, state: State, by: Actor) -> tuple[Report, ...]:
        if state.market.site is Site.BRANCH:
            return tuple(state.find(Report, day=self.day))
        names = (
            [by.user.branch]
            if by.user.role is Role.BRANCH
            else sorted({m.branch for m in state.all(Member).values()})
        )
        return tuple(_report(state, self.day, branch) for branch in names)


@dataclass(frozen=True)
class Answer:
    """`applied` are the corporate events already in the report's figures, which the branch must not apply again."""

    report: Report
    applied: tuple[Event, ...]


@dataclass(frozen=True)
class ReportFile(Query[str]):
    roles = OFFICIALS
    day: date
    branch: str

    def read(self, state: State, by: Actor) -> str:
        answer = Answer(
            _report(state, self.day, self.branch), tuple(state.find(Event, applied__from=self.day))
        )
        return seal(Contents.REPORT, answer, state.market, self.branch)


@dataclass(frozen=True)
class ReceiveReport(Command):
    """It also brings the references and the resting orders up to date, for another box session."""

    roles = STAFF
    sites = frozenset({Site.BRANCH})
    file: str

    def apply(self, state: State, by: Actor) -> Receipt:
        answer, _ = unseal(Contents.REPORT, Answer, self.file, state.market)
        report = answer.report
        _check_day(state, report.day)
        if (known := state.one(Report, day=report.day)) and known.entry >= report.entry:
            raise Refusal("report_known", "Ce retour, ou un plus récent, est déjà reçu : rien n’a changé.")
        for answered in report.forms:
            mine = state.one(
                Form, day=report.day, member=answered.member, reference=answered.reference, code=answered.code
            )
            if (
                mine
                and mine.status is not FormStatus.WITHDRAWN
                and answered.status is not FormStatus.RECEIVED
            ):
                state.put(
                    replace(mine, status=answered.status, reason=answered.reason, remarks=answered.remarks)
                )
        if report.fixings:
            state.put(
                *(
                    replace(order, status=OrderStatus.LAPSED, ended=report.day)
                    for order in state.open_orders()
                )
            )
            state.put(*report.securities, *report.resting, *answer.applied)
        state.put(report)
        confirmed = sum(form.status is FormStatus.CONFIRMED for form in report.forms)
        results = f", et les résultats ({len(report.trades)} transaction(s))" * bool(report.fixings)
        return Receipt(f"Retour du site central reçu : {confirmed} formulaire(s) confirmé(s){results}.")


def _members(state: State, branch: str) -> list[str]:
    return [member.code for member in state.all(Member).values() if member.branch == branch]


def _report(state: State, session: date, branch: str) -> Report:
    members = _members(state, branch)
    fixings = [record for record in state.find(FixingRecord, day=session) if record.choices.simultaneous]
    still_open = state.in_box and state.session.day == session
    following = {record.symbol: record.outcome.next_reference for record in fixings if still_open}
    trades = [
        t
        for t in state.find(Trade, day=session)
        if (t.buyer in members or t.seller in members) and t.buying.form and not t.annulled
    ]
    return Report(
        session,
        branch,
        state.book.head().number,
        tuple(state.find(Form, day=session, member=members)),
        tuple(fixings),
        tuple(as_seen_by(trade, members) for trade in trades),
        tuple(replace(s, reference=following.get(s.symbol, s.reference)) for s in state.securities()),
        tuple(order for order in state.open_orders(member=members, form=0) if order.expires > session),
    )


def _check_day(state: State, found: date) -> None:
    if found != state.session.day:
        raise Refusal(
            "other_day",
            "Ce fichier concerne la séance du {found}, et non celle du {today}.",
            article=point(state.rules, 5),
            found=day(found),
            today=day(state.session.day),
        )
