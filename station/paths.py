"""Where the shipped data and the user's own files are."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).parent


def _shipped(name: str, in_checkout: str = "") -> Path:
    """A data folder sits inside the package once installed, and beside it in a checkout."""
    installed = _PACKAGE / name
    return installed if installed.is_dir() else _PACKAGE.parent / (in_checkout or name)


RESOURCES = _shipped("resources")
REPORTS = _shipped("reports")
GUIDES = _shipped("guides", "docs/guides")


def text_font_file(weight: str) -> Path:
    """The screen and the paper share one typeface, whose digits all have one width."""
    import font_source_sans_pro

    return Path(font_source_sans_pro.__file__).parent / "files" / f"SourceSansPro-{weight}.ttf"


def user_folder() -> Path:
    """The folder for books, settings and logs. STATION_HOME overrides the system's choice."""
    from platformdirs import user_data_path

    folder = Path(os.environ.get("STATION_HOME") or user_data_path("parquet-station", appauthor=False))
    folder.mkdir(parents=True, exist_ok=True)
    return folder
