"""What the costliest patterns and paths cost, and how soon Node gives one up."""

import json
import re
from pathlib import Path

from .costly import Case, cases
from .data import HEADER, Data
from .scale import check_same_rows
from .tools import BENCH, COST_HEADINGS, RSCAS, Failure, TimedOut, build, print_table, run

PATIENCE_SECONDS = 10
TIMED_OUT = f"**timed out** at {PATIENCE_SECONDS} s"
TARGET_MS = 100


def write_table(table: Path, paths: list[str]) -> Path:
    rows = (f"{path}\t{at}\t{at:08x}\n" for at, path in enumerate(paths))
    table.write_bytes(HEADER + "".join(rows).encode())
    return table


def check_count(case: Case, count: int | None, expected: int | None, said: str) -> None:
    """None stands for a refusal."""
    if count != expected:
        raise Failure(f"{case.name}: the count is {count}, and not {expected}. {said[:500]}")


def natively(case: Case, index: Path, expected: int | None) -> list[str]:
    flags = [f"--exclude={one}" for one in case.excludes]
    flags += [f"--words={case.words}"] * bool(case.words) + ["-i"] * case.ignore_case
    command = [RSCAS, "query", index, *case.patterns, *flags, "--count"]
    try:
        ran = run(*command, patience=PATIENCE_SECONDS, refusals=(1, 2))
    except TimedOut:
        return [TIMED_OUT, "", ""]
    check_count(case, int(ran.output) if ran.output else None, expected, ran.messages)
    return [f"{ran.seconds * 1000:,.0f} ms", *ran.cells()[1:]]


def in_node(case: Case, index: Path, expected: int | None) -> list[str]:
    fields = {"path": case.patterns, "exclude": case.excludes, "words": case.words}
    query = {name: one for name, one in fields.items() if one} | {"ignoreCase": case.ignore_case}
    file = index.with_suffix(".json")
    file.write_text(json.dumps(query))
    try:
        ran = run("node", BENCH / "abort.mjs", index, file, patience=PATIENCE_SECONDS)
    except TimedOut:
        return [TIMED_OUT, "", ""]
    [found] = ran.json_lines()
    check_count(case, found.get("count"), expected, found.get("refusal", ""))

    def cell(ms: float | None) -> str:
        if ms is None:
            return "ended before it"
        return f"{ms:,.0f} ms" if ms <= TARGET_MS else f"**{ms:,.0f} ms**"

    return [f"{found['ms']:,.0f} ms", cell(found.get("abortMs")), cell(found["stallMs"])]


def costliest_queries(data: Data) -> None:
    rows = []
    for number, case in enumerate(cases(data.seed)):
        index = data.scratch / f"costly {number}"
        table = write_table(data.scratch / "costly.tsv", [f"/{name}" for name in case.names])
        build(index, table, value_type="int")
        expected = sum(map(case.matches, case.names)) if case.matches else None
        paths = f"{len(case.names):,} of {len(case.names[0]) + 1:,} bytes"
        costs = [*natively(case, index, expected), *in_node(case, index, expected)]
        rows.append([case.name, paths, "a refusal" if expected is None else expected, *costs])
    print(f"An abort and a stall should each take at most {TARGET_MS} ms.\n")
    node = ["in Node", "abort takes", "longest stall"]
    print_table(["query", "paths", "right count", *COST_HEADINGS, *node], rows)


def deepest_paths(data: Data) -> None:
    paths = [f"/{at:03}" + "/a" * 4090 for at in range(10)]
    table, index = write_table(data.scratch / "deep.tsv", paths), data.scratch / "deep"
    options = ["--value-type", "int", "--memory", "16MiB", "--stats"]
    try:
        built = run(RSCAS, "build", table, "-o", index, *options, patience=PATIENCE_SECONDS)
    except TimedOut:
        cells = [TIMED_OUT, "", "", ""]
    else:
        check_same_rows(index, table)
        if not (spilled := re.search(r"spilled and read back: (\d+) bytes", built.messages)):
            raise Failure(f"--stats does not say what spilled: {built.messages}")
        cells = [*built.cells(), f"{int(spilled[1]):,}"]
    name = "ten paths of 4,091 labels, --memory 16MiB"
    print_table(["build", *COST_HEADINGS, "bytes spilled"], [[name, *cells]])


def costliest(data: Data) -> None:
    costliest_queries(data)
    deepest_paths(data)
