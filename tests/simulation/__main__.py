"""python -m tests.simulation --rules NAME --seed N --sessions N"""

from argparse import ArgumentParser
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.simulation.draws import KINDS
from tests.simulation.runs import simulate
from tests.support import RULEBOOKS


def main():
    parser = ArgumentParser(prog="python -m tests.simulation", description="Play and audit random sessions.")
    parser.add_argument("--rules", nargs="+", choices=RULEBOOKS, default=RULEBOOKS)
    parser.add_argument("--seed", nargs="+", type=int, default=[1])
    parser.add_argument("--sessions", type=int, default=60)
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="leave the books in this new folder")
    options = parser.parse_args()
    tried, accepted, audited = Counter(), Counter(), Counter()
    for rules in options.rules:
        for seed in options.seed:
            with TemporaryDirectory() as scratch:
                folder = (options.keep or Path(scratch)) / f"{rules}-{seed}"
                tally, checked = simulate(folder, rules, seed, options.sessions)
            print(f"{rules}, seed {seed}: {_figures(tally.tried, tally.accepted, checked)}", flush=True)
            tried, accepted, audited = tried + tally.tried, accepted + tally.accepted, audited + checked
    print(f"In all: {_figures(tried, accepted, audited)}")
    print(f"Kinds tried: {len(tried)} of {len(KINDS)}")
    print(f"Never accepted: {', '.join(sorted(KINDS.keys() - accepted.keys()))}")


def _figures(tried, accepted, checked):
    audited = ", ".join(f"{number} {what}" for what, number in sorted(checked.items()))
    return f"{tried.total()} commands, {accepted.total()} accepted; audited {audited}"


if __name__ == "__main__":
    main()
