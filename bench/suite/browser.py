"""The parts that run JavaScript."""

import shutil
import sys

from .data import Data, Dataset
from .tools import BENCH, RSCAS, run, show, size_of

RACE = BENCH / "race/race.mjs"


def race(data: Data) -> None:
    commits, copies = data.commits, data.scratch / "parquet"
    run(sys.executable, BENCH / "write_parquet.py", "two", copies, *commits.tables)
    print(f"The two Parquet copies take {size_of(copies) / commits.keys:.1f} bytes a key.\n")
    show("node", RACE, commits.queries, f"rscas={commits.index}", f"hyparquet={copies}")


def first_screen(data: Data) -> None:
    site = data.scratch / "site"
    run(RSCAS, "site", data.commits.index, "-o", site)
    show("node", BENCH / "first-screen.mjs", site)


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
