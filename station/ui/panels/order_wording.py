"""What the ticket says: the order in words, and what looks unusual in it."""

from station.exchange.market_views import WatchLine
from station.exchange.orders import Draft
from station.market.numbers import ONE, count, day, figure, variation
from station.market.orders import Order
from station.market.refusal import cited
from station.market.rulebook import Rulebook
from station.market.terms import Condition
from station.ui.language import titled
from station.wording import tr

UNUSUAL_AMOUNT = 25_000_000 * ONE


def limits_hint(line: WatchLine | None, rules: Rulebook) -> str:
    if line is None:
        return tr("Tapez un symbole, une quantité et un cours, puis Entrée.")
    grid = line.grid
    parts = [tr("{name} : référence {price}", name=line.security.name, price=grid.show(grid.reference))]
    if grid.low and grid.high:
        parts.append(tr("seuils {low} à {high}", low=grid.show(grid.low), high=grid.show(grid.high)))
    parts.append(tr("pas {tick}", tick=figure(grid.tick)))
    if grid.lot > 1:
        parts.append(tr("lots de {lot}", lot=count(grid.lot)))
    if line.security.bond:
        parts.append(tr("nominal {nominal}", nominal=rules.money(line.valuation.nominal)))
        parts.append(tr("coupon couru {accrued}", accrued=figure(line.valuation.accrued, 2)))
    return ", ".join(parts) + "."


def read_back(order: Order, line: WatchLine, rules: Rulebook) -> str:
    if order.limit:
        price = tr("à {price}", price=line.grid.show(order.limit) + " %" * line.security.in_per_cent)
    else:
        price = tr("à la meilleure limite") if order.best_limit else tr("au mieux")
    parts = [
        tr(
            "{side} de {quantity} {symbol} {price}",
            side=tr(order.side.label).upper(),
            quantity=count(order.quantity),
            symbol=order.symbol,
            price=price,
        ),
        tr(order.origin.label).lower(),
    ]
    if order.condition is not Condition.NONE:
        parts.append(tr(order.condition.label).lower() + f" {count(order.minimum)}" * bool(order.minimum))
    parts.append(tr("valable jusqu’au {day}", day=day(order.expires)))
    at, value = order.limit or line.grid.reference, line.valuation
    total = rules.money(value.full(order.quantity, at))
    amount = tr("Montant : {amount}", amount=total) if order.limit else tr("Environ {amount}", amount=total)
    if line.security.bond:
        amount += tr(
            " coupon couru inclus, {clean} pied de coupon", clean=rules.money(value.clean(order.quantity, at))
        )
    # Branch staff type for several members, and the ticket keeps the last one.
    return titled(order.member, f"{', '.join(parts)}. {amount}.")


def cautions(draft: Draft, line: WatchLine, rules: Rulebook) -> list[str]:
    order, grid = draft.order, line.grid
    found = []
    if draft.loses_rank:
        found.append(tr("L’ordre perd son rang") + cited(rules.articles.amendment) + ".")
    if order.limit is None:
        found.append(tr("Attention : aucune limite de cours."))
    elif 3 * abs(order.limit - grid.reference) > 2 * (
        (grid.high or grid.reference * 11 // 10) - grid.reference
    ):
        found.append(
            tr(
                "Attention : {change} par rapport à la référence.",
                change=variation(order.limit, grid.reference),
            )
        )
    if line.valuation.full(order.quantity, order.limit or grid.reference) >= UNUSUAL_AMOUNT:
        found.append(tr("Attention : montant inhabituel."))
    return found
