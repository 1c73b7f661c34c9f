"""The files that sites exchange: JSON with a seal. See docs/files.md."""

import hmac
import json
from typing import Any, TypeVar

from station.codec import ShapeError, decode, dumps, encode
from station.exchange.records import Market, Site
from station.market.refusal import Refusal
from station.wording import Labelled

T = TypeVar("T")
VERSION = 1


class Contents(Labelled):
    KIT = "kit", "un kit de secours"
    BATCH = "batch", "un lot de formulaires"
    REPORT = "report", "un retour du site central"
    HANDOVER = "handover", "un dossier de reprise"


def key_for(market: Market, branch: str) -> str:
    """Each branch has a key of its own, so none can seal another's batch."""
    if market.site is Site.BRANCH or not branch:
        return market.key
    return hmac.new(market.key.encode(), branch.encode(errors="replace"), "sha256").hexdigest()


def seal(kind: Contents, content: object, market: Market, branch: str) -> str:
    """A kit brings the keys, so its own seal is a plain checksum."""
    body = {
        "format": f"parquet-station/{kind}",
        "version": VERSION,
        "market": market.identity,
        "branch": branch,
    }
    body["content"] = encode(content)
    return dumps(body | {"seal": _seal(body, "" if kind is Contents.KIT else key_for(market, branch))}) + "\n"


def unseal(kind: Contents, shape: type[T], text: str, market: Market | None) -> tuple[T, str]:
    """The content and its branch, or a refusal of the whole file with its cause."""
    try:
        body = json.loads(text)
        found = Contents(body["format"].removeprefix("parquet-station/"))
        version, identity, branch, sealed = (
            body["version"] + 0,
            body["market"],
            body["branch"] + "",
            body.pop("seal") + "",
        )
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise _damaged(kind) from None
    if found is not kind:
        raise Refusal("wrong_file", "Ce fichier est {found} ; il faut ici {kind}.", found=found, kind=kind)
    if version > VERSION:
        raise Refusal(
            "file_too_new", "Ce fichier vient d’une version plus récente. Mettez la station à jour."
        )
    if market and identity != market.identity:
        raise Refusal("other_market", "Ce fichier vient d’un autre marché, ou d’un autre livre principal.")
    if market and market.site is Site.BRANCH and branch != market.branch:
        raise Refusal("other_branch", "Ce fichier est destiné à l’antenne « {branch} ».", branch=branch[:40])
    expected = _seal(body, key_for(market, branch) if market else "")
    if not hmac.compare_digest(sealed.encode(errors="replace"), expected.encode()):
        raise Refusal(
            "file_altered",
            "Le sceau de ce fichier ne correspond plus à son contenu : il a été modifié ou abîmé. Redemandez-le.",
        )
    try:
        return decode(shape, body.get("content")), branch
    except ShapeError:
        raise _damaged(kind) from None


def _seal(body: dict[str, Any], key: str) -> str:
    canonical = json.dumps(body, sort_keys=True, separators=(",", ":"))
    return hmac.new(key.encode(), canonical.encode(), "sha256").hexdigest()


def _damaged(kind: Contents) -> Refusal:
    return Refusal(
        "file_damaged", "Ce fichier est abîmé ou tronqué, ou n’est pas {kind}. Redemandez-le.", kind=kind
    )
