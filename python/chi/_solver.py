"""The calls, as requests to one `chi color --requests` that stays alive."""

from __future__ import annotations

import difflib
import functools
import json
import math
import operator
import os
import sys
import threading
import weakref
from collections.abc import Generator, Iterable, Mapping, Sequence
from typing import Any, SupportsFloat, SupportsIndex

from . import _graphs, _keys, _stream
from ._answers import Bounds, ChiError, Impossible, Table, Unproven
from ._process import Process, find_command

_NAMES_SHOWN = 30
_solvers: weakref.WeakSet[Solver] = weakref.WeakSet()


class Solver:
    """One chi process, started by the first call. Threads may share it, and their calls then take turns.

    `options` are search options of the command, such as `["--threads", "4"]`.
    """

    def __init__(self, command: str | os.PathLike[str] | None = None, options: Sequence[str] = ()) -> None:
        self._command = command
        self._options = list(options)
        self._process: Process | None = None
        self._lock = threading.Lock()
        _solvers.add(self)

    def __enter__(self) -> Solver:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __del__(self) -> None:
        self.close()

    def __reduce__(self) -> tuple[Any, ...]:
        """A pool sends it anew with every task, and those should not each start Java."""
        return shared, (self._command and os.fspath(self._command), tuple(self._options))

    def close(self) -> None:
        """Ends the process. A later call starts another."""
        if self._process:
            self._process.close()

    def chromatic_number(self, graph: Any, *, time_limit: SupportsFloat | None = None) -> int:
        """The proven chromatic number. Raises Unproven if `time_limit` seconds are not enough."""
        return len(set(self.coloring(graph, time_limit=time_limit).values()))

    def chromatic_numbers(
        self, graphs: Iterable[Any], *, of: str | None = None, time_limit: SupportsFloat | None = None
    ) -> Generator[int | Bounds, None, None]:
        """The chromatic number of each graph in turn, or Bounds if `time_limit` seconds were not enough for it.

        It reads ahead, and solves on all cores in a process of its own, which ends with the generator. `of` names a
        derived graph to color: "complement", "square", "total" or "strong".
        """
        command = self._batch("solve", graphs, time_limit, {"format": "csv", "of": of})
        return _stream.Answers(_stream.chromatic_numbers(command, graphs))

    def measure(
        self,
        graphs: Iterable[Any],
        keys: str | Iterable[str] = (),
        *,
        where: str | None = None,
        of: str | None = None,
        time_limit: SupportsFloat | None = None,
    ) -> Generator[dict[str, Any], None, None]:
        """A dict for each graph that meets the condition: its `index` from 0, its `status`, `chi` and the keys.

        If a limit was reached, the status is "bounded", what is unknown is None, and the condition may not hold.
        """
        names = _keys.names(keys)
        options = {"format": "jsonl", "with": ",".join(names) or None, "where": where, "of": of}
        return _stream.Answers(_keys.records(self._batch("solve", graphs, time_limit, options), graphs, names))

    def count(
        self,
        graphs: Iterable[Any],
        by: str | Iterable[str] = "chi",
        *,
        where: str | None = None,
        of: str | None = None,
        examples: SupportsIndex = 0,
        time_limit: SupportsFloat | None = None,
    ) -> Table:
        """How many of the graphs that meet the condition have each combination of the keys' values."""
        names = _keys.names(by)
        options = {"format": "jsonl", "by": ",".join(names), "where": where, "of": of}
        options["examples"] = str(operator.index(examples)) if examples else None
        return _keys.table(self._batch("count", graphs, time_limit, options), graphs, names)

    def coloring(
        self,
        graph: Any,
        colors: SupportsIndex | Iterable[Any] | None = None,
        *,
        allowed: Mapping[Any, Any] | None = None,
        forbidden: Mapping[Any, Any] | None = None,
        balance: bool = False,
        time_limit: SupportsFloat | None = None,
    ) -> dict[Any, Any]:
        """A color for each vertex. Raises Impossible if there is no such coloring, and Unproven at the time limit.

        `colors` is a number K, for the colors 1 to K, or the colors themselves. Without it they are those in the
        lists, or else the fewest that will do. `allowed` and `forbidden` map vertices to a color or to several.
        `balance` evens out the sizes of the classes, as far as a heuristic can.
        """
        request: dict[str, Any] = {"balance": bool(balance), "time_limit": _seconds(time_limit)}
        if isinstance(graph, (str, bytes)):
            request["graph"] = _graphs.record(graph)
            vertices = _Numbering("vertex", range(_graphs.order(request["graph"])))
        else:
            numbers, request["edges"] = _graphs.numbered(graph)
            request["n"] = len(numbers)
            vertices = _Numbering("vertex", list(numbers))
        palette = None if colors is None else _Numbering("color", _given_colors(colors))
        lists = {
            kind: {vertex: _listed(value, palette) for vertex, value in given.items()}
            for kind, given in (("allowed", allowed), ("forbidden", forbidden))
            if given
        }
        if palette is None and (allowed or any(lists.get("forbidden", {}).values())):
            named = (color for given in lists.values() for some in given.values() for color in some)
            palette = _Numbering("color", list(dict.fromkeys(named)))
        if palette is not None:
            request["colors"] = len(palette.items)
            for kind, given in lists.items():
                request[kind] = {vertices.number(v): [*map(palette.number, some)] for v, some in given.items()}
        record = self._ask(request)
        if record["status"] == "error":
            raise ChiError(record["message"].split(": ", 1)[-1])
        return _answer(request, record, vertices.items, palette.items if palette else range(1, record["colors"] + 1))

    def _words(self, verb: str) -> list[str]:
        return [os.fspath(self._command) if self._command else find_command(), verb, *self._options]

    def _batch(
        self, verb: str, graphs: Iterable[Any], time_limit: SupportsFloat | None, options: Mapping[str, str | None]
    ) -> list[str]:
        if isinstance(graphs, (str, bytes)):
            raise TypeError("expected an iterable of graphs, not one string")
        seconds = _seconds(time_limit)
        options = {"input-format": "graph6", "time-limit": None if seconds is None else f"{seconds:.9f}", **options}
        return [*self._words(verb), *(f"--{name}={value}" for name, value in options.items() if value is not None)]

    def _ask(self, request: dict[str, Any]) -> dict[str, Any]:
        line = json.dumps(request, separators=(",", ":")).encode() + b"\n"
        with self._lock:
            try:
                if not self._process or not self._process.usable():
                    self.close()
                    self._process = Process([*self._words("color"), "--requests"])
                self._process.write(line)
                parts: list[bytes] = []
                while not parts or not parts[-1].endswith(b"\n"):
                    parts.append(self._process.read())
                    if not parts[-1]:
                        raise self._process.failure()
            except BaseException:
                # After Ctrl-C, its answer would be taken for that of the next call.
                self.close()
                raise
        record: dict[str, Any] = json.loads(b"".join(parts))
        return record


@functools.cache
def shared(command: str | None, options: tuple[str, ...]) -> Solver:
    """The one solver with these settings that this Python keeps."""
    return Solver(command, options)


class _Numbering:
    """The caller's vertices or colors, numbered from 1."""

    def __init__(self, kind: str, items: Sequence[Any]) -> None:
        self._kind = kind
        self.items = items
        self._numbers: dict[Any, int] | None = None

    def find(self, item: Any) -> int | None:
        if self._numbers is None:
            self._numbers = {known: number for number, known in enumerate(self.items, 1)}
        return self._numbers.get(item)

    def number(self, item: Any) -> int:
        number = self.find(item)
        if number is None:
            nearest = difflib.get_close_matches(repr(item), [*map(repr, self.items)], n=1, cutoff=0)
            hint = f"; the nearest is {nearest[0]}" if nearest else ""
            raise ValueError(f"there is no {self._kind} {item!r}{hint}")
        return number


def _seconds(time_limit: SupportsFloat | None) -> float | None:
    seconds = math.inf if time_limit is None else float(time_limit)
    if not seconds >= 0:
        raise ValueError(f"the time limit must not be negative, but is {time_limit}")
    return None if seconds == math.inf else seconds


def _given_colors(colors: SupportsIndex | Iterable[Any]) -> Sequence[Any]:
    if isinstance(colors, (str, bytes)):
        raise TypeError("expected a number of colors or a list of them, not one string")
    if not isinstance(colors, Iterable):
        if operator.index(colors) < 0:
            raise ValueError(f"there cannot be {colors} colors")
        return range(1, operator.index(colors) + 1)
    listed = list(colors)
    if len(set(listed)) < len(listed):
        raise ValueError("a color is given twice")
    return listed


def _listed(value: Any, palette: _Numbering | None) -> list[Any]:
    """A tuple is one color if it is among those given, as ("Mon", "am") may be."""
    if isinstance(value, (str, bytes)) or not isinstance(value, Iterable):
        return [value]
    return [value] if isinstance(value, (tuple, frozenset)) and palette and palette.find(value) else list(value)


def _answer(
    request: dict[str, Any], record: dict[str, Any], vertices: Sequence[Any], colors: Sequence[Any]
) -> dict[Any, Any]:
    coloring = {vertex: colors[color - 1] for vertex, color in zip(vertices, record["coloring"] or ())}
    if record["status"] == "colored":
        return coloring
    if record["status"] == "impossible":
        raise _impossible(request, record, vertices, colors)
    if record["coloring"] is None:
        raise Unproven(f"a limit came before it was known whether {len(colors)} colors will do")
    unproven = Unproven(f"the chromatic number is only known to be from {record['lower']} to {record['colors']}")
    unproven.lower, unproven.upper, unproven.coloring = record["lower"], record["colors"], coloring
    raise unproven


def _impossible(
    request: dict[str, Any], record: dict[str, Any], vertices: Sequence[Any], colors: Sequence[Any]
) -> Impossible:
    members = [vertices[number - 1] for number in record["clash"]]
    allowed = {}
    for number in record["constrained"]:
        only = request.get("allowed", {}).get(number, range(1, len(colors) + 1))
        never = request.get("forbidden", {}).get(number, ())
        allowed[vertices[number - 1]] = [colors[color - 1] for color in sorted({*only} - {*never})]
    names = ", ".join(map(repr, members[:_NAMES_SHOWN])) + (", ..." if len(members) > _NAMES_SHOWN else "")
    lists = "".join(f"; {v!r} may take only {some!r}" for v, some in [*allowed.items()][:_NAMES_SHOWN])
    impossible = Impossible(f"{names} cannot be colored with {len(colors)} colors{lists}")
    impossible.vertices, impossible.allowed, impossible.minimal = members, allowed, record["minimal"]
    return impossible


def _renew_locks() -> None:
    """A forked child has only the thread that forked, so a lock that another one held would never be freed."""
    for solver in _solvers:
        solver._lock = threading.Lock()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_renew_locks)
