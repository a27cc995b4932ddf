"""A build of very many generated keys, piped in, beside one of a tenth as many."""

import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from .data import Data, read_queries
from .scale import report_round_trips
from .tools import COST_HEADINGS, RSCAS, RSCAS_BENCH, check, info, print_table, run

LONGEST_RANGE_SECONDS = 32 * 86_400


@contextmanager
def generated(data: Data, keys: int) -> Iterator[IO[bytes] | None]:
    words = [RSCAS_BENCH, "forge", "--keys", keys, "--seed", data.seed, *data.commits.tables]
    with subprocess.Popen(list(map(str, words)), stdout=subprocess.PIPE) as generator:
        yield generator.stdout


def with_narrow_range(data: Data) -> Path:
    """A compact index scans for the others. The forge starts with the commits data, so these suit it."""
    header, *lines = data.commits.queries.read_text(encoding="utf-8").splitlines(keepends=True)
    is_narrow = [
        query.low is not None and query.high is not None and query.high - query.low <= LONGEST_RANGE_SECONDS
        for query in read_queries(data.commits.queries)
    ]
    file = data.scratch / "narrow.tsv"
    file.write_text(header + "".join(line for line, keeps in zip(lines, is_narrow) if keeps), encoding="utf-8")
    return file


def compact_builds(data: Data) -> None:
    index, answers, rows = data.scratch / "piped", data.scratch / "answers.tsv", []
    options = ["--value-type", "time", "--compact", "--memory", "2GiB"]
    for keys in data.scale_keys, data.scale_keys * 10:
        shutil.rmtree(index, ignore_errors=True)
        with generated(data, keys) as table:
            built = run(RSCAS, "build", "-", "-o", index, *options, stdin=table)
        facts = info(index)
        sizes = [f"{facts['bytes'] / keys:.1f}", f"{facts['entryBytes'] / 1000:.1f} kB"]
        rows.append([f"{facts['keys']:,}", *built.cells(), f"{built.seconds / keys * 1e9:.0f} ns", *sizes])
    print_table(["keys", *COST_HEADINGS, "time a key", "bytes a key", "entry file"], rows)
    with generated(data, keys) as table:
        run(RSCAS_BENCH, "answer", with_narrow_range(data), "/dev/stdin", stdin=table, to=answers)
    check(index, answers)
    print("Every query with a range of a month or less gives the answer of brute force.\n")
    report_round_trips(index, read_queries(answers))
