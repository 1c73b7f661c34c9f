"""A TCP relay on loopback, to cut, stall, delay or narrow a link."""

import queue
import socket
import threading
import time
from contextlib import suppress

from station.link.protocol import parse_address


class Relay:
    """Clearing `up` holds back what stations send, and clearing `down` what the site answers."""

    def __init__(self, target, delay=0.0):
        self.target, self.delay, self.bytes_per_second = target, delay, None
        self.up, self.down = threading.Event(), threading.Event()
        self._sockets, self._refusing, self._lock = [], False, threading.Lock()
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.address = f"127.0.0.1:{self._listener.getsockname()[1]}"
        self.mend()
        _spawn(self._accept)

    def stall(self):
        self.up.clear()
        self.down.clear()

    def cut(self):
        """What was held back is lost, and nobody connects until `mend`."""
        with self._lock:
            self._refusing, ends, self._sockets = True, self._sockets, []
        _hang_up(*ends)

    def mend(self):
        self.up.set()
        self.down.set()
        self._refusing = False

    def close(self):
        _hang_up(self._listener)
        self.cut()
        self.mend()

    def _accept(self):
        with suppress(OSError):
            while True:
                near = self._listener.accept()[0]
                with self._lock:
                    try:
                        if self._refusing:
                            raise ConnectionRefusedError
                        far = socket.create_connection(parse_address(self.target))
                    except OSError:
                        near.close()
                        continue
                    self._sockets += [near, far]
                for source, sink, gate in ((near, far, self.up), (far, near, self.down)):
                    chunks = queue.SimpleQueue()
                    _spawn(self._read, source, chunks)
                    _spawn(self._write, chunks, sink, gate)

    def _read(self, source, chunks):
        with suppress(OSError):
            source.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            while data := source.recv(4096):
                chunks.put((time.monotonic() + self.delay, data))
        chunks.put(None)

    def _write(self, chunks, sink, gate):
        with suppress(OSError):
            for due, data in iter(chunks.get, None):
                time.sleep(max(0, due - time.monotonic()))
                if self.bytes_per_second:
                    time.sleep(len(data) / self.bytes_per_second)
                gate.wait()
                sink.sendall(data)
        _hang_up(sink)


def _spawn(target, *arguments):
    threading.Thread(target=target, args=arguments, daemon=True).start()


def _hang_up(*ends):
    for end in ends:
        with suppress(OSError):
            end.shutdown(socket.SHUT_RDWR)
        end.close()
