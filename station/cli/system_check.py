"""Qt aborts without a useful word when a system library is missing, so the station looks first."""

import ctypes
import os
import sys
from importlib.util import find_spec
from pathlib import Path

from station.market.refusal import Refusal

# Each library that Qt's wheels leave to the system, with its Debian and Ubuntu package.
ALWAYS = {
    "libGL.so.1": "libgl1",
    "libEGL.so.1": "libegl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libbrotlidec.so.1": "libbrotli1",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libgssapi_krb5.so.2": "libgssapi-krb5-2",
}
UNDER_X = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
}


def check_system() -> None:
    if sys.platform != "linux":
        return
    platform = os.environ.get("QT_QPA_PLATFORM") or (
        "wayland" if os.environ.get("WAYLAND_DISPLAY") else "xcb"
    )
    check_libraries(ALWAYS | UNDER_X if platform == "xcb" else ALWAYS)
    if platform == "xcb" and not os.environ.get("DISPLAY"):
        raise Refusal(
            "no_display",
            "Aucun écran n’est disponible (DISPLAY est vide). Lancez la station dans une session graphique.",
        )


def explain_missing() -> None:
    """For the tests, which need Qt but no screen."""
    try:
        if sys.platform == "linux":
            check_libraries(ALWAYS)
    except Refusal as refusal:
        sys.exit(refusal.message)


def check_libraries(libraries: dict[str, str]) -> None:
    missing = [name for name in libraries if not (_comes_with_qt(name) or _loads(name))]
    if missing:
        raise Refusal(
            "missing_library",
            "Il manque au système : {libraries}.\nSous Debian ou Ubuntu : sudo apt-get install {packages}",
            libraries=", ".join(missing),
            packages=" ".join(libraries[name] for name in missing),
        )


def _comes_with_qt(library: str) -> bool:
    """The Debian package adds a few to Qt's own folder."""
    qt = find_spec("PySide6")
    return bool(qt and qt.origin and (Path(qt.origin).parent / "Qt" / "lib" / library).exists())


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True
