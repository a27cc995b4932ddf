"""Generated data: a forge of any size, and maximally skewed keys."""

import os
import re
import subprocess
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .browser import RACE
from .data import HEADER, Data, Query, draw_queries, read_queries
from .tools import (
    COST_HEADINGS,
    RSCAS,
    RSCAS_BENCH,
    Failure,
    build,
    check,
    info,
    print_table,
    run,
    show,
)

USUAL_ROUND_TRIPS = 3
# The paper's partitioning reads the remaining keys again at each of thousands of levels.
SKEWED_BUILDS = [("ranges", 200_000), ("alternating", 8_000)]


@contextmanager
def served(index: Path) -> Iterator[str]:
    command = [RSCAS, "serve", index, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            yield server.stdout.readline().decode().strip()
        finally:
            server.terminate()


def cold_cost(url: str, query: Query) -> tuple[int, int]:
    """The round trips and bytes of a query over HTTP, the entry file's included."""
    bounds = {"--min": query.low, "--max": query.high}
    options = [f"{flag}={bound}" for flag, bound in bounds.items() if bound is not None]
    said = run(RSCAS, "query", url, query.pattern, *options, "--stats", to=Path(os.devnull))
    if not (found := re.search(r"bytes: (\d+), round trips: (\d+)", said.messages)):
        raise Failure(f"--stats does not give the round trips: {said.messages}")
    return int(found[2]), int(found[1])


def report_round_trips(index: Path, queries: list[Query]) -> None:
    with served(index) as url:
        costs = [cold_cost(url, query) for query in queries]
    tally = sorted(Counter(trips for trips, _ in costs).items())
    print(f"Round trips on the {index.name}:", ", ".join(f"{n} queries {t}" for t, n in tally))
    for query, (trips, size) in zip(queries, costs, strict=True):
        if trips > USUAL_ROUND_TRIPS:
            print(f"- {trips} for {query.pattern}: {query.count:,} rows, {size / 1e6:.1f} MB")
    print()


def forge(data: Data) -> None:
    table, rows = data.scratch / "forge.tsv", []
    for keys in data.scale_keys // 10, data.scale_keys:
        index = data.scratch / f"forge of {keys:,} keys"
        generate = ["forge", "--keys", keys, "--seed", data.seed, *data.commits.tables]
        run(RSCAS_BENCH, *generate, to=table)
        os.sync()
        built = build(index, table, "--memory", "1GiB")
        queries = draw_queries([table], "times", data.seed, data.scratch / "forge.queries.tsv")
        table.unlink()
        check(index, queries)
        report_round_trips(index, read_queries(queries))
        facts = info(index)
        pace = f"{built.seconds / facts['keys'] * 1e9:.0f} ns"
        sizes = [f"{facts['bytes'] / facts['keys']:.1f}", f"{facts['entryBytes'] / 1000:.1f} kB"]
        rows.append([f"{facts['keys']:,}", *built.cells(), pace, *sizes])
    print("Built with --memory 1GiB. Every drawn query gives the answer of brute force.\n")
    print_table(["keys", *COST_HEADINGS, "time a key", "bytes a key", "entry file"], rows)
    show("node", RACE, queries, f"{index.name}={index}")


def skew(data: Data) -> None:
    table, index, rows = data.scratch / "skewed.tsv", data.scratch / "skewed", []
    for partitioning, keys in SKEWED_BUILDS:
        run(RSCAS_BENCH, "skewed", "--keys", keys, to=table)
        options = ["--memory", "64MiB", "--partitioning", partitioning]
        built = build(index, table, *options, value_type="int")
        check_same_rows(index, table)
        depth = info(index)["levels"][0]["tries"][0]["maxDepth"]
        size = f"{table.stat().st_size / 1e6:.0f} MB"
        rows.append([partitioning, f"{keys:,}", size, *built.cells(), depth])
    table.unlink()
    print("Built with --memory 64MiB. The index gives back every row.\n")
    print_table(["partitioning", "keys", "input", *COST_HEADINGS, "depth"], rows)


def check_same_rows(index: Path, table: Path) -> None:
    """Compares sums of the rows' hashes, which takes no memory."""
    with subprocess.Popen([RSCAS, "query", index, "/**"], stdout=subprocess.PIPE) as query:
        found = sum(map(hash, query.stdout))
    with table.open("rb") as lines:
        if query.returncode or found != sum(map(hash, lines)) - hash(HEADER):
            raise Failure(f"{index} does not give back the rows of {table}")
