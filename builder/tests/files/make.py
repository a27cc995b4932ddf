"""Writes made/: one table as DuckDB, pyarrow, openpyxl and LibreOffice save it, and as TSV.

The files are checked in, so the tests need none of these. To make them again:

    pip install duckdb pyarrow openpyxl    # and LibreOffice's soffice
    python3 builder/tests/files/make.py
"""

import datetime as dt
import shutil
import subprocess
import uuid
from decimal import Decimal
from pathlib import Path

import duckdb
import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq

made = Path(__file__).parent / "made"
shutil.rmtree(made, ignore_errors=True)
made.mkdir()

rows = [
    {
        "path": path,
        "value": value,
        "ref": f"{at * 0x9E3779B97F4A7C15 % 2**64:016x}",
        "time": dt.datetime.fromisoformat(time),
        "price": Decimal(price),
        "owner": owner,
    }
    for at, (path, value, time, price, owner) in enumerate(
        [
            ("/docs/café 表.txt", 120, "2024-03-05 10:15:00", "19.90", "ada"),
            ("/docs/a & b,  <c>.txt", -1, "1969-12-31 23:59:59", "-0.05", None),
            ("/src/main.c", 2**40, "2040-02-29 00:00:01", "1234.50", "bo"),
            ("/src/io.c", 0, "2001-09-09 01:46:40", "0.10", "bo"),
            ("/README", 4500, "1999-01-01 12:00:00", "7.25", "007"),
        ],
        1,
    )
]
lines = [rows[0].keys()] + [["" if cell is None else str(cell) for cell in row.values()] for row in rows]
(made / "table.tsv").write_text("".join("\t".join(line) + "\n" for line in lines))

table = pa.Table.from_pylist(rows)
for codec in ["none", "snappy", "gzip", "zstd", "lz4", "brotli"]:
    pq.write_table(table, made / f"pyarrow-{codec}.parquet", compression=codec, row_group_size=3, store_schema=False)
pq.write_table(
    table,
    made / "pyarrow-delta.parquet",
    data_page_version="2.0",
    use_dictionary=False,
    write_page_checksum=True,
    column_encoding={"path": "DELTA_BYTE_ARRAY", "ref": "DELTA_LENGTH_BYTE_ARRAY", "value": "DELTA_BINARY_PACKED"},
)
pq.write_table(table, made / "pyarrow-int96.parquet", use_deprecated_int96_timestamps=True)
for codec in ["uncompressed", "snappy", "gzip", "zstd", "lz4", "brotli"]:
    duckdb.sql(f"""COPY (FROM "table") TO '{made}/duckdb-{codec}.parquet' (COMPRESSION {codec})""")

types = {"path": table["path"], "day": table["time"].cast(pa.date32())}
for unit in ["s", "ms", "us", "ns"]:
    types[unit] = table["time"].cast(pa.timestamp(unit))
    types[f"{unit}_utc"] = table["time"].cast(pa.timestamp(unit, "UTC"))
types["single"] = pa.array([float(row["price"]) for row in rows], pa.float32())
types["double"] = pa.array([float(row["price"]) for row in rows])
types["labels"] = pa.array([row["path"].split("/")[1:] for row in rows])
types["stat"] = pa.array([{"size": row["value"]} for row in rows])
types["hash"] = pa.array([bytes.fromhex(row["ref"]) for row in rows], pa.binary(8))
types["huge"] = pa.array([2**64 - 1] * len(rows), pa.uint64())
pq.write_table(pa.table(types), made / "types-pyarrow.parquet", store_schema=False)
duckdb.sql(
    f"""SET TimeZone = 'UTC'; COPY (SELECT path, time::DATE AS day, time::TIMESTAMP_S AS s, time::TIMESTAMP_MS AS ms,
    time AS us, time::TIMESTAMP_NS AS ns, time::TIMESTAMPTZ AS us_utc, price::FLOAT AS single, price::DOUBLE AS double,
    price::DECIMAL(38, 2) AS wide, '{uuid.UUID(int=255)}'::UUID AS id FROM "table") TO '{made}/types-duckdb.parquet'"""
)
pq.write_to_dataset(table, made / "dataset", partition_cols=["owner"], basename_template="part-{i}.parquet")
pq.write_table(pa.table({"other": pa.array([], pa.string())}), made / "dataset" / "empty.parquet")
(made / "dataset" / "_SUCCESS").touch()

book = openpyxl.Workbook()
book.active.title = "Empty"
sheet = book.create_sheet("Files")
for row in [["Files of the month"], [], list(rows[0])] + [list(row.values()) for row in rows]:
    sheet.append(row)
sheet["A4"].comment = openpyxl.comments.Comment("not part of the path", "ada")
other = book.create_sheet("Other")
for row in [["name", "size"], ["x", 1], ["Total", 1]]:
    other.append(row)
book.save(made / "openpyxl.xlsx")
shutil.copy(made / "openpyxl.xlsx", made / "libreoffice.xlsx")
subprocess.run(["soffice", "--headless", "--convert-to", "ods", "libreoffice.xlsx"], cwd=made, check=True)
subprocess.run(["soffice", "--headless", "--convert-to", "xlsx", "libreoffice.ods"], cwd=made, check=True)
