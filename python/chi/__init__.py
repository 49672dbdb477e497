"""Exact chromatic numbers, and colorings under constraints, through the chi command.

>>> import chi
>>> chi.chromatic_number([("a", "b"), ("b", "c"), ("c", "a")])
3
>>> chi.coloring([("a", "b")], colors=["red", "blue"], allowed={"b": "red"})
{'a': 'blue', 'b': 'red'}

A graph is a networkx or Sage graph, an iterable of pairs, a dict of neighbors, or a graph6 or sparse6 string.
The functions share one Solver, whose process starts with the first call and ends with Python.
"""

from ._answers import Bounds, ChiError, Impossible, Table, Unproven
from ._solver import Solver, shared as _shared_solver

__all__ = [
    "Bounds",
    "ChiError",
    "Impossible",
    "Solver",
    "Table",
    "Unproven",
    "chromatic_number",
    "chromatic_numbers",
    "close",
    "coloring",
    "count",
    "measure",
]

_shared = _shared_solver(None, ())
chromatic_number = _shared.chromatic_number
chromatic_numbers = _shared.chromatic_numbers
coloring = _shared.coloring
count = _shared.count
measure = _shared.measure
close = _shared.close
