"""The list of securities."""

from dataclasses import dataclass, replace

from station.exchange.checks import check_new_code, clean_text
from station.exchange.messages import publish_notice
from station.exchange.requests import OFFICIALS, Actor, Command, Receipt
from station.exchange.state import State
from station.market.bonds import FREQUENCIES, Bond
from station.market.calendar import ONE_DAY
from station.market.numbers import ONE, WHOLE, day, figure
from station.market.refusal import Refusal
from station.market.rulebook import Rulebook
from station.market.securities import Security, grid_of, isin_is_valid

LARGEST_PRICE = 10**11 * ONE


@dataclass(frozen=True)
class SaveSecurity(Command):
    """List a security or correct it. What bears on its price changes between sessions only."""

    roles = OFFICIALS
    security: Security
    new: bool = True

    def apply(self, state: State, by: Actor) -> Receipt:
        security = checked_security(self.security, state.rules)
        others = [other for other in state.all(Security).values() if other.symbol != security.symbol]
        if security.isin and security.isin in {other.isin for other in others}:
            raise Refusal(
                "isin_taken",
                "L’ISIN {isin} est déjà celui d’une autre valeur.",
                field="isin",
                isin=security.isin,
            )
        if security.parent and (
            security.parent == security.symbol or security.parent not in state.all(Security)
        ):
            raise Refusal("not_listed", "« {code} » n’existe pas.", field="parent", code=security.parent)
        if self.new:
            check_new_code(security.symbol, list(state.all(Security)), "symbol")
            state.put(security)
            if state.open_session:
                state.put(state.quote(security))
            if state.latest_session:
                text = f"{security.symbol} ({security.name}) est admise à la cote, au cours de référence de {figure(security.reference)}."
                publish_notice(state, by, text, "")
        else:
            self._correct(state, by, state.security(security.symbol), security)
        return Receipt(f"Valeur {security.symbol} enregistrée.")

    def _correct(self, state: State, by: Actor, before: Security, typed: Security) -> None:
        after = replace(
            before, name=typed.name, isin=typed.isin, compartment=typed.compartment, parent=typed.parent
        )
        terms = ("reference", "group", "tick", "band", "lot", "bond")
        changed = {
            name: getattr(typed, name) for name in terms if getattr(typed, name) != getattr(before, name)
        }
        if changed and state.open_session and not _only_adds_outstanding(before, replace(before, **changed)):
            raise Refusal(
                "session_open",
                "En séance, seuls le nom, l’ISIN et le compartiment se corrigent. Attendez la clôture.",
                field=next(iter(changed)),
            )
        after = replace(after, **changed)
        grid = state.grid(after)
        check_orders_fit(state, after, (after.kind, after.in_per_cent) != (before.kind, before.in_per_cent))
        state.put(after)
        if grid != state.grid(before):
            thresholds = (
                f"seuils {grid.show(grid.low)} et {grid.show(grid.high)}, " if grid.low and grid.high else ""
            )
            text = (
                f"{after.symbol} : référence {grid.show(grid.reference)}, {thresholds}"
                f"pas de cotation {figure(grid.tick)}, quotité {grid.lot}."
            )
            publish_notice(state, by, text, state.rules.articles.thresholds)


def check_orders_fit(state: State, security: Security, other_unit: bool = False) -> None:
    grid = state.grid(security)
    grid.check_room()
    for order in state.open_orders(symbol=security.symbol):
        if other_unit or (order.limit or 0) % grid.tick or order.quantity % grid.lot:
            raise Refusal(
                "orders_in_the_way",
                "L’ordre n° {number} sur {symbol} ne respecterait plus ces conditions. Il doit d’abord quitter le carnet.",
                number=order.number,
                symbol=security.symbol,
            )


def _only_adds_outstanding(before: Security, after: Security) -> bool:
    """A block needs the outstanding amount, which may turn out to be missing in mid-session."""
    if not before.bond or not after.bond or before.bond.outstanding:
        return False
    return replace(after, bond=replace(after.bond, outstanding=0)) == before


def checked_security(typed: Security, rules: Rulebook) -> Security:
    """The security with its defaults filled in, or the first fault in it."""
    position = -1 if typed.bond else 0  # rulebooks list the bonds' compartment and group last
    security = Security(
        symbol=typed.symbol.strip(),
        name=clean_text(typed.name, "name", 120) or typed.symbol,
        reference=typed.reference,
        isin=typed.isin.strip().upper(),
        compartment=typed.compartment or rules.venue.compartments[position],
        group=typed.group or rules.venue.groups[position],
        tick=typed.tick,
        band=typed.band,
        lot=typed.lot,
        bond=typed.bond,
        parent=typed.parent,
    )
    if security.isin and not isin_is_valid(security.isin):
        raise Refusal(
            "bad_isin",
            "« {isin} » n’est pas un ISIN : il faut 12 caractères et une clé de contrôle juste.",
            field="isin",
            isin=security.isin[:20],
        )
    for name, choices in (("compartment", rules.venue.compartments), ("group", rules.venue.groups)):
        if getattr(security, name) not in choices:
            raise Refusal(
                "bad_choice", "Choisissez parmi : {choices}.", field=name, choices=", ".join(choices)
            )
    for name, largest in (("reference", LARGEST_PRICE), ("tick", LARGEST_PRICE), ("band", WHOLE - ONE)):
        _check_range(getattr(security, name), 1, largest, name)
    if security.lot is not None:
        _check_range(security.lot * ONE, ONE, 10**6 * ONE, "lot")
    if security.bond:
        _check_bond(security.bond)
    grid_of(security, rules).check_room()
    return security


def _check_range(value: int | None, low: int, high: int, field: str) -> None:
    if value is not None and not low <= value <= high:
        raise Refusal(
            "out_of_range",
            "Il faut une valeur de {low} à {high}.",
            field=field,
            low=figure(low),
            high=figure(high),
        )


def _check_bond(bond: Bond) -> None:
    _check_range(bond.nominal, 1, LARGEST_PRICE, "nominal")
    _check_range(bond.rate, 0, WHOLE, "rate")
    _check_range(bond.outstanding, 0, 10**14 * ONE, "outstanding")
    if bond.frequency not in FREQUENCIES:
        raise Refusal(
            "bad_frequency", "Une obligation verse 1, 2, 3, 4, 6 ou 12 coupons par an.", field="frequency"
        )
    if not 1900 < bond.maturity.year <= 2200 or (bond.issued and bond.issued >= bond.maturity):
        raise Refusal("bad_maturity", "L’échéance doit suivre la date de jouissance.", field="maturity")
    for repayment in bond.repayments:
        in_life = repayment.on.year > 1900 and repayment.on < bond.maturity
        if not in_life or repayment.amount <= 0 or bond.period(repayment.on - ONE_DAY)[1] != repayment.on:
            raise Refusal(
                "bad_repayment",
                "L’amortissement du {day} doit être positif et tomber à une date de coupon avant l’échéance.",
                field="repayments",
                day=day(repayment.on),
            )
    if bond.nominal_on(bond.maturity) <= 0:
        raise Refusal(
            "bad_repayment", "Les amortissements doivent laisser un solde à l’échéance.", field="repayments"
        )
