"""Forked children. No book may be open in the parent: SQLite's connections do not survive a fork."""

import os
import pickle
import resource
import signal
import traceback
from contextlib import contextmanager

NOBODY = 65534


def fork(work):
    """Runs `work(pipe)` in a child. Gives its id and the pipe's other end."""
    reading, writing = os.pipe()
    if child := os.fork():
        os.close(writing)
        return child, os.fdopen(reading, "rb")
    status = 1
    try:
        os.close(reading)
        work(os.fdopen(writing, "wb", buffering=0))
        status = 0
    except BaseException:
        traceback.print_exc()
    finally:
        os._exit(status)


def in_child(work):
    """What `work` returns, from a process whose limits and rights are its own."""

    def answer(pipe):
        try:
            pipe.write(pickle.dumps((work(), "")))
        except BaseException:
            pipe.write(pickle.dumps((None, traceback.format_exc())))

    child, pipe = fork(answer)
    with pipe:
        result, failure = pickle.load(pipe)
    os.waitpid(child, 0)
    assert not failure, failure
    return result


@contextmanager
def no_file_beyond(size):
    """A write past `size` bytes fails, as on a full disk."""
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


def give_up_root():
    """Root writes in a read-only folder."""
    if os.geteuid() == 0:
        os.setgroups([])
        os.setgid(NOBODY)
        os.setuid(NOBODY)
