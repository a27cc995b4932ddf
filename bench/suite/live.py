"""The live index: inserting, adding, merging, and searching several levels."""

import os
from itertools import islice
from pathlib import Path

from .browser import RACE
from .data import HEADER, Data, Dataset
from .tools import RSCAS, RSCAS_BENCH, build, check, check_same_files, info, print_table, run, show

RECENT_KEYS = 10_000
# Each is over twice the next, so that none is merged into another, unless it is tiny.
LEVEL_SHARES = [0.6, 0.25, 0.1, 0.036, 0.014]
BY_TIME, BY_COMMIT_ID = "-k2,2n", "-k3,3"


def insertion(data: Data) -> None:
    results = run(RSCAS_BENCH, "insert", *data.commits.tables).json_lines()
    rows = ([one["order"], f"{one['trie']:.0f} ns", f"{one['set']:.0f} ns"] for one in results)
    print_table(["order of keys", "memory trie", "BTreeSet"], rows)


def cut(dataset: Dataset, order: str, sizes: list[int]) -> list[Path]:
    """Sorts the keys, and cuts them into tables of these sizes and one of the rest."""
    ordered = dataset.scratch / "ordered"
    run("sort", "-t\t", order, dataset.distinct, to=ordered, env={**os.environ, "LC_ALL": "C"})
    tables = []
    with ordered.open("rb") as lines:
        rows = (line for line in lines if line != HEADER)
        for number, size in enumerate([*sizes, None]):
            tables.append(dataset.scratch / f"cut{number}.tsv")
            with tables[-1].open("wb") as table:
                table.write(HEADER)
                table.writelines(islice(rows, size))
    return tables


def add(index: Path, table: Path) -> float:
    return run(RSCAS, "add", index, table).seconds


def adding(data: Data) -> None:
    add_recent_keys(data.commits)
    add_each_table_twice(data.commits)


def add_recent_keys(commits: Dataset) -> None:
    count = min(RECENT_KEYS, commits.keys // 10)
    older, recent = cut(commits, BY_TIME, [commits.keys - count])
    rebuild = build(commits.scratch / "rebuilt", *commits.tables).seconds
    index = commits.scratch / "recent"
    build(index, older)
    before = {file for file in index.iterdir() if file.name != "index.rscas"}
    seconds = add(index, recent)
    written = sum(file.stat().st_size for file in set(index.iterdir()) - before)
    check(index, commits.queries)
    print(
        f"Adding the newest {count:,} keys takes {seconds * 1000:.0f} ms, {seconds / rebuild:.3f}"
        f" of a rebuild's {rebuild:.2f} s, and writes {written / 1000:.0f} kB.\n"
    )


def add_each_table_twice(commits: Dataset) -> None:
    index, (first, *rest) = commits.scratch / "grown", commits.tables
    once = build(index, first).seconds + sum(add(index, table) for table in rest)
    check(index, commits.queries)
    twice = sum(add(index, table) for table in commits.tables)
    check(index, commits.queries)
    merging = run(RSCAS, "merge", index).seconds
    check(index, commits.queries)
    check_same_files(commits.index, index)
    print(
        f"Adding {len(commits.tables)} repositories one at a time takes {once:.1f} s, adding them"
        f" again {twice:.1f} s, and merging {merging:.1f} s. The answers are right after each, and"
        " the merged files equal those of a single build."
    )


def levels(data: Data) -> None:
    commits, contenders = data.commits, []
    sizes = [int(share * commits.keys) for share in LEVEL_SHARES[:-1]]
    for name, order in ("five levels by age", BY_TIME), ("five at random", BY_COMMIT_ID):
        index = data.scratch / name
        first, *rest = cut(commits, order, sizes)
        build(index, first)
        for table in rest:
            add(index, table)
        if (count := len(info(index)["levels"])) != len(LEVEL_SHARES):
            print(f"{commits.keys:,} keys are too few for five levels: they make {count}.")
            return
        contenders.append(f"{name}={index}")
    show("node", RACE, commits.queries, *contenders, f"one level={commits.index}")
