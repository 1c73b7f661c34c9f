"""The eight grounds for a trade on file, and the documents that each needs (brvm 2631, 2632; dsx 7.3)."""

from station.wording import Labelled


class Ground(Labelled):
    MERGER = "merger", "Fusion, absorption ou scission"
    COMPANIES = "companies", "Entre sociétés, dont l’une détient un tiers de l’autre"
    LEGAL_PERSON = "legal-person", "Personne morale détenant un tiers de la société"
    SPOUSES = "spouses", "Entre conjoints"
    RELATIVES = "relatives", "Entre parents, jusqu’au troisième degré"
    QUALIFYING_SHARES = "qualifying-shares", "Actions de garantie, entre actionnaires"
    OTHER_AGREEMENT = "other-agreement", "Élément nécessaire d’une autre convention"
    RECOGNISED = "recognised", "Autre opération admise par la bourse"


class Document(Labelled):
    AGREEMENT = "agreement", "Convention constatant la transaction"
    DEEDS = "deeds", "Actes de la fusion, de l’absorption ou de la scission"
    HOLDING = "holding", "Attestation de participation au capital"
    MARRIAGE = "marriage", "Preuve du mariage"
    BIRTH = "birth", "Extraits de naissance"
    RESOLUTION = "resolution", "Résolution nommant l’administrateur"
    OTHER_AGREEMENT = "other-agreement", "Convention dont découle la transaction"
    BYLAWS = "bylaws", "Statuts de la société"
    OTHER = "other", "Autre pièce demandée par la bourse"


_PROOF = {
    Ground.MERGER: Document.DEEDS,
    Ground.COMPANIES: Document.HOLDING,
    Ground.LEGAL_PERSON: Document.HOLDING,
    Ground.SPOUSES: Document.MARRIAGE,
    Ground.RELATIVES: Document.BIRTH,
    Ground.OTHER_AGREEMENT: Document.OTHER_AGREEMENT,
}


def required_documents(ground: Ground) -> tuple[Document, ...]:
    return (Document.AGREEMENT, _PROOF[ground]) if ground in _PROOF else (Document.AGREEMENT,)


def optional_documents(ground: Ground) -> tuple[Document, ...]:
    """The resolution is wanted only where a director is named; the others when the exchange asks."""
    return (*[Document.RESOLUTION] * (ground is Ground.QUALIFYING_SHARES), Document.BYLAWS, Document.OTHER)
