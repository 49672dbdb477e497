"""However Python ends, no process is left, and an interrupted call does not spoil the next."""

from __future__ import annotations

import itertools
import os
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
