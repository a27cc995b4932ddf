"""Runs programs, measures what they cost, and prints tables."""

import filecmp
import json
import os
import signal
import subprocess
import tempfile
import threading
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

BENCH = Path(__file__).resolve().parent.parent
RSCAS = Path(os.environ.get("RSCAS", BENCH.parent / "target/release/rscas"))
RSCAS_BENCH = Path(os.environ.get("RSCAS_BENCH", BENCH.parent / "target/release/rscas-bench"))
MIB = 1 << 20

Word = str | int | Path


class Failure(Exception):
    """A program failed, or an answer was wrong."""


class TimedOut(Failure):
    """A program was stopped, having outlasted its patience."""


@dataclass(frozen=True)
class Run:
    seconds: float
    processor_seconds: float
    peak_bytes: int
    output: str
    messages: str

    def json_lines(self) -> list[Any]:
        return [json.loads(line) for line in self.output.splitlines()]

    def cells(self) -> list[str]:
        peak = f"{self.peak_bytes / MIB:,.0f} MiB"
        return [f"{self.seconds:.2f} s", f"{self.processor_seconds:.2f} s", peak]


COST_HEADINGS = ["elapsed", "processor", "peak memory"]


def run(
    *command: Word,
    to: Path | None = None,
    patience: float | None = None,
    refusals: Sequence[int] = (),
    **options: Any,
) -> Run:
    """Runs a program to its end. Its output goes to the file `to`, or else into the result.

    It is stopped after `patience` seconds. The exit statuses in `refusals` are no failure.
    """
    words = [str(word) for word in command]
    with to.open("wb") if to else tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
        start = time.perf_counter()
        options.setdefault("stdin", subprocess.DEVNULL)
        child = subprocess.Popen(words, stdout=out, stderr=err, **options)
        # Popen.kill would first poll, and so might take the status that wait4 is waiting for.
        alarm = threading.Timer(patience or 0, os.kill, [child.pid, signal.SIGKILL])
        if patience:
            alarm.start()
        try:
            _, status, usage = os.wait4(child.pid, 0)
        finally:
            alarm.cancel()
        seconds = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        output, messages = "" if to else out.read().decode(), err.read().decode(errors="replace")
    if patience and seconds >= patience and child.returncode == -signal.SIGKILL:
        raise TimedOut(f"{words[0]} took more than {patience} s")
    if child.returncode and child.returncode not in refusals:
        raise Failure(f"{' '.join(words)[:1000]} ended with {child.returncode}:\n{messages}")
    return Run(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024, output, messages)


def show(*command: Word) -> None:
    """Runs a benchmark that prints its own figures."""
    environment = {**os.environ, "RSCAS": str(RSCAS)}
    if subprocess.run([str(word) for word in command], env=environment).returncode:
        raise Failure(f"{command[1]} failed, or missed its target")


def build(index: Path, *arguments: Word, value_type: str = "time") -> Run:
    return run(RSCAS, "build", *arguments, "--value-type", value_type, "-o", index)


def check(index: Path, queries: Path) -> None:
    """Fails unless the index gives every count and digest."""
    run(RSCAS_BENCH, "check", index, queries)


def check_same_files(expected: Path, found: Path) -> None:
    """Files that an older version left in `found` do not count."""
    names = [file.name for file in expected.iterdir()]
    _, different, missing = filecmp.cmpfiles(expected, found, names, shallow=False)
    if different or missing:
        raise Failure(f"{found.name} differs from {expected.name} in {different + missing}")


def info(index: Path) -> Any:
    return json.loads(run(RSCAS, "info", index, "--json").output)


def median_run(runs: Iterable[Run]) -> Run:
    ordered = sorted(runs, key=lambda one: one.seconds)
    return ordered[len(ordered) // 2]


def size_of(folder: Path) -> int:
    return sum(file.stat().st_size for file in folder.iterdir())


def print_table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    for row in [headings, ["---"] * len(headings), *rows]:
        print("| " + " | ".join(map(str, row)) + " |")
    print()
