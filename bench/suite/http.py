"""Cold queries by the command, over HTTP."""

import os
import re
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .tools import RSCAS, Failure, run


@contextmanager
def served(index: Path) -> Iterator[str]:
    command = [RSCAS, "serve", index, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            yield server.stdout.readline().decode().strip()
        finally:
            server.terminate()


def cold_query(url: str, *arguments: str, to: Path = Path(os.devnull)) -> tuple[int, int]:
    """Its dependent round trips and its bytes, the entry file's included."""
    said = run(RSCAS, "query", url, *arguments, "--stats", to=to)
    if not (found := re.search(r"bytes: (\d+), round trips: (\d+)", said.messages)):
        raise Failure(f"--stats does not give the round trips: {said.messages}")
    return int(found[2]), int(found[1])
