"""Runs a command and measures it, together with all the processes that it starts. Linux only."""

import ctypes
import os
import re
import resource
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

PR_SET_CHILD_SUBREAPER = 36
SAMPLE_SECONDS = 0.05


@dataclass(frozen=True)
class Usage:
    wall: float
    cpu: float
    megabytes: float
    output: str


def family(pid: int) -> list[int]:
    members = [pid]
    with suppress(OSError):
        for children in Path(f"/proc/{pid}/task").glob("*/children"):
            members += [member for child in children.read_text().split() for member in family(int(child))]
    return members


def peak_kilobytes(pid: int) -> int:
    with suppress(OSError):
        if peak := re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text()):
            return int(peak[1])
    return 0


def children_cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run(*command: str | Path, succeeds: tuple[int, ...] = (0,), **environment: str) -> Usage:
    # A worker that outlives its parent becomes our child, so that its time is counted.
    ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        cpu_before, start = children_cpu(), time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=errors, env=os.environ | environment)
        ended, sums = threading.Event(), [0]

        def sample() -> None:
            while not ended.wait(SAMPLE_SECONDS):
                sums.append(sum(map(peak_kilobytes, family(process.pid))))

        sampler = threading.Thread(target=sample, daemon=True)
        sampler.start()
        status = process.wait()
        wall = time.perf_counter() - start
        ended.set()
        sampler.join()
        with suppress(ChildProcessError):
            while True:
                os.wait()
        output.seek(0)
        errors.seek(0)
        if status not in succeeds:
            sys.exit(f"{' '.join(map(str, command))} ended with status {status}:\n{errors.read()}")
        return Usage(wall, children_cpu() - cpu_before, max(sums) * 1024 / 1e6, output.read())
