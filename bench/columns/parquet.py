"""Writes the Parquet copies. A copy is the rows in one order, and is written in several layouts."""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pyarrow
from pyarrow import parquet
from write_parquet import measure

from .history import Database, aggregate

PAGES_PER_GROUP = 64
TEXT_COLUMNS = ["path", "author", "subject", "change"]
# What is often read together lies side by side.
ALL_COLUMNS = ["subject", "author", "value", "path", "ref"]
NEWEST_FIRST = "value desc, ref, author, subject, path"


@dataclass(frozen=True)
class Copy:
    order: str
    columns: list[str]
    # Every query fetches the statistics, so only the columns that prune have any.
    statistics: list[str]


COPIES = {
    "by-value": Copy(NEWEST_FIRST, ALL_COLUMNS, []),
    "by-path": Copy(f"path, {NEWEST_FIRST}", ALL_COLUMNS, ["path"]),
    "by-author": Copy(f"author, {NEWEST_FIRST}", ALL_COLUMNS, ["author"]),
    "by-ref": Copy("ref, path", ALL_COLUMNS, ["ref"]),
    # Like covering indexes, these hold only the two columns that a count or a grouping reads.
    "author-path": Copy("author, path", ["author", "path"], ["author", "path"]),
    "change-path": Copy("change, path", ["change", "path"], ["change", "path"]),
    "path-author": Copy("path, author", ["path", "author"], ["path"]),
    "value-author": Copy("value, author", ["value", "author"], ["value"]),
}


def rows_per_page(database: Database) -> int:
    """Follows the square root of the rows, which balances the footer against what it points to."""
    return max(500, 2 * math.isqrt(aggregate(database, "count(*)")))


def layouts(page_rows: int) -> dict[str, dict[str, Any]]:
    return {
        "small-groups": {"row_group_size": 2 * page_rows, "use_dictionary": TEXT_COLUMNS},
        "large-groups": {"row_group_size": 8 * page_rows, "use_dictionary": TEXT_COLUMNS},
        "paged": {
            "row_group_size": PAGES_PER_GROUP * page_rows,
            "max_rows_per_page": page_rows,
            "write_page_index": True,
            # To read one page would take the dictionary of its whole group.
            "use_dictionary": False,
        },
    }


def sorted_rows(database: Database, copy: Copy) -> pyarrow.Table:
    ref_bytes = aggregate(database, "max(length(ref)) // 2")
    types = dict.fromkeys(TEXT_COLUMNS, pyarrow.string())
    types["value"] = pyarrow.int64()
    types["ref"] = pyarrow.binary(ref_bytes)
    fields = [pyarrow.field(name, types[name], nullable=False) for name in copy.columns]

    binary_history = "select * replace (unhex(ref) as ref) from history"
    statement = f"select {', '.join(copy.columns)} from ({binary_history}) order by {copy.order}"
    rows = pyarrow.table(database.sql(statement))
    return rows.cast(pyarrow.schema(fields)).combine_chunks()


def write_copies(database: Database, folder: Path) -> list[dict[str, Any]]:
    """Returns what a reader is told of each file, so that it needs no request to find out."""
    files = []
    for name, copy in COPIES.items():
        rows = sorted_rows(database, copy)
        for layout, options in layouts(rows_per_page(database)).items():
            file = folder / f"{name}.{layout}.parquet"
            parquet.write_table(
                rows,
                file,
                compression="zstd",
                compression_level=9,
                # Pages end by their rows alone, so that those of all columns line up.
                data_page_size=1 << 30,
                dictionary_pagesize_limit=1 << 30,
                write_statistics=copy.statistics,
                store_schema=False,
                **options,
            )
            lengths = measure(file, is_paged=layout == "paged")
            files.append({"file": file.name, "copy": name, "layout": layout, **lengths})
    return files
