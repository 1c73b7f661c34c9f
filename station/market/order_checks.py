"""What makes an order valid under a rulebook, and what an amendment costs."""

from datetime import date, timedelta

from station.market.calendar import end_of_month
from station.market.numbers import LARGEST_QUANTITY, count, day
from station.market.orders import Order
from station.market.refusal import Refusal
from station.market.rulebook import BeyondThresholds, Rulebook, Span
from station.market.securities import Grid
from station.market.terms import Condition, Feature, Validity


def check_quantity(quantity: int, grid: Grid, rules: Rulebook) -> None:
    if not 0 < quantity <= LARGEST_QUANTITY:
        raise Refusal(
            "bad_quantity",
            "La quantité doit être comprise entre 1 et {largest} titres.",
            article=rules.articles.order_content,
            field="quantity",
            largest=count(LARGEST_QUANTITY),
        )
    if quantity % grid.lot:
        raise Refusal(
            "off_lot",
            "Cette valeur se négocie par lots de {lot} titres. Saisissez un multiple de {lot}.",
            article=rules.article("orders.lot"),
            field="quantity",
            lot=count(grid.lot),
        )


def check_type(order: Order, rules: Rulebook) -> None:
    """Refuse a type or a condition that the venue lacks, or that contradicts itself."""
    if order.best_limit and not rules.orders.best_limit:
        raise Refusal(
            "type_not_offered",
            "Ce marché n’accepte pas les ordres à la meilleure limite. Saisissez un ordre limité ou au mieux.",
            article=rules.articles.order_content,
            field="limit",
        )
    if order.best_limit and order.limit is not None:
        raise Refusal(
            "limit_not_expected",
            "Un ordre à la meilleure limite ne porte pas de cours. Effacez la limite.",
            article=rules.article("orders.best_limit"),
            field="limit",
        )
    article = rules.article("orders.conditions")
    if order.condition is not Condition.NONE and order.condition not in rules.orders.conditions:
        raise Refusal(
            "condition_not_offered",
            "Ce marché n’accepte pas la stipulation « {condition} ». Retirez-la.",
            article=article,
            field="condition",
            condition=order.condition,
        )
    wanted = order.condition is Condition.MINIMUM
    if not (0 < order.minimum <= order.quantity if wanted else order.minimum == 0):
        raise Refusal(
            "bad_minimum",
            "Une quantité minimale va de 1 à la quantité de l’ordre, sans autre stipulation.",
            article=article,
            field="minimum",
        )


def check_not_barred(order: Order, barred: tuple[Feature, ...], rules: Rulebook) -> None:
    if not barred:
        return
    has = {
        Feature.MARKET if order.limit is None else Feature.LIMIT: "limit",
        Feature.REGULAR if order.condition is Condition.NONE else Feature.CONDITIONAL: "condition",
    } | ({} if order.validity is Validity.DAY else {Feature.LASTING: "validity"})
    for feature in barred:
        if feature in has:
            raise Refusal(
                "type_barred",
                "Un avis interdit les {feature} sur cette valeur. Changez le type de l’ordre.",
                article=rules.article("powers.bar_order_type"),
                field=has[feature],
                feature=feature,
            )


def check_thresholds(order: Order, grid: Grid, rules: Rulebook) -> None:
    refuses = rules.prices.beyond_thresholds is BeyondThresholds.LIMIT_REFUSED
    if refuses and order.limit is not None and not grid.within(order.limit):
        raise Refusal(
            "beyond_thresholds",
            "La limite {limit} sort des seuils de la séance. Saisissez un cours de {low} à {high}.",
            article=rules.article("prices.beyond_thresholds"),
            field="limit",
            limit=grid.show(order.limit),
            low=grid.show(grid.low or 0),
            high=grid.show(grid.high or 0),
        )


def expiry(validity: Validity, until: date | None, entered: date, today: date, rules: Rulebook) -> date:
    """The last day on which the order is valid. Days count from entry, so a rank cannot be kept for ever."""
    span = rules.validities.span(validity)
    # A validity that is not offered has no article: cite the list of those that are.
    article = rules.article(f"validities.{rules.orders.default_validity if span is None else validity}")
    if span is None:
        raise Refusal(
            "validity_not_offered",
            "Ce marché n’accepte pas la validité « {validity} ». Choisissez-en une autre.",
            article=article,
            field="validity",
            validity=validity,
        )
    if isinstance(span, Span):
        last = today if span is Span.SESSION else end_of_month(today) if span is Span.MONTH else date.max
    else:
        last = entered + timedelta(days=span)
    if last < today:
        raise Refusal(
            "validity_over",
            "Comptée depuis la saisie de l’ordre, cette validité a pris fin le {last}. Choisissez-en une autre.",
            article=article,
            field="validity",
            last=day(last),
        )
    if (validity is Validity.DATED) != (until is not None):
        raise Refusal(
            "bad_until",
            "Une date limite accompagne la validité « {dated} », et elle seule.",
            article=article,
            field="until",
            dated=Validity.DATED,
        )
    if until is not None and not today <= until <= last:
        raise Refusal(
            "bad_until",
            "La date limite ne peut pas précéder la séance du {bound}."
            if until < today
            else "La date limite ne peut pas dépasser le {bound}.",
            article=article,
            field="until",
            bound=day(today if until < today else last),
        )
    return until or last


def loses_rank(before: Order, after: Order, rules: Rulebook) -> bool:
    """A new validity, or a new figure inside the same condition, costs nothing (brvm 2253, sgbv 44)."""
    return (
        (after.limit, after.best_limit, after.condition)
        != (before.limit, before.best_limit, before.condition)
        or after.quantity > before.quantity
        or (after.quantity < before.quantity and not rules.orders.lowering_keeps_rank)
    )
