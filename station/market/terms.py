"""The words that orders, securities and rulebooks have in common."""

from station.wording import Labelled


class Side(Labelled):
    BUY = "buy", "Achat"
    SELL = "sell", "Vente"

    @property
    def opposite(self) -> "Side":
        return Side.SELL if self is Side.BUY else Side.BUY


class Origin(Labelled):
    CLIENT = "client", "Client"
    HOUSE = "non-client", "Non-client"


class Condition(Labelled):
    NONE = "", "Aucune"
    ALL_OR_NONE = "all-or-none", "Tout ou rien"
    MINIMUM = "minimum", "Quantité minimale"


class Validity(Labelled):
    DAY = "day", "Jour"
    MONTH = "month", "Mensuel"
    REVOCATION = "revocation", "À révocation"
    DATED = "dated", "À durée limitée"
    EXECUTION = "execution", "À exécution"


class Kind(Labelled):
    EQUITY = "equity", "Action"
    BOND = "bond", "Obligation"


class Quotation(Labelled):
    PER_CENT = "per-cent", "En pourcentage du nominal"
    CURRENCY = "currency", "En monnaie"


class Activity(Labelled):
    """What a phase allows."""

    ENTER = "enter", "la saisie des ordres"
    CORRECT = "correct", "la modification et l’annulation des ordres"
    INTERVENE = "intervene", "l’intervention d’un officiel sur les ordres"
    SHEETS = "sheets", "la validation des ordres"
    FIXING = "fixing", "le fixing"
    CONTINUOUS = "continuous", "la négociation en continu"
    LAST_PRICE = "last-price", "la négociation au dernier cours"
    DECLARE_BLOCKS = "declare-blocks", "la déclaration des blocs"
    RECORD_BLOCKS = "record-blocks", "l’enregistrement des blocs"
    SLIPS = "slips", "la validation des bordereaux"
    FORMS = "forms", "le dépôt des formulaires"
