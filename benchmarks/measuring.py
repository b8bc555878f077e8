"""Wall time and peak memory of a process and all that it starts."""

import os
import platform
import subprocess
import sys
import threading
import time
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

import psutil  # type: ignore[import-untyped]

GIB = 2**30
_SAMPLE_SECONDS = 0.1


class CommandFailed(Exception):
    """A command that fails has no time."""


@dataclass(frozen=True)
class Measurement:
    seconds: float
    peak_bytes: int
    output: str


def measure(
    *command: object, cwd: Path | None = None, env: Mapping[str, str] | None = None
) -> Measurement:
    """Memory is the sum of resident sets, so pages that processes share count more than once."""
    if hasattr(os, "sync"):
        os.sync()  # Or the command would wait for the files that were made for it.
    arguments = [str(part) for part in command]
    start = time.perf_counter()
    process = psutil.Popen(
        arguments,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        cwd=cwd,
        env={**os.environ, **(env or {})},
    )
    samples, finished = [0], threading.Event()

    def watch() -> None:
        while not finished.wait(_SAMPLE_SECONDS):
            samples.append(_resident_bytes(process))

    threading.Thread(target=watch, daemon=True).start()
    try:
        output, errors = process.communicate()
    finally:
        finished.set()
    seconds = time.perf_counter() - start
    if process.returncode:
        raise CommandFailed(
            f"{' '.join(arguments[:5])} ... exited with {process.returncode}:\n{errors[-2000:]}"
        )
    return Measurement(seconds, max(samples), output)


def fertility(*arguments: object, **environment: str) -> Measurement:
    return measure(sys.executable, "-m", "fertility_warehouse", *arguments, env=environment)


def median(runs: Iterable[Measurement]) -> Measurement:
    """The run of middle length; of two, the longer."""
    ordered = sorted(runs, key=lambda run: run.seconds)
    return ordered[len(ordered) // 2]


def _resident_bytes(root: psutil.Process) -> int:
    total = 0
    with suppress(psutil.Error):
        for process in (root, *root.children(recursive=True)):
            with suppress(psutil.Error):
                total += process.memory_info().rss
    return total


def hardware() -> str:
    processor = platform.processor() or platform.machine()
    with suppress(OSError, StopIteration):
        lines = Path("/proc/cpuinfo").read_text().splitlines()
        processor = next(line for line in lines if "model name" in line).partition(": ")[2]
    packages = ("duckdb", "dbt-core", "great-expectations", "pyreadstat")
    return (
        f"{processor}, {os.cpu_count()} cores, {psutil.virtual_memory().total / GIB:.0f} GiB, "
        f"{platform.system()}; Python {platform.python_version()}, "
        + ", ".join(f"{name} {version(name)}" for name in packages)
    )
