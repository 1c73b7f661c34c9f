"""What both ends of the link agree on."""

from typing import Any, get_args
from urllib.parse import urlsplit

from station.market.refusal import Refusal
from station.wording import Labelled

VERSION = 1
DEFAULT_PORT = 7420
LARGEST_GREETING = 16 * 2**10  # a message sent before signing in
LARGEST_REQUEST = 32 * 2**20
LARGEST_ANSWER = 512 * 2**20
LONGEST_ID = 64
MOST_SETTLED = 5000  # command ids in one request

Message = dict[str, Any]


def parse_address(address: str) -> tuple[str, int]:
    """`host`, `host:port` or `[v6]:port`."""
    try:
        parts = urlsplit("//" + address.strip().removeprefix("wss://"))
        if parts.hostname and parts.path in ("", "/") and not parts.username and " " not in parts.hostname:
            return parts.hostname, DEFAULT_PORT if parts.port is None else parts.port
    except ValueError:
        pass
    raise Refusal(
        "bad_address",
        "« {address} » n’est pas une adresse. Écrivez machine ou machine:port.",
        field="address",
        address=address[:80],
    )


def address_of(host: str, port: int) -> str:
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def refusal_message(refusal: Refusal) -> Message:
    """The template and its values let a station say it in another language."""
    values = {
        name: value.label if isinstance(value, Labelled) else str(value)
        for name, value in refusal.values.items()
    }
    return {
        "ok": False,
        "code": refusal.code,
        "article": refusal.article,
        "field": refusal.field,
        "message": refusal.message,
        "template": refusal.template,
        "values": values,
    }


def refusal_from(message: Message) -> Refusal:
    return Refusal(
        message["code"],
        message["template"],
        article=message["article"],
        field=message["field"],
        **message["values"],
    )


def view_type(query: Any) -> Any:
    """`X` for a class that derives from `Query[X]`."""
    return get_args(query.__orig_bases__[0])[0]
