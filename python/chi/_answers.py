"""What a call gives in place of a number or a coloring."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Bounds:
    """All that a stream proved about one chromatic number within its limit."""

    lower: int
    upper: int


@dataclass(frozen=True)
class Table:
    """A count. A row is a tuple of the keys' values. `bounded` graphs were left undecided by a limit, and in no row."""

    keys: tuple[str, ...]
    rows: dict[tuple[Any, ...], int]
    examples: dict[tuple[Any, ...], list[str]]
    bounded: int


class ChiError(Exception):
    """Chi gave no answer. Raised as such if the command cannot be found or has failed."""


class Unproven(ChiError):
    """A limit came first. If the fewest colors were wanted, this has their bounds and the best coloring."""

    lower: int | None = None
    upper: int | None = None
    coloring: dict[Any, Any] | None = None


class Impossible(ChiError):
    """There is no coloring: even the subgraph on `vertices` has none, given only the lists in `allowed`."""

    vertices: list[Any]
    allowed: dict[Any, list[Any]]
    minimal: bool
