"""Generated data: a forge of any size, and maximally skewed keys."""

import os
import re
import subprocess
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


def round_trips(url: str, query: Query) -> int:
    """Of a cold query over HTTP, the entry file's included."""
    bounds = {"--min": query.low, "--max": query.high}
    options = [f"{flag}={bound}" for flag, bound in bounds.items() if bound is not None]
    said = run(
        RSCAS, "query", url, query.pattern, *options, "--stats", to=Path(os.devnull)
    ).messages
    if not (found := re.search(r"round trips: (\d+)", said)):
        raise Failure(f"--stats does not give the round trips: {said}")
    return int(found[1])


def forge(data: Data) -> None:
    table, rows, trips = data.scratch / "forge.tsv", [], {}
    sizes = [data.scale_keys // 10, data.scale_keys]
    for keys in sizes:
        index = data.scratch / f"forge of {keys}"
        generate = ["forge", "--keys", keys, "--seed", data.seed, *data.commits.tables]
        run(RSCAS_BENCH, *generate, to=table)
        os.sync()
        built = build(index, table, "--memory", "1GiB")
        queries = draw_queries([table], "times", data.seed, data.scratch / "forge.queries.tsv")
        table.unlink()
        check(index, queries)
        facts = info(index)
        pace = f"{built.seconds / facts['keys'] * 1e9:.0f} ns"
        sizes_on_disk = [
            f"{facts['bytes'] / facts['keys']:.1f}",
            f"{facts['entryBytes'] / 1000:.1f} kB",
        ]
        rows.append([f"{facts['keys']:,}", *built.cells(), pace, *sizes_on_disk])
        with served(index) as url:
            for query in read_queries(queries):
                trips.setdefault(query.kind, {}).setdefault(keys, []).append(
                    round_trips(url, query)
                )
    print("Built with --memory 1GiB. Every drawn query gives the answer of brute force.\n")
    print_table(["keys", *COST_HEADINGS, "time a key", "bytes a key", "entry file"], rows)
    print("The round trips of each cold query.\n")
    print_table(
        ["class", *(f"{keys:,} keys" for keys in sizes)],
        (
            [kind, *(" ".join(map(str, sorted(own[keys]))) for keys in sizes)]
            for kind, own in trips.items()
        ),
    )
    show("node", RACE, queries, f"{keys:,} keys={index}")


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
