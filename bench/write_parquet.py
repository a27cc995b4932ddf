"""Write tables as Parquet, for the peers.

write_parquet.py one FOLDER TABLE...    DuckDB's sorted copy; prints the seconds that it took
write_parquet.py two FOLDER TABLE...    copies by value and by path, tuned for range reads,
                                        each without and with page indexes
write_parquet.py same FOLDER TABLE...   the rows as they are, as a source to build from
write_parquet.py columns FOLDER TABLE   such copies with every column, in groups of several sizes
"""

import json
import sys
import time
from pathlib import Path

import duckdb

ROWS = """
    from read_csv($tables, delim = '\t', header = true, quote = '', escape = '',
                  columns = {'path': 'varchar', 'value': 'bigint', 'ref': 'varchar'})
"""
DISTINCT_ROWS = f"select distinct path, value, unhex(ref) as ref {ROWS}"
# For hyparquet this is faster than 40,000 in all classes but one.
ROWS_PER_GROUP = 10_000
# With page indexes, pages prune, so groups can be large and the footer small.
PAGED_ROWS_PER_GROUP = 250_000
ROWS_PER_PAGE = 4_000


def write_one(database: duckdb.DuckDBPyConnection, folder: Path, tables: list[str]) -> None:
    start = time.perf_counter()
    database.execute(
        f"copy ({DISTINCT_ROWS} order by value, path) to $file (format parquet, compression zstd)",
        {"tables": tables, "file": str(folder / "keys.parquet")},
    )
    print(time.perf_counter() - start)


def write_same(database: duckdb.DuckDBPyConnection, folder: Path, tables: list[str]) -> None:
    database.execute(
        f"copy ({ROWS}) to $file (format parquet)",
        {"tables": tables, "file": str(folder / "rows.parquet")},
    )


def measure(file: Path, is_paged: bool) -> dict[str, int]:
    """The lengths that save a reader a round trip. The tail is the page indexes and the footer."""
    from pyarrow import parquet

    metadata, size = parquet.read_metadata(file), file.stat().st_size
    lengths = {"size": size, "footer": metadata.serialized_size + 8}
    if is_paged:
        last = metadata.row_group(metadata.num_row_groups - 1).column(metadata.num_columns - 1)
        lengths["tail"] = size - last.data_page_offset - last.total_compressed_size
    return lengths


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
        rows = pyarrow.table(database.sql(f"from keys order by {first}, {second}, ref"))
        rows = rows.cast(schema).combine_chunks()
        layouts = {
            f"by-{first}.parquet": {
                "row_group_size": ROWS_PER_GROUP,
                "use_dictionary": ["path"] if first == "path" else False,
            },
            f"paged-by-{first}.parquet": {
                "row_group_size": PAGED_ROWS_PER_GROUP,
                "max_rows_per_page": ROWS_PER_PAGE,
                "write_page_index": True,
                # To read one page would take the dictionary of its whole group.
                "use_dictionary": False,
            },
        }
        for name, layout in layouts.items():
            parquet.write_table(
                rows,
                folder / name,
                data_page_size=16 << 20,
                compression="zstd",
                compression_level=9,
                # The footer is fetched by every query, so it holds only what prunes.
                write_statistics=sorted({first, "value"}),
                store_schema=False,
                **layout,
            )
            lengths[name] = measure(folder / name, "write_page_index" in layout)
    (folder / "lengths.json").write_text(json.dumps(lengths))


def write_columns(database: duckdb.DuckDBPyConnection, folder: Path, tables: list[str]) -> None:
    import pyarrow
    from pyarrow import parquet

    # What the questions do not read comes last, so that what they do lies side by side.
    database.execute(
        r"""create table rows as select * exclude (ref), coalesce(unhex(ref), '') as ref
            from read_csv($tables, delim = '\t', header = true, quote = '', escape = '',
                          types = {'ref': 'varchar'})""",
        {"tables": tables},
    )
    lengths = {}
    for first, second in ("value", "path"), ("path", "value"):
        rows = pyarrow.table(database.sql(f"from rows order by {first}, {second}")).combine_chunks()
        for size in 2_500, ROWS_PER_GROUP, 40_000:
            file = folder / f"by-{first}-{size}.parquet"
            parquet.write_table(
                rows,
                file,
                row_group_size=size,
                use_dictionary=["path", "author", "change"],
                data_page_size=16 << 20,
                compression="zstd",
                compression_level=9,
                write_statistics=sorted({first, "value", "modified"} & set(rows.column_names)),
                store_schema=False,
            )
            lengths[file.name] = measure(file, False)
    (folder / "lengths.json").write_text(json.dumps(lengths))


if __name__ == "__main__":
    copies, folder, *tables = sys.argv[1:]
    Path(folder).mkdir(exist_ok=True)
    database = duckdb.connect(config={"autoinstall_known_extensions": False})
    database.execute("set enable_progress_bar = false")
    writers = {"one": write_one, "same": write_same, "two": write_two, "columns": write_columns}
    writers[copies](database, Path(folder), tables)
