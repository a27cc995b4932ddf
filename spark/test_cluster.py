"""Runs the job on a standalone cluster, kills a worker, and compares the index with a single build.

`cargo xtask spark` starts this. RSCAS_TABLE names a TSV file with the columns of `HEADER`, in place
of a generated one. RSCAS_SINGLE names a single build of that file, which spares making one.
"""

import hashlib
import json
import os
import random
import re
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

from cluster import Cluster, processes_of, wait_for

RSCAS = os.environ["RSCAS"]
JOB = Path(__file__).with_name("build_index.py")
HEADER = "path\tvalue\tref\tauthor\tsubject\tchange\n"
BUILD_OPTIONS = ["--value-type", "time", "--keep", "all"]
WORKERS = ["worker-a", "worker-b"]
SHARDS = 4

# The victim is the first worker to begin a second shard, so it dies with one shard accepted and one
# under way. That task waits after its build, or on a small table it could end before the kill.
WATCHED_RSCAS = """#!/bin/sh
[ "$1" = build ] || exec "$RSCAS" "$@"
for shard; do :; done
here=$(dirname "$0")
if mkdir "$here/began-$CLUSTER_MEMBER" 2>/dev/null; then exec "$RSCAS" "$@"; fi
ln -sn "$shard" "$here/doomed-shard" 2>/dev/null || exec "$RSCAS" "$@"
ln -s "$CLUSTER_MEMBER" "$here/victim"
"$RSCAS" "$@"
sleep 600
"""


def generate_history(table):
    draw = random.Random(1)
    words = ["".join(draw.choices("abcdefghiklmnoprstu", k=7)) for _ in range(2000)]
    authors = [f"Zoë {word.title()}" for word in words[:300]]
    folders = [f"/{top}/{inner}" for top in words[:8] for inner in words[8:30]]
    with table.open("w", encoding="utf-8") as file:
        file.write(HEADER)
        for commit in range(40_000):
            # Pairs of commits share a second, which no two shards may.
            value = 1_000_000_000 + commit // 2 * 30_000
            ref = draw.randbytes(20).hex()
            author = draw.choice(authors)
            subject = " ".join(draw.choices(words, k=6)) + draw.choice(["", ' "x"', " \\t", " "])
            folder = draw.choice(folders)
            for name in draw.sample(words[:40], draw.randint(1, 7)):
                path = f"{folder}/{name}.{draw.choice(['c', 'h', 'md'])}"
                change = draw.choice(["added", "modified", "modified", "deleted"])
                file.write(f"{path}\t{value}\t{ref}\t{author}\t{subject}\t{change}\n")


def sample_rows(table, count):
    """Rows from evenly spaced places in the table, each with a folder and a word in its subject."""
    with table.open("rb") as file:
        for place in range(count):
            file.seek(table.stat().st_size * place // count)
            file.readline()
            rows = (line.decode(errors="replace").rstrip("\n").split("\t") for line in file)
            yield next(
                row
                for row in rows
                if re.fullmatch(r"(/[\w.-]+){2,}", row[0]) and re.search("[a-z]{5}", row[4])
            )


def questions_about(row):
    """Commands, less their index, each of which finds at least this row."""
    path, value, ref, author, subject, change = row
    folder, name = path.rsplit("/", 1)
    word = max(re.findall("[a-z]+", subject), key=len)
    by_author = ["--where", f"author={author}"]
    by_word = ["--where", f"subject~{word}"]
    years = ["--min", str(int(value) - 10**8), "--max", str(int(value) + 10**8)]
    return [
        ["query", "/**", *by_author, "--show", "all"],
        ["query", "/**", *by_author, "--count"],
        ["query", "/**", *by_author, "--sort", "path", "--limit", "50", "--show", "subject"],
        ["query", "/**", "--where", f"ref^={ref[:6]}", "--show", "all"],
        ["query", "/**", "--where", f"ref={ref}", "--count"],
        ["query", "/**", *by_word, "--show", "all"],
        ["query", f"{folder}/**", *by_word, "--refs"],
        ["query", "/**", "--where", f"author~{author[-4:]}", "--count"],
        ["query", f"{folder}/**", "--where", f"change={change}", "--count"],
        ["query", f"{folder}/**", "--group-by", "author"],
        ["query", "/**", *years, "--group-by", "author"],
        ["query", "/**", *years, "--count"],
        ["query", path, "--show", "all"],
        ["query", f"/**/{name}"],
        ["query", f"*{name[:5]}*", *years],
        ["ls", folder],
    ]


QUESTIONS_ABOUT_ALL = [
    ["query", "/**", "--show", "all"],
    ["query", "/**", "--count"],
    ["query", "/**", "--refs", "--count"],
    *(["query", "/**", "--group-by", by] for by in ["author", "change", "extension", "folder"]),
    ["ls", "/"],
]


def rscas(*arguments):
    return subprocess.run([RSCAS, *arguments], stdout=subprocess.PIPE, check=True).stdout


def answer(index, question):
    """How many lines are not a count of 0, and a digest in which only a sorted order matters."""
    command = [RSCAS, question[0], index, *question[1:]]
    lines = 0
    digest = 0
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        for line in process.stdout:
            place = b"%d " % lines if "--sort" in question else b""
            digest += int.from_bytes(hashlib.sha256(place + line).digest(), "big")
            lines += line != b"0\n"
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return lines, digest


def report(text):
    print(f"\n  {text}", file=sys.stderr, flush=True)


class KilledWorker(unittest.TestCase):
    maxDiff = None

    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.folder = Path(folder.name)
        cls.index = cls.folder / "index"
        cls.table = Path(os.environ.get("RSCAS_TABLE", cls.folder / "history.tsv"))
        cls.single = Path(os.environ.get("RSCAS_SINGLE", cls.folder / "single"))
        if "RSCAS_TABLE" not in os.environ:
            generate_history(cls.table)
        with cls.table.open(errors="replace") as file:
            if file.readline() != HEADER:
                raise ValueError(f"{cls.table} must start with the header {HEADER!r}")
        if "RSCAS_SINGLE" not in os.environ:
            rscas("build", cls.table, "-o", cls.single, *BUILD_OPTIONS)
        cls.cluster = Cluster(cls.folder)
        try:
            cls.cluster.start(WORKERS)
            cls.build_and_kill()
        finally:
            cls.cluster.stop()

    @classmethod
    def build_and_kill(cls):
        watched = cls.folder / "watched-rscas"
        watched.write_text(WATCHED_RSCAS)
        watched.chmod(0o755)
        events = cls.folder / "events"
        events.mkdir()
        settings = {
            "spark.eventLog.enabled": "true",
            "spark.eventLog.dir": events.as_uri(),
            "spark.eventLog.compress": "false",
            "spark.eventLog.rolling.enabled": "false",
            # Both workers must take part from the first task on.
            "spark.cores.max": str(len(WORKERS)),
            "spark.scheduler.minRegisteredResourcesRatio": "1",
        }
        options = ["--format", "tsv", "--shards", str(SHARDS), "--rscas", watched, *BUILD_OPTIONS]
        start = time.monotonic()
        driver = cls.cluster.submit(settings, [JOB, cls.table, "-o", cls.index, *options])

        def doomed_build_has_begun():
            if driver.poll() is not None:
                raise AssertionError(f"the job ended before the kill:\n{cls.cluster.log('driver')}")
            return (cls.folder / "victim").is_symlink() and (cls.folder / "doomed-shard").exists()

        wait_for("a worker's second shard", doomed_build_has_begun, seconds=3600)
        cls.victim = os.readlink(cls.folder / "victim")
        cls.doomed_shard = (cls.folder / "doomed-shard").readlink().name
        cls.cluster.kill(cls.victim)
        killed = time.monotonic()
        if driver.wait(timeout=3600):
            raise AssertionError(f"the job failed:\n{cls.cluster.log('driver')}")
        ended = time.monotonic()
        report(f"job: {ended - start:.0f} s; {cls.victim} killed at {killed - start:.0f} s")
        cls.orphans = processes_of(cls.cluster.processes[cls.victim])
        (log,) = events.iterdir()
        cls.events = [json.loads(line) for line in log.read_text().splitlines()]

    def events_of(self, kind):
        return [event for event in self.events if event["Event"] == f"SparkListener{kind}"]

    def test_spark_recorded_the_loss_of_a_running_task(self):
        ends = self.events_of("TaskEnd")
        partition, task = map(int, self.doomed_shard.split("-"))
        doomed = next(end for end in ends if end["Task Info"]["Task ID"] == task)
        self.assertEqual(doomed["Task End Reason"]["Reason"], "ExecutorLostFailure")
        lost = doomed["Task Info"]["Executor ID"]
        removed = [event["Executor ID"] for event in self.events_of("ExecutorRemoved")]
        self.assertEqual(removed, [lost])
        self.assertRegex(self.cluster.log("master"), "Removing worker worker-")

        builders = {
            end["Task Info"]["Partition ID"]: end["Task Info"]["Executor ID"]
            for end in ends
            if end["Stage ID"] == doomed["Stage ID"]
            and end["Task End Reason"]["Reason"] == "Success"
        }
        self.assertCountEqual(builders, range(SHARDS))
        self.assertNotEqual(builders[partition], lost)
        self.assertIn(lost, builders.values(), "the victim's first shard was not accepted")
        later = ends[ends.index(doomed) :]
        redone = [end for end in later if end["Task Type"] == "ShuffleMapTask"]
        self.assertTrue(redone, "the victim's shuffle files were not made again")
        reasons = [end["Task End Reason"]["Reason"] for end in ends]
        failures = [reason for reason in reasons if reason != "Success"]
        report(f"executor {lost} lost in task {task}; failures: {failures}")
        report(f"{len(redone)} shuffle tasks redone; each shard's executor: {builders}")

    def test_the_kill_leaves_no_process_and_no_shard(self):
        self.assertEqual(self.orphans, {})
        self.assertEqual(list(self.folder.glob("index.shards-*")), [])

    def test_the_index_verifies(self):
        report(rscas("verify", self.index).decode().strip())

    def test_the_index_has_the_shape_of_a_single_build(self):
        linked = json.loads(rscas("info", self.index, "--json"))
        single = json.loads(rscas("info", self.single, "--json"))
        report(f"{linked['keys']:,} keys in {linked['bytes']:,} bytes; single: {single['bytes']:,}")
        for fact in ["keys", "min", "max", "valueType", "columns"]:
            self.assertEqual(linked[fact], single[fact], fact)

        def kinds(info):
            return [(index["column"], index["kind"]) for index in info["indexes"]]

        report(f"column indexes: {kinds(linked)}")
        self.assertTrue(kinds(single), "the table is too small to get a column index")
        self.assertCountEqual(kinds(linked), kinds(single))

    def test_the_index_answers_as_a_single_build_does(self):
        questions = list(QUESTIONS_ABOUT_ALL)
        for row in sample_rows(self.table, 6):
            questions += questions_about(row)
        for question in questions:
            with self.subTest(question):
                expected = answer(self.single, question)
                self.assertGreater(expected[0], 0, "an empty answer proves nothing")
                self.assertEqual(answer(self.index, question), expected)
        report(f"{len(questions)} answers compared")


if __name__ == "__main__":
    unittest.main()
