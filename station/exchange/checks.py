"""Checks that many commands share."""

import re
import unicodedata
from datetime import datetime, timedelta

from station.exchange.requests import Actor
from station.exchange.state import State
from station.market.numbers import ONE, Price
from station.market.refusal import Refusal
from station.market.rulebook import Rulebook
from station.market.securities import Security
from station.market.terms import Activity, MeasureKind
from station.wording import later

# A thousandth of what SQLite's integers hold, so that a day's totals fit too.
LARGEST_AMOUNT = 10**12 * ONE
_CLOCK_SLACK = timedelta(minutes=10)  # between a wall clock and the machine's


def clean_text(text: str, field: str, longest: int, required: bool = False) -> str:
    text = text.strip()
    if required and not text:
        raise Refusal("missing_text", "Ce champ est obligatoire.", field=field)
    if len(text) > longest:
        raise Refusal(
            "text_too_long",
            "Ce texte dépasse {longest} caractères. Abrégez-le.",
            field=field,
            longest=longest,
        )
    if not text.isprintable() and any(unicodedata.category(c) in ("Cc", "Cs", "Zl", "Zp") for c in text):
        raise Refusal(
            "bad_text", "Ce texte contient un caractère de contrôle. Retapez-le sur une ligne.", field=field
        )
    return text


def reason_given(reason: str) -> str:
    if not reason.strip():
        raise Refusal("missing_reason", "Indiquez le motif : il sera inscrit au journal.", field="reason")
    return clean_text(reason, "reason", 500)


def check_code(code: str, field: str) -> None:
    if not re.fullmatch(r"[^\W_][\w.\-]{0,31}", code):
        raise Refusal(
            "bad_code",
            "« {code} » ne convient pas : un code a de 1 à 32 lettres, chiffres, points ou tirets, sans espace.",
            field=field,
            code=code[:40],
        )


def check_new_code(code: str, taken: list[str], field: str) -> None:
    check_code(code, field)
    if code.casefold() in map(str.casefold, taken):
        raise Refusal(
            "code_taken", "« {code} » existe déjà. Choisissez un autre code.", field=field, code=code
        )


def allows(state: State, activity: Activity, security: Security | None = None) -> bool:
    if state.open_session is None or state.session.suspended or activity not in state.phase.allows:
        return False
    return security is None or (state.phase.covers(security.group) and state.in_session(security))


def check_session_runs(state: State) -> None:
    if state.session.suspended:
        raise Refusal(
            "session_suspended",
            "La séance est suspendue. Attendez l’avis de reprise.",
            article=state.rules.article("powers.suspend_session"),
        )


def check_in_good_standing(state: State, member: str, field: str = "member") -> None:
    if state.member(member, field).defaulting:
        raise Refusal(
            "member_defaulting",
            "{member} est déclaré défaillant : son accès à la négociation est suspendu.",
            article=state.rules.article("defaults.procedure"),
            field=field,
            member=member,
        )


def check_book_open(security: Security, rules: Rulebook) -> None:
    """A freeze or a ban on entry bars amending and cancelling too (brvm 2514, bvmac 3.2.2)."""
    if kind := security.under(MeasureKind.FREEZE, MeasureKind.ENTRY_BAN):
        raise Refusal(
            "entry_barred",
            "{symbol} : {measure}. Aucun ordre ne se saisit, ne se modifie ni ne s’annule avant l’avis de reprise.",
            article=rules.article(f"powers.{kind}"),
            field="symbol",
            symbol=security.symbol,
            measure=kind,
        )


def check_open_to_entry(state: State, security: Security) -> None:
    """A deferral stops trading but leaves entry open (brvm II-B 4)."""
    rules = state.rules
    check_book_open(security, rules)
    bars = bool(security.under(MeasureKind.SUSPENSION)) and not rules.orders.entry_while_suspended
    check_not_halted(state, security, rules.article("orders.entry_while_suspended"), bars)


def check_phase(state: State, activity: Activity, security: Security | None = None) -> None:
    phase = state.phase
    if allows(state, activity, security):
        return
    check_session_runs(state)
    if state.in_box and not any(activity in step.allows for step in state.phases):
        raise Refusal(
            "box_session",
            "La séance se tient par boîte, sans {activity}. Remettez un formulaire à votre antenne.",
            article=phase.article,
            activity=activity,
        )
    if not state.rules.offers(activity) and activity is not Activity.FORMS:
        raise Refusal(
            "not_offered",
            "Le règlement de ce marché ne prévoit pas {activity}.",
            article=phase.article,
            activity=activity,
        )
    if activity is Activity.FORMS and not state.in_box:
        template = later("Aucune cotation par boîte n’est déclarée.")
    elif activity in phase.allows:
        template = later("La phase « {phase} » ne concerne pas le groupe de cette valeur.")
    elif any(activity in coming.allows for coming in state.phases[state.session.phase :]):
        template = later("La phase « {phase} » ne permet pas {activity}. Attendez la phase prévue.")
    else:
        template = later("La phase « {phase} » ne permet plus {activity}. Attendez la prochaine séance.")
    raise Refusal("wrong_phase", template, article=phase.article, phase=phase.name, activity=activity)


def check_between_sessions(state: State) -> None:
    if state.open_session:
        raise Refusal(
            "session_open", "Une séance est en cours. Attendez sa clôture.", article=state.phase.article
        )


def check_not_halted(state: State, security: Security, article: str, suspension_bars: bool = True) -> None:
    if state.matured(security):
        raise Refusal(
            "matured",
            "{symbol} arrive à échéance avant le dénouement : elle ne se négocie plus.",
            article=state.rules.article("bonds.accrue_to"),
            field="symbol",
            symbol=security.symbol,
        )
    if security.suspended and suspension_bars:
        raise Refusal(
            "suspended",
            "{symbol} est suspendue. Attendez l’avis de reprise.",
            article=article,
            field="symbol",
            symbol=security.symbol,
        )


def check_amount(state: State, security: Security, quantity: int, price: Price) -> None:
    if state.valuation(security).full(quantity, price) > LARGEST_AMOUNT:
        raise Refusal(
            "amount_too_large",
            "Le montant dépasse {largest}. Vérifiez la quantité.",
            article=state.rules.articles.order_content,
            field="quantity",
            largest=state.rules.money(LARGEST_AMOUNT),
        )


def check_not_future(at: datetime, by: Actor, field: str) -> None:
    if at > by.now + _CLOCK_SLACK:
        raise Refusal(
            "in_the_future",
            "Il est {now} : cette heure n’est pas encore venue.",
            field=field,
            now=f"{by.now:%H:%M}",
        )
