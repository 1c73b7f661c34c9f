"""What the station remembers on this machine: the last book, column widths, the printer, the language."""

from PySide6.QtCore import QSettings

from station.paths import user_folder


def _settings() -> QSettings:
    return QSettings(str(user_folder() / "preferences.ini"), QSettings.Format.IniFormat)


def remembered(key: str) -> str:
    return str(_settings().value(key, "", str))


def remember(key: str, value: str) -> None:
    _settings().setValue(key, value)
