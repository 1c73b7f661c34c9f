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


class MeasureKind(Labelled):
    """Each is named after the power that takes it."""

    SUSPENSION = "suspend", "Suspension"
    DEFERRAL = "defer", "Report de cotation"
    FREEZE = "freeze", "Gel"
    ENTRY_BAN = "bar_entry", "Interdiction de saisie"
    PRICE_ASIDE = "set_price_aside", "Cours écarté"


class Feature(Labelled):
    """What can be barred in an order. Barring all the others imposes one."""

    MARKET = "market", "ordres au mieux"
    LIMIT = "limit", "ordres à cours limité"
    REGULAR = "regular", "ordres sans stipulation"
    CONDITIONAL = "conditional", "ordres à stipulation spéciale"
    LASTING = "lasting", "ordres valables au-delà du jour"


class EventKind(Labelled):
    DIVIDEND = "dividend", "Dividende"
    COUPON = "coupon", "Coupon d’obligation"
    RIGHTS = "rights", "Détachement de droits"
    SPLIT = "split", "Division"
    CONSOLIDATION = "consolidation", "Regroupement"
    DISTRIBUTION = "distribution", "Répartition de titres en portefeuille"
    MERGER = "merger", "Fusion, acquisition ou offre"
    DELISTING = "delisting", "Radiation"
    REDENOMINATION = "redenomination", "Redénomination"
    NAME = "name", "Changement de nom"
    MNEMONIC = "mnemonic", "Changement de mnémonique"
    CODE = "code", "Changement de code de négociation"
    CURRENCY = "currency", "Changement de monnaie de négociation"
    GROUP = "group", "Changement de groupe de cotation"
    PLACE = "place", "Changement de place de cotation"
    EXPRESSION = "expression", "Changement d’expression du cours"
    LOT = "lot", "Changement de quotité"
    TYPE = "type", "Changement de type de titre"
