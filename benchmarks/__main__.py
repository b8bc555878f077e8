"""Runs the benchmark and prints a Markdown table. Exits with 1 if a row could not be measured."""

import os
import sys
import tempfile
import time
from pathlib import Path
from typing import Annotated

import typer
from platformdirs import user_cache_path

from benchmarks.files import Files
from benchmarks.measuring import CommandFailed, hardware
from benchmarks.rows import ROWS, Benchmark, Line

WORK = user_cache_path("fertility-warehouse-benchmarks")


def main(
    rows: Annotated[
        list[str] | None, typer.Argument(help=f"Any of {', '.join(ROWS)}. All by default.")
    ] = None,
    scale: Annotated[
        float, typer.Option(min=0, max=1, help="Shrink the work, for a trial: 0.01, say.")
    ] = 1.0,
    repeats: Annotated[int, typer.Option(min=1, help="Runs of each single-survey command.")] = 3,
    work: Annotated[Path, typer.Option(help="Keeps the generated files: about 14 GB.")] = WORK,
    data: Annotated[
        Path | None,
        typer.Option(
            envvar="FERTILITY_TEST_DATA",
            exists=True,
            help="The reference data. Without it, wide files are simulated and padded.",
        ),
    ] = None,
) -> None:
    """Measure the speed and memory of `fertility` against its targets."""
    if unknown := [row for row in rows or () if row not in ROWS]:
        raise typer.BadParameter(f"There is no row {unknown[0]}. Choose from {', '.join(ROWS)}.")
    files, failed, start = Files(work.absolute(), data), False, time.perf_counter()
    busy = f" Load average before the run: {os.getloadavg()[0]:.1f}." if os.name == "posix" else ""
    with tempfile.TemporaryDirectory(dir=work.absolute()) as scratch:
        benchmark = Benchmark(files, Path(scratch), scale, repeats)
        benchmark.warm_up()
        print("| Row | Work | Measured | Result | Target | Met |\n|---|---|---|---|---|---|")
        for row in rows or ROWS:
            try:
                for line in getattr(benchmark, row)():
                    print(_markdown(row, line, is_trial=scale < 1), flush=True)
            except CommandFailed as error:
                failed = True
                print(f"| `{row}` | | | | | **failed** |", flush=True)
                print(error, file=sys.stderr)
    wide = "DHS's model survey" if data else "a simulated survey, padded"
    print(f"\n{hardware()}.\nWide files are copies of {wide}.{busy}")
    print(f"The run took {(time.perf_counter() - start) / 60:.1f} minutes.")
    if scale < 1:
        print(f"A trial at scale {scale:g}: the targets are for scale 1.")
    raise typer.Exit(int(failed))


def _markdown(row: str, line: Line, is_trial: bool) -> str:
    result = "" if line.value is None else f"{line.value:.2f} {line.unit}"
    target = verdict = ""
    if line.limit is not None:
        target = f"≤ {line.limit:g} {line.unit}"
        verdict = ("**miss**" if line.misses else "pass") + (" (trial)" if is_trial else "")
    return f"| `{row}` | {line.work} | {line.detail} | {result} | {target} | {verdict} |"


if __name__ == "__main__":
    typer.run(main)
