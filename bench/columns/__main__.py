"""Draw questions about a history, answer them, and write the peers' files."""

import argparse
import json
from pathlib import Path

from . import history, parquet, questions, sqlite


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m columns", description=__doc__)
    parser.add_argument("rows", type=Path, help="a tab-separated table, or a .jsonl file")
    parser.add_argument("questions", type=Path, help="the JSON file to write")
    parser.add_argument("peers", type=Path, help="the folder to write")
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--per-class", type=int, required=True)
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    database = history.load(arguments.rows)

    drawn = questions.draw(database, arguments.seed, arguments.per_class)
    arguments.questions.write_text(json.dumps(drawn))

    arguments.peers.mkdir(exist_ok=True)
    manifest = {
        "parquet": parquet.write_copies(database, arguments.peers),
        "sqlite": sqlite.write_database(database, arguments.peers),
    }
    (arguments.peers / "manifest.json").write_text(json.dumps(manifest))


if __name__ == "__main__":
    main()
