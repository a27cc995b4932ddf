"""Bulk loading: its cost beside DuckDB and git, the leaf size, and what spills to disk."""

import math
import re
import shutil
import statistics
import sys
from dataclasses import replace
from pathlib import Path

from .browser import RACE
from .data import Data, read_queries
from .peers import figure, time_rscas, typical
from .scale import check_same_rows
from .tools import (
    BENCH,
    COST_HEADINGS,
    MIB,
    RSCAS,
    Failure,
    Run,
    build,
    check,
    check_same_files,
    info,
    median_run,
    print_table,
    run,
    show,
    size_of,
)

RUNS = 5
LEAF_SIZES = [256, 1024, 2048, 4096, 8192, 32768]
SPILL_BUDGETS = [32 * MIB, 64 * MIB, 128 * MIB]
ABBREV = 12
BUILDS = [
    "rscas",
    "rscas --memory 64MiB",
    "rscas --compact",
    "rscas --compact --memory 64MiB",
    f"rscas --abbrev {ABBREV}",
    "rscas --format-version 1",
]
FROM_PARQUET = "rscas, from Parquet"


def check_abbreviated(index: Path, table: Path) -> None:
    """The query sets' digests are of whole ids, so this compares every row."""
    cut = index.with_suffix(".tsv")
    program = f"NR > 1 {{ $3 = substr($3, 1, {ABBREV}) }} !seen[$0]++"
    run("awk", "-F", "\t", "-v", "OFS=\t", program, table, to=cut)
    check_same_rows(index, cut)
    cut.unlink()


def beside_duckdb(data: Data) -> None:
    commits = data.commits
    folders = {name: data.scratch / f"build {name}" for name in [*BUILDS, FROM_PARQUET, "DuckDB"]}
    runs: dict[str, list[Run]] = {name: [] for name in folders}
    parquet = data.scratch / "source"
    run(sys.executable, BENCH / "write_parquet.py", "same", parquet, *commits.tables)
    # In turns, so that a change in the machine's load falls on all alike.
    for _ in range(RUNS):
        for folder in folders.values():
            shutil.rmtree(folder, ignore_errors=True)
        for name in BUILDS:
            runs[name].append(build(folders[name], *commits.tables, *name.split()[1:]))
        runs[FROM_PARQUET].append(build(folders[FROM_PARQUET], parquet))
        script = [sys.executable, BENCH / "write_parquet.py", "one"]
        duckdb = run(*script, folders["DuckDB"], *commits.tables)
        runs["DuckDB"].append(replace(duckdb, seconds=float(duckdb.output)))

    for name in "rscas", "rscas --compact":
        check(folders[name], commits.queries)
        check_same_files(folders[name], folders[f"{name} --memory 64MiB"])
    check_same_files(folders["rscas"], folders[FROM_PARQUET])
    check(folders["rscas --format-version 1"], commits.queries)
    check_abbreviated(folders[f"rscas --abbrev {ABBREV}"], commits.distinct)
    print(f"{commits.keys:,} keys; the median of {RUNS} runs.\n")
    rows = []
    for name, folder in folders.items():
        own = median_run(runs[name])
        ratio = own.seconds / median_run(runs["DuckDB"]).seconds
        rows.append([name, *own.cells(), f"{size_of(folder) / commits.keys:.1f}", f"{ratio:.2f}"])
    print_table(["build", *COST_HEADINGS, "bytes a key", "elapsed, to DuckDB's"], rows)


def leaf_sizes(data: Data) -> None:
    commits, rows, contenders = data.commits, [], []
    queries = read_queries(commits.queries)
    for size in LEAF_SIZES:
        index = data.scratch / f"leaves of {size}"
        build(index, *commits.tables, "--leaf-size", size)
        timings, facts = time_rscas(index, commits.queries), info(index)
        times = ([timing.plans[plan] for timing in timings] for plan in ("warm", "first"))
        sizes = [f"{facts['bytes'] / facts['keys']:.1f}", f"{facts['entryBytes'] / 1000:.0f} kB"]
        rows.append([size, *sizes, *(f"{figure(typical(queries, own))} ms" for own in times)])
        contenders.append(f"{size}={index}")
    print_table(["leaf size", "bytes a key", "entry file", "warm", "just opened"], rows)
    show("node", RACE, commits.queries, *contenders, f"default={commits.index}")


def spill_traffic(data: Data) -> None:
    """The paper's 2 * ceil(log_f(ceil(N / M))) * N / B page transfers, counted in keys.

    As in the paper, M is the budget over the mean length of a key, and f the trie's mean fan-out.
    """
    commits, index, rows = data.commits, data.scratch / "spilled", []
    with commits.distinct.open("rb") as lines:
        cells = (line.split(b"\t") for line in lines)
        key_bytes = statistics.fmean(len(path) + 1 + 8 + len(ref) // 2 for path, _, ref in cells)
    for budget in SPILL_BUDGETS:
        row = [f"{budget // MIB} MiB"]
        for partitioning in "ranges", "alternating":
            options = ["--compact", "--stats", "--memory", budget, "--partitioning", partitioning]
            said = build(index, commits.distinct, *options).messages
            spilled = re.search(r"spilled and read back: (\d+) bytes, (\d+) keys", said)
            if not spilled:
                raise Failure(f"--stats does not say what spilled: {said}")
            size, keys = (2 * int(number) / commits.keys for number in spilled.groups())
            row.append(f"{keys:.1f} ({size:.0f} bytes)")
        fan_out = info(index)["levels"][0]["tries"][0]["meanFanOut"]
        loads = math.ceil(commits.keys * key_bytes / budget)
        passes = math.ceil(math.log(loads, max(fan_out, 2)))
        rows.append([*row, f"{2 * passes} ({2 * passes * key_bytes:.0f} bytes), f = {fan_out:.1f}"])
    print("How often a key is written to or read from the spill file, with --compact.\n")
    print_table(["--memory", "ranges", "alternating", "the paper's formula"], rows)


def beside_git_log(data: Data) -> None:
    script = [sys.executable, BENCH / "git_source.py", RSCAS]
    if data.repositories:
        show(*script, data.repositories[0])
    else:
        largest = max(data.commits.tables, key=lambda table: table.stat().st_size)
        show(*script, data.scratch / "replayed.git", "--from", largest)
