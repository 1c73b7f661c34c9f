"""The central site's own certificate. Stations trust it by its fingerprint, not through an authority."""

import os
import ssl
from datetime import UTC, datetime
from hashlib import sha256
from pathlib import Path

from station.files.text import unreadable
from station.market.refusal import Refusal


def certificate_file(book: Path) -> Path:
    return book.with_name(f"{book.name}.pem")


def fingerprint(der: bytes) -> str:
    """SHA-256, in groups short enough to read over the telephone."""
    digits = sha256(der).hexdigest().upper()
    return " ".join(digits[start : start + 4] for start in range(0, len(digits), 4))


def same_fingerprint(one: str, other: str) -> bool:
    return "".join(filter(str.isalnum, one)).upper() == "".join(filter(str.isalnum, other)).upper()


def server_context(path: Path) -> tuple[ssl.SSLContext, str]:
    """The TLS context and its fingerprint. The certificate is made on first use."""
    from cryptography import x509
    from cryptography.hazmat.primitives.serialization import Encoding

    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.minimum_version = ssl.TLSVersion.TLSv1_3
    context.num_tickets = 0  # no station resumes a session
    try:
        if not path.exists():
            write_private(path, _new_certificate())
        context.load_cert_chain(path)
        return context, fingerprint(
            x509.load_pem_x509_certificate(path.read_bytes()).public_bytes(Encoding.DER)
        )
    except (ssl.SSLError, ValueError):
        raise Refusal(
            "bad_certificate",
            "{path} : ce certificat est illisible. Supprimez-le pour en créer un autre.",
            path=path,
        ) from None
    except OSError as error:
        raise unreadable(path, error) from None


def write_private(path: Path, data: bytes) -> None:
    draft = path.with_name(path.name + ".part")
    with os.fdopen(os.open(draft, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
    draft.replace(path)


def _new_certificate() -> bytes:
    from cryptography import x509
    from cryptography.hazmat.primitives import hashes, serialization
    from cryptography.hazmat.primitives.asymmetric import ec

    key = ec.generate_private_key(ec.SECP256R1())
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "Parquet Station")])
    # The pin is the trust, so the dates only have to be wide enough for any client's library.
    builder = x509.CertificateBuilder(
        name,
        name,
        key.public_key(),
        x509.random_serial_number(),
        datetime(2020, 1, 1, tzinfo=UTC),
        datetime(2120, 1, 1, tzinfo=UTC),
    )
    pem = serialization.Encoding.PEM
    private = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    return private + builder.sign(key, hashes.SHA256()).public_bytes(pem)
