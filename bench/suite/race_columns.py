"""The race on columns: builds a history's index, has the peers' files written, and starts it."""

import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from .data import Data
from .tools import BENCH, RSCAS, build, info, run, show

COLUMNS = ["author", "subject", "change"]
ESCAPED_BACKSLASH = rb"\\"


@dataclass(frozen=True)
class Inputs:
    questions: Path
    index: Path
    peers: Path


def index_table(table: Path, index: Path) -> None:
    columns = [f"--column={name}:text" for name in COLUMNS]
    build(index, table, "--delimiter", "tab", "--no-quotes", *columns)


def export_rows(index: Path, to: Path) -> None:
    """rscas gives a byte that is not UTF-8 as a lone surrogate, which no peer can store.

    So the peers get the private-use character that lies 0x1000 above it.
    """
    exact = to.with_suffix(".exact")
    run(RSCAS, "query", index, "/**", "--show", ",".join(COLUMNS), "--format", "jsonl", to=exact)
    with exact.open("rb") as lines, to.open("wb") as output:
        for line in lines:
            pieces = line.split(ESCAPED_BACKSLASH)
            storable = [piece.replace(rb"\udc", rb"\uec") for piece in pieces]
            output.write(ESCAPED_BACKSLASH.join(storable))
    exact.unlink()


@cache
def prepare(data: Data) -> Inputs:
    folder = data.scratch / "race-columns"
    folder.mkdir(exist_ok=True)
    inputs = Inputs(folder / "questions.json", folder / "index", folder / "peers")
    if data.table:
        rows = data.table.resolve()
        index_table(rows, inputs.index)
    else:
        rows = folder / "rows.jsonl"
        repositories = data.repositories or [data.history]
        build(inputs.index, *repositories, "--keep", "all")
        export_rows(inputs.index, rows)

    options = [f"--seed={data.seed}", f"--per-class={data.per_class}"]
    run(sys.executable, "-m", "columns", rows, inputs.questions, inputs.peers, *options, cwd=BENCH)
    return inputs


def race(data: Data, *, is_http2: bool = False) -> None:
    inputs = prepare(data)
    facts = info(inputs.index)
    print(f"{facts['keys']:,} rows, in an index of {facts['bytes'] / 1e6:.1f} MB.\n")
    flags = ["--http2"] if is_http2 else []
    script = BENCH / "race/columns/race.mjs"
    show("node", script, *flags, inputs.questions, inputs.index, inputs.peers)
