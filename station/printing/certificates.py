"""The attestation and the public register of trades on file, and access cards."""

from collections.abc import Sequence

from station.exchange.overview import Letterhead
from station.exchange.powers.off_market import RegisterLine
from station.exchange.records import Declaration, User
from station.market.numbers import count, day, figure, moment
from station.market.securities import valuation_of
from station.printing.paper import Paper, cite, member_name


def attestation(head: Letterhead, declaration: Declaration) -> Paper:
    dossier, authorised = declaration.dossier, declaration.authorised
    assert dossier and authorised
    security = head.securities[declaration.symbol]
    value = valuation_of(security, head.rules, authorised.date(), authorised.date())
    values = {
        "number": str(declaration.number),
        "filed": moment(declaration.at),
        "authorised": day(authorised),
        "trade": str(declaration.trade or ""),
        "seller": dossier.seller,
        "buyer": dossier.buyer,
        "members": " et ".join(dict.fromkeys((declaration.member, declaration.counterparty))),
        "symbol": security.symbol,
        "name": security.name,
        "quantity": count(declaration.quantity),
        "price": figure(declaration.price),
        "total": head.rules.money(value.clean(declaration.quantity, declaration.price)),
        "ground": dossier.ground.label,
        "documents": "\n".join(f"– {document.label}" for document in dossier.documents),
        "article": cite(head.rules.article("off_market.on_file")),
    }
    return Paper(
        "attestation", f"attestation/{declaration.number}", f"attestation-{declaration.number}", head, values
    )


def public_register(head: Letterhead, lines: Sequence[RegisterLine]) -> Paper:
    rows = [
        {
            "number": str(line.number),
            "authorised": day(line.authorised),
            "symbol": line.symbol,
            "quantity": count(line.quantity),
            "price": figure(line.price),
            "ground": line.ground.label,
            "trade": str(line.trade or ""),
        }
        for line in lines
    ]
    return Paper("public-register", "", "registre-sur-dossier", head, tables={"lines": rows})


def access_card(head: Letterhead, user: User) -> Paper:
    values = {
        "name": user.name,
        "role": user.role.label,
        "member": member_name(head, user.member) or user.branch,
        "login": user.login,
        "issued": day(head.now),
        "article": cite(head.rules.article("floor.access_cards")),
    }
    return Paper("access-card", f"card/{user.login}", f"carte-{user.login}", head, values)
