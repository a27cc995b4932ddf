"""What each system in the comparison reports."""

from dataclasses import dataclass

# Every side repeats a query for this long, and at least this often, and takes the median.
PATIENCE_SECONDS = 0.05
FEWEST_RUNS = 5


@dataclass(frozen=True)
class Timing:
    counts: set[int]
    """The number of rows that its plans found."""
    plans: dict[str, float]
    """The milliseconds that each took."""


@dataclass(frozen=True)
class Side:
    name: str
    build_seconds: float
    size: int
    timings: list[Timing]
