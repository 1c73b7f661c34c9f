"""What this station remembers of central sites, and the key by which they know it."""

import json
import socket
from contextlib import suppress
from uuid import uuid4

from station.files.text import write_whole
from station.link.protocol import address_of, parse_address
from station.link.remote_desk import Whereabouts
from station.paths import user_folder


def pinned(address: str) -> str:
    return _remembered().get(address_of(*parse_address(address)), "")


def pin(address: str, fingerprint: str) -> Whereabouts:
    known = {"key": uuid4().hex} | _remembered() | {address_of(*parse_address(address)): fingerprint}
    write_whole(user_folder() / "sites.json", json.dumps(known, indent=1).encode())
    return Whereabouts(address, fingerprint, socket.gethostname()[:64], known["key"])


def _remembered() -> dict[str, str]:
    with suppress(OSError, ValueError, AttributeError):
        return {
            str(key): str(value)
            for key, value in json.loads((user_folder() / "sites.json").read_bytes()).items()
        }
    return {}
