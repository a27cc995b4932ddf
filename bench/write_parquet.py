"""Write tables as Parquet, for the peers.

write_parquet.py one FOLDER TABLE...    DuckDB's sorted copy; prints the seconds that it took
write_parquet.py two FOLDER TABLE...    copies by value and by path, tuned for range reads
"""

import json
import sys
import time
from pathlib import Path

import duckdb

DISTINCT_ROWS = """
    select distinct path, value, unhex(ref) as ref
    from read_csv($tables, delim = '\t', header = true, quote = '', escape = '',
                  columns = {'path': 'varchar', 'value': 'bigint', 'ref': 'varchar'})
"""
# For hyparquet this is faster than 40,000 in all classes but one.
ROWS_PER_GROUP = 10_000


def write_one(database: duckdb.DuckDBPyConnection, folder: Path, tables: list[str]) -> None:
    start = time.perf_counter()
    database.execute(
        f"copy ({DISTINCT_ROWS} order by value, path) to $file (format parquet, compression zstd)",
        {"tables": tables, "file": str(folder / "keys.parquet")},
    )
    print(time.perf_counter() - start)


def write_two(database: duckdb.DuckDBPyConnection, folder: Path, tables: list[str]) -> None:
    import pyarrow
    from pyarrow import parquet

    database.execute(f"create table keys as {DISTINCT_ROWS}", {"tables": tables})
    widths = database.sql("select distinct octet_length(ref) from keys").fetchall()
    reference = pyarrow.binary(widths[0][0] if len(widths) == 1 else -1)
    types = {"path": pyarrow.string(), "value": pyarrow.int64(), "ref": reference}
    schema = pyarrow.schema([(name, kind, False) for name, kind in types.items()])
    lengths = {}
    for first, second in ("value", "path"), ("path", "value"):
        file = folder / f"by-{first}.parquet"
        rows = pyarrow.table(database.sql(f"from keys order by {first}, {second}, ref"))
        parquet.write_table(
            rows.cast(schema).combine_chunks(),
            file,
            row_group_size=ROWS_PER_GROUP,
            data_page_size=16 << 20,
            compression="zstd",
            compression_level=9,
            use_dictionary=["path"] if first == "path" else False,
            # The footer is fetched by every query, so it holds only what prunes.
            write_statistics=sorted({first, "value"}),
            store_schema=False,
        )
        footer = parquet.read_metadata(file).serialized_size + 8
        lengths[file.name] = {"size": file.stat().st_size, "footer": footer}
    (folder / "lengths.json").write_text(json.dumps(lengths))


if __name__ == "__main__":
    copies, folder, *tables = sys.argv[1:]
    Path(folder).mkdir(exist_ok=True)
    database = duckdb.connect(config={"autoinstall_known_extensions": False})
    database.execute("set enable_progress_bar = false")
    {"one": write_one, "two": write_two}[copies](database, Path(folder), tables)
