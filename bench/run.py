#!/usr/bin/env python3
"""Rerun the benchmarks and print their figures as Markdown. A wrong answer fails its part.

A data folder holds commits/*.tsv and files.tsv, plain or .zst: tab-separated rows of path,
integer and hexadecimal id under a header. Its query sets, commits.queries.tsv,
commits.wide.tsv and files.queries.tsv, are used if they are there. Otherwise, and for git
repositories, queries are drawn around random keys and answered by brute force.
"""

import argparse
import os
import sys
import tempfile
import traceback
from collections.abc import Callable
from functools import partial
from pathlib import Path

from suite import (
    browser,
    building,
    limits,
    live,
    peers,
    piped,
    race_columns,
    scale,
    scan,
    totals,
    words,
)
from suite.data import Data
from suite.tools import Failure

PARTS: dict[str, Callable[[Data], None]] = {
    "build": building.beside_duckdb,
    "race": browser.race,
    "race-http2": partial(browser.race, is_http2=True),
    "wide": partial(browser.race, is_wide=True),
    "wide-http2": partial(browser.race, is_wide=True, is_http2=True),
    "race-columns": race_columns.race,
    "race-columns-http2": partial(race_columns.race, is_http2=True),
    "words": words.cold_searches,
    "totals": totals.beside_hyparquet,
    "columns": totals.cost_of_columns,
    "pages": totals.cost_of_pages,
    "peers": peers.compare,
    "peers-wide": partial(peers.compare, is_wide=True),
    "scan": scan.beside_duckdb,
    "leaf-size": building.leaf_sizes,
    "spill": building.spill_traffic,
    "insert": live.insertion,
    "add": live.adding,
    "levels": live.levels,
    "scale": scale.forge,
    "piped": piped.compact_builds,
    "skew": scale.skew,
    "limits": limits.costliest,
    "readers": browser.every_reader,
    "flaky": browser.flaky_host,
    "memory": browser.memory,
    "explorer": browser.first_screen,
    "typing": browser.typing,
    "git": building.beside_git_log,
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="cargo xtask bench",
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("sources", nargs="+", type=Path, metavar="DATA_FOLDER|GIT_REPOSITORY")
    parser.add_argument("--only", metavar="PART,...", help=f"of {', '.join(PARTS)}")
    parser.add_argument("--seed", type=int, help="draw fresh queries, even if the folder has some")
    parser.add_argument(
        "--keys",
        type=int,
        default=100_000_000,
        help="for scale, where each takes 200 bytes of disk; piped also builds ten times as many",
    )
    parser.add_argument(
        "--history", type=Path, help="for totals and columns; default: the first repository, or this"
    )
    parser.add_argument("--folder", type=Path, default=Path("/usr"), help="for totals")
    parser.add_argument(
        "--table",
        type=Path,
        help="for race-columns, in place of the repositories: tab-separated rows under the header"
        " path, value, ref, author, subject, change",
    )
    parser.add_argument(
        "--per-class", type=int, default=10, metavar="N", help="questions, for race-columns"
    )
    arguments = parser.parse_args()
    arguments.only = arguments.only.split(",") if arguments.only else list(PARTS)
    if unknown := [name for name in arguments.only if name not in PARTS]:
        parser.error(f"there is no part {unknown[0]!r}; the parts are {', '.join(PARTS)}")
    return arguments


def main() -> int:
    arguments = parse_arguments()
    failed = []
    with tempfile.TemporaryDirectory(prefix="rscas-bench-") as scratch:
        data = Data(arguments.sources, Path(scratch), arguments.seed, arguments.keys)
        data.history, data.folder = arguments.history or data.history, arguments.folder
        data.table = arguments.table
        data.per_class = arguments.per_class
        for name in arguments.only:
            print(f"\n## {name}\n\n{os.cpu_count()} cores, load {os.getloadavg()[0]:.1f} before.\n")
            try:
                PARTS[name](data)
            except Exception as error:  # The other parts may still run.
                print(
                    error if isinstance(error, Failure) else traceback.format_exc(), file=sys.stderr
                )
                failed.append(name)
    if failed:
        raise Failure(f"these parts failed: {', '.join(failed)}")
    return 0


if __name__ == "__main__":
    sys.stdout.reconfigure(line_buffering=True)
    try:
        sys.exit(main())
    except Failure as failure:
        sys.exit(f"error: {failure}")
