"""A standalone Spark cluster on loopback, for tests: one master, and workers of one core each."""

import os
import re
import signal
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")
Process = subprocess.Popen[bytes]

HOST = "127.0.0.1"
MASTER_CLASS = "org.apache.spark.deploy.master.Master"
WORKER_CLASS = "org.apache.spark.deploy.worker.Worker"
EXECUTOR_MEMORY = "2g"
# Port 0 asks for a free one, so that the tests never meet another cluster.
FREE_PORTS = ["--host", HOST, "--port", "0", "--webui-port", "0"]


def wait_for(what: str, probe: Callable[[], T | None], seconds: float = 120) -> T:
    """Calls `probe` until it gives something true, and returns that."""
    deadline = time.monotonic() + seconds
    while not (found := probe()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"waited {seconds} s for {what}")
        time.sleep(0.05)
    return found


def processes_of(leader: Process) -> dict[int, str]:
    """The commands that still run in the leader's Unix session, by process id.

    A process group would miss PySpark's workers, which start a group of their own.
    """
    command = ["ps", "-o", "pid=,stat=,args=", "-s", str(leader.pid)]
    listing = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    rows = (line.split(maxsplit=2) for line in listing.splitlines())
    return {int(pid): words for pid, state, words in rows if not state.startswith("Z")}


class Cluster:
    """Keeps its logs and scratch files in `folder`. Call `stop` even if `start` fails."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.url = ""
        self.processes: dict[str, Process] = {}

    def start(self, workers: list[str]) -> None:
        self._launch("master", ["spark-class", MASTER_CLASS, *FREE_PORTS])
        self.url = self._wait_for_line("master", r"Starting Spark master at (spark://\S+)\n")[1]
        for name in workers:
            size = ["--cores", "1", "--memory", EXECUTOR_MEMORY]
            options = [*FREE_PORTS, *size, "--work-dir", str(self.folder / name), self.url]
            self._launch(name, ["spark-class", WORKER_CLASS, *options])
        for name in workers:
            self._wait_for_line(name, "Successfully registered with master")

    def submit(self, settings: dict[str, str], job: list[str]) -> Process:
        """Starts a job, whose driver has the name `driver`."""
        defaults = {
            "spark.ui.enabled": "false",
            "spark.driver.host": HOST,
            "spark.executor.memory": EXECUTOR_MEMORY,
            # Otherwise a survivor reads a dead worker's shuffle files straight from the disk.
            "spark.shuffle.readHostLocalDisk": "false",
        }
        options = [f"--conf={name}={value}" for name, value in (defaults | settings).items()]
        return self._launch("driver", ["spark-submit", "--master", self.url, *options, *job])

    def kill(self, worker: str) -> None:
        """Kills a worker and its executors at once, with no chance to tell the master."""
        os.killpg(self.processes[worker].pid, signal.SIGKILL)
        self.processes[worker].wait()

    def stop(self) -> None:
        for leader in self.processes.values():
            while running := processes_of(leader):
                for pid in running:
                    with suppress(ProcessLookupError):
                        os.kill(pid, signal.SIGKILL)
            leader.wait()

    def log(self, name: str) -> str:
        return (self.folder / f"{name}.log").read_text(errors="replace")

    def _launch(self, name: str, command: list[str]) -> Process:
        environment = os.environ | {
            "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
            "PYSPARK_PYTHON": sys.executable,
            "SPARK_LOCAL_IP": HOST,
            "SPARK_LOCAL_HOSTNAME": HOST,
            # Each worker has its own shuffle files, as it would on its own machine.
            "SPARK_LOCAL_DIRS": str(self.folder / f"{name}-scratch"),
            "SPARK_MASTER_OPTS": "-Dspark.master.rest.enabled=false",
            # Tasks inherit this, and so can tell which worker runs them.
            "CLUSTER_MEMBER": name,
        }
        with (self.folder / f"{name}.log").open("wb") as log:
            self.processes[name] = subprocess.Popen(
                command,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        return self.processes[name]

    def _wait_for_line(self, name: str, pattern: str) -> re.Match[str]:
        def probe() -> re.Match[str] | None:
            if self.processes[name].poll() is not None:
                raise RuntimeError(f"the {name} has ended:\n{self.log(name)}")
            return re.search(pattern, self.log(name))

        return wait_for(f"the {name} to log {pattern!r}", probe)
