"""Build one rscas index on Spark: partition by value, build a shard in each task, link the shards.

Every attempt at a task writes a folder of its own, and only the attempts that Spark accepted are
linked, so a retried or speculative task does no harm.
"""

import argparse
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import uuid
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

from pyspark import TaskContext
from pyspark.sql import Column, DataFrame, Row, SparkSession, functions, types

STRICT_TEXT = {"header": "true", "mode": "FAILFAST", "enforceSchema": "false"}
FORMATS = {
    "parquet": ("parquet", {}),
    "orc": ("orc", {}),
    "csv": ("csv", {**STRICT_TEXT, "escape": '"', "multiLine": "true"}),
    "tsv": ("csv", {**STRICT_TEXT, "sep": "\t", "quote": ""}),
}
# The types of index that each kind of column can make without losing anything; the usual first.
VALUE_TYPES = [
    ((types.IntegralType, types.StringType), ["int", "time", "float"]),
    ((types.FractionalType,), ["float"]),
    ((types.TimestampType, types.TimestampNTZType, types.DateType), ["time"]),
]


class Refusal(Exception):
    """The job cannot go on, for a reason that needs no traceback."""


def local_folder(text: str) -> Path:
    """Refuses a URL, since the system would take `s3://a` for the folder `s3:/a`."""
    if url := re.match(r"[A-Za-z][A-Za-z0-9+.-]+://", text):
        raise argparse.ArgumentTypeError(
            f"this needs a folder's path, and not a {url[0]} URL; "
            "write to a shared file system, and upload that"
        )
    return Path(text)


def parse_arguments(words: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("inputs", nargs="+", metavar="INPUT", help="anything that Spark can read")
    parser.add_argument(
        "-o", "--output", type=local_folder, required=True, help="on a shared file system"
    )
    parser.add_argument("--format", choices=FORMATS, default="parquet")
    parser.add_argument("--path-column", default="path")
    parser.add_argument("--value-column", default="value")
    parser.add_argument("--ref-column", default="ref", help="or none")
    parser.add_argument("--value-type", choices=["int", "float", "time"])
    parser.add_argument("--keep", metavar="NAME,NAME", default="", help="extra columns, or all")
    for flag in ["--index", "--no-index"]:
        parser.add_argument(
            flag, metavar="COLUMN", action="append", default=[], help="as for rscas build"
        )
    parser.add_argument("--shards", type=int, help="default: one for each core of the cluster")
    parser.add_argument("--rscas", default="rscas", help="the command, on the driver and executors")
    parser.add_argument(
        "--build-options", type=shlex.split, default=[], metavar="'--memory 2GiB ...'"
    )
    arguments = parser.parse_args(words)
    if arguments.shards is not None and arguments.shards < 1:
        parser.error("--shards must be at least 1")
    return arguments


def find_column(table: DataFrame, name: str) -> tuple[Column, types.DataType]:
    for field in table.schema:
        if field.name.lower() == name.lower():
            return table["`" + field.name.replace("`", "``") + "`"], field.dataType
    raise Refusal(f"there is no column {name!r}; the columns are {', '.join(table.columns)}")


def value_of(table: DataFrame, name: str, wanted: str | None) -> tuple[Column, str]:
    """The value exactly as the index will hold it, so that no value falls into two shards."""
    column, kind = find_column(table, name)
    possible = next((names for kinds, names in VALUE_TYPES if isinstance(kind, kinds)), [])
    if not possible or wanted not in [None, *possible]:
        what = f"{wanted} values" if wanted else "values"
        raise Refusal(f"the column {name!r} holds {kind.simpleString()}, which cannot be {what}")
    value_type = wanted or possible[0]
    if value_type == "float":
        return column.cast("double"), value_type
    if value_type == "int" or isinstance(kind, types.IntegralType):
        return column.cast("long"), value_type
    seconds = functions.unix_seconds(column.cast("timestamp"))
    if isinstance(kind, types.StringType):
        seconds = functions.when(column.rlike(r"^-?\d+$"), column.cast("long")).otherwise(seconds)
    return seconds, value_type


def cell(column: Column) -> Column:
    """Text or bytes as a TSV cell that rscas reads back exactly."""
    text = column.cast("string")
    escapes = functions.regexp_replace(functions.hex(text), "(..)", r"\\x$1")
    quoted = functions.concat(functions.lit("$'"), escapes, functions.lit("'"))
    cells = functions.when(text.rlike(r'[^ -~]|^[ "$]| $'), quoted).otherwise(text)
    return functions.coalesce(cells, functions.lit(""))


def reference_of(table: DataFrame, name: str) -> Column:
    if name == "none":
        return functions.lit("")
    column, kind = find_column(table, name)
    return functions.lower(functions.hex(column)) if isinstance(kind, types.BinaryType) else column


def kept_columns(table: DataFrame, arguments: argparse.Namespace) -> dict[str, tuple[Column, str]]:
    """Each with its cells and its type, which comes from the schema so that all shards agree."""
    of_key = [arguments.path_column, arguments.value_column, arguments.ref_column]
    others = [name for name in table.columns if name.lower() not in map(str.lower, of_key)]
    kept = {}
    for name in others if arguments.keep == "all" else filter(None, arguments.keep.split(",")):
        column, kind = find_column(table, name)
        if isinstance(kind, (types.StringType, types.BinaryType, types.BooleanType)):
            kept[name] = cell(column), "text"
        elif isinstance(kind, types.AtomicType):
            numbers, value_type = value_of(table, name, None)
            kept[name] = functions.coalesce(numbers.cast("string"), functions.lit("")), value_type
        else:
            kept[name] = cell(functions.to_json(column)), "text"
    return kept


def build_shard(
    command: list[str], header: str, folder: Path, rows: Iterable[Row]
) -> Iterator[str]:
    task = TaskContext.get()
    if not folder.is_dir():
        raise Refusal(
            f"an executor cannot see {folder}; the output must be on a shared file system"
        )
    shard = folder / f"{task.partitionId()}-{task.taskAttemptId()}"
    with tempfile.TemporaryFile() as messages:
        # A Python worker's own standard output may be its line to Spark.
        streams = {"stdin": subprocess.PIPE, "stdout": messages, "stderr": messages}
        builder = subprocess.Popen([*command, "-o", shard], **streams, text=True, bufsize=1 << 20)
        try:
            with suppress(BrokenPipeError):  # The builder has failed, and says why below.
                builder.stdin.write(header)
                builder.stdin.writelines(line for (line,) in rows)
                builder.stdin.close()
            builder.wait()
        finally:
            builder.kill()
        if builder.returncode:
            messages.seek(0)
            cause = messages.read().decode(errors="replace")
            raise Refusal(f"rscas build ended with {builder.returncode} for {shard}: {cause}")
    yield str(shard)


def build_index(spark: SparkSession, arguments: argparse.Namespace) -> None:
    # A value that does not parse must stop the job, and a time with no zone is UTC, as in rscas.
    spark.conf.set("spark.sql.ansi.enabled", "true")
    spark.conf.set("spark.sql.session.timeZone", "UTC")
    reader, options = FORMATS[arguments.format]
    table = spark.read.load(arguments.inputs, format=reader, **options)

    path = cell(find_column(table, arguments.path_column)[0])
    value, value_type = value_of(table, arguments.value_column, arguments.value_type)
    missing = functions.concat(functions.lit("there is no value for the path "), path)
    kept = kept_columns(table, arguments)
    escaped = ("$'" + "".join(f"\\x{byte:02x}" for byte in name.encode()) + "'" for name in kept)
    header = "\t".join(["path", "value", "ref", *escaped]) + "\n"
    keys = table.select(
        path.alias("path"),
        functions.coalesce(value, functions.raise_error(missing)).alias("value"),
        cell(reference_of(table, arguments.ref_column)).alias("ref"),
        *(cells.alias(f"cell{at}") for at, (cells, _) in enumerate(kept.values())),
    )
    shards = arguments.shards or spark.sparkContext.defaultParallelism
    line = functions.concat(functions.concat_ws("\t", *keys.columns), functions.lit("\n"))
    lines = keys.repartitionByRange(shards, "value").select(line)

    threads = spark.sparkContext.getConf().get("spark.task.cpus", "1")
    command = [arguments.rscas, "build", "-", "--value-type", value_type, "--decimal-mark", "point"]
    command += ["--delimiter", "tab"]
    if not any(option.startswith("--threads") for option in arguments.build_options):
        command += ["--threads", threads]
    command += [f"--column={name}:{column_type}" for name, (_, column_type) in kept.items()]
    command += [f"--index={name}" for name in arguments.index]
    command += [f"--no-index={name}" for name in arguments.no_index]
    command += arguments.build_options

    output = Path(os.path.abspath(arguments.output))
    folder = output.with_name(f"{output.name}.shards-{uuid.uuid4().hex[:8]}")
    folder.mkdir(parents=True)
    try:
        built = lines.rdd.mapPartitions(partial(build_shard, command, header, folder)).collect()
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        raise
    if not built:
        empty = [*command, "-o", folder / "empty"]
        subprocess.run(empty, input=header.encode(), check=True)
        built = [folder / "empty"]
    if subprocess.run([arguments.rscas, "link", *built, "-o", output]).returncode:
        kept = shlex.join(map(str, built))
        raise Refusal(f"linking failed; the shards are kept for `rscas link`: {kept}")
    shutil.rmtree(folder, ignore_errors=True)


def main() -> None:
    arguments = parse_arguments(sys.argv[1:])
    if not shutil.which(arguments.rscas):
        sys.exit(f"error: {arguments.rscas} is not a command here; see --rscas")
    with SparkSession.builder.appName("rscas").getOrCreate() as spark:
        try:
            build_index(spark, arguments)
        except Refusal as refusal:
            sys.exit(f"error: {refusal}")


if __name__ == "__main__":
    main()
