"""Whole scans: the command, from its start to its end, beside DuckDB in a process that is running."""

import statistics
import time

from .data import Data
from .tools import RSCAS, Failure, print_table, run

RUNS = 15
# Each pattern, with the ways to say it in SQL. DuckDB is credited with the fastest.
PATTERNS = {
    "*.c": ["path like '%.c'"],
    "*imxrt*": ["path like '%imxrt%' and regexp_matches(path, 'imxrt[^/]*$')"],
    "*e*r*.h": [
        "path like '%.h' and regexp_matches(path, 'e[^/]*r[^/]*[.]h$')",
        "path like '%.h' and parse_filename(path, false, 'forward_slash') like '%e%r%.h'",
        "regexp_matches(path, 'e[^/]*r[^/]*[.]h$')",
    ],
}


def beside_duckdb(data: Data) -> None:
    import duckdb  # It would count in the other parts' peak memory.

    database, file = duckdb.connect(), str(data.scratch / "by-path.parquet")
    database.execute(
        """copy (select path, value, unhex(ref) as ref
                 from read_csv($table, delim = '\t', header = true, quote = '', escape = '',
                               types = {'ref': 'varchar'})
                 order by path, value) to $file (format parquet, compression zstd)""",
        {"table": str(data.commits.distinct), "file": file},
    )
    rows = []
    for pattern, conditions in PATTERNS.items():
        ours, theirs = [], [[] for _ in conditions]
        for _ in range(RUNS):
            counted = run(RSCAS, "query", data.commits.index, pattern, "--count")
            ours.append(counted.seconds)
            for condition, times in zip(conditions, theirs, strict=True):
                start = time.perf_counter()
                statement = f"select count(*) from read_parquet($file) where {condition}"
                [(count,)] = database.execute(statement, {"file": file}).fetchall()
                times.append(time.perf_counter() - start)
                if count != int(counted.output):
                    raise Failure(f"{pattern}: {counted.output.strip()} against DuckDB's {count}")
        own, peer = statistics.median(ours), min(map(statistics.median, theirs))
        rows.append([f"`{pattern}`", f"{own * 1e3:.0f} ms", f"{peer * 1e3:.0f} ms", f"{own / peer:.2f}"])
    print_table(["count of", "rscas", f"DuckDB {duckdb.__version__}", "ratio"], rows)
