"""A fixing in words, step by step with its articles."""

from collections.abc import Callable
from dataclasses import dataclass

from station.market.numbers import count, percent
from station.market.outcome import Outcome, Rule, Status, Step
from station.market.rulebook import Rulebook
from station.market.securities import Grid
from station.market.terms import Side
from station.wording import later

Translate = Callable[[str], str]

_SENTENCES = {
    Rule.SUSPENDED: later(
        "La valeur est suspendue, reportée, gelée ou échue : ses ordres ne sont pas confrontés."
    ),
    Rule.PRICE_ASIDE: later("La bourse a écarté le cours par un avis motivé : la valeur n’est pas cotée."),
    Rule.STALE_LIMITS: later("{quantity} titres, limités hors des seuils, ne participent pas."),
    Rule.CONDITIONS_EXCLUDED: later("{quantity} titres sous stipulation spéciale ne participent pas."),
    Rule.SET_ASIDE: later(
        "À {low}, des ordres tout ou rien ({quantity} titres) ne peuvent être servis : le calcul reprend sans eux."
    ),
    Rule.MAX_VOLUME: later("Le plus grand volume, {quantity} titres, s’échange {prices}."),
    Rule.NO_VOLUME: later("L’offre et la demande ne se rencontrent à aucun cours admis."),
    Rule.MIN_SURPLUS: later("Le plus petit solde, {quantity} titres non servis, s’obtient {prices}."),
    Rule.SURPLUS_SIDE: later("Le solde est partout du même côté : il pousse le cours {prices}."),
    Rule.BETTER_LIMITS: later("Les meilleures limites sont le mieux servies {prices}."),
    Rule.NEAREST_REFERENCE: later("Le plus faible écart à la référence, {reference}, s’obtient {prices}."),
    Rule.HIGHEST: later("Des cours restants, le plus haut est retenu : {low}."),
    Rule.LOWEST: later("Des cours restants, le plus bas est retenu : {low}."),
    Rule.MARKET_EXCESS: later(
        "Les ordres au mieux d’un côté ({quantity} titres) dépassent tout l’autre côté : la valeur est réservée."
    ),
    Rule.MIN_VOLUME: later(
        "Changer de cours demande un volume d’au moins {quantity} titres : la valeur est réservée."
    ),
    Rule.BEYOND_THRESHOLD: later(
        "Le cours de {low} franchit le seuil de {threshold} : la valeur est réservée."
    ),
    Rule.PUSHED: later(
        "{quantity} titres au mieux ou limités au-delà du seuil dépassent la contrepartie : le marché va à {low}."
    ),
    Rule.NO_COUNTERPARTY: later("Au seuil, un côté dépasse {quantity} fois l’autre : rien ne s’échange."),
    Rule.UNCONFIRMED: later(
        "Un solde de {quantity} titres demande la confirmation d’un officiel, qui manque."
    ),
    Rule.REDUCTION: later("Le côté le plus lourd est réduit à {quantity} titres, soit un taux de {rate}."),
    Rule.NO_REDUCTION: later("Sans solde, ou sous le taux minimal, la réduction demandée ne s’applique pas."),
}


@dataclass(frozen=True)
class Reason:
    title: str
    text: str
    article: str


def headline(outcome: Outcome, grid: Grid, rules: Rulebook, say: Translate = str) -> str:
    """The result in a few words, as the quotation list prints it."""
    if outcome.applied(Rule.SUSPENDED):
        return say(later("Suspendue"))
    buying = outcome.heavy_side is Side.BUY
    if outcome.indicative is not None:
        shown = grid.show(outcome.indicative)
        if outcome.status is Status.NO_COUNTERPARTY:
            return f"{say(outcome.status.label)} : {shown} {'DE' if buying else 'OFF'}"
        rising = outcome.steps[-1].low > outcome.indicative
        return f"{say(later('Réservée à la hausse') if rising else later('Réservée à la baisse'))} : {shown}"
    if outcome.rate is not None:
        return f"{say(outcome.status.label)} ({percent(outcome.rate)})"
    if outcome.status is Status.QUOTED and rules.reduction.push_ratio:
        return say(later("Imparfaitement équilibré") if outcome.surplus else later("Parfaitement équilibré"))
    return say(outcome.status.label)


def explain(
    outcome: Outcome, grid: Grid, rules: Rulebook, say: Translate = str, box: bool = False
) -> tuple[Reason, ...]:
    reasons = [Reason(say(s.rule.label), _sentence(s, outcome, grid, say), s.article) for s in outcome.steps]
    if outcome.status is Status.QUOTED and outcome.heavy_side:
        template = later("Le côté « {side} » laisse {surplus} titres non servis. Priorités : {service}.")
        service = [
            *(say(priority.label) for priority in rules.fixing.service),
            say(later("prorata") if box else later("temps")),
        ]
        text = say(template).format(
            side=say(outcome.heavy_side.label), surplus=count(outcome.surplus), service=", ".join(service)
        )
        reasons.append(Reason(say(later("Allocation")), text, rules.article("fixing.service")))
    if outcome.bid or outcome.offer:
        bid, offer = (grid.show(price) if price else "—" for price in (outcome.bid, outcome.offer))
        text = say(later("Prix demandé : {bid}. Prix offert : {offer}.")).format(bid=bid, offer=offer)
        reasons.append(Reason(say(later("Tendance")), text, rules.article("fixing.indicate_clients_first")))
    return tuple(reasons)


def short_service_warning(orders: int, say: Translate = str) -> str:
    template = later("Ordres au mieux, ou mieux limités que le cours, non servis en entier : {orders}.")
    return say(template).format(orders=count(orders))


def _sentence(step: Step, outcome: Outcome, grid: Grid, say: Translate) -> str:
    low, high = grid.show(step.low), grid.show(step.high)
    single = step.low == step.high
    prices = say(later("à {low}") if single else later("de {low} à {high}")).format(low=low, high=high)
    template = _SENTENCES[step.rule]
    if step.rule is Rule.SURPLUS_SIDE and not single:
        template = later("Le sens du solde ne départage pas les cours {prices}.")
    return say(template).format(
        low=low,
        prices=prices,
        quantity=count(step.quantity),
        reference=grid.show(grid.reference),
        threshold=grid.show(outcome.indicative or 0),
        rate=percent(outcome.rate or 0),
    )
