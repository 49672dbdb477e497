"""Many graphs through one run of `chi solve --format csv`, which prints a record for each in input order."""

from __future__ import annotations

import csv
import os
import queue
import threading
import time
from collections.abc import Generator, Iterable, Iterator, Sequence
from typing import Any

from . import _graphs
from ._answers import Bounds, ChiError
from ._process import Process

_BATCH_GRAPHS = 4096
_BATCH_SECONDS = 0.02
_BATCHES_AHEAD = 2


class Answers(Generator["int | Bounds", None, None]):
    """A generator that can be pickled, as when a pool's worker returns it. That solves all the graphs that are left."""

    def __init__(self, command: Sequence[str], graphs: Iterable[Any]) -> None:
        self._answers = _solve(command, graphs)

    def __next__(self) -> int | Bounds:
        return next(self._answers)

    def send(self, value: None) -> int | Bounds:
        return self._answers.send(value)

    def throw(self, *error: Any) -> int | Bounds:
        return self._answers.throw(*error)

    def __reduce__(self) -> tuple[Any, ...]:
        left = list(self._answers)
        self._answers = (answer for answer in left)
        return iter, (left,)


def _solve(command: Sequence[str], graphs: Iterable[Any]) -> Generator[int | Bounds, None, None]:
    """Only the caller's thread touches `graphs`. Two others work the pipes, so neither side can block the other.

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
        records = _Records()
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
                yield from records.parse(event)
            else:
                break
        if not feed.ended or records.count != feed.count:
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
        self.count = 0
        self.ended = False
        self.error: Exception | None = None

    def batch(self) -> bytes:
        lines = []
        deadline = time.monotonic() + _BATCH_SECONDS
        try:
            for graph in self._graphs:
                lines.append(_graphs.line(graph))
                if len(lines) == _BATCH_GRAPHS or time.monotonic() > deadline:
                    break
            else:
                self.ended = True
        except Exception as error:
            self.ended, self.error = True, error
        self.count += len(lines)
        return "\n".join([*lines, ""]).encode()


class _Records:
    """Reads the CSV by its header. Only the last column, an error's message, can have a comma."""

    def __init__(self) -> None:
        self._columns: list[bytes] = []
        self._unfinished = b""
        self.count = 0

    def parse(self, output: bytes) -> Iterator[int | Bounds]:
        *rows, self._unfinished = (self._unfinished + output).split(b"\n")
        if rows and not self._columns:
            self._columns = rows.pop(0).split(b",")
        if not rows:
            return
        status, lower, upper = map(self._columns.index, (b"status", b"lower", b"upper"))
        for row in rows:
            cells = row.split(b",")
            self.count += 1
            if cells[status] == b"optimal":
                yield int(cells[upper])
            elif cells[status] == b"bounded":
                yield Bounds(int(cells[lower]), int(cells[upper]))
            else:
                message = next(csv.reader([row.decode(errors="replace")]))[-1]
                raise ChiError(f"graph {self.count} of the stream: {message}")
