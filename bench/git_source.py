#!/usr/bin/env python3
"""Time `rscas build` on a git history beside `git log`, and check that both list the same keys.

    bench/git_source.py RSCAS REPOSITORY [--from TABLE]

With --from, REPOSITORY is first made by replaying TABLE: tab-separated rows of path, Unix time
and commit id under a header, plain or .zst, newest first. Exits with 1 if the keys differ or the
build takes more than 1.5 times as long as the log.
"""

import argparse
import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

LIMIT = 1.5
LOG = ["log", "--no-renames", "--no-merges", "--name-only"]
ENVIRONMENT = {**os.environ, "GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1"}
Key = tuple[bytes, bytes, bytes]


def output_of(*command: str | Path) -> bytes:
    return subprocess.run(command, env=ENVIRONMENT, stdout=subprocess.PIPE, check=True).stdout


def replay(table: Path) -> Iterator[bytes]:
    """A fast-import stream in which each commit of the table rewrites its files."""
    text = output_of("zstd", "-dc", table) if table.suffix == ".zst" else table.read_bytes()
    commits: dict[tuple[bytes, bytes], list[bytes]] = {}
    for row in text.splitlines()[1:]:
        path, seconds, commit = row.split(b"\t")
        commits.setdefault((seconds, commit), []).append(path.lstrip(b"/"))
    for mark, ((seconds, commit), paths) in enumerate(reversed(commits.items()), 1):
        yield b"blob\nmark :%d\ndata %d\n%s\n" % (mark, len(commit), commit)
        yield b"commit refs/heads/main\ncommitter A <a@example.org> %s +0000\n" % seconds
        yield b"data %d\n%s\n" % (len(commit), commit)
        yield from (b"M 100644 :%d %s\n" % (mark, path) for path in paths)


def make_repository(repository: Path, table: Path) -> None:
    repository.mkdir()
    git = ["git", "-C", str(repository)]
    output_of(*git, "init", "--quiet", "--bare", "--initial-branch=main")
    stream = b"".join(replay(table))
    subprocess.run([*git, "fast-import", "--quiet"], env=ENVIRONMENT, input=stream, check=True)
    # A clone's deltas run from new to old, and fast-import's the other way.
    output_of(*git, "repack", "-adfq")


def keys_of_log(repository: Path) -> set[Key]:
    log = output_of("git", "-C", repository, *LOG, "-z", "--format=%x01%ct %H")
    keys: set[Key] = set()
    for record in log.split(b"\x01")[1:]:
        header, *paths = record.rstrip(b"\0").split(b"\0")
        seconds, commit = header.split()
        keys.update((b"/" + path.removeprefix(b"\n"), seconds, commit) for path in paths)
    return keys


def keys_of_index(rscas: Path, index: Path) -> set[Key]:
    rows = output_of(rscas, "query", index, "/**", "--format", "tsv").splitlines()
    return {(path, value, ref) for path, value, ref in (row.split(b"\t") for row in rows)}


def seconds_of(*command: str | Path) -> tuple[float, float]:
    """Elapsed and processor time."""

    def clocks() -> tuple[float, float]:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return time.perf_counter(), usage.ru_utime + usage.ru_stime

    before = clocks()
    quiet = subprocess.DEVNULL
    subprocess.run(command, env=ENVIRONMENT, stdout=quiet, stderr=quiet, check=True)
    after = clocks()
    return after[0] - before[0], after[1] - before[1]


def report(name: str, runs: list[tuple[float, float]]) -> float:
    elapsed, processor = (statistics.median(column) for column in zip(*runs, strict=True))
    print(f"{name:12} {elapsed:6.2f} s elapsed, {processor:6.2f} s of processor time")
    return elapsed


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("rscas", type=Path, help="a release build of the command")
    parser.add_argument("repository", type=Path)
    parser.add_argument("--from", dest="table", type=Path, help="make the repository of this")
    parser.add_argument("--runs", type=int, default=5)
    arguments = parser.parse_args()
    rscas, repository = arguments.rscas.resolve(), arguments.repository
    if arguments.table:
        make_repository(repository, arguments.table)

    logs, builds = [], []
    with tempfile.TemporaryDirectory() as scratch:
        for run in range(arguments.runs):
            index = Path(scratch, str(run))
            logs.append(seconds_of("git", "-C", repository, *LOG))
            builds.append(seconds_of(rscas, "build", repository, "-o", index))
        expected, found = keys_of_log(repository), keys_of_index(rscas, Path(scratch, "0"))
    commits = len({commit for _, _, commit in expected})
    print(f"{commits:,} commits, {len(expected):,} keys, {len(expected ^ found):,} differences")
    ratio = report("rscas build", builds) / report("git log", logs)
    print(f"ratio {ratio:.2f}, limit {LIMIT}")
    return int(expected != found or ratio > LIMIT)


if __name__ == "__main__":
    sys.exit(main())
