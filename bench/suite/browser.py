"""The parts that run JavaScript."""

import sys

from .data import Data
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
