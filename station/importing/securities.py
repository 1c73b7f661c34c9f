"""A list of shares and bonds. A security already listed keeps whatever its row does not say."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date

from station.exchange.imports import ImportSecurities, TryList
from station.exchange.listing import SaveSecurity
from station.exchange.requests import OFFICIALS
from station.files.cells import Figures, folded, parse_repayments, vocabulary, word, write_repayments
from station.files.reading import Column, Row
from station.importing.kind import Kind, Market
from station.market import terms
from station.market.bonds import Bond
from station.market.numbers import ONE, WHOLE, day, figure, round_half_up
from station.market.refusal import Refusal
from station.market.rulebook import Rulebook
from station.market.securities import Security, grid_of
from station.market.terms import Quotation
from station.wording import later

_PRICES = "cours de référence|reference price|cours rfrnc|cours de clôture|clôture|close|dernier cours|last price|cours|prix|price"
_COLUMNS = (
    Column("symbol", "Symbole", "mnémo|mnémonique|ticker|code|code valeur|valeur", required=True),
    Column(
        "name", "Nom", "libellé|dénomination|nom court|société|émetteur|titre|label|label first line|issuer"
    ),
    Column("reference", "Référence", f"{_PRICES}|price dzd|price pct|price xof|price xaf", numeric=True),
    Column("isin", "ISIN", "code isin"),
    Column("kind", "Nature", "type|catégorie"),
    Column("compartment", "Compartiment", "marché|board"),
    Column("group", "Groupe de cotation", "groupe|quotation group"),
    Column("tick", "Pas", "pas de cotation|tick size", numeric=True),
    Column("band", "Écart", "écart maximal", numeric=True),
    Column("lot", "Quotité", "lot size", numeric=True),
    Column(
        "nominal", "Nominal", "valeur nominale|nominal restant|remaining nominal|face value", numeric=True
    ),
    Column("rate", "Taux", "taux d’intérêt|taux facial|rate pct|coupon pct|coupon rate", numeric=True),
    Column("coupon", "Montant du coupon", "coupon amount", numeric=True),
    Column("frequency", "Coupons/an", "coupons par an|périodicité|période|period|coupons/year"),
    Column("maturity", "Échéance", "date d’échéance|maturity date"),
    Column("next_coupon", "Prochain coupon", "date du prochain coupon"),
    Column("issued", "Jouissance", "date de jouissance|émission|date d’émission|issue date"),
    Column("outstanding", "Encours", "montant émis", numeric=True),
    Column("quotation", "Cotation", "mode de cotation"),
    Column("repayments", "Amortissements", "échéancier"),
    Column("date", "Date", "date de séance|séance"),
)
_KINDS = vocabulary(
    {
        terms.Kind.EQUITY: "equity|action|actions|share|titre de capital",
        terms.Kind.BOND: "bond|obligation|obligations|titre de créance",
    }
)
_FREQUENCIES = vocabulary(
    {
        1: "1|a|an|annuel|annuelle|yearly|annual",
        2: "2|s|sem|semestriel|semestrielle|half-yearly",
        3: "3",
        4: "4|t|trim|trimestriel|trimestrielle|quarterly",
        6: "6",
        12: "12|m|mensuel|mensuelle|monthly",
    }
)
_QUOTATIONS = vocabulary(
    {
        Quotation.PER_CENT: "per-cent|pourcentage|pct|en pourcentage du nominal|per cent of nominal",
        Quotation.CURRENCY: "currency|monnaie|en monnaie|fcfa|in currency",
    }
)
_BOND_TERMS = ("rate", "coupon", "frequency", "maturity", "next_coupon")
_HIGHEST_PER_CENT = 3 * WHOLE


def _symbol(text: str) -> str:
    """Price sites add the country in lower case, as in `SNTS.sn`."""
    return re.sub(r"(?<=[A-Z0-9])\.[a-z]{2}$", "", text).upper()


def _reader(market: Market) -> Callable[[Row], SaveSecurity]:
    rules = market.standing.rules
    known = {symbol.upper(): security for symbol, security in market.head.securities.items()}

    def read(row: Row) -> SaveSecurity:
        symbol = row.read("symbol", _symbol, "", needed=True)
        row.read("date", row.figures.day, None)  # unread, it could not be known to be the latest
        old = known.get(symbol, Security(symbol, "", 0))
        guessed = terms.Kind.BOND if old.bond or any(map(row.text, _BOND_TERMS)) else terms.Kind.EQUITY
        is_bond = (
            row.read("kind", lambda cell: word(cell, _KINDS, "action ou obligation"), guessed)
            is terms.Kind.BOND
        )
        security = replace(old, bond=_bond(row, old.bond, rules) if is_bond else None)
        usual, per_cent = grid_of(replace(security, tick=None, lot=None), rules), security.in_per_cent
        tick = row.read("tick", lambda cell: row.figures.figure(cell, 1, per_cent), old.tick)
        lot = row.read("lot", row.figures.quantity, old.lot)
        reference = row.read(
            "reference",
            lambda cell: row.figures.figure(cell, tick or usual.tick, per_cent),
            old.reference,
            needed=not old.reference,
        )
        if per_cent and reference > _HIGHEST_PER_CENT:
            row.refuse(
                Refusal(
                    "not_in_per_cent",
                    "le cours de {price} n’est pas un pourcentage du nominal. S’il est par titre, écrivez ici « monnaie ».",
                    price=figure(reference),
                ),
                "quotation",
            )
        security = replace(
            security,
            name=row.text("name") or old.name,
            reference=reference,
            isin=row.text("isin") or old.isin,
            compartment=_one_of(row.text("compartment"), rules.venue.compartments) or old.compartment,
            group=_one_of(row.text("group"), rules.venue.groups) or old.group,
            tick=None if tick == usual.tick and old.tick is None else tick,
            band=row.read("band", lambda cell: row.figures.figure(cell, 1, True), old.band),
            lot=None if lot == usual.lot and old.lot is None else lot,
        )
        return SaveSecurity(security, symbol not in known)

    return read


def _bond(row: Row, old: Bond | None, rules: Rulebook) -> Bond:
    new = old is None
    old = old or Bond(0, 0, 1, date.max, quotation=rules.bonds.quotation)
    nominal = row.read("nominal", lambda cell: row.figures.figure(cell, ONE), old.nominal, needed=new)
    frequency = row.read(
        "frequency", lambda cell: word(cell, _FREQUENCIES, "1, 2 ou 4"), old.frequency, needed=new
    )
    coupon = row.read("coupon", row.figures.figure, 0)
    implied = round_half_up(coupon * frequency * WHOLE, nominal) if coupon and nominal else old.rate
    maturity, coming = (
        row.read("maturity", row.figures.day, None),
        row.read("next_coupon", row.figures.day, None),
    )
    if new and not row.text("next_coupon"):
        row.read("maturity", str, "", needed=True)
    keeps_dates = maturity is None and (coming is None or (not new and old.final))
    return Bond(
        nominal,
        row.read(
            "rate",
            lambda cell: row.figures.figure(cell, 1, True),
            implied,
            needed=new and not row.text("coupon"),
        ),
        frequency,
        old.maturity if keeps_dates else maturity or coming or old.maturity,
        row.read("outstanding", lambda cell: row.figures.figure(cell, ONE), old.outstanding),
        row.read("quotation", lambda cell: word(cell, _QUOTATIONS, "pourcentage ou monnaie"), old.quotation),
        row.read("issued", row.figures.day, old.issued),
        row.read("repayments", parse_repayments, old.repayments),
        old.final if keeps_dates else maturity is not None,
    )


def _one_of(text: str, choices: Sequence[str]) -> str:
    return next((choice for choice in choices if folded(choice) == folded(text)), text)


def _passed_over(rows: Sequence[tuple[int, list[str]]], matched: dict[str, int]) -> set[int]:
    """Price lists mix indices with securities."""
    indices = {
        line
        for line, cells in (rows if "kind" in matched else ())
        if folded("".join(cells[matched["kind"] :][:1])) in ("indice", "index")
    }
    return indices | _outdated(rows, matched)


def _outdated(rows: Sequence[tuple[int, list[str]]], matched: dict[str, int]) -> set[int]:
    """In a price history, each security's latest row stands for it."""
    if not {"date", "symbol"} <= matched.keys():
        return set()
    figures = Figures(others=lambda: (cell for _, cells in rows for cell in cells[matched["date"] :][:1]))
    dated: dict[int, tuple[str, date]] = {}
    for line, cells in rows:
        with suppress(Refusal, IndexError):
            dated[line] = (_symbol(cells[matched["symbol"]]), figures.day(cells[matched["date"]]))
    latest = dict(sorted(dated.values()))
    return {line for line, (symbol, when) in dated.items() if when < latest[symbol]}


def shown_security(security: Security) -> list[str]:
    def optional(value: int | None) -> str:
        return figure(value) if value else ""

    bond = security.bond
    cells = [
        security.symbol,
        security.name,
        figure(security.reference),
        security.isin,
        security.kind.label,
        security.compartment,
        security.group,
    ]
    cells += [optional(security.tick), optional(security.band), str(security.lot or "")]
    if bond:
        cells += [
            figure(bond.nominal),
            figure(bond.rate),
            "",
            str(bond.frequency),
            day(bond.maturity) * bond.final,
            day(bond.maturity) * (not bond.final),
        ]
        cells += [
            day(bond.issued) if bond.issued else "",
            optional(bond.outstanding),
            bond.quotation.label,
            write_repayments(bond.repayments),
        ]
    return cells + [""] * (len(_COLUMNS) - len(cells))


SECURITIES = Kind(
    "securities",
    later("Valeurs"),
    OFFICIALS,
    _COLUMNS,
    _reader,
    lambda item: shown_security(item.security),
    ImportSecurities,
    lambda rows: TryList(securities=rows),
    _passed_over,
)
