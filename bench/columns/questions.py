"""Draws questions around random commits, so that busy authors and folders come up more often."""

import random
import re
from dataclasses import dataclass
from typing import Any

from .answers import Query, answer, count
from .history import Database

YEAR = 365 * 86_400
ID_DIGITS = 10
# How many commits may be tried for each question that is wanted.
TRIES = 50
# Without a limit, a larger answer would measure little but the link.
MOST_ROWS = {"author-all": 10_000, "phrase-all": 1_000}
# Each class of question, with its call of the npm package.
CALLS = {
    "author-newest": "query",
    "author-all": "query",
    "author-count": "count",
    "id": "query",
    "word-newest": "query",
    "word-folder": "query",
    "phrase-all": "query",
    "file-log": "query",
    "top-authors": "groups",
    "year-authors": "groups",
    "change-count": "count",
}

# One random row of each of some random commits. No question is drawn around a path with a
# character that is special in a pattern, or with the stand-in for a byte that is not UTF-8.
SAMPLE = r"""
    select unnest(arg_min({path: path, value: value, ref: ref, author: author, subject: subject},
                          md5($seed || ref || path)))
    from history
    where author <> '' and not regexp_matches(path, '[*?{}\\]')
          and not regexp_matches(path || author, '[\x{ec80}-\x{ecff}]')
    group by ref
    order by md5($seed || ref)
    limit $commits
"""


@dataclass(frozen=True)
class Change:
    """What one commit did to one file."""

    path: str
    value: int
    ref: str
    author: str
    subject: str

    def folder(self, depth: int) -> str:
        """The pattern of the folder at this depth, or of the file's own if that is higher."""
        labels = self.path.split("/")[1:-1]
        return "/".join(["", *labels[:depth], "**"])


def queries_around(change: Change, chance: random.Random) -> dict[str, Query]:
    """A query for each class that the change lends itself to."""
    by_author = {"where": {"author": change.author}}
    by_id = {"where": {"ref": {"startsWith": change.ref[:ID_DIGITS]}}}
    details = {"show": ["author", "subject"]}
    newest_50 = {"order": "desc", "limit": 50}
    newest_20 = {"order": "desc", "limit": 20}
    busiest_authors = {"by": "author", "limit": 20}
    year_start = change.value - chance.randrange(YEAR)
    queries: dict[str, Query] = {
        "author-newest": {**by_author, **newest_50, "show": ["subject"]},
        "author-all": by_author,
        "author-count": {"path": change.folder(1), **by_author},
        "id": {**by_id, **details},
        "file-log": {"path": change.path, **newest_50, **details},
        "top-authors": {"path": change.folder(1), **busiest_authors},
        "year-authors": {"min": year_start, "max": year_start + YEAR - 1, **busiest_authors},
        "change-count": {"path": change.folder(1), "where": {"change": "deleted"}},
    }

    subject = change.subject.lower()
    if words := re.findall(r"[a-z]{5,}", subject):
        by_word = {"where": {"subject": {"contains": chance.choice(words)}}}
        queries["word-newest"] = {**by_word, **newest_20, **details}
        queries["word-folder"] = {"path": change.folder(2), **by_word, **newest_20, **details}
    if phrases := re.findall(r"[a-z]{4,} [a-z]{4,}", subject):
        by_phrase = {"where": {"subject": {"contains": chance.choice(phrases)}}}
        queries["phrase-all"] = {**by_phrase, **details}
    return queries


def is_fit(database: Database, kind: str, query: Query) -> bool:
    if kind in MOST_ROWS:
        return count(database, query) <= MOST_ROWS[kind]
    path = query.get("path", "")
    if path.endswith("/**"):
        # `/a/**` also matches a file `/a`, while the peers look for a prefix alone.
        return count(database, {"path": path.removesuffix("/**")}) == 0
    return True


def draw(database: Database, seed: int, per_class: int) -> dict[str, list[dict[str, Any]]]:
    """The questions of each class, with their answers. A small history may yield fewer."""
    chance = random.Random(seed)
    sample = database.execute(SAMPLE, {"seed": str(seed), "commits": per_class * TRIES})
    classes: dict[str, list[dict[str, Any]]] = {kind: [] for kind in CALLS}
    for row in sample.fetchall():
        for kind, query in queries_around(Change(*row), chance).items():
            if len(classes[kind]) < per_class and is_fit(database, kind, query):
                expected = answer(database, CALLS[kind], query)
                classes[kind].append({"call": CALLS[kind], "query": query, "expected": expected})
    return classes
