"""Cold searches for words over HTTP, on the files data.

A word is three or more ASCII letters of a path, cut at signs, digits and inner capitals. Each
search takes one or two from a random path, so words come up as often as paths hold them. It is
*ordinary* if its answer is no larger than a wide query's may be. The others, such as a large
repository's name, cost what their answer costs, and are reported apart.
"""

import random
import re
import statistics
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from .data import Data, Dataset
from .http import cold_query, served
from .tools import Failure, print_table

EXAMPLES = ["bluetooth", "usb serial"]
DRAWS = 50
MOST_ROWS = 10_000
WORD = re.compile(rb"[A-Z]?[a-z]+|[A-Z]+(?![a-z])")


@dataclass
class Search:
    words: list[bytes]
    rows: int = 0
    hashes: int = 0
    """The sum of its rows' hashes, which takes no memory."""
    trips: int = 0
    size: int = 0


def rows_of(table: Path) -> Iterator[tuple[bytes, bytes]]:
    """Each row, after its path."""
    with table.open("rb") as lines:
        next(lines)
        yield from ((line.partition(b"\t")[0], line) for line in lines)


def draw(files: Dataset) -> list[Search]:
    chance, searches = random.Random(files.seed), []
    chosen = set(chance.sample(range(files.keys), min(2 * DRAWS, files.keys)))
    paths = [path for at, (path, _) in enumerate(rows_of(files.distinct)) if at in chosen]
    chance.shuffle(paths)
    for at, path in enumerate(paths):
        words = sorted({word.lower() for word in WORD.findall(path) if len(word) >= 3})
        if len(words) >= (wanted := 1 + at % 2):
            searches.append(Search(chance.sample(words, wanted)))
    return searches


def answer_by_brute_force(searches: list[Search], table: Path) -> None:
    for path, line in rows_of(table):
        # The long s and the Kelvin sign are the only other letters that fold to ASCII.
        folded = path.lower().replace("\u017f".encode(), b"s").replace("\u212a".encode(), b"k")
        for search in searches:
            if search.words[0] in folded and search.words[-1] in folded:
                search.rows += 1
                search.hashes += hash(line)


def summary(name: str, searches: list[Search]) -> list[object]:
    rows, sizes, trips = zip(*((one.rows, one.size, one.trips) for one in searches), strict=True)
    median = statistics.median
    costs = [f"{median(sizes) / 1000:,.0f} kB", f"{max(sizes) / 1000:,.0f} kB"]
    return [name, len(searches), f"{median(rows):,.0f}", *costs, f"{median(trips):g}", max(trips)]


def cold_searches(data: Data) -> None:
    examples, drawn = [Search(text.encode().split()) for text in EXAMPLES], draw(data.files)
    answer_by_brute_force(examples + drawn, data.files.distinct)
    found = data.scratch / "found.tsv"
    with served(data.files.index) as url:
        for search in examples + drawn:
            text = b" ".join(search.words).decode()
            search.trips, search.size = cold_query(url, "--words", text, to=found)
            with found.open("rb") as lines:
                if sum(map(hash, lines)) != search.hashes:
                    raise Failure(f"a wrong answer to --words {text!r}")
    ordinary = [one for one in drawn if one.rows <= MOST_ROWS]
    groups = {f"`{text}`": [one] for text, one in zip(EXAMPLES, examples, strict=True)} | {
        "one ordinary word": [one for one in ordinary if len(one.words) == 1],
        "two ordinary words": [one for one in ordinary if len(one.words) == 2],
        f"over {MOST_ROWS:,} rows": [one for one in drawn if one.rows > MOST_ROWS],
        "all that were drawn": drawn,
    }
    headings = ["words", "searches", "median rows", "median bytes", "most"]
    rows = (summary(name, own) for name, own in groups.items() if own)
    print_table([*headings, "median round trips", "most"], rows)
