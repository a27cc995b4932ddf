"""Runs the job on a local Spark with two workers. `cargo xtask spark` starts this."""

import csv
import io
import json
import os
import random
import subprocess
import sys
import tempfile
import unittest
from contextlib import redirect_stderr
from datetime import datetime, timezone
from pathlib import Path

import build_index
from pyspark.sql import SparkSession

RSCAS = os.environ["RSCAS"]
JOB = build_index.__file__
LOOPBACK = {"SPARK_LOCAL_IP": "127.0.0.1", "SPARK_LOCAL_HOSTNAME": "localhost"}
PYTHON = {
    "PYSPARK_PYTHON": sys.executable,
    "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
}
AWKWARD_TEXT = [
    "a\tb",
    "two\nlines",
    '"quoted"',
    "$'x'",
    " spaced ",
    "ends ",
    'in  "side" $x',
    "back\\slash",
    "公",
    "a,b",
    "007",
]

# Of each shard's attempts, the first dies with half its keys built and the second with all of them.
FLAKY_RSCAS = """#!/bin/sh
[ "$1" = build ] || exec "$RSCAS" "$@"
for shard; do :; done
name=${shard##*/}
marks="$(dirname "$0")/attempt-${name%-*}"
if mkdir "$marks-1" 2>/dev/null; then head -n 100 | "$RSCAS" "$@"; exit 1; fi
if mkdir "$marks-2" 2>/dev/null; then "$RSCAS" "$@"; exit 1; fi
exec "$RSCAS" "$@"
"""


def setUpModule():
    global spark
    os.environ.update(LOOPBACK | PYTHON)
    quiet = {"spark.ui.enabled": "false", "spark.ui.showConsoleProgress": "false"}
    # Spark's Snappy takes a machine with musl-tools for Alpine, and then fails to load.
    settings = {**quiet, "spark.sql.parquet.compression.codec": "gzip"}
    builder = SparkSession.builder.master("local[2]").config(map=settings)
    spark = builder.getOrCreate()
    spark.sparkContext.setLogLevel("OFF")
    spark.sparkContext.addPyFile(JOB)
    unittest.addModuleCleanup(spark.stop)


class BuildIndex(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.input, self.index = self.folder / "input", self.folder / "index"

    def tearDown(self):
        self.assertEqual(list(self.folder.glob("index.shards-*")), [])

    def build(self, *options):
        words = [str(self.input), "-o", str(self.index), "--rscas", RSCAS, *options]
        build_index.build_index(spark, build_index.parse_arguments(words))

    def rscas(self, *arguments):
        return subprocess.run([RSCAS, *arguments], capture_output=True, check=True).stdout

    def assert_index(self, value_type, keys):
        self.rscas("verify", self.index)
        self.assertEqual(
            json.loads(self.rscas("info", self.index, "--json"))["valueType"], value_type
        )
        rows = map(
            json.loads, self.rscas("query", self.index, "/**", "--format", "jsonl").splitlines()
        )
        self.assertEqual(
            sorted((row["path"], row["value"], row["ref"]) for row in rows), sorted(set(keys))
        )

    def test_parquet_through_spark_submit_with_every_task_failing_twice(self):
        draw = random.Random(1).randrange
        keys = [(f"/d{draw(9)}/f{draw(99)}", draw(-50, 50), f"r{draw(3)}") for _ in range(3000)]
        keys += [(f"/{text}", 2**63 - 1, text) for text in AWKWARD_TEXT]
        spark.createDataFrame(keys, "path string, value long, ref string").write.parquet(
            str(self.input)
        )
        flaky = self.folder / "flaky-rscas"
        flaky.write_text(FLAKY_RSCAS)
        flaky.chmod(0o755)
        cluster = ["--master", "local[2,3]", "--conf", "spark.ui.enabled=false"]
        options = [self.input, "-o", self.index, "--shards", "3", "--rscas", flaky]
        job = subprocess.run(
            ["spark-submit", *cluster, JOB, *options], capture_output=True, text=True
        )
        self.assertEqual(job.returncode, 0, job.stdout + job.stderr)
        self.assertEqual(len(list(self.folder.glob("attempt-*"))), 6)
        self.assert_index("int", keys)

    def test_columns_have_one_type_in_every_shard(self):
        time = datetime(2021, 6, 1, tzinfo=timezone.utc)
        # The first shard's texts look like numbers, and it has no time.
        rows = [(f"/{n}", n, "r", str(n), n, None, None) for n in range(40)]
        rows += [("/z", 99, "r", text, None, 1e-7, time) for text in AWKWARD_TEXT]
        schema = "path string, value long, ref string, `a, b` string, n int, x double, t timestamp"
        spark.createDataFrame(rows, schema).write.parquet(str(self.input))
        self.build("--keep", "all", "--shards", "3")
        self.rscas("verify", self.index)
        columns = json.loads(self.rscas("info", self.index, "--json"))["columns"]
        self.assertEqual(
            [(column["name"], column["type"]) for column in columns],
            [("a, b", "text"), ("n", "int"), ("x", "float"), ("t", "time")],
        )
        lines = self.rscas("query", self.index, "/**", "--show", "all", "--format", "jsonl")
        self.assertCountEqual(
            [tuple(json.loads(line).values()) for line in lines.splitlines()],
            [(*row[:-1], row[-1] and time.timestamp()) for row in rows],
        )

    def test_index_flags_reach_the_shards(self):
        rows = "".join(f"/{n}\t{n}\t{n:040x}\ta{n % 7}\tb{n % 5}\n" for n in range(300))
        self.input.write_text("path\tvalue\tref\ta\tb\n" + rows)
        for flags, wanted in [
            (["--index", "a", "--index", "b"], {"a", "b"}),
            (["--index", "all", "--no-index", "a"], {"b"}),
        ]:
            self.build("--format", "tsv", "--keep", "all", "--shards", "3", *flags)
            self.rscas("verify", self.index)
            indexes = json.loads(self.rscas("info", self.index, "--json"))["indexes"]
            self.assertEqual({index["column"] for index in indexes} & {"a", "b"}, wanted)

    def test_orc_of_bytes_and_of_times_that_share_a_second(self):
        rows = [
            (
                b"/\xff%d" % n,
                datetime.fromtimestamp(1_600_000_000 + n / 100, timezone.utc),
                bytes([n] * 20),
            )
            for n in range(200)
        ]
        spark.createDataFrame(rows, "`file.name` binary, Date timestamp, id binary").write.orc(
            str(self.input)
        )
        columns = ["--path-column", "file.name", "--value-column", "date", "--ref-column", "id"]
        self.build("--format", "orc", "--shards", "5", *columns)
        keys = [
            (path.decode(errors="surrogateescape"), int(time.timestamp()), id.hex())
            for path, time, id in rows
        ]
        self.assert_index("time", keys)

    def test_csv_of_floats_keeps_its_text(self):
        values = [1.234, -0.0, 0.0, 1e300, -2.5e-9, 0.1, 7.0, 7.0, 1e7, 2.0, 3.0]
        keys = [(f"/{text}", value, text) for text, value in zip(AWKWARD_TEXT, values, strict=True)]
        keys.append(("/no reference", 1.0, ""))
        with self.input.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([("path", "value", "ref"), *keys])
        self.build("--format", "csv", "--value-type", "float", "--build-options=--compact")
        self.assert_index("float", keys)
        self.assertTrue(json.loads(self.rscas("info", self.index, "--json"))["compact"])

    def test_no_rows_make_an_empty_index(self):
        self.input.write_text("path\tvalue\n")
        self.build("--format", "tsv", "--ref-column", "none", "--value-type", "time")
        self.assert_index("time", [])

    def test_bad_input_is_named_and_leaves_the_old_index(self):
        options = ["--format", "tsv", "--value-type", "time"]
        self.input.write_text("path\tvalue\tref\n/a\t2021\tx\n/b\t1970-01-02T00:00:00+01:00\ty\n")
        self.build(*options)
        for table, cause in [
            ("path\tsize\tref\n", "there is no column 'value'; the columns are path, size, ref"),
            ("path\tvalue\tref\n/a\t1\tx\n/b\t\tx\n", "there is no value for the path /b"),
            ("path\tvalue\tref\n/a\t1\tx\n/b\0\t2\tx\n", "the path holds a NUL byte"),
        ]:
            self.input.write_text(table)
            with self.assertRaisesRegex(Exception, cause):
                self.build(*options)
        self.assert_index("time", [("/a", 2021, "x"), ("/b", 82_800, "y")])


class Arguments(unittest.TestCase):
    def test_a_url_is_no_output(self):
        for url in ["s3://bucket/x", "s3a://bucket/x", "HDFS:///x", "file:///x"]:
            with redirect_stderr(io.StringIO()) as said, self.assertRaises(SystemExit):
                build_index.parse_arguments(["input", "-o", url])
            self.assertIn(f"not a {url.split('/')[0]}// URL", said.getvalue())
        arguments = build_index.parse_arguments(["s3a://bucket/input", "-o", "a:b/x"])
        self.assertEqual(arguments.output, Path("a:b/x"))


if __name__ == "__main__":
    unittest.main()
