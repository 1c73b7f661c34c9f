"""What the Start menu runs. pythonw has no console, so a failure to start would otherwise go unseen."""

import ctypes
import sys
import tempfile
import traceback

ERROR_ICON = 0x10
LONGEST_MESSAGE = 1500


def run_station() -> object:
    try:
        from station.cli.main import main

        return main()
    except SystemExit as stop:
        return stop.code
    except Exception:
        traceback.print_exc()
        return 1


with tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace") as output:
    sys.stdout = sys.stderr = output
    failed = bool(run_station())
    sys.stdout = sys.stderr = None
    output.seek(0)
    message = output.read()[-LONGEST_MESSAGE:]
if sys.platform == "win32" and failed and message:
    ctypes.windll.user32.MessageBoxW(None, message, "Parquet Station", ERROR_ICON)
sys.exit(failed)
