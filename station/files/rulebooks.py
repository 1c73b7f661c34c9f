"""Finding a rulebook by its built-in name or its path."""

from pathlib import Path

from station.files.text import in_file, read_text
from station.market.refusal import Refusal
from station.market.rulebook import Rulebook
from station.market.rulebook_text import parse_rulebook
from station.paths import RESOURCES

_FOLDER = RESOURCES / "rulebooks"


def built_in_names() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.toml"))


def built_in_rulebooks() -> list[Rulebook]:
    return [load_rulebook(name) for name in built_in_names()]


def load_rulebook(name_or_path: str) -> Rulebook:
    path = _FOLDER / f"{name_or_path}.toml" if name_or_path in built_in_names() else Path(name_or_path)
    if not path.is_file():
        raise Refusal(
            "unknown_rulebook",
            "« {name} » n’est ni un fichier ni un règlement connu ({known}).",
            field="rules",
            name=name_or_path,
            known=", ".join(built_in_names()),
        )
    text = read_text(path)
    try:
        return parse_rulebook(text.replace("\r\n", "\n").replace("\r", "\n"))
    except Refusal as refusal:
        raise in_file(path, refusal) from None
