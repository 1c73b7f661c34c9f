"""Members, holidays and dividends."""

from collections.abc import Callable
from datetime import date

from station.exchange.imports import Dividend, ImportDividends, ImportHolidays, ImportMembers, TryList
from station.exchange.people import SaveMember
from station.exchange.records import Holiday, Member
from station.exchange.requests import OFFICIALS
from station.exchange.settings import SetHoliday
from station.files.cells import folded
from station.files.form_lines import SECURITY, UNKNOWN, Listed
from station.files.reading import Column, Row
from station.importing.kind import Kind, Market, yes_or_no
from station.market.numbers import day, figure
from station.market.refusal import Refusal
from station.wording import later


def _said(yes: bool) -> str:
    return "oui" if yes else "non"


def _members(market: Market) -> Callable[[Row], SaveMember]:
    known = {member.code.upper(): member for member in market.standing.members}

    def read(row: Row) -> SaveMember:
        code = row.read("code", str, "", needed=True)
        old = known.get(code.upper(), Member(code, ""))
        member = Member(
            old.code,
            row.text("name") or old.name,
            row.text("branch") or old.branch,
            row.read("active", yes_or_no, old.active),
        )
        return SaveMember(member, code.upper() not in known)

    return read


def _holiday(row: Row) -> SetHoliday:
    return SetHoliday(
        Holiday(
            row.read("day", row.figures.day, date.min, needed=True),
            row.text("name") or "Jour férié",
            row.read("closed", yes_or_no, True),
        )
    )


def _dividends(market: Market) -> Callable[[Row], Dividend]:
    listed = Listed(market.head.securities)

    def read(row: Row) -> Dividend:
        if folded(row.text("kind")) not in ("", "dividende", "dividend"):
            row.refuse(Refusal("not_a_dividend", "seuls les dividendes s’importent."), "kind")
        return Dividend(
            row.read("symbol", listed, UNKNOWN, needed=True).symbol,
            row.read("amount", row.figures.figure, 0, needed=True),
            row.read("record", row.figures.day, None),
            row.read("ex_date", row.figures.day, None, needed=not row.text("record")),
            row.text("short_notice"),
        )

    return read


MEMBERS = Kind(
    "members",
    later("Membres"),
    OFFICIALS,
    (
        Column("code", "Code", "code membre|sigle|membre|sgi|iob|psi|member", required=True),
        Column("name", "Nom", "raison sociale|dénomination|société"),
        Column("branch", "Antenne", "antenne nationale|pays|country"),
        Column("active", "Actif", "admis"),
    ),
    _members,
    lambda item: [item.member.code, item.member.name, item.member.branch, _said(item.member.active)],
    ImportMembers,
    lambda rows: TryList(members=rows),
)
HOLIDAYS = Kind(
    "holidays",
    later("Jours fériés"),
    OFFICIALS,
    (
        Column("day", "Date", "jour", required=True),
        Column("name", "Nom", "fête|libellé|jour férié|motif"),
        Column("closed", "Férié", "fermé|holiday"),
    ),
    lambda market: _holiday,
    lambda item: [day(item.holiday.day), item.holiday.name, _said(item.holiday.closed)],
    ImportHolidays,
    lambda rows: TryList(holidays=rows),
)
DIVIDENDS = Kind(
    "dividends",
    later("Dividendes"),
    OFFICIALS,
    (
        SECURITY,
        Column(
            "amount",
            "Montant",
            "montant net|montant par titre|dividende|montant fcfa|montant da|dividend",
            True,
            True,
        ),
        Column(
            "record",
            "Fermeture des registres",
            "date de fermeture des registres|date d’enregistrement|record date",
        ),
        Column("ex_date", "Date ex", "date de détachement|date détachement|détachement|ex-dividende"),
        Column("short_notice", "Motif d’un préavis abrégé", "motif"),
        Column("kind", "Événement", "event"),
    ),
    _dividends,
    lambda item: [
        item.symbol,
        figure(item.amount),
        *(day(when) if when else "" for when in (item.record, item.ex_date)),
        item.short_notice,
        "",
    ],
    ImportDividends,
    lambda rows: TryList(dividends=rows),
)
