"""The `setup` step: a market described in JSON."""

from uuid import uuid4

from station.exchange.records import Member, Purpose
from station.exchange.settings import Found
from station.market.bonds import Bond, Repayment
from station.market.rulebook import Rulebook
from station.market.securities import Security
from station.market.terms import Kind, Quotation
from station.rehearsal.cast import users_for
from station.rehearsal.scenario import Step

_OPTIONAL = "kind name isin compartment group tick band lot"


def founding(step: Step, rules: Rulebook, purpose: Purpose) -> Found:
    members = tuple(map(_member, step.items("members")))
    return Found(
        identity=uuid4().hex,
        purpose=purpose,
        rulebook=rules.text,
        users=users_for(members),
        members=members,
        securities=tuple(_security(item, rules) for item in step.items("securities")),
        holidays=tuple(item.day("holidays") for item in step.items("holidays"))
        if step.has("holidays")
        else None,
    )


def _member(item: Step) -> Member:
    code = item.text("members") or item.text("code")
    return Member(code, item.text("name", code), item.text("branch"))


def _security(item: Step, rules: Rulebook) -> Security:
    bond = None
    if item.word("kind", Kind, Kind.EQUITY) is Kind.EQUITY:
        item.check_keys("symbol reference", _OPTIONAL)
    else:
        item.check_keys(
            "symbol reference nominal rate frequency maturity",
            f"{_OPTIONAL} outstanding quotation issued repayments",
        )
        bond = Bond(
            item.figure("nominal"),
            item.figure("rate"),
            item.whole("frequency"),
            item.day("maturity"),
            item.optional_figure("outstanding") or 0,
            item.word("quotation", Quotation, rules.bonds.quotation),
            item.day("issued") if item.has("issued") else None,
            tuple(Repayment(part.day("date"), part.figure("amount")) for part in item.items("repayments")),
        )
    return Security(
        item.text("symbol"),
        item.text("name"),
        item.figure("reference"),
        item.text("isin"),
        item.text("compartment"),
        item.text("group"),
        item.optional_figure("tick"),
        item.optional_figure("band"),
        item.whole("lot") if item.has("lot") else None,
        bond,
    )
