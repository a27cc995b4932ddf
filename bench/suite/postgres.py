"""Postgres with a covering B-tree on (path, value), and another on (value, path).
For the wide queries it has a trigram index too.

The cluster is private, and listens only on a socket in its own folder. A query's time is the
server's own for planning and running it, so sending the rows to a client costs it nothing.
"""

import os
import re
import shutil
import statistics
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import psycopg
from psycopg import sql

from .data import Dataset, Query
from .side import FEWEST_RUNS, PATIENCE_SECONDS, Side, Timing
from .tools import Failure, run

SETTINGS = {
    "listen_addresses": "''",
    "shared_buffers": "3GB",
    "maintenance_work_mem": "1GB",
    "fsync": "off",
    "autovacuum": "off",
    "jit": "off",
    # Each of the three systems answers a query on one thread.
    "max_parallel_workers_per_gather": "0",
    "random_page_cost": "1",
}
COVERING = "include (ref) with (fillfactor = 100)"
B_TREES = {"by_path": f"(path, value) {COVERING}", "by_value": f"(value, path) {COVERING}"}
TRIGRAMS = {"by_trigram": "using gin (path gin_trgm_ops)"}


def programs_folder() -> Path:
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    initdb = debian[-1] if debian else shutil.which("initdb")
    if not initdb:
        raise Failure("Postgres is not installed")
    return Path(initdb).parent


@contextmanager
def cluster() -> Iterator[psycopg.Connection]:
    programs = programs_folder()
    with tempfile.TemporaryDirectory(prefix="rscas-postgres-") as folder:
        options: dict[str, Any] = {"cwd": folder}
        if os.geteuid() == 0:  # Postgres does not run as root.
            options["user"] = "postgres"
            shutil.chown(folder, "postgres")
        data = Path(folder, "data")
        run(programs / "initdb", "-U", "bench", "--locale=C", "-E", "UTF8", data, **options)
        settings = {**SETTINGS, "unix_socket_directories": f"'{folder}'"}
        lines = (f"{name} = {value}\n" for name, value in settings.items())
        (data / "postgresql.auto.conf").write_text("".join(lines))
        control = [programs / "pg_ctl", "-D", data]
        run(*control, "-l", "log", "start", **options)
        try:
            address = {"host": folder, "port": 5432, "user": "bench", "dbname": "postgres"}
            with psycopg.connect(**address, autocommit=True, prepare_threshold=None) as database:
                yield database
        finally:
            run(*control, "-m", "immediate", "stop", **options)


def load(database: psycopg.Connection, table: str, rows: Path) -> None:
    database.execute(f"create unlogged table {table} (path text, value bigint, ref bytea)")
    with rows.open("rb") as lines, database.cursor() as cursor:
        next(lines)
        with cursor.copy(f"copy {table} from stdin") as copy:
            while chunk := b"".join(lines.readlines(1 << 20)):
                # So that an id is stored as bytes.
                copy.write(re.sub(rb"\t(?=\w*\n)", rb"\t\\\\x", chunk))


def path_conditions(pattern: str) -> Iterator[sql.Composable]:
    """A range for the B-tree, then LIKE, and a regular expression only where that is not exact."""

    def condition(text: str, *values: str) -> sql.Composable:
        return sql.SQL(text).format(*map(sql.Literal, values))

    if "*" not in pattern:
        yield condition("path = {}", pattern)
        return
    pieces = pattern.replace("/**", "*").split("*")
    if head := pieces[0]:
        is_folder = pattern.startswith(f"{head}/**")
        beyond = f"{head}0" if is_folder else head[:-1] + chr(ord(head[-1]) + 1)
        yield condition("path >= {} and path < {}", head, beyond)
    if pattern == f"{head}/**":
        if head:
            yield condition("(path >= {} or path = {})", f"{head}/", head)
        return
    one_name = re.fullmatch(r"/\*\*(?:/\*|(?=/))([^*]+)", pattern)
    is_exact = one_name and "/" not in one_name[1][1:]
    like = ["", one_name[1]] if is_exact else pieces
    yield condition("path like {}", "%".join(re.sub(r"([%_\\])", r"\\\1", one) for one in like))
    if not is_exact:
        labels = (
            "(?:/[^/]+)*" if label == "**" else "/" + "[^/]*".join(map(re.escape, label.split("*")))
            for label in pattern.split("/")[1:]
        )
        yield condition("path ~ {}", f"^{''.join(labels)}$")


def time_query(database: psycopg.Connection, table: str, query: Query) -> tuple[int, float]:
    bounds = ((">=", query.low), ("<=", query.high))
    conditions = [sql.SQL(f"value {sign} {bound}") for sign, bound in bounds if bound is not None]
    where = sql.SQL(" and ").join([sql.SQL("true"), *conditions, *path_conditions(query.pattern)])
    explain = "explain (analyze, timing off, costs off, format json)"
    statement = sql.SQL(f"{explain} select path, value, ref from {table} where ") + where
    start, times = time.perf_counter(), []
    while len(times) < FEWEST_RUNS or time.perf_counter() - start < PATIENCE_SECONDS:
        [([result],)] = database.execute(statement).fetchall()
        times.append(result["Planning Time"] + result["Execution Time"])
    return result["Plan"]["Actual Rows"], statistics.median(times)


def may_win(table: str, query: Query, has_trigrams: bool) -> bool:
    """Beside the trigrams, a B-tree whose first column the query leaves open is not tried."""
    is_open = {"by_path": query.pattern.startswith("/**"), "by_value": query.low is None}
    return not (has_trigrams and is_open.get(table))


def measure(dataset: Dataset, queries: list[Query], *, has_trigrams: bool) -> Side:
    """Each index has a copy of the table to itself, so that the planner cannot take the other."""
    with cluster() as database:
        database.execute("create extension pg_prewarm")
        database.execute("create extension pg_trgm")
        seconds, size, indexes = 0.0, 0, B_TREES | (TRIGRAMS if has_trigrams else {})
        for table, definition in indexes.items():
            load(database, table, dataset.distinct)
            index, start = f"{table}_index", time.perf_counter()
            database.execute(f"create index {index} on {table} {definition}")
            seconds += time.perf_counter() - start
            database.execute(f"vacuum (freeze, analyze) {table}")
            sizes = (
                f"select pg_relation_size('{index}'), pg_prewarm('{index}'), pg_prewarm('{table}')"
            )
            size += database.execute(sizes).fetchall()[0][0]
        timings = []
        for query in queries:
            tables = [table for table in indexes if may_win(table, query, has_trigrams)]
            results = {table: time_query(database, table, query) for table in tables}
            counts = {count for count, _ in results.values()}
            plans = {table.replace("_", " "): ms for table, (_, ms) in results.items()}
            timings.append(Timing(counts, plans))
        version = database.info.server_version // 10_000
    return Side(f"Postgres {version}", seconds, size, timings)
