"""How a station names a command until its receipt comes."""

from collections.abc import Iterable
from datetime import date

from station.exchange.orders import AmendOrder, EnterOrder
from station.exchange.requests import Command
from station.market.numbers import count, day, figure
from station.market.orders import Order
from station.market.terms import Side
from station.wording import later, tr

TITLES = {
    "ActAsCounterpart": later("Opération de contrepartie"),
    "AddSession": later("Séance extraordinaire"),
    "AmendOrder": later("Modification d’un ordre"),
    "AnnounceSequel": later("Annonce de la suite de la séance"),
    "AnnulPrice": later("Annulation d’un cours"),
    "AnnulTrade": later("Annulation d’une transaction"),
    "Appeal": later("Recours contre une sanction"),
    "ApproveSheet": later("Approbation d’une feuille de validation"),
    "AskConfirmation": later("Demande de confirmation d’un ordre"),
    "AskToLiquidate": later("Demande de liquidation"),
    "AuthoriseBlock": later("Autorisation d’un bloc"),
    "AuthoriseOffMarket": later("Autorisation d’une opération hors marché"),
    "BarOrderTypes": later("Restriction des types d’ordres"),
    "CallOffSessions": later("Suppression de séances"),
    "CancelOrder": later("Annulation d’un ordre"),
    "ChangeBand": later("Changement de l’écart maximal"),
    "ChangePassword": later("Changement de mot de passe"),
    "ChangeReference": later("Changement du cours de référence"),
    "ChangeSetting": later("Changement d’un paramètre"),
    "ChangeValidity": later("Changement de la validité des ordres"),
    "CloseBranch": later("Clôture du dépôt d’une antenne"),
    "CloseDefault": later("Clôture d’une défaillance"),
    "CloseSession": later("Clôture de la séance"),
    "ConfirmForms": later("Confirmation de formulaires"),
    "ConfirmOrder": later("Confirmation d’un ordre"),
    "Consent": later("Accord sur une demande"),
    "CorrectTrade": later("Correction d’une transaction"),
    "DeclareBlock": later("Déclaration d’un bloc"),
    "DeclareBox": later("Préavis de cotation par boîte"),
    "DeclareCross": later("Déclaration d’un acheté/vendu"),
    "DeclareDefault": later("Déclaration d’une défaillance"),
    "DeclareEvent": later("Déclaration d’une opération sur titres"),
    "Decline": later("Refus d’une demande"),
    "DeductFromOrders": later("Déduction sur les ordres"),
    "DisputeSlip": later("Contestation d’un bordereau"),
    "ExtendPhase": later("Prolongation de la phase"),
    "FileDossier": later("Dépôt d’un dossier"),
    "ForceOrder": later("Ordre passé d’office"),
    "GroupOrders": later("Groupement d’ordres"),
    "ImportDividends": later("Import de dividendes"),
    "ImportHolidays": later("Import de jours fériés"),
    "ImportMembers": later("Import de membres"),
    "ImportOrders": later("Import d’ordres"),
    "ImportSecurities": later("Import de valeurs"),
    "ImposeSanction": later("Sanction"),
    "IssueSheet": later("Édition d’une feuille de validation"),
    "MergeHandover": later("Reprise d’une séance de secours"),
    "MoveSession": later("Report d’une séance"),
    "NameProvider": later("Désignation d’un animateur"),
    "NextPhase": later("Passage à la phase suivante"),
    "NoteConfirmation": later("Confirmation d’un formulaire"),
    "NoticeDefault": later("Constat d’une défaillance"),
    "NumberForms": later("Numérotation de formulaires"),
    "OpenSession": later("Ouverture de la séance"),
    "PurgeOrders": later("Purge du carnet"),
    "ReceiveBatch": later("Réception d’un lot de formulaires"),
    "ReceiveReport": later("Réception d’un rapport de séance"),
    "RecordForm": later("Saisie d’un formulaire"),
    "RecordOffMarket": later("Enregistrement d’une opération hors marché"),
    "RecordPrinting": later("Édition d’un document"),
    "RecordTold": later("Préavis remis à un membre"),
    "RefuseBlock": later("Refus d’un bloc"),
    "RefuseIndication": later("Refus d’un cours indicatif"),
    "Reinstate": later("Réintégration d’un membre"),
    "ReplaceRulebook": later("Remplacement du règlement"),
    "Resume": later("Reprise d’une valeur"),
    "ResumeSession": later("Reprise de la séance"),
    "RuleOnAppeal": later("Décision sur un recours"),
    "RuleOnDiscrepancy": later("Décision sur un écart"),
    "RuleOnSlip": later("Décision sur un bordereau"),
    "RunFixing": later("Publication du fixing"),
    "SaveMember": later("Enregistrement d’un membre"),
    "SaveSecurity": later("Enregistrement d’une valeur"),
    "SaveUser": later("Enregistrement d’un utilisateur"),
    "SetFees": later("Enregistrement du tarif"),
    "SetHoliday": later("Modification du calendrier"),
    "SetOrdersAside": later("Mise à l’écart des ordres d’un membre"),
    "SetStationAccess": later("Changement de l’accès d’une station"),
    "Suspend": later("Suspension d’une valeur"),
    "SuspendSession": later("Suspension de la séance"),
    "ValidateSlip": later("Validation d’un bordereau"),
    "WithdrawBlock": later("Retrait d’un bloc"),
    "WithdrawEvent": later("Retrait d’une opération sur titres"),
    "WithdrawForm": later("Retrait d’un formulaire"),
}


def in_words(command: Command, register: Iterable[Order]) -> str:
    """Users know an order by its number, which the `register` gives for its id."""
    if isinstance(command, EnterOrder):
        return f"{command.in_words()} ({command.member})"
    values = vars(command)
    parts = [
        tr("n° {number}", number=order.number) + f" ({order.symbol})"
        for order in register
        if order.id == values.get("order")
    ]
    parts += filter(None, (_detail(name, value) for name, value in values.items()))
    if isinstance(command, AmendOrder):
        parts.append(command.terms.in_words(tr("titres")))
    title = tr(TITLES.get(type(command).__name__, later("Instruction")))
    return f"{title} : {', '.join(parts)}" if parts else title


def _detail(name: str, value: object) -> str:
    """Only the fields named here are shown, so no password reaches the outbox."""
    match name, value:
        case "member" | "symbol" | "counterparty" | "branch" | "name", str(text):
            return text
        case "number" | "form", int(number):
            return tr("n° {number}", number=number)
        case "quantity", int(quantity):
            return tr("{quantity} titres", quantity=count(quantity))
        case "price", int(price):
            return tr("à {price}", price=figure(price))
        case "side", Side() as side:
            return tr(side.label).upper()
        case "day", date() as wanted:
            return day(wanted)
    return ""
