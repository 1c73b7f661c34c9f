"""Reading and writing whole files, with faults that name the file."""

import codecs
import os
import re
from pathlib import Path

from station.market.refusal import Refusal

LARGEST_FILE = 100 * 2**20
# What cp1252 makes of other encodings: UTF-8, words in other scripts, and the é of DOS or of old Macs.
_GARBLED = re.compile("[ÃÂ][\xa0-\xbf]|â€|[À-ÿ]{3}|[ƒ¤-©¯±-º¼-¾]{3}|ƒ[A-Z]ƒ|[A-Za-z][Ž‚][a-z]")


def at_line(path: Path, line: int, refusal: Refusal) -> Refusal:
    return Refusal(
        refusal.code,
        "{path}, ligne {line} : {cause}",
        article=refusal.article,
        path=path,
        line=line,
        cause=refusal.message,
    )


def in_file(path: Path, refusal: Refusal) -> Refusal:
    return Refusal(
        refusal.code, "{path} : {cause}", article=refusal.article, path=path, cause=refusal.message
    )


def unreadable(path: Path, error: OSError) -> Refusal:
    if isinstance(error, FileNotFoundError):
        return Refusal("no_file", "{path} : ce fichier n’existe pas.", path=path)
    return Refusal("unreadable", "{path} : lecture impossible ({cause}).", path=path, cause=error.strerror)


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = b"" if os.fstat(file.fileno()).st_size > LARGEST_FILE else file.read(LARGEST_FILE + 1)
            if len(data) > LARGEST_FILE or (not data and file.read(1)):
                raise Refusal("file_too_large", "{path} : le fichier dépasse 100 Mo. Scindez-le.", path=path)
    except OSError as error:
        raise unreadable(path, error) from None
    return data


def read_text(path: Path) -> str:
    return decode(read_bytes(path), path)


def decode(data: bytes, path: Path) -> str:
    """The byte-order mark, then UTF-8, then cp1252: encoding guessers garble short French files."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif data[:200].count(0) > len(data[:200]) // 3:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    else:
        encodings = ["utf-8-sig", "cp1252"]
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" in text:
            continue
        if encoding == "cp1252" and (garbled := _GARBLED.search(text)):
            raise Refusal(
                "not_text",
                "{path} : l’encodage de « {text} » est douteux. Enregistrez le fichier en UTF-8.",
                path=path,
                text=" ".join(text[max(0, garbled.start() - 10) : garbled.end() + 10].split()),
            )
        return text
    raise Refusal("not_text", "{path} : ce n’est pas un fichier texte. Enregistrez-le en UTF-8.", path=path)


def write_whole(path: Path, data: bytes) -> None:
    """Write all of `data` or leave the file as it was."""
    draft = path.with_name(path.name + ".part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise Refusal(
            "unwritable",
            "{path} : écriture impossible ({cause}). Choisissez un autre dossier.",
            path=path,
            cause=error.strerror,
        ) from None
