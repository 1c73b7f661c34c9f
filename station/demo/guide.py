"""What a newcomer might do next in the demo."""

from collections.abc import Callable
from dataclasses import dataclass

from station.exchange.overview import Standing
from station.exchange.records import Role
from station.market.terms import Activity
from station.rehearsal.cast import Cast
from station.wording import tr


@dataclass(frozen=True)
class Hint:
    """`role` and `page` say where it is done by hand; `shortcut` does it in the newcomer's stead."""

    text: str
    role: Role
    page: str
    shortcut_label: str
    shortcut: Callable[[Cast], object] | None = None  # None opens the slips instead


def hint_for(standing: Standing, slip_seen: bool = False) -> Hint:
    """`standing` is the official's, who sees every member."""
    session = standing.session
    if session is None or standing.phase is None:
        text = tr(
            "La séance est close. Ses documents sont aux archives ; l’officiel peut ouvrir la suivante."
        )
        return Hint(text, Role.OFFICIAL, "archives", tr("Ouvrir la séance suivante"), _open_next)
    if standing.allows(Activity.FORMS):
        text = tr("La séance se tient par boîte : saisissez et confirmez les formulaires.")
        return Hint(text, Role.OFFICIAL, "box-forms", tr("Terminer cette phase"), Cast.next_phase)
    if standing.fixing_due:
        text = tr("L’officiel relit le cours de chaque valeur et ses raisons, puis publie le fixing.")
        return Hint(text, Role.OFFICIAL, "fixing", tr("Publier pour moi"), Cast.fix)
    if standing.allows(Activity.SLIPS):
        if standing.slips_pending:
            text = tr(
                "Les bordereaux sont prêts. Chaque membre imprime et valide le sien, puis l’officiel clôture."
            )
            if slip_seen:
                return Hint(text, Role.NEGOTIATOR, "slips", tr("Valider et clôturer"), Cast.close)
            return Hint(text, Role.NEGOTIATOR, "slips", tr("Voir un bordereau"))
        return Hint(
            tr("Tout est validé : l’officiel peut clôturer."),
            Role.OFFICIAL,
            "slips",
            tr("Clôturer pour moi"),
            Cast.close,
        )
    if standing.allows(Activity.CONTINUOUS):
        text = tr("En continu : achetez (F1) au cours de la colonne « Vente », l’ordre s’exécute aussitôt.")
        return Hint(text, Role.NEGOTIATOR, "market", tr("Terminer cette phase"), Cast.next_phase)
    if standing.allows(Activity.LAST_PRICE):
        text = tr("Les ordres ne s’exécutent plus qu’au dernier cours : F1 pour acheter, F2 pour vendre.")
        return Hint(text, Role.NEGOTIATOR, "market", tr("Terminer cette phase"), Cast.next_phase)
    if standing.allows(Activity.ENTER):
        text = tr("Passez un ordre : F1 pour acheter, F2 pour vendre, puis deux fois Entrée.")
        return Hint(text, Role.NEGOTIATOR, "market", tr("Terminer cette phase"), Cast.next_phase)
    if standing.sheets_missing:
        text = tr("Chaque membre imprime sa feuille de validation, puis l’approuve.")
        return Hint(text, Role.NEGOTIATOR, "sheets", tr("Approuver pour tous"), Cast.next_phase)
    if standing.allows(Activity.RECORD_BLOCKS):
        text = tr("Deux membres peuvent déclarer un bloc, que l’officiel autorise. C’est facultatif.")
        return Hint(text, Role.NEGOTIATOR, "blocks", tr("Passer aux bordereaux"), Cast.next_phase)
    if standing.allows(Activity.INTERVENE):
        text = tr("Seul l’officiel peut encore intervenir sur les ordres. C’est facultatif.")
        return Hint(text, Role.OFFICIAL, "market", tr("Terminer cette phase"), Cast.next_phase)
    text = tr("L’officiel passe à la phase suivante : F9, ou le bouton en haut à droite.")
    return Hint(text, Role.OFFICIAL, "fixing", tr("Avancer pour moi"), Cast.next_phase)


def _open_next(cast: Cast) -> None:
    if day := cast.standing().next_day:
        cast.open(day)
