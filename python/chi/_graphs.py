"""Turns the caller's graphs into numbered edges, or into one line of graph6 or sparse6."""

from __future__ import annotations

import binascii
import re
import warnings
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

_RECORD = re.compile(r"(?:>>graph6<<|>>sparse6<<)?(:?[?-~]+)")
_BASE64_TO_SIX_BITS = bytes.maketrans(
    b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/", bytes(range(63, 127))
)


def record(text: str | bytes) -> str:
    """The text without its header and line end. Anything that is not one record would put a stream out of step."""
    match = _RECORD.fullmatch((text if isinstance(text, str) else text.decode("latin-1")).strip())
    if match is None:
        raise ValueError(f"expected one graph in graph6 or sparse6, not {text[:60]!r}")
    return match[1]


def order(text: str) -> int:
    """The number of vertices that a record declares."""
    digits = [ord(letter) - 63 for letter in text.lstrip(":")[:8]]
    size = digits[2:8] if digits[:2] == [63, 63] else digits[1:4] if digits[0] == 63 else digits[:1]
    return sum(digit << 6 * place for place, digit in enumerate(reversed(size)))


def numbered(graph: Any) -> tuple[dict[Any, int], list[int]]:
    """A number from 1 for each vertex, and the two ends of one edge after another. Directions and loops are dropped."""
    vertices: Iterable[Any]
    edges: Iterable[Any]
    if hasattr(graph, "edge_iterator"):
        vertices, edges = graph.vertex_iterator(), graph.edge_iterator(labels=False)
    elif hasattr(graph, "adj") and hasattr(graph, "edges"):
        vertices, edges = graph, graph.edges()
    elif isinstance(graph, Mapping) and not _is_edge_view(graph):
        vertices, edges = graph, ((u, v) for u, neighbors in graph.items() for v in _neighbors(neighbors))
    elif isinstance(graph, Iterable):
        vertices, edges = (), map(_pair, graph)
    else:
        raise TypeError(f"expected a graph, a list of edges or a graph6 string, not {type(graph).__name__}")
    numbers = {vertex: number for number, vertex in enumerate(vertices, 1)}
    ends: list[int] = []
    for u, v in edges:
        pair = numbers.setdefault(u, len(numbers) + 1), numbers.setdefault(v, len(numbers) + 1)
        if pair[0] != pair[1]:
            ends += pair
        else:
            warnings.warn("chi ignores loops", stacklevel=4)
    return numbers, ends


def _is_edge_view(graph: Mapping[Any, Any]) -> bool:
    """networkx's G.edges is a mapping too, but from edges to their data. A copy's keys could be vertices as well."""
    if type(graph).__name__.endswith("EdgeView"):
        return True
    pairs = all(isinstance(key, tuple) and len(key) == 2 and isinstance(data, Mapping) for key, data in graph.items())
    if graph and pairs and not any(key in graph for data in graph.values() for key in data):
        warnings.warn("chi takes the keys of a dict for vertices; for edges, pass a list of them", stacklevel=5)
    return False


def _neighbors(neighbors: Any) -> Any:
    if isinstance(neighbors, (str, bytes)):
        raise TypeError(f"expected a collection of neighbors, not {neighbors!r}")
    return neighbors


def _pair(edge: Any) -> Sequence[Any]:
    """A third number is refused, since the rows of a matrix would otherwise pass for edges."""
    ends = tuple(edge) if isinstance(edge, Iterable) and not isinstance(edge, (str, bytes)) else ()
    if len(ends) == 2 or (len(ends) == 3 and (ends[2] is None or isinstance(ends[2], Mapping))):
        return ends[:2]
    raise TypeError(f"expected an edge as a pair of vertices, not {edge!r}")


def line(graph: Any) -> str:
    """Any kind of graph as one record."""
    if isinstance(graph, (str, bytes)):
        return record(graph)
    numbers, ends = numbered(graph)
    return _sparse6(len(numbers), ends)


def _sparse6(count: int, ends: list[int]) -> str:
    width = max(1, (count - 1).bit_length())
    spec = f"0{width}b"
    bits = [f"{count:06b}" if count < 63 else f"111111{count:018b}" if count < 258048 else f"{'1' * 12}{count:036b}"]
    current = 0
    for high, low in sorted({(max(u, v) - 1, min(u, v) - 1) for u, v in zip(ends[::2], ends[1::2])}):
        step = "0" if high == current else "1" if high == current + 1 else f"1{high:{spec}}0"
        bits.append(f"{step}{low:{spec}}")
        current = high
    text = "".join(bits)
    padding = -len(text) % 6
    # Padding of ones alone could be read as a loop at the last vertex.
    if count == 1 << width and current == count - 2 and padding > width:
        text += "0"
    letters = (len(text) + 5) // 6
    text += "1" * (-len(text) % 24)
    encoded = binascii.b2a_base64(int(text, 2).to_bytes(len(text) // 8, "big"))
    return ":" + encoded[:letters].translate(_BASE64_TO_SIX_BITS).decode()
