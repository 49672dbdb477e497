"""Times warm calls, and a stream of a file's graph6 lines: python3 python/benchmark.py FILE."""

import statistics
import sys
import time

import networkx as nx

import chi

start = time.perf_counter()
chi.chromatic_number("Dhc")
print(f"first call: {time.perf_counter() - start:.2f} s")

graphs = [nx.gnp_random_graph(20, 0.3, seed=seed) for seed in range(1000)]
for name, call in (
    ("chromatic_number", chi.chromatic_number),
    ("coloring with lists", lambda graph: chi.coloring(graph, 6, allowed={0: 1}, forbidden={1: [2, 3]})),
):
    times = []
    for graph in graphs:
        start = time.perf_counter()
        call(graph)
        times.append(1000 * (time.perf_counter() - start))
    cuts = statistics.quantiles(times, n=100)
    print(f"{name} of G(20, 0.3): median {cuts[49]:.2f} ms, 99th percentile {cuts[98]:.2f} ms")

with open(sys.argv[1], encoding="ascii") as lines:
    start = time.perf_counter()
    count = sum(1 for _ in chi.chromatic_numbers(lines))
    print(f"stream of {count:,} graphs: {count / (time.perf_counter() - start):,.0f} a second")
