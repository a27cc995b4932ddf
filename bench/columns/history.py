"""Loads a history into DuckDB, as the table `history`. A missing cell becomes an empty text."""

import sys
from pathlib import Path
from typing import Any, TypeAlias

import duckdb

Database: TypeAlias = duckdb.DuckDBPyConnection

CELLS = """
    path, value::bigint as value, ref, coalesce(author, '') as author,
    coalesce(subject, '') as subject, coalesce(change, '') as change
"""
# An index holds a repeated row of a table once.
FROM_TABLE = rf"""
    select distinct {CELLS}
    from read_csv($file, delim = '\t', header = true, quote = '', escape = '', all_varchar = true)
"""
FROM_EXPORT = f"""
    select {CELLS}
    from read_json($file, format = 'newline_delimited', columns = {{
        path: 'text', value: 'bigint', ref: 'text', author: 'text', subject: 'text', change: 'text'
    }})
"""


def load(file: Path) -> Database:
    """Reads a tab-separated table, or what `rscas query --format jsonl` has exported."""
    database = duckdb.connect(config={"autoinstall_known_extensions": False})
    database.execute("set enable_progress_bar = false")
    rows = FROM_EXPORT if file.suffix == ".jsonl" else FROM_TABLE
    try:
        database.execute(f"create table history as {rows}", {"file": str(file)})
    except duckdb.Error as error:
        sys.exit(f"{file} is no table of path, value, ref, author, subject and change: {error}")
    check_rows(database, file)
    return database


def check_rows(database: Database, file: Path) -> None:
    """Refuses what rscas and the peers would read differently."""
    are_absolute = "bool_and(starts_with(path, '/'))"
    are_hexadecimal = "bool_and(regexp_full_match(coalesce(ref, ''), '([0-9a-f]{2}){5,}'))"
    demands = {
        "count(*) > 0": "it has no rows",
        are_absolute: "every path must start with /",
        are_hexadecimal: "every ref must be 5 or more bytes in lower-case hexadecimal",
        "count(distinct length(ref)) = 1": "all refs must have the same length",
    }
    for test, complaint in demands.items():
        if not aggregate(database, test):
            sys.exit(f"{file} cannot be raced: {complaint}")


def aggregate(database: Database, expression: str) -> Any:
    """The value of an expression such as `count(*)` over the whole history."""
    return database.execute(f"select {expression} from history").fetchall()[0][0]
