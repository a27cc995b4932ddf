"""Answers a call of the npm package with DuckDB. Every answer is a list of rows."""

from typing import Any

from .history import Database

Query = dict[str, Any]
Rows = list[tuple[Any, ...]]


def conditions(query: Query) -> dict[str, Any]:
    """The query's conditions in SQL, each with its one parameter."""
    tests: dict[str, Any] = {}
    path = query.get("path", "/**")
    if path.endswith("/**"):
        tests["starts_with(path || '/', ?)"] = path.removesuffix("**")
    else:
        tests["path = ?"] = path
    if "min" in query:
        tests["value >= ?"] = query["min"]
    if "max" in query:
        tests["value <= ?"] = query["max"]
    for column, wanted in query.get("where", {}).items():
        if isinstance(wanted, str):
            tests[f"{column} = ?"] = wanted
        elif "startsWith" in wanted:
            tests[f"starts_with({column}, ?)"] = wanted["startsWith"]
        else:
            # Unlike `lower`, a regular expression folds case as rscas does.
            tests[f"regexp_matches({column}, regexp_escape(?), 'i')"] = wanted["contains"]
    return tests


def select(database: Database, columns: str, query: Query, ending: str = "") -> Rows:
    tests = conditions(query)
    statement = f"select {columns} from history where {' and '.join(tests)} {ending}"
    return database.execute(statement, list(tests.values())).fetchall()


def count(database: Database, query: Query) -> int:
    return int(select(database, "count(*)", query)[0][0])


def answer(database: Database, call: str, query: Query) -> Rows:
    """Where rows tie at a limit, any of them is right, so the answer has them all."""
    if call == "count":
        return [(count(database, query),)]
    if call == "groups":
        busiest = f"group by 1 order by 2 desc, 1 limit {query['limit']}"
        return select(database, f"{query['by']}, count(*)", query, busiest)
    columns = ", ".join(["path", "value", "ref", *query.get("show", [])])
    if "limit" not in query:
        return select(database, columns, query)
    newest = f"qualify rank() over (order by value desc) <= {query['limit']} order by value desc"
    return select(database, columns, query, newest)
