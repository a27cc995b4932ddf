"""The costliest queries that the limits allow, each with the paths that make it so."""

import random
from collections.abc import Callable
from dataclasses import dataclass, field

MOST_WILDCARDS = 1024
MOST_PATTERN_BYTES = 32_768
MOST_BYTES_OF_PATTERNS = 262_144
MOST_WORDS = 32
MOST_BYTES_OF_WORDS = 8192


@dataclass(frozen=True)
class Case:
    name: str
    names: list[str]
    """The files of its index, all in the root."""
    matches: Callable[[str], bool] | None
    """The brute-force test of a name; None if the query is past a limit."""
    patterns: list[str] = field(default_factory=list)
    excludes: list[str] = field(default_factory=list)
    words: str = ""
    ignore_case: bool = False


def cases(seed: int) -> list[Case]:
    chance = random.Random(seed)

    def hexes(count: int, digits: int) -> list[str]:
        return [f"{chance.getrandbits(4 * digits):0{digits}x}" for _ in range(count)]

    short, long = hexes(5000, 40), hexes(200, 2000)
    runs = [f"{at:03}{'a' * 8000}{'ab'[at % 2]}" for at in range(200)]

    def excluding(count: int) -> Case:
        infixes = set(hexes(count, 4))
        return Case(
            f"{count:,} excludes like `*ab12*`",
            short,
            lambda name: not any(name[at : at + 4] in infixes for at in range(len(name))),
            ["/**"],
            [f"*{infix}*" for infix in sorted(infixes)],
        )

    repeats, marks = (MOST_WILDCARDS - 4) // 3, MOST_WILDCARDS - 4
    literal = "a" * (MOST_WILDCARDS - 1) + "b"
    word_bytes = MOST_BYTES_OF_WORDS // MOST_WORDS - 1
    words = [long[0][at * 50 :][:word_bytes] for at in range(MOST_WORDS)]
    # Some of each list occur in the paths, so that the right answer is not simply none.
    infixes = [name[5:35] for name in short[:100]]
    # Each takes its 32 bytes and one more.
    infixes += hexes(MOST_BYTES_OF_PATTERNS // 33 - len(infixes), 30)
    alternatives = [name[:3999] for name in runs[:2]] + hexes(6, 3999)
    longest = "/{" + ",".join(alternatives) + ","
    return [
        excluding(300),
        excluding(5000),
        Case(
            f"`{{*a,?}}` {repeats} times",
            long,
            # The last `*a` is followed only by `?`s, and these names are too long for `?`s alone.
            lambda name: name[-1] == "0" and "a" in name[-1 - repeats : -1],
            ["{*a,?}" * repeats + "0"],
        ),
        Case(
            f"`*1` and {marks:,} `?`",
            long,
            lambda name: name[-1 - marks] == "1",
            ["*1" + "?" * marks],
        ),
        Case(
            f"`*aaa…ab`, {len(literal):,} bytes",
            runs,
            lambda name: name.endswith(literal),
            [f"*{literal}"],
        ),
        Case(
            "the same, ignoring case",
            runs,
            lambda name: name.endswith(literal),
            [f"*{literal.upper()}"],
            ignore_case=True,
        ),
        Case(
            f"{MOST_WORDS} words of {word_bytes} bytes",
            long,
            lambda name: all(word in name for word in words),
            words=" ".join(words),
        ),
        Case(
            f"a pattern of {MOST_PATTERN_BYTES:,} bytes",
            runs,
            lambda name: name.startswith(tuple(alternatives)),
            [longest.ljust(MOST_PATTERN_BYTES - 2, "z") + "}*"],
        ),
        Case(
            f"{len(infixes):,} patterns, {MOST_BYTES_OF_PATTERNS:,} bytes",
            short,
            lambda name: any(infix in name for infix in infixes),
            [f"*{infix}*" for infix in infixes],
        ),
        Case("`*aaa…ab`, past the limit", runs, None, ["*" + "a" * 7999 + "b"]),
        Case("`{*,?}`, past the limit", short, None, ["{*,?}" * 6000 + "a" + "?" * 18 + "z"]),
    ]
