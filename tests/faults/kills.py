"""python -m tests.faults.kills --kills N --seed N

The seed fixes the delays, not the scheduler: a failure therefore keeps its folder.
"""

import os
import shutil
import signal
import time
from argparse import ArgumentParser
from collections import Counter
from pathlib import Path
from random import Random
from tempfile import mkdtemp

from tests.faults.aftermath import check, journal
from tests.faults.children import fork
from tests.faults.moments import MOMENTS, prepare, work

COLUMNS = ("kills", "in mid-work", "written but unacknowledged", "acknowledgements")


class Target:
    def __init__(self, moment, folder):
        self.moment, self.start, self.book = moment, prepare(moment, folder), folder / "run" / "book.db"
        self._reset()
        self.before = journal(self.book) if self.book.exists() else []
        # Undisturbed, and in this process, so that every child finds its modules loaded.
        if floor := work(moment, self.start, self.book, lambda report: None):
            floor.exchange.close()
        self.whole = journal(self.book)
        self.seconds = min(self._run(delay=None)[1] for _ in range(2))

    def kill(self, share):
        reports, _ = self._run(share * self.seconds)
        found = check(self.moment, self.book, reports, self.before, self.whole)
        acknowledged = sum(report.startswith("acknowledged") for report in reports)
        cut_short = "end" not in reports
        # The machine's pace drifts: steer so that about one kill in six falls just after the end.
        self.seconds *= 1.04 if cut_short else 0.82
        if self.moment == "restoration":
            unacknowledged = cut_short and found == self.whole
        elif self.moment == "creation":
            unacknowledged = cut_short and bool(found)
        else:
            unacknowledged = len(found) > len(self.before) + acknowledged
        return Counter(dict(zip(COLUMNS, (1, cut_short, unacknowledged, acknowledged), strict=True)))

    def _reset(self):
        shutil.rmtree(self.book.parent, ignore_errors=True)
        shutil.copytree(self.start.folder, self.book.parent)

    def _run(self, delay):
        """The child's reports, and how long it worked. With no `delay` it finishes before it is killed."""
        self._reset()
        child, pipe = fork(self._child)
        with pipe:
            try:
                reports = _read_until(pipe, "begin")
                began = time.perf_counter()
                if delay is None:
                    reports += _read_until(pipe, "end")
                else:
                    time.sleep(delay)
                seconds = time.perf_counter() - began
            finally:
                os.kill(child, signal.SIGKILL)
                _, status = os.waitpid(child, 0)
            assert os.WIFSIGNALED(status), "the child failed by itself"
            return reports + pipe.read().decode().splitlines(), seconds

    def _child(self, pipe):
        _still_open = work(self.moment, self.start, self.book, lambda text: pipe.write(f"{text}\n".encode()))
        time.sleep(60)  # bounded, in case the parent dies first


def _read_until(pipe, last):
    reports = []
    while last not in reports:
        line = pipe.readline()
        assert line, "the child failed by itself"
        reports.append(line.decode().strip())
    return reports


def main():
    parser = ArgumentParser(
        prog="python -m tests.faults.kills", description="Kill a station, and check its book."
    )
    parser.add_argument("--kills", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--moments", nargs="+", choices=MOMENTS, default=MOMENTS)
    options = parser.parse_args()
    random, folder = Random(options.seed), Path(mkdtemp(prefix="kills-"))
    targets = [Target(moment, folder / moment) for moment in options.moments]
    counts = {target.moment: Counter() for target in targets}
    for number in range(options.kills):
        target = targets[number % len(targets)]
        try:
            counts[target.moment].update(target.kill(random.random()))
        except Exception as error:
            error.add_note(
                f"Seed {options.seed}, kill {number + 1}, {target.moment}. See {target.book.parent}"
            )
            raise
    shutil.rmtree(folder)
    for moment, counted in (counts | {"all": sum(counts.values(), Counter())}).items():
        print(f"{moment}: " + ", ".join(f"{counted[column]:d} {column}" for column in COLUMNS))


if __name__ == "__main__":
    main()
