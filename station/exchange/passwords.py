"""Salted slow hashes, and the delay after failed sign-ins."""

import hashlib
import hmac
import secrets
import unicodedata
from datetime import datetime, timedelta

from station.exchange.records import Credential
from station.market.refusal import Refusal

SHORTEST = 8
FREE_TRIES = 3
LONGEST_DELAY = timedelta(minutes=15)
_COST = (2**15, 8, 3)  # scrypt's n, r and p; each digest names its own, so they can rise


def digest(password: str) -> str:
    if not SHORTEST <= len(password) <= 200:
        raise Refusal(
            "weak_password",
            "Un mot de passe compte de {shortest} à 200 caractères.",
            field="password",
            shortest=SHORTEST,
        )
    salt = secrets.token_hex(16)
    return "$".join(["scrypt", *map(str, _COST), salt, _scrypt(password, salt, *_COST)])


def matches(password: str, stored: str) -> bool:
    """With no digest it takes as long, so that the delay does not tell which logins exist."""
    if not stored:
        _scrypt(password, "00", *_COST)
        return False
    _, n, r, p, salt, expected = stored.split("$")
    return hmac.compare_digest(_scrypt(password, salt, int(n), int(r), int(p)), expected)


def check_not_delayed(credential: Credential, now: datetime) -> None:
    if credential.failures < FREE_TRIES or credential.failed_at is None:
        return
    delay = min(LONGEST_DELAY, timedelta(seconds=5 * 2 ** min(credential.failures - FREE_TRIES, 10)))
    # A clock set back must not lock anyone out for longer than the delay.
    waited = abs(now - credential.failed_at)
    if waited < delay:
        raise Refusal(
            "too_many_tries",
            "Trop d’essais. Réessayez dans {seconds} secondes.",
            field="password",
            seconds=(delay - waited).seconds or 1,
        )


def _scrypt(password: str, salt: str, n: int, r: int, p: int) -> str:
    typed = unicodedata.normalize("NFKC", password).encode(errors="replace")
    return hashlib.scrypt(typed, salt=bytes.fromhex(salt), n=n, r=r, p=p, maxmem=2**27, dklen=32).hex()
