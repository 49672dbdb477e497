"""Reads the values of keys from the JSON Lines of `chi solve --with` and `chi count --by`."""

from __future__ import annotations

import contextlib
import decimal
import json
from collections.abc import Generator, Iterable, Sequence
from typing import Any

from . import _stream
from ._answers import ChiError, Table


def names(keys: str | Iterable[str]) -> tuple[str, ...]:
    return tuple((keys if isinstance(keys, str) else ",".join(keys)).replace(",", " ").split())


def records(
    command: Sequence[str], graphs: Iterable[Any], keys: Sequence[str]
) -> Generator[dict[str, Any], None, None]:
    with contextlib.closing(_stream.lines(command, graphs)) as lines:
        for record in map(json.loads, lines):
            if record["status"] == "error":
                raise ChiError(f"graph {record['index']} of the stream: {record['message']}")
            values = {key: _value(key, record.get(key)) for key in ("chi", *keys)}
            yield {"index": record["index"] - 1, "status": record["status"], **values}


def table(command: Sequence[str], graphs: Iterable[Any], keys: tuple[str, ...]) -> Table:
    rows, examples, bounded = {}, {}, 0
    for record in map(json.loads, list(_stream.lines(command, graphs))):
        if record["status"] == "optimal":
            row = tuple(_value(key, record[key]) for key in keys)
            rows[row], examples[row] = record["graphs"], record.get("examples", [])
        else:
            bounded += record["graphs"]
    return Table(keys, rows, examples, bounded)


def _value(key: str, value: Any) -> Any:
    """Large numbers come as strings, which may have more digits than int() takes."""
    if isinstance(value, list):
        return tuple(_value(key, item) for item in value)
    return int(decimal.Decimal(value)) if isinstance(value, str) and key != "graph6" else value
