"""A program written against the first release's public surface alone: `python script.py EMPTY_FOLDER`."""

import json
import subprocess
import sys
from pathlib import Path

from station import Connection, Refusal, __version__, site_fingerprint

STATION = [sys.executable, "-m", "station"]
RULEBOOK = Path(__file__).with_name("rulebook.toml")
folder = Path(sys.argv[1])


def station(*arguments, status=0):
    done = subprocess.run(
        [*STATION, *map(str, arguments)], capture_output=True, encoding="utf-8", check=False
    )
    assert done.returncode == status, done.stderr
    return done.stdout


assert __version__ in station("--version")
assert "bvmac" in station("rules", "list")

orders = folder / "orders.csv"
orders.write_text("id,side,quantity,limit\na,buy,100,1005\nb,sell,60,1000\n")
fixed = json.loads(station("fix", orders, "--rules", RULEBOOK, "--reference", "1000", "--json"))
assert (fixed["status"], fixed["volume"], fixed["fills"]) == ("quoted", 60, {"a": 60, "b": 60})
assert (fixed["low"], fixed["high"], fixed["steps"][0]["rule"]) == ("925", "1075", "max_volume")
assert json.loads(station("compare", orders, "--reference", "1000", "--json"))
station("fix", folder / "absent.csv", "--rules", "sgbv", "--reference", "1000", status=2)

book, scenario = folder / "book.db", folder / "scenario.jsonl"
steps = [
    {
        "do": "setup",
        "rules": "brvm-1998",
        "members": ["A"],
        "securities": [{"symbol": "X", "reference": "1000"}],
    },
    {"do": "open", "date": "2026-06-03"},
    {"do": "order", "id": "a", "member": "A", "symbol": "X", "side": "buy", "quantity": 10, "limit": "1000"},
    {"do": "cancel", "id": "unknown"},
]
scenario.write_text("\n".join(map(json.dumps, steps)))
answers = [json.loads(line) for line in station("rehearse", scenario, "--book", book).splitlines()]
assert [answer["ok"] for answer in answers] == [True, True, True, False] and answers[2]["number"] == 1

register = folder / "register.csv"
register.write_text("symbol;side;quantity;limit\nX;sell;5;1000\n")
station("import", "orders", register, "--book", book, "--user", "negociateur-1")
station("template", "orders", folder / "blank.xlsx")
station("backup", book, folder / "copy.db")

command = [*STATION, "serve", book, "--listen", "127.0.0.1:0"]
with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as site:
    try:
        address = site.stdout.readline().split()[-1]
        with Connection(address, site_fingerprint(address), "router", on_event=lambda event: None) as link:
            assert link.sign_in("negociateur-1", "")["member"] == "A"
            order = {
                "member": "A",
                "symbol": "X",
                "side": "buy",
                "terms": {"quantity": 7, "limit": 9_950_000},
            }
            receipt = link.submit("EnterOrder", order, "one", link.ask("Overview")["phase_mark"])
            assert link.settle(["one", "never-sent"]) == {"one": receipt}
            link.submit(
                "AmendOrder", {"order": receipt["subject"], "terms": order["terms"] | {"quantity": 6}}, "two"
            )
            assert [line["quantity"] for line in link.ask("Register")] == [6, 5, 10]
            assert link.ask("MarketWatch")[0]["outcome"]["price"] == 10_000_000
            link.submit("CancelOrder", {"order": receipt["subject"]}, "three")
            assert link.ask("OneOrder", {"order": receipt["subject"]})["status"] == "cancelled"
            assert link.ask("Trades", {"day": "2026-06-03"}) == []
            assert link.ask("Messages", {"day": "2026-06-03"})
            code = None
            try:
                link.submit("EnterOrder", order | {"symbol": "Y"}, "four")
            except Refusal as refusal:
                code = refusal.code, refusal.field
            assert code == ("unknown_security", "symbol")
    finally:
        site.terminate()

assert json.loads(station("verify", book, "--json"))["orders"] == 3
station("restore", book, folder / "copy.db")
assert json.loads(station("verify", book, "--json"))["orders"] == 2
print("kept")
