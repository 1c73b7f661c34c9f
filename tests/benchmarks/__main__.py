"""Every figure of docs/figures.md, each beside a baseline from the same run.

python -m tests.benchmarks [PART ...]
"""

import importlib
import os
import platform
import subprocess
import sys
import tempfile
from pathlib import Path

PARTS = ("memory", "disk", "papers", "launch", "window", "link", "history")  # the last leaves the disk busy


def main(parts):
    if unknown := set(parts) - set(PARTS):
        sys.exit(f"Unknown part {min(unknown)}. Parts: {', '.join(PARTS)}.")
    if len(parts) == 1:
        with tempfile.TemporaryDirectory(prefix="parquet-benchmark-", ignore_cleanup_errors=True) as folder:
            os.environ["STATION_HOME"] = folder
            os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
            importlib.import_module(f"tests.benchmarks.{parts[0]}").run(Path(folder))
        return
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Measured | Target | Baseline |\n|---|---|---|---|", flush=True)
    for part in parts or PARTS:  # a process each, so that none inherits another's heap
        subprocess.run([sys.executable, "-m", "tests.benchmarks", part], check=True)


if __name__ == "__main__":
    main(sys.argv[1:])
