"""A real `station serve`, and 100 stations that send 200 orders a second in all."""

import asyncio
import gc
import json
import ssl
import subprocess
import time
from itertools import count

from websockets.asyncio.client import connect

from station.codec import encode
from station.exchange.orders import EnterOrder, Terms
from station.exchange.records import Member
from station.link import protocol
from tests.benchmarks.measuring import (
    LEVELS,
    SECURITY,
    duration,
    make_orders,
    percentile,
    report,
)
from tests.support import ROOT, STATION, Floor

STATIONS, RATE, SECONDS = 100, 200, 20


class Station:
    """Written from docs/protocol.md. All share one event loop: a hundred threads would time themselves."""

    def __init__(self, socket):
        self.socket, self.numbers, self.waiting = socket, count(1), {}
        self.prices = []  # (journal entry, when its theoretical price arrived)
        self.reader = asyncio.create_task(self.read())

    async def read(self):
        async for text in self.socket:
            message = json.loads(text)
            if "id" in message:
                self.waiting.pop(message["id"]).set_result(message)
            elif message.get("watch"):
                self.prices.append((message["entry"], time.perf_counter()))

    async def call(self, operation, **parts):
        number = next(self.numbers)
        answer = self.waiting[number] = asyncio.get_running_loop().create_future()
        await self.socket.send(json.dumps({"id": number, "op": operation, **parts}))
        reply = await answer
        assert reply["ok"], reply
        return reply["result"]


def run(folder):
    members = [Member(f"M{n}", f"Membre {n}") for n in range(1, STATIONS + 1)]
    floor = Floor(folder / "link.db", "brvm-1998", [SECURITY], members).open()
    floor.exchange.close()
    command = [*STATION, "serve", floor.path, "--listen", "127.0.0.1:0"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, encoding="utf-8") as site:
        try:
            acknowledgements, prices, pings = asyncio.run(load(site.stdout.readline().split()[-1]))
        finally:
            site.terminate()
    baseline = f"{duration(percentile(pings, 99))} for a ping at rest"
    for work, times, target in (
        (f"Acknowledgement, {STATIONS} stations sending {RATE} orders a second", acknowledgements, "50 ms"),
        ("The new theoretical price on the last of those stations", prices, "250 ms"),
    ):
        measured = f"{duration(percentile(times, 99))} at the 99th percentile (median {duration(percentile(times, 50))})"
        report(work, measured, target, baseline)


async def join(address, n):
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname, context.verify_mode = False, ssl.CERT_NONE  # our own process, on loopback
    station = Station(await connect(f"wss://{address}/", ssl=context, proxy=None))
    await station.call("hello", version=protocol.VERSION, station=f"poste-{n}", key=f"poste-{n}")
    await station.call("sign_in", login=f"negociateur-{n}", password="")
    return station


async def load(address):
    stations = [await join(address, n) for n in range(1, STATIONS + 1)]
    pings = [await (await station.socket.ping()) for station in stations]
    gc.disable()  # a pause of this process is none of the site's
    start = time.perf_counter() + 0.5

    async def send(order):
        """Timed from when the order was due, so that a late sender hides no delay."""
        n, due = order.id % STATIONS, start + order.id / RATE
        entry = encode(EnterOrder(f"M{n + 1}", "AAA", order.side, Terms(order.quantity, order.limit)))
        await asyncio.sleep(due - time.perf_counter())
        receipt = await stations[n].call(
            "submit", command="EnterOrder", arguments=entry, command_id=f"order-{order.id}"
        )
        return receipt["entry"], due, time.perf_counter()

    sent = await asyncio.gather(*map(send, make_orders(RATE * SECONDS, LEVELS[0])))
    await asyncio.sleep(1)
    for station in stations:
        await station.socket.close()
    prices = [
        max(next(at for seen, at in station.prices if seen >= entry) for station in stations) - due
        for entry, due, _ in sent
    ]
    return [answered - due for _, due, answered in sent], prices, pings
