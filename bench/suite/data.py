"""The tables, query sets and indexes that the parts share, each made when first needed."""

import os
import statistics
import subprocess
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from .tools import BENCH, RSCAS_BENCH, Failure, build, run

HEADER = b"path\tvalue\tref\n"


@dataclass(frozen=True)
class Query:
    kind: str
    pattern: str
    low: int | None
    high: int | None
    count: int


def read_queries(file: Path) -> list[Query]:
    rows = (line.split("\t") for line in file.read_text(encoding="utf-8").splitlines()[1:])
    return [
        Query(kind, pattern, int(low) if low else None, int(high) if high else None, int(count))
        for kind, pattern, low, high, count, _ in rows
    ]


def class_medians(queries: Sequence[Query], figures: Sequence[float]) -> dict[str, float]:
    classes: dict[str, list[float]] = {}
    for query, figure in zip(queries, figures, strict=True):
        classes.setdefault(query.kind, []).append(figure)
    return {kind: statistics.median(own) for kind, own in classes.items()}


def draw_queries(tables: list[Path], values: str, seed: int, to: Path) -> Path:
    run(RSCAS_BENCH, "queries", "--values", values, "--seed", seed, *tables, to=to)
    return to


def draw_wide_queries(tables: list[Path], seed: int, to: Path) -> Path:
    run(RSCAS_BENCH, "wide", "--seed", seed, *tables, to=to)
    return to


@dataclass
class Dataset:
    name: str
    value_type: str
    tables: list[Path]
    given_queries: Path | None
    seed: int
    scratch: Path

    @cached_property
    def queries(self) -> Path:
        values = "times" if self.value_type == "time" else "sizes"
        drawn = self.scratch / f"{self.name}.queries.tsv"
        return self.given_queries or draw_queries(self.tables, values, self.seed, drawn)

    @cached_property
    def index(self) -> Path:
        """Built with default options."""
        index = self.scratch / f"{self.name}.index"
        build(index, *self.tables, value_type=self.value_type)
        return index

    @cached_property
    def distinct(self) -> Path:
        """One table of the distinct rows, in their first order."""
        table = self.scratch / f"{self.name}.distinct"
        program = "(NR == 1 || FNR > 1) && !seen[$0]++"
        run("awk", program, *self.tables, to=table, env={**os.environ, "LC_ALL": "C"})
        return table

    @cached_property
    def keys(self) -> int:
        with self.distinct.open("rb") as rows:
            return sum(1 for _ in rows) - 1


class Data:
    def __init__(self, sources: list[Path], scratch: Path, seed: int | None, keys: int) -> None:
        self.scratch, self.scale_keys = scratch, keys
        self.seed = 1 if seed is None else seed
        self.table: Path | None = None
        self.per_class = 10
        (scratch / "commits").mkdir()
        folder = data_folder(sources[0]) if len(sources) == 1 else None
        self.repositories = [] if folder else [source.resolve() for source in sources]
        self.history, self.folder = [*self.repositories, BENCH.parent][0], Path("/usr")
        commits, files = self.unpack(folder) if folder else self.read_repositories()

        def given(name: str) -> Path | None:
            return folder / name if folder and seed is None and (folder / name).exists() else None

        def dataset(name: str, value_type: str, tables: list[Path]) -> Dataset:
            queries = given(f"{name}.queries.tsv")
            return Dataset(name, value_type, tables, queries, self.seed, scratch)

        self.commits = dataset("commits", "time", commits)
        self.files = dataset("files", "int", files)
        self.given_wide_queries = given("commits.wide.tsv")

    @cached_property
    def wide_queries(self) -> Path:
        """On the commits: long ranges and loose patterns, with small answers."""
        drawn = self.scratch / "commits.wide.tsv"
        return self.given_wide_queries or draw_wide_queries(self.commits.tables, self.seed, drawn)

    def unpack(self, folder: Path) -> tuple[list[Path], list[Path]]:
        def plain(table: Path) -> Path:
            if table.suffix != ".zst":
                return table
            copy = self.scratch / table.relative_to(folder).with_suffix("")
            run("zstd", "-dc", table, to=copy)
            return copy

        files = sorted(folder.glob("files.tsv*"))[:1]
        if not files:
            raise Failure(f"{folder} has no files.tsv or files.tsv.zst")
        return [plain(one) for one in sorted(folder.glob("commits/*.tsv*"))], [plain(files[0])]

    def read_repositories(self) -> tuple[list[Path], list[Path]]:
        commits, files = [], self.scratch / "files.tsv"
        with files.open("wb") as heads:
            heads.write(HEADER)
            for number, repository in enumerate(self.repositories):
                commits.append(self.scratch / f"commits/{number}.tsv")
                with commits[-1].open("wb") as history:
                    history.write(HEADER)
                    history.writelines(changes(repository))
                heads.writelines(files_at_head(repository, b"/repository%d" % number))
        return commits, [files]


def data_folder(source: Path) -> Path | None:
    folders = (source.resolve(), source.resolve() / "data")
    return next((folder for folder in folders if any(folder.glob("commits/*.tsv*"))), None)


def git_lines(repository: Path, *arguments: str) -> Iterator[bytes]:
    """Leaves out the paths that git quotes, which not every peer reads alike."""
    command = ["git", "-C", str(repository), "-c", "core.quotePath=true", *arguments]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as git:
        yield from (line[:-1] for line in git.stdout or () if b'"' not in line)
    if git.returncode:
        raise Failure(f"{repository} is neither a data folder nor a git repository with commits")


def changes(repository: Path) -> Iterator[bytes]:
    log = ["log", "--root", "--no-renames", "--no-merges", "--no-show-signature", "--name-only"]
    commit = b""
    for line in git_lines(repository, *log, "--format=%x09%ct%x09%H"):
        if line.startswith(b"\t"):
            commit = line
        elif line:
            yield b"/%s%s\n" % (line, commit)


def files_at_head(repository: Path, prefix: bytes) -> Iterator[bytes]:
    for line in git_lines(repository, "ls-tree", "-r", "--long", "--full-tree", "HEAD"):
        facts, path = line.split(b"\t")
        _, kind, blob, size = facts.split()
        if kind == b"blob":
            yield b"%s/%s\t%s\t%s\n" % (prefix, path, size, blob)
