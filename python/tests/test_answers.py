"""The module's answers, beside networkx and brute force."""

from __future__ import annotations

import doctest
import itertools
import pickle
import random
import unittest
from collections import Counter
from collections.abc import Iterator
from typing import Any

import networkx as nx

import chi
from chi import _graphs

HARD = nx.gnp_random_graph(300, 0.5, seed=1)


def colorable(graph: Any, lists: dict[Any, Any]) -> bool:
    colorings = (dict(zip(lists, colors)) for colors in itertools.product(*lists.values()))
    return any(all(coloring[u] != coloring[v] for u, v in graph.edges) for coloring in colorings)


class SageLike:
    """The two methods of a Sage graph that the module calls."""

    def vertex_iterator(self) -> Iterator[str]:
        return iter("abcz")

    def edge_iterator(self, labels: bool = True) -> Iterator[tuple[Any, ...]]:
        return ((u, v, None) if labels else (u, v) for u, v in zip("abc", "bca"))


class AnswersTest(unittest.TestCase):
    def test_the_docstring_and_the_manual(self) -> None:
        for failed, attempted in doctest.testmod(chi), doctest.testfile("../../docs/python.md"):
            self.assertEqual(failed, 0)
            self.assertGreater(attempted, 0)

    def test_tables_and_measures_agree_with_networkx(self) -> None:
        graphs = [nx.gnp_random_graph(n % 9 + 1, 0.5, seed=n) for n in range(200)]
        rows = [(max(map(len, nx.find_cliques(g))), sum(nx.triangles(g).values()) // 3) for g in graphs]
        chosen = [index for index, graph in enumerate(graphs) if graph.size() > len(graph)]
        table = chi.count(graphs, "omega, triangles", where="m > n")
        self.assertEqual([*table.rows.items()], sorted(Counter(rows[index] for index in chosen).items()))
        measured = chi.measure(graphs, ["omega, triangles"], where="m > n")
        self.assertEqual([(r["index"], r["omega"], r["triangles"]) for r in measured], [(i, *rows[i]) for i in chosen])
        self.assertEqual(chi.count([HARD, "Bw"], "polynomial", time_limit=0.3).rows, {((0, 2, -3, 1),): 1})
        self.assertEqual(chi.count([HARD], time_limit=0.1).bounded, 1)
        with self.assertRaisesRegex(chi.ChiError, "did you mean omega"):
            chi.count(graphs, where="omga > 2")

    def test_every_kind_of_graph(self) -> None:
        pentagon = nx.cycle_graph(5)
        kinds = [
            pentagon,
            pentagon.edges,
            list(pentagon.edges(data=True)),
            pentagon.adj,
            nx.to_dict_of_lists(pentagon),
            nx.MultiDiGraph(pentagon),
            nx.to_graph6_bytes(pentagon),
            nx.to_sparse6_bytes(pentagon).decode(),
            "Dhc",
            SageLike(),
        ]
        self.assertEqual([chi.chromatic_number(graph) for graph in kinds], [3] * len(kinds))
        self.assertEqual(list(chi.chromatic_numbers([*kinds, [], nx.empty_graph(1)])), [3] * len(kinds) + [0, 1])
        self.assertEqual(set(chi.coloring(SageLike())), set("abcz"))
        self.assertEqual(chi.coloring([]), {})
        self.assertEqual(chi.coloring(nx.to_graph6_bytes(nx.path_graph(70)), 2, allowed={69: 1})[0], 2)
        with self.assertWarnsRegex(UserWarning, "loops"):
            self.assertEqual(chi.chromatic_number([(1, 1), (1, 2)]), 2)
        with self.assertWarnsRegex(UserWarning, "keys of a dict"):
            chi.chromatic_number(dict(pentagon.edges))

    def test_vertices_and_colors_are_the_callers_own(self) -> None:
        first, second = object(), (1, frozenset("x"))
        sittings = [("Mon", "am"), ("Mon", "pm")]
        coloring = chi.coloring([(first, second)], sittings, forbidden={first: ("Mon", "am")})
        self.assertEqual(coloring, {first: ("Mon", "pm"), second: ("Mon", "am")})
        self.assertEqual(chi.coloring([(1, 2)], allowed={1: ["r", "g"], 2: "r"}), {1: "g", 2: "r"})

    def test_lists_agree_with_brute_force(self) -> None:
        rng = random.Random(16)
        seen: Counter[bool] = Counter()
        for seed in range(150):
            graph = nx.gnp_random_graph(6, 0.55, seed=seed)
            lists = {v: rng.sample("rgb", rng.choice([1, 2, 3, 3])) for v in graph}
            possible = colorable(graph, lists)
            seen[possible] += 1
            if possible:
                coloring = chi.coloring(graph, list("rgb"), allowed=lists)
                self.assertTrue(colorable(graph, {v: {coloring[v]} & set(lists[v]) for v in graph}))
                continue
            with self.assertRaises(chi.Impossible) as caught:
                chi.coloring(graph, list("rgb"), allowed=lists)
            clash = pickle.loads(pickle.dumps(caught.exception))
            blamed = {v: clash.allowed.get(v, "rgb") for v in clash.vertices}
            self.assertFalse(colorable(graph.subgraph(clash.vertices), blamed))
        self.assertGreater(min(seen[True], seen[False]), 30)

    def test_a_sudoku(self) -> None:
        puzzle = ".....6....59.....82....8....45........3........6..3.54...325..6.................."
        clues = {cell: int(digit) for cell, digit in enumerate(puzzle) if digit != "."}
        grid = chi.coloring(nx.sudoku_graph(), 9, allowed=clues)
        self.assertTrue(all(grid[u] != grid[v] for u, v in nx.sudoku_graph().edges))
        self.assertLessEqual(clues.items(), grid.items())
        self.assertEqual(set(grid.values()), set(range(1, 10)))

    def test_balance(self) -> None:
        self.assertEqual(set(Counter(chi.coloring(nx.path_graph(12), 4, balance=True).values()).values()), {3})

    def test_an_unproven_result_is_no_number(self) -> None:
        with self.assertRaises(chi.Unproven) as caught:
            chi.chromatic_number(HARD, time_limit=0.05)
        lower, upper, best = caught.exception.lower, caught.exception.upper, caught.exception.coloring
        assert lower and upper and best
        self.assertLess(lower, upper)
        self.assertTrue(all(best[u] != best[v] for u, v in HARD.edges))
        self.assertRaises(chi.Unproven, chi.coloring, HARD, 30, time_limit=0.05)
        first, second = chi.chromatic_numbers([HARD, "Bw"], time_limit=0.5)
        self.assertIsInstance(first, chi.Bounds)
        self.assertEqual(second, 3)

    def test_mistakes_are_named(self) -> None:
        edge = [("Algebra", "Law")]
        self.assertRaisesRegex(ValueError, "nearest is 'Algebra'", chi.coloring, edge, 2, allowed={"Algebre": 1})
        self.assertRaisesRegex(ValueError, "nearest is 'red'", chi.coloring, edge, ["red"], allowed={"Law": "rde"})
        self.assertRaisesRegex(TypeError, "pair", chi.chromatic_number, [[0, 1, 1], [1, 0, 1], [1, 1, 0]])
        self.assertRaisesRegex(ValueError, "one graph", chi.chromatic_number, "Dhc\nDhc")
        self.assertRaisesRegex(chi.ChiError, "5 vertices", chi.chromatic_number, "Dh")
        self.assertEqual(chi.chromatic_number("Dhc"), 3)

    def test_a_stream_keeps_its_order_and_answers_up_to_a_fault(self) -> None:
        self.assertEqual(list(chi.chromatic_numbers(["Dhc", b"C~\n", "A_"] * 50_000)), [3, 4, 2] * 50_000)
        self.assertEqual(list(chi.chromatic_numbers([])), [])
        for bad, error in ("", ValueError), ("Dh", chi.ChiError):
            stream = chi.chromatic_numbers(["Dhc", bad, "Dhc"])
            self.assertEqual(next(stream), 3)
            self.assertRaises(error, next, stream)

    def test_sparse6_is_read_back_by_networkx(self) -> None:
        for order, seed in itertools.product([0, 1, 2, 3, 4, 8, 16, 17, 62, 63, 64, 65], range(25)):
            graph = nx.gnp_random_graph(order, 1.5 / (order + 1), seed=seed)
            self.assertTrue(nx.utils.graphs_equal(nx.from_sparse6_bytes(_graphs.line(graph).encode()), graph))
