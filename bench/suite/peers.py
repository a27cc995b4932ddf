"""The paper's comparison: rscas beside Postgres and Lucene, warm, with every row produced."""

import os
import statistics
from pathlib import Path

from .data import Data, Dataset, Query, class_medians, read_queries
from .side import Side, Timing
from .tools import BENCH, RSCAS_BENCH, Failure, build, check, print_table, run, size_of


def timings_of(lines: list[dict]) -> list[Timing]:
    return [Timing({line["count"]}, line["ms"]) for line in lines]


def time_rscas(index: Path, queries: Path) -> list[Timing]:
    check(index, queries)
    return timings_of(run(RSCAS_BENCH, "time", index, queries).json_lines())


def measure_rscas(dataset: Dataset, queries: Path) -> Side:
    index = dataset.scratch / f"{queries.name}.timed"
    seconds = build(index, dataset.distinct, value_type=dataset.value_type).seconds
    return Side("rscas", seconds, size_of(index), time_rscas(index, queries))


def measure_lucene(dataset: Dataset, queries: Path) -> Side:
    jars = sorted(Path("/usr/share/java").glob("lucene-core-8*.jar"))
    jar = os.environ.get("LUCENE_JAR") or next(iter(jars), None)
    if not jar:
        raise Failure("install Debian's liblucene8-java, or name a lucene-core 8 jar in LUCENE_JAR")
    index = dataset.scratch / f"{queries.name}.lucene"
    program = ["java", "-Xmx3g", "-cp", jar, BENCH / "LuceneSide.java"]
    built, *lines = run(*program, dataset.distinct, queries, index).json_lines()
    return Side(f"Lucene {built['version']}", built["seconds"], size_of(index), timings_of(lines))


def figure(number: float) -> str:
    return (
        f"{number:,.0f}" if number >= 100 else f"{number:.3g}" if number >= 1 else f"{number:.2g}"
    )


def typical(queries: list[Query], times: list[float]) -> float:
    return statistics.geometric_mean(class_medians(queries, times).values())


def compare(data: Data, *, is_wide: bool = False) -> None:
    from . import postgres  # Its driver would count in the other parts' peak memory.

    for dataset in [data.commits] if is_wide else [data.commits, data.files]:
        file = data.wide_queries if is_wide else dataset.queries
        queries = read_queries(file)
        sides = [
            measure_rscas(dataset, file),
            postgres.measure(dataset, queries, has_trigrams=is_wide),
            measure_lucene(dataset, file),
        ]
        for side in sides:
            for query, timing in zip(queries, side.timings, strict=True):
                if timing.counts != {query.count}:
                    raise Failure(f"{side.name} finds {timing.counts} rows for {query}")
        print(f"The {dataset.name} data, in milliseconds; every count agrees.\n")
        report(queries, sides, dataset.keys)


def report(queries: list[Query], sides: list[Side], keys: int) -> None:
    ours, *peers = sides
    columns = {
        "rscas": [timing.plans["warm"] for timing in ours.timings],
        "rscas, just opened": [timing.plans["first"] for timing in ours.timings],
        **{peer.name: [min(timing.plans.values()) for timing in peer.timings] for peer in peers},
    }
    medians = [class_medians(queries, times) for times in columns.values()]
    rows = [[kind, *(figure(own[kind]) for own in medians)] for kind in medians[0]]
    for name, summarise in (
        ("geometric mean of the classes", lambda times: typical(queries, times)),
        ("mean of the queries", statistics.mean),
        ("standard deviation", statistics.pstdev),
    ):
        rows.append([name, *(figure(summarise(times)) for times in columns.values())])
    in_column_order = [ours, *sides]
    rows.append(["build", *(f"{side.build_seconds:.1f} s" for side in in_column_order)])
    rows.append(["bytes a key", *(f"{side.size / keys:.1f}" for side in in_column_order)])
    print_table(["class", *columns], rows)
    for peer in peers:
        for plan in sorted(set.intersection(*(set(timing.plans) for timing in peer.timings))):
            alone = typical(queries, [timing.plans[plan] for timing in peer.timings])
            print(f"- {peer.name} with {plan} alone: {figure(alone)}")
    print()
