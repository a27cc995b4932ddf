"""The parts that run JavaScript."""

import shutil
import sys
from functools import cache
from pathlib import Path

from .data import Data, Dataset
from .tools import BENCH, RSCAS, run, show

RACE = BENCH / "race/race.mjs"


@cache
def parquet_copies(data: Data) -> Path:
    commits, copies = data.commits, data.scratch / "parquet"
    run(sys.executable, BENCH / "write_parquet.py", "two", copies, *commits.tables)
    plain, paged = (
        sum(file.stat().st_size for file in copies.glob(names)) / commits.keys
        for names in ("by-*", "paged-*")
    )
    print(f"Two Parquet copies take {plain:.1f} bytes a key, and two paged ones {paged:.1f}.\n")
    return copies


def race(data: Data, *, is_wide: bool = False, is_http2: bool = False) -> None:
    queries = data.wide_queries if is_wide else data.commits.queries
    contenders = [f"rscas={data.commits.index}", f"hyparquet={parquet_copies(data)}"]
    show("node", RACE, *["--http2"] * is_http2, queries, *contenders)


def first_screen(data: Data) -> None:
    site = data.scratch / "site"
    run(RSCAS, "site", data.commits.index, "-o", site)
    show("node", BENCH / "first-screen.mjs", site)


def typing(data: Data) -> None:
    site = data.scratch / "files site"
    run(RSCAS, "site", data.files.index, "-o", site)
    show("node", BENCH / "typing.mjs", site)


def run_on_query_sets(script: str, *datasets: Dataset) -> None:
    folder = datasets[0].scratch / "query sets"
    folder.mkdir(exist_ok=True)
    for dataset in datasets:
        shutil.copyfile(dataset.queries, folder / f"{dataset.name}.queries.tsv")
    show("node", BENCH / script, folder, *(f"{one.name}={one.index}" for one in datasets))


def every_reader(data: Data) -> None:
    run_on_query_sets("shared-queries.mjs", data.commits, data.files)


def flaky_host(data: Data) -> None:
    run_on_query_sets("flaky-host.mjs", data.commits, data.files)


def memory(data: Data) -> None:
    run_on_query_sets("memory.mjs", data.commits)
