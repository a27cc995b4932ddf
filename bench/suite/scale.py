"""Generated data: a forge of any size, and maximally skewed keys."""

import os
import statistics
import subprocess
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .browser import RACE
from .data import Data, Query, draw_queries, draw_wide_queries, read_queries
from .http import cold_query, served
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
MOST_WIDE_ROUND_TRIPS = 5
# The paper's partitioning reads the remaining keys again at each of thousands of levels.
SKEWED_BUILDS = [("ranges", 200_000), ("alternating", 8_000)]


def cold_cost(url: str, query: Query) -> tuple[int, int]:
    """The round trips and bytes of a query over HTTP, the entry file's included."""
    bounds = {"--min": query.low, "--max": query.high}
    options = [f"{flag}={bound}" for flag, bound in bounds.items() if bound is not None]
    return cold_query(url, query.pattern, *options)


def report_round_trips(index: Path, queries: list[Query]) -> None:
    with served(index) as url:
        costs = [cold_cost(url, query) for query in queries]
    tally = sorted(Counter(trips for trips, _ in costs).items())
    print(f"Narrow round trips, {index.name}:", ", ".join(f"{n} queries {t}" for t, n in tally))
    for query, (trips, size) in zip(queries, costs, strict=True):
        if trips > USUAL_ROUND_TRIPS:
            print(f"- {trips} for {query.pattern}: {query.count:,} rows, {size / 1e6:.1f} MB")
    print()


def report_wide_round_trips(index: Path, queries: list[Query]) -> None:
    classes: dict[str, list[tuple[int, int, int]]] = {}
    with served(index) as url:
        for query in queries:
            classes.setdefault(query.kind, []).append((query.count, *cold_cost(url, query)))
    rows, median = [], statistics.median
    for kind, own in classes.items():
        counts, trips, sizes = zip(*own, strict=True)
        over = sum(one > MOST_WIDE_ROUND_TRIPS for one in trips)
        medians = [f"{median(counts):,.0f}", f"{median(sizes) / 1000:,.0f} kB"]
        rows.append([kind, len(own), *medians, f"{median(trips):g}", max(trips), over])
    print(f"Wide queries, {index.name}; the target is {MOST_WIDE_ROUND_TRIPS} round trips.\n")
    medians = ["median rows", "median bytes", "median round trips"]
    print_table(["class", "queries", *medians, "most", "over the target"], rows)


def draw_both(table: Path, seed: int) -> tuple[Path, Path]:
    """The narrow and the wide queries, side by side, to share the table's cached pages."""
    with ThreadPoolExecutor() as pool:
        wide = pool.submit(draw_wide_queries, [table], seed, table.with_suffix(".wide"))
        return draw_queries([table], "times", seed, table.with_suffix(".narrow")), wide.result()


def forge(data: Data) -> None:
    table, rows = data.scratch / "forge.tsv", []
    for keys in data.scale_keys // 10, data.scale_keys:
        index = data.scratch / f"forge of {keys:,} keys"
        generate = ["forge", "--keys", keys, "--seed", data.seed, *data.commits.tables]
        run(RSCAS_BENCH, *generate, to=table)
        os.sync()
        built = build(index, table, "--memory", "1GiB")
        queries, wide = draw_both(table, data.seed)
        table.unlink()
        check(index, queries)
        check(index, wide)
        report_round_trips(index, read_queries(queries))
        report_wide_round_trips(index, read_queries(wide))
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
        next(lines)
        if query.returncode or found != sum(map(hash, lines)):
            raise Failure(f"{index} does not give back the rows of {table}")
