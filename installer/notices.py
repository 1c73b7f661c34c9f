"""One text file with the licence of everything that an installer bundles."""

import re
import sys
from collections.abc import Mapping
from importlib.metadata import Distribution, distributions
from pathlib import Path

_TEXTS = Path(__file__).with_name("licences")
_LICENCE_FILE = re.compile(r"(licen[cs]e|copying|notice)|.*[-_.]licen[cs]e", re.IGNORECASE)


def third_party_notices(packages: Path, others: Mapping[str, Path]) -> str:
    """`others` gives the licence file of what is no Python package."""
    sections = [_read(_TEXTS / "preamble.txt"), *(_section(name, _read(others[name])) for name in others)]
    for found in sorted(distributions(path=[str(packages)]), key=lambda found: found.name.lower()):
        if found.name != "parquet-station":
            sections.append(_section(f"{found.name} {found.version}", _terms(found)))
    # Qt's and Litestream's wheels name these licences without carrying them.
    sections += [
        _section(name, _read(_TEXTS / f"{name}.txt")) for name in ("LGPL-3.0", "GPL-3.0", "Apache-2.0")
    ]
    return "\n\n".join(sections)


def _terms(found: Distribution) -> str:
    names = found.metadata.get_all("License-Expression") or found.metadata.get_all("License") or []
    files = [Path(file.locate()) for file in found.files or () if _LICENCE_FILE.match(file.name)]
    texts = [_read(path) for path in files if path.is_file() and path.suffix != ".py"]
    if not names and not texts:
        sys.exit(f"{found.name} states no licence, and cannot be shipped.")
    return "\n\n".join([*(f"Licence: {name}" for name in names), *texts])


def _section(title: str, text: str) -> str:
    return f"{'=' * 78}\n{title}\n{'=' * 78}\n\n{text}"


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")
