"""Many graphs through one run of the chi command, whose output is read while they are still being written."""

from __future__ import annotations

import contextlib
import csv
import os
import queue
import threading
import time
from collections.abc import Generator, Iterable, Iterator, Sequence
from typing import Any, TypeVar

from . import _graphs
from ._answers import Bounds, ChiError
from ._process import Process

_BATCH_GRAPHS = 4096
_BATCH_SECONDS = 0.02
_BATCHES_AHEAD = 2

_T = TypeVar("_T")


class Answers(Generator[_T, None, None]):
    """A generator that can be pickled, as when a pool's worker returns it. That solves all the graphs that are left."""

    def __init__(self, answers: Generator[_T, None, None]) -> None:
        self._answers = answers

    def __next__(self) -> _T:
        return next(self._answers)

    def send(self, value: None) -> _T:
        return self._answers.send(value)

    def throw(self, *error: Any) -> _T:
        return self._answers.throw(*error)

    def __reduce__(self) -> tuple[Any, ...]:
        left = list(self._answers)
        self._answers = (answer for answer in left)
        return iter, (left,)


def lines(command: Sequence[str], graphs: Iterable[Any]) -> Generator[bytes, None, None]:
    """The lines that the command prints for the graphs.

    Only the caller's thread touches `graphs`. Two others work the pipes, so neither side can block the other.
    More is sent whenever chi has taken the last, so nothing depends on when chi flushes its output.
    """
    feed = _Feed(iter(graphs))
    process = Process(command)
    owner = os.getpid()
    batches: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
    # Output, or None for a batch that has been written.
    events: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()

    def write() -> None:
        for batch in iter(batches.get, None):
            process.write(batch or b"")
            events.put(None)
        process.end_input()

    def read() -> None:
        for output in iter(process.read, b""):
            events.put(output)
        events.put(b"")

    threads = [threading.Thread(target=work, name="chi-pipe", daemon=True) for work in (write, read)]
    try:
        for thread in threads:
            thread.start()
        unfinished = b""
        unwritten = 0
        while True:
            if os.getpid() != owner:
                raise ChiError("a stream that was begun before a fork goes on only in the parent")
            if not feed.ended and unwritten < _BATCHES_AHEAD and events.empty():
                batches.put(feed.batch())
                unwritten += 1
                if feed.ended:
                    batches.put(None)
                continue
            event = events.get()
            if event is None:
                unwritten -= 1
            elif event:
                *whole, unfinished = (unfinished + event).split(b"\n")
                yield from whole
            else:
                break
        if not feed.ended or not process.finished():
            raise process.failure()
        if feed.error:
            raise feed.error
    finally:
        batches.put(None)
        process.close()


class _Feed:
    """Holds back an error in the input until the graphs before it are answered."""

    def __init__(self, graphs: Iterator[Any]) -> None:
        self._graphs = graphs
        self.ended = False
        self.error: Exception | None = None

    def batch(self) -> bytes:
        batch = []
        deadline = time.monotonic() + _BATCH_SECONDS
        try:
            for graph in self._graphs:
                batch.append(_graphs.line(graph))
                if len(batch) == _BATCH_GRAPHS or time.monotonic() > deadline:
                    break
            else:
                self.ended = True
        except Exception as error:
            self.ended, self.error = True, error
        return "\n".join([*batch, ""]).encode()


def chromatic_numbers(command: Sequence[str], graphs: Iterable[Any]) -> Generator[int | Bounds, None, None]:
    """Reads the CSV of solve by its header. Before an error's message, no column can have a comma."""
    with contextlib.closing(lines(command, graphs)) as rows:
        columns = next(rows).split(b",")
        status, lower, upper, message = map(columns.index, (b"status", b"lower", b"upper", b"message"))
        for count, row in enumerate(rows, 1):
            cells = row.split(b",")
            if cells[status] == b"optimal":
                yield int(cells[upper])
            elif cells[status] == b"bounded":
                yield Bounds(int(cells[lower]), int(cells[upper]))
            else:
                cause = next(csv.reader([row.decode(errors="replace")]))[message]
                raise ChiError(f"graph {count} of the stream: {cause}")
