"""Central sites, relays and clients on loopback, all closed after the test."""

import http.client
import json
import ssl
import subprocess
import time
from contextlib import ExitStack, closing
from itertools import count

from websockets.sync.client import connect

from station import Connection
from station.exchange.orders import EnterOrder, Terms
from station.link.protocol import parse_address
from station.link.remote_desk import RemoteDesk, Whereabouts
from station.link.server import CentralSite
from station.market.terms import Side
from tests.link.relay import Relay
from tests.support import ROOT, STATION, price

A, B, BRANCH = "negociateur-1", "negociateur-2", "antenne-1"


def until(condition):
    deadline = time.monotonic() + 60
    while not (found := condition()):
        assert time.monotonic() < deadline, "the condition never came true"
        time.sleep(0.01)
    return found


def buying(quantity=10, **terms):
    return EnterOrder("A", "AAA", Side.BUY, Terms(quantity, price(1000), **terms))


def trusting():
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
    return context


def health(site):
    with closing(http.client.HTTPSConnection(*parse_address(site.address), context=trusting())) as web:
        web.request("GET", "/health")
        response = web.getresponse()
        return response.status, json.load(response)


class Served:
    """`station serve` or `station takeover`, in a process of its own."""

    def __init__(self, *arguments):
        command = [*STATION, *map(str, arguments), "--listen", "127.0.0.1:0"]
        self.process = subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, encoding="utf-8")
        self.said = []
        for line in self.process.stdout:
            self.said.append(line.strip())
            if line.startswith("Empreinte"):
                break
        self.address, self.fingerprint = self.said[-2].split()[-1], self.said[-1].partition(":")[2].strip()

    def kill(self):
        self.process.kill()
        self.process.wait()
        self.process.stdout.close()


class Wire:
    """A client written from the protocol alone. It keeps the raw text of all that it hears."""

    def __init__(self, socket):
        self.socket, self.heard, self._numbers = socket, [], count(1)

    def send(self, op, **parts):
        self.socket.send(json.dumps({"id": next(self._numbers), "op": op, **parts}))

    def answer(self):
        while True:
            self.heard.append(self.socket.recv(60))
            if "event" not in (message := json.loads(self.heard[-1])):
                return message

    def call(self, op, **parts):
        self.send(op, **parts)
        return self.answer()

    def event(self, wanted):
        while True:
            self.heard.append(self.socket.recv(60))
            if "event" in (message := json.loads(self.heard[-1])) and wanted(message):
                return message


class Network(ExitStack):
    def __init__(self, folder):
        super().__init__()
        self.folder = folder

    def host(self, floor, **options):
        """The floor's book, served from this process on the floor's clock."""
        site = CentralSite(floor.exchange, "127.0.0.1:0", **options)
        site.start()
        self.callback(site.stop)
        return site

    def run(self, *arguments):
        served = Served(*arguments)
        self.callback(served.kill)
        return served

    def relay(self, site, delay=0.0):
        relay = self.enter_context(closing(Relay(site.address, delay)))
        relay.fingerprint = site.fingerprint
        return relay

    def desk(self, site, login="", key="poste", window=True):
        where = Whereabouts(site.address, site.fingerprint, key, key)
        desk = self.enter_context(closing(RemoteDesk(where, self.folder / key if window else None)))
        if login:
            desk.sign_in(login)
        return desk

    def connection(self, site, login="", kind="station", **options):
        connection = Connection(site.address, site.fingerprint, "essai", greeting={"kind": kind}, **options)
        self.enter_context(connection)
        if login:
            connection.sign_in(login, "")
        return connection

    def wire(self, site, login="", hello=True, **options):
        socket = connect(f"wss://{site.address}/", ssl=trusting(), proxy=None, close_timeout=0.1, **options)
        wire = Wire(self.enter_context(socket))
        if hello:
            assert wire.call("hello", version=1, station="fil", key="fil", kind="station")["ok"]
        if login:
            assert wire.call("sign_in", login=login)["ok"]
        return wire
