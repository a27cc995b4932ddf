"""Writes the SQLite database: a trigram index of the subjects, and the commits that it leads to.

A record of `runs` is the rows of one commit that lie in one page of the Parquet copy by value. Its
id is the number of the first of them in that copy. So the index gives the newest matches first,
and leads to the rows in either file.
"""

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

from .history import Database
from .parquet import NEWEST_FIRST, rows_per_page

# SQLite waits for one page before it asks for the next, so large pages save round trips.
PAGE_BYTES = 32_768

RUNS = f"""
    select min(number) as id, value, unhex(ref), author, subject, to_json(list(path order by path))
    from (select *, row_number() over (order by {NEWEST_FIRST}) - 1 as number from history)
    group by value, ref, author, subject, number // $page_rows
    order by id
"""
# Without the positions of trigrams, the index is a fraction of the size.
CREATE = f"""
    pragma page_size = {PAGE_BYTES};
    pragma journal_mode = off;
    create table runs (id integer primary key, value, ref, author, subject, paths);
    create virtual table subjects
        using fts5 (subject, tokenize = 'trigram', content = '', columnsize = 0, detail = none);
"""
# `optimize` leaves one tree to search, and `vacuum` puts its pages in order.
INDEX = """
    insert into subjects (rowid, subject) select id, subject from runs;
    insert into subjects (subjects) values ('optimize');
    vacuum;
"""


def write_database(database: Database, folder: Path) -> dict[str, Any]:
    """Returns what a reader is told of the file."""
    file = folder / "subjects.sqlite"
    file.unlink(missing_ok=True)
    page_rows = rows_per_page(database)
    runs = database.execute(RUNS, {"page_rows": page_rows}).fetchall()
    with closing(sqlite3.connect(file)) as output:
        output.executescript(CREATE)
        output.executemany("insert into runs values (?, ?, ?, ?, ?, ?)", runs)
        output.executescript(INDEX)
    size = file.stat().st_size
    return {"file": file.name, "size": size, "pageBytes": PAGE_BYTES, "rowsPerPage": page_rows}
