"""However Python ends, no process is left, and an interrupted call does not spoil the next."""

from __future__ import annotations

import itertools
import os
import pickle
import signal
import subprocess
import sys
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import chi

PRELUDE = """
import chi, os, random, signal, threading
signal.signal(signal.SIGINT, signal.default_int_handler)
rng = random.Random(1)
hard = [(u, v) for v in range(300) for u in range(v) if rng.random() < 0.5]
def soon(number): threading.Timer(0.5, os.kill, [os.getpid(), number]).start()
print(chi.chromatic_number("Dhc"), flush=True)
"""


def marked(mark: str) -> list[str]:
    """The live processes with this in their environment."""
    found = []
    for environment in Path("/proc").glob("[0-9]*/environ"):
        try:
            if mark.encode() in environment.read_bytes():
                found.append(environment.parent.name)
        except OSError:
            pass
    return found


@unittest.skipUnless(sys.platform == "linux", "needs /proc")
class ProcessesTest(unittest.TestCase):
    def run_python(self, script: str) -> tuple[int, list[str]]:
        mark = f"{self.id()}-{os.getpid()}"
        run = subprocess.run(
            [sys.executable, "-W", "error", "-c", PRELUDE + script],
            env={**os.environ, "CHI_TEST_MARK": mark},
            cwd=Path(__file__).parents[1],
            capture_output=True,
            text=True,
            timeout=300,
            check=False,
        )
        deadline = time.monotonic() + 120
        while marked(mark) and time.monotonic() < deadline:
            time.sleep(0.05)
        self.assertEqual(marked(mark), [])
        self.assertEqual(run.stderr, "")
        return run.returncode, run.stdout.split()

    def test_ctrl_c_ends_a_call_and_a_stream(self) -> None:
        script = """
for call in chi.chromatic_number, lambda graph: list(chi.chromatic_numbers([graph])):
    try:
        soon(signal.SIGINT)
        call(hard)
    except KeyboardInterrupt:
        print(chi.chromatic_number("C~"))
"""
        self.assertEqual(self.run_python(script), (0, ["3", "4", "4"]))

    def test_sigkill_of_python_ends_busy_processes(self) -> None:
        script = """
stream = chi.chromatic_numbers(["Bw", hard])
print(next(stream), flush=True)
soon(signal.SIGKILL)
chi.chromatic_number(hard)
"""
        self.assertEqual(self.run_python(script), (-signal.SIGKILL, ["3", "3"]))

    def test_a_forked_child_gets_a_process_of_its_own(self) -> None:
        script = """
import multiprocessing
def number(text): return chi.chromatic_number(text)
with multiprocessing.get_context("fork").Pool(2) as pool:
    print(*pool.map(number, ["C~", "A_", "Bw"], 1))
print(chi.chromatic_number("C~"))
"""
        self.assertEqual(self.run_python(script), (0, ["3", "4", "2", "3", "4"]))

    def test_a_pool_takes_the_functions_and_returns_their_answers(self) -> None:
        script = """
import functools, multiprocessing
for method in "fork", "spawn":
    with multiprocessing.get_context(method).Pool(1) as pool:
        print(*pool.map(chi.chromatic_number, ["C~", "A_"], 1), *pool.apply(chi.chromatic_numbers, [["Bw", "A_"]]))
        try:
            pool.map(functools.partial(chi.coloring, colors=2), ["Bw"])
        except chi.Impossible as clash:
            print(*clash.vertices)
        pool.apply(chi.close)
"""
        self.assertEqual(self.run_python(script), (0, ["3", *"4 2 3 2 0 1 2".split() * 2]))

    def test_copies_of_a_solver_share_one_process_and_keep_its_options(self) -> None:
        sent = pickle.dumps(chi.Solver(options=["--engine", "steam"]))
        self.assertIs(pickle.loads(sent), pickle.loads(sent))
        self.assertRaisesRegex(chi.ChiError, "steam", pickle.loads(sent).chromatic_number, "Bw")

    def test_a_stream_from_before_a_fork_fails_in_the_child_and_goes_on_in_the_parent(self) -> None:
        script = """
import itertools
stream = chi.chromatic_numbers(itertools.repeat("C~"))
next(stream)
if os.fork() == 0:
    try:
        sum(stream)
    except chi.ChiError:
        print("refused", flush=True)
    os._exit(0)
os.wait()
print(sum(itertools.islice(stream, 50000)))
stream.close()
"""
        quiet = "import warnings; warnings.simplefilter('ignore', DeprecationWarning)"
        self.assertEqual(self.run_python(quiet + script), (0, ["3", "refused", "200000"]))

    def test_threads_share_a_solver_and_calls_may_come_within_a_stream(self) -> None:
        with ThreadPoolExecutor(4) as pool:
            self.assertEqual(list(pool.map(chi.chromatic_number, ["C~", "A_"] * 200)), [4, 2] * 200)
        endless = chi.chromatic_numbers(itertools.repeat("C~"))
        self.assertEqual([chi.chromatic_number("A_") + 10 * n for n in (1, 2) if next(endless) == 4], [12, 22])
        endless.close()

    def test_a_command_that_fails_says_why(self) -> None:
        self.assertRaisesRegex(chi.ChiError, "cannot run", chi.Solver("/no/chi").chromatic_number, "Bw")
        with chi.Solver(options=["--engine", "steam"]) as solver:
            self.assertRaisesRegex(chi.ChiError, "status 2.*steam", solver.chromatic_number, "Bw")
            self.assertRaisesRegex(chi.ChiError, "status 2.*steam", list, solver.chromatic_numbers(["Bw"]))
