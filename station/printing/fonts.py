"""Text on paper: measuring, wrapping, and the Arabic script. Users' text is drawn as it is, never read as markup."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from station.paths import text_font_file

REGULAR, BOLD, _ARABIC = "Text", "Text-Bold", "Arabic"
_ARABIC_RUN = re.compile("([\u0600-\u06ff\u0750-\u077f\ufb50-\ufdff\ufe70-\ufefc]+)")
# Direction marks and control characters have no glyph, and would print as boxes.
_UNPRINTED = dict.fromkeys([*range(0x200B, 0x2010), *range(0x202A, 0x202F), *range(0x2066, 0x206A)], "")
_UNPRINTED |= dict.fromkeys([*range(0x20), *range(0x7F, 0xA0)], " ")


@cache
def font(name: str) -> TTFont:
    if name == _ARABIC:
        import fontpkg_ibm_plex_sans_arabic as package

        path = Path(package.__file__).parent / "files" / "IBMPlexSansArabic-Regular.ttf"
    else:
        path = text_font_file("Semibold" if name == BOLD else "Regular")
    loaded = TTFont(name, str(path))
    pdfmetrics.registerFont(loaded)
    return loaded


@lru_cache(maxsize=2**16)
def runs(text: str, face: str) -> tuple[tuple[str, str], ...]:
    """The text from left to right, cut where the font changes."""
    font(face)
    text = unicodedata.normalize("NFC", text).translate(_UNPRINTED)
    if not _ARABIC_RUN.search(text):
        return ((face, text),)
    import arabic_reshaper
    from bidi import algorithm  # unlike the package's quicker one, it turns brackets round

    font(_ARABIC)
    known = "".join(letter if unicodedata.bidirectional(letter) else "?" for letter in text)
    parts = _ARABIC_RUN.split(algorithm.get_display(arabic_reshaper.reshape(known)))
    return tuple((_ARABIC if position % 2 else face, part) for position, part in enumerate(parts) if part)


@lru_cache(maxsize=2**16)
def _unit_width(text: str, face: str) -> float:
    return sum(font(name).stringWidth(part, 1) for name, part in runs(text, face))


def width(text: str, face: str, size: float) -> float:
    return _unit_width(text, face) * size


def wrap(text: str, face: str, size: float, room: float) -> list[str]:
    """Lines no wider than `room`. Nothing is cut off: a word too long is carried over."""
    if "\n" not in text and width(text, face, size) <= room:
        return [text]
    lines = []
    for paragraph in text.split("\n"):
        line = ""
        for word in (piece for whole in paragraph.split(" ") for piece in _pieces(whole, face, size, room)):
            if line and width(f"{line} {word}", face, size) > room:
                lines.append(line)
                line = ""
            line = f"{line} {word}" if line else word
        lines.append(line)
    return lines


def _pieces(word: str, face: str, size: float, room: float) -> Iterator[str]:
    while len(word) > 1 and width(word, face, size) > room:
        fitting = next((n for n in range(len(word) - 1, 0, -1) if width(word[:n], face, size) <= room), 1)
        yield word[:fitting]
        word = word[fitting:]
    yield word
