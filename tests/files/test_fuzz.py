"""Whatever a file holds, a reader gives a value or a Refusal."""

import pytest

from station.files.cells import Figures, cell_date, parse_repayments
from station.files.rulebooks import load_rulebook
from station.market.rulebook_text import parse_rulebook
from station.market.terms import Side
from station.rehearsal.scenario import Step, read_steps
from tests.files.sheets import SAMPLES, ods, repack, xlsx
from tests.files.test_forms import CELLS, CLEAN, FRENCH, orders
from tests.fuzzing import PIECES, fuzz, mangled
from tests.support import refused


@pytest.mark.parametrize(
    ("parse", "samples"),
    [
        (Figures().figure, ["1 250,50", "1.250 DA", "7"]),
        (Figures().quantity, ["1,250", "7"]),
        (cell_date, ["20/12/2026", "9-déc.-26", "2026-12-20 10:00", "46365"]),
        (parse_repayments, ["27/05/2027 = 2 000 ; 27/05/2028 = 2 000"]),
    ],
)
def test_cells(parse, samples):
    fuzz(2000, lambda random: parse(mangled(random, random.choice(samples))))


def test_csv(tmp_path):
    def attempt(random):
        text = mangled(random, random.choice([CLEAN, FRENCH, "sep=;\n" + FRENCH]))
        (path := tmp_path / "a.csv").write_bytes(
            text.encode(random.choice(["utf-8", "utf-16", "cp1252"]), "replace")
        )
        orders(path)

    fuzz(400, attempt)


@pytest.mark.parametrize("write", [xlsx, ods])
def test_packed_workbooks(tmp_path, write):
    sound, pieces = write(path := tmp_path / "a", CELLS).read_bytes(), [piece.encode() for piece in PIECES]

    def attempt(random):
        def change(name, data):
            return mangled(random, data, pieces) if "sheet1" in name or "content" in name else data

        path.write_bytes(sound)
        if random.random() < 0.2:
            path.write_bytes(mangled(random, sound, pieces))
        else:
            repack(path, change)
        orders(path)

    fuzz(80, attempt)


def test_xls(tmp_path):
    sound = (SAMPLES / "orders.xls").read_bytes()

    def attempt(random):
        data = bytearray(sound)
        for _ in range(3):
            data[random.randrange(len(data))] = random.choice([0, 1, 255, random.randrange(256)])
        (path := tmp_path / "a.xls").write_bytes(data)
        orders(path)

    fuzz(120, attempt)


def test_scenario_lines(tmp_path):
    line = '{"do":"order","id":"a","member":"A","symbol":"S","side":"buy","quantity":10,"limit":99.5,"until":"2026-12-20"}'

    def attempt(random):
        (path := tmp_path / "a.jsonl").write_text(mangled(random, line), encoding="utf-8")
        for _, step in read_steps(path):
            step.text("id"), step.word("side", Side), step.whole("quantity")
            step.optional_figure("limit"), step.day("until")

    fuzz(500, attempt)


def test_a_scenario_guesses_nothing(tmp_path):
    (path := tmp_path / "a.jsonl").write_text('{"do": "cancel", "id": "a", "id": "b"}')
    with refused("repeated_key"):
        list(read_steps(path))
    with refused("doubtful_number"):
        Step({"limit": "1,250"}).figure("limit")


def test_rulebook_text():
    lines = load_rulebook("sgbv").text.split("\n")
    settings = [rank for rank, line in enumerate(lines) if "=" in line and not line.startswith("#")]

    def attempt(random):
        rank = random.choice(settings)
        parse_rulebook("\n".join([*lines[:rank], mangled(random, lines[rank]), *lines[rank + 1 :]]))

    fuzz(120, attempt)
