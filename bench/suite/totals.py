"""Columns, totals and pages: what they add to an index, and what they cost beside hyparquet.

The history is read by `git log` and the folder by `os.walk`, which also give the right answers.
Rows with bytes that not every peer reads alike are left out.
"""

import json
import os
import random
import re
import stat
import statistics
import subprocess
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from .browser import RACE
from .data import Data, draw_queries, draw_wide_queries
from .http import cold_query, served
from .tools import BENCH, RSCAS, Failure, build, info, print_table, run, show

DRAWS = 10
YEAR = 365 * 86_400
ODD_PATH = re.compile(r'[^ -~]|["\\*?{},]| $')
ODD_TEXT = re.compile(r'[\x00-\x1f\ufffd]|^[" $]| $')
CHANGES = {"A": "added", "D": "deleted"}

Row = tuple[Any, ...]


def history(repository: Path) -> Iterator[Row]:
    fields = "--format=%x01%ct%x02%H%x02%aN%x02%s"
    log = ["git", "-C", repository, "log", "--root", "--no-renames", "--no-merges", "--name-status"]
    text = subprocess.run([*log, fields], capture_output=True, check=True).stdout
    for record in text.decode(errors="replace").split("\x01")[1:]:
        head, *changes = record.split("\n")
        time, commit, *texts = head.split("\x02")
        if len(texts) == 2 and not any(map(ODD_TEXT.search, texts)):
            for status, _, path in (change.partition("\t") for change in changes if change):
                if not ODD_PATH.search(path):
                    yield f"/{path}", int(time), commit, *texts, CHANGES.get(status, "modified")


def files(folder: Path) -> Iterator[Row]:
    for above, _, names in os.walk(folder):
        for name in names:
            facts, path = os.lstat(file := os.path.join(above, name)), os.path.relpath(file, folder)
            if stat.S_ISREG(facts.st_mode) and not ODD_PATH.search(path):
                yield f"/{path}", facts.st_size, "", int(facts.st_mtime)


def write_table(file: Path, header: str, rows: Iterable[Row]) -> Path:
    lines = ("\t".join(map(str, row)) + "\n" for row in [header.split(), *rows])
    with file.open("w", encoding="utf-8") as table:
        table.writelines(lines)
    return file


def draw_folder(chance: random.Random, rows: Sequence[Row]) -> tuple[str, Row]:
    """Any folder above a random row, so that folders come up as often as they are busy."""
    while (row := chance.choice(rows))[0].count("/") < 2:
        pass
    labels = row[0].split("/")
    return "/".join(labels[: chance.randrange(2, len(labels))]) + "/", row


def ranked(names: Iterable[str]) -> list[str]:
    counts = sorted(Counter(names).items(), key=lambda group: (-group[1], group[0].encode()))
    return [f"{name}\t{count}" for name, count in counts]


def questions(changes: list[Row], sizes: list[Row], seed: int) -> Iterator[dict[str, Any]]:
    chance = random.Random(seed)
    by_size, by_age = (sorted(row[at] for row in sizes) for at in (1, 3))
    for _ in range(DRAWS):
        folder, row = draw_folder(chance, changes)
        inside = [row for row in changes if row[0].startswith(folder)]
        low = row[1] - chance.randrange(YEAR)
        authors = ranked(row[3] for row in inside if low <= row[1] <= low + YEAR)
        yield {"kind": "authors", "folder": folder, "min": low, "max": low + YEAR, "lines": authors}
        yield {"kind": "hottest", "folder": folder, "lines": ranked(row[0] for row in inside)[:20]}

        folder, entries = draw_folder(chance, sizes)[0], {}
        for path, size, *_ in (row for row in sizes if row[0].startswith(folder)):
            name = "".join(path[len(folder) :].partition("/")[:2])
            entries.setdefault(name, []).append(size)
        lines = [f"{name}\t{len(own)}\t{sum(own)}" for name, own in entries.items()]
        yield {"kind": "sizes", "folder": folder, "lines": lines}

        size = by_size[int(len(sizes) * chance.uniform(0.98, 0.999))]
        time = by_age[int(len(sizes) * chance.uniform(0.1, 0.5))]
        lines = [f"{row[0]}\t{row[1]}\t{row[3]}" for row in sizes if row[1] >= size and row[3] <= time]
        yield {"kind": "big-old", "min": size, "before": time, "lines": lines}


def beside_hyparquet(data: Data) -> None:
    scratch, changes, sizes = data.scratch, list(history(data.history)), list(files(data.folder))
    print(f"{len(changes):,} changes, and {len(sizes):,} files.\n")
    places = []
    for name, header, rows, value_type, columns in [
        ("history", "author subject change", changes, "time", ["--keep", "all"]),
        ("sizes", "modified", sizes, "int", ["--column", "modified:time"]),
    ]:
        table = write_table(scratch / f"{name}.tsv", f"path value ref {header}", rows)
        build(scratch / name, table, *columns, value_type=value_type)
        run(sys.executable, BENCH / "write_parquet.py", "columns", scratch / f"{name}.parquet", table)
        places += [scratch / name, scratch / f"{name}.parquet"]
    cases = scratch / "totals.json"
    cases.write_text(json.dumps(list(questions(changes, sizes, data.seed))))
    show("node", BENCH / "race/totals.mjs", cases, *places)


def cost_of_columns(data: Data) -> None:
    plain, kept = data.scratch / "plain", data.scratch / "kept"
    build(plain, data.history)
    build(kept, data.history, "--keep", "all")
    without, facts = info(plain), info(kept)
    print(f"`--keep all` adds {facts['bytes'] / without['bytes'] - 1:.0%} to {facts['keys']:,} keys.\n")

    changes, chance = list(history(data.history)), random.Random(data.seed)
    folders = sorted({row[0][: row[0].rindex("/") + 1] for row in changes})
    newest = ["--order", "desc", "--limit", "50", "--show", "author,subject"]
    with served(kept) as url:
        costs = [cold_query(url, one, *newest) for one in chance.sample(folders, min(200, len(folders)))]
    trips, size = Counter(trips for trips, _ in costs), statistics.median(size for _, size in costs)
    print(f"A folder's newest 50 take {size / 1000:.0f} kB; folders by round trips: {dict(trips)}.\n")

    keys = write_table(data.scratch / "keys.tsv", "path value ref", (row[:3] for row in changes))
    build(plain, keys)
    header = "path value ref author subject change"
    build(kept, write_table(data.scratch / "rows.tsv", header, changes), "--keep", "all")
    for queries in (
        draw_queries([keys], "times", data.seed, data.scratch / "narrow.tsv"),
        draw_wide_queries([keys], data.seed, data.scratch / "wide.tsv"),
    ):
        show("node", RACE, queries, f"with columns={kept}", f"without={plain}")


def cost_of_pages(data: Data) -> None:
    index, rows = data.files.index, []
    with served(index) as url:
        print(f"`ls / --sum`: {run(RSCAS, 'ls', url, '/', '--sum', '--stats').messages}")
        for order in ([], ["--order", "desc"], ["--sort", "path"], ["--sort", "path", "--order", "desc"]):
            query, after = ["/**", "--page", *order], []
            for _ in range(199):
                said = run(RSCAS, "query", index, *query, *after).messages
                if not said.startswith("next: "):
                    raise Failure("the files data has fewer than 200 pages")
                after = ["--after", said.split()[1]]
            costs = [cold_query(url, *query), cold_query(url, *query, *after)]
            cells = [f"{trips} round trips, {size / 1000:.0f} kB" for trips, size in costs]
            rows.append([" ".join(order) or "by value", *cells])
    print_table(["order", "page 1", "page 200"], rows)
