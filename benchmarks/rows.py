"""What is measured. Each method named in ROWS gives lines of the table."""

import csv
import math
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from pathlib import Path

from benchmarks import installs
from benchmarks.files import ROUND_YEARS, Files, write_countries, write_projections
from benchmarks.measuring import GIB, CommandFailed, Measurement, fertility, measure, median
from fertility_warehouse import countries
from fertility_warehouse.warehouse import database

ROWS = (
    "one",
    "cold",
    "commands",
    "unchanged",
    "release",
    "peer",
    "hundred",
    "large",
    "many",
    "more",
    "query",
    "projections",
    "countries",
    "differences",
)
FIRST_RELEASE = "e30fdc8"
_HERE = Path(__file__).parent


@dataclass(frozen=True)
class Line:
    """`value` must not pass `limit`, if there is one."""

    work: str
    detail: str
    value: float | None = None
    unit: str = ""
    limit: float | None = None

    @property
    def misses(self) -> bool:
        return self.value is not None and self.limit is not None and self.value > self.limit


class Benchmark:
    """Rows share the loads and warehouses that they have in common."""

    def __init__(self, files: Files, scratch: Path, scale: float, repeats: int) -> None:
        self.files, self.scale, self.repeats = files, scale, repeats
        self._paths = (scratch / f"bench{number}" for number in count())

    def one(self) -> Iterator[Line]:
        load, baseline = self._one[0].seconds, self._baseline_of_one
        detail = f"{load:.1f} s; R = {baseline:.2f} s"
        yield Line("One survey into a new warehouse", detail, load / baseline, "R", 10)

    def cold(self) -> Iterator[Line]:
        installed = installs.wheel(next(self._paths))
        first, later = (self._load(self.files.wide(1), env=installed)[0].seconds for _ in range(2))
        work = "One survey, as the first command after an install, against a later one"
        yield Line(work, f"{first:.1f} s against {later:.1f} s", first / later, "×", 2)

    def commands(self) -> Iterator[Line]:
        for command in (("--help",), ("show", "--warehouse", self._one[1])):
            seconds = median(fertility(*command) for _ in range(self.repeats)).seconds
            ratio = seconds / self._baseline_of_one
            yield Line(f"`fertility {command[0]}`", f"{seconds:.2f} s", ratio, "R", 2)

    def release(self) -> Iterator[Line]:
        installed = installs.commit(FIRST_RELEASE, next(self._paths))
        cold, *later = (
            self._load(self.files.wide(1), env=installed)[0] for _ in range(1 + self.repeats)
        )
        paths = self.files.wide(self._scaled(100, 2))
        each = self._load(paths, env=installed)[0].seconds / len(paths)
        for what, seconds in (
            ("its first command", cold.seconds),
            ("one survey", median(later).seconds),
            (f"each of {len(paths)}", each),
        ):
            work = f"The first release, {what}"
            yield Line(work, f"{seconds:.1f} s", seconds / self._baseline_of_one, "R")

    def unchanged(self) -> Iterator[Line]:
        first, warehouse = self._one
        again = median(self._load(self.files.wide(1), warehouse)[0] for _ in range(self.repeats))
        detail = f"{again.seconds:.2f} s against {first.seconds:.1f} s"
        yield Line("An unchanged file again", detail, again.seconds / first.seconds, "×", 0.15)

    def peer(self) -> Iterator[Line]:
        work = "Peer: R's haven and survey, TFR alone"
        if not _has_peer():
            yield Line(work, "skipped: needs Rscript with the packages haven and survey")
            return
        script, paths = _HERE / "peer.R", self.files.wide(3)
        one, three = measure("Rscript", script, paths[0]), measure("Rscript", script, *paths)
        _require_agreement(one.output, self._one[1])
        further = (three.seconds - one.seconds) / 2
        for what, seconds in (("one survey", one.seconds), ("each further survey", further)):
            yield Line(f"{work}, {what}", f"{seconds:.1f} s", seconds / self._baseline_of_one, "R")

    def hundred(self) -> Iterator[Line]:
        paths = self.files.wide(self._scaled(100, 2))
        # Half before and half after, since a shared machine's speed drifts.
        baseline = _baseline(paths[::2])
        load = self._load(paths)[0].seconds
        baseline += _baseline(paths[1::2])
        detail = f"{load:.1f} s; R = {baseline:.1f} s"
        yield Line(f"{len(paths)} surveys", detail, load / baseline, "R", 1.25)

    def large(self) -> Iterator[Line]:
        women = self._scaled(725_000, 20_000)
        path = self.files.large(women)
        tenth, _ = self._load([self.files.large(women // 10)])
        whole, warehouse = self._load([path])
        [(loaded, clusters)] = _select(warehouse, "select women, clusters from surveys")
        size = path.stat().st_size / 1e9
        work = f"One survey of {loaded:,} women and {clusters:,} clusters, {size:.1f} GB"
        yield Line(f"{work}: peak memory", "", whole.peak_bytes / GIB, "GiB", 2)
        detail = f"{whole.seconds:.1f} s against {tenth.seconds:.1f} s"
        ratio = whole.seconds / (10 * tenth.seconds)
        yield Line("The same: time per woman, against a tenth of the size", detail, ratio, "×", 1)

    def many(self) -> Iterator[Line]:
        paths = list(self._narrow.values())
        few = paths[: math.ceil(len(paths) / 10)]
        (tenth, _), (whole, warehouse) = self._load(few), self._many
        [(women,)] = _select(warehouse, "select sum(women) from surveys")
        work = f"{women:,} women in {len(paths)} surveys: peak memory"
        size = f"warehouse of {warehouse.stat().st_size / 1e6:,.0f} MB"
        yield Line(work, size, whole.peak_bytes / GIB, "GiB", 2)
        each, each_of_few = whole.seconds / len(paths), tenth.seconds / len(few)
        work = f"The same: time per survey, against {len(few)}"
        yield Line(work, f"{each:.2f} s against {each_of_few:.2f} s", each / each_of_few, "×", 1.3)

    def more(self) -> Iterator[Line]:
        surveys, full = self._five_hundred
        copy = self._new_warehouse()
        copies = (shutil.copyfile(full, copy) for _ in range(self.repeats))
        added = median(self._load(self.files.wide(1), each)[0] for each in copies).seconds
        alone = self._one[0].seconds
        work = f"One more survey into a warehouse of {surveys}, against an empty one"
        yield Line(work, f"{added:.1f} s against {alone:.1f} s", added / alone, "×", 1.5)

    def query(self) -> Iterator[Line]:
        surveys, full = self._five_hundred
        ids = list(self._narrow)[: len(ROUND_YEARS)]
        _, small = self._load([self._narrow[name] for name in ids])
        sql = f"select * from proximate_determinants where survey_id = '{ids[2]}'"
        many, few = (_query_seconds(warehouse, sql) for warehouse in (full, small))
        work = (
            f"One survey's rows from `proximate_determinants`, among {surveys} against {len(ids)}"
        )
        yield Line(work, f"{many * 1000:.0f} ms against {few * 1000:.0f} ms", many / few, "×", 3)

    def projections(self) -> Iterator[Line]:
        runs = self._scaled(20, 1)
        few, many = self._project(runs), self._project(10 * runs)
        work = f"{10 * runs} single-year projections of 50 years, against {runs}"
        yield Line(work, f"{many:.1f} s against {few:.1f} s", many / few, "×", 12)

    def countries(self) -> Iterator[Line]:
        (one, _), (every, _) = self._project_countries(1), self._every_country
        work = f"{self._scaled(234, 3)} countries to 2100 in single years"
        detail = f"{every.seconds:.1f} s against {one.seconds:.1f} s for one"
        yield Line(work, detail, every.seconds / one.seconds, "×", 3)
        yield Line(f"{work}: peak memory", "", every.peak_bytes / GIB, "GiB", 2)

    def differences(self) -> Iterator[Line]:
        first, second = (country.iso3 for country in countries.listed()[:2])
        pair = f"run_id = '{first}' and reference_run_id = '{second}'"
        few, many = (
            _query_seconds(warehouse, f"from projection_differences where {pair}")
            for _, warehouse in (self._project_countries(2), self._every_country)
        )
        work = f"One pair's differences among {self._scaled(234, 3)} runs, against among two"
        yield Line(work, f"{1000 * many:.0f} ms against {1000 * few:.0f} ms", many / few, "×")

    def warm_up(self) -> None:
        """In a checkout, the first command has dbt compile the project."""
        self._load(self.files.wide(1))

    @cached_property
    def _one(self) -> tuple[Measurement, Path]:
        loads = [self._load(self.files.wide(1)) for _ in range(self.repeats)]
        return median(load for load, _ in loads), loads[0][1]

    @cached_property
    def _baseline_of_one(self) -> float:
        return statistics.median(_baseline(self.files.wide(1)) for _ in range(self.repeats))

    @cached_property
    def _narrow(self) -> dict[str, Path]:
        return self.files.narrow(self._scaled(600, 7), self._scaled(16_667, 2000))

    @cached_property
    def _many(self) -> tuple[Measurement, Path]:
        return self._load(list(self._narrow.values()))

    @cached_property
    def _five_hundred(self) -> tuple[int, Path]:
        """The warehouse of 600, less its last hundred."""
        kept = self._scaled(500, 6)
        warehouse = shutil.copyfile(self._many[1], self._new_warehouse())
        fertility("remove", *list(self._narrow)[kept:], "--warehouse", warehouse)
        return kept, warehouse

    @cached_property
    def _every_country(self) -> tuple[Measurement, Path]:
        return self._project_countries(self._scaled(234, 3))

    def _load(
        self,
        paths: Sequence[Path],
        warehouse: Path | None = None,
        env: Mapping[str, str] | None = None,
    ) -> tuple[Measurement, Path]:
        warehouse = warehouse or self._new_warehouse()
        return fertility("load", *paths, "--warehouse", warehouse, **(env or {})), warehouse

    def _project(self, runs: int) -> float:
        return self._import_runs(write_projections(next(self._paths), runs), runs, 2070)[0].seconds

    def _project_countries(self, runs: int) -> tuple[Measurement, Path]:
        return self._import_runs(write_countries(next(self._paths), runs), runs, 2100)

    def _import_runs(self, inputs: Path, runs: int, end_year: int) -> tuple[Measurement, Path]:
        warehouse = self._new_warehouse()
        imported = fertility("import", inputs, "--warehouse", warehouse)
        ended = f"select distinct run_id from projected_population where year = {end_year}"
        if len(_select(warehouse, ended)) != runs:
            raise CommandFailed(f"Not all of the {runs} runs were projected to their end.")
        return imported, warehouse

    def _new_warehouse(self) -> Path:
        return next(self._paths).with_suffix(".duckdb")

    def _scaled(self, full: int, least: int) -> int:
        return max(least, round(full * self.scale))


def _baseline(paths: Sequence[Path]) -> float:
    return float(measure(sys.executable, _HERE / "baseline.py", *paths).output)


def _select(warehouse: Path, sql: str) -> list[tuple]:
    with database.connect(warehouse) as connection:
        return connection.execute(sql).fetchall()


def _query_seconds(warehouse: Path, sql: str) -> float:
    """On a new connection each time, and in this process: start-up would hide the difference."""
    times = []
    for _ in range(7):
        with database.connect(warehouse) as connection:
            start = time.perf_counter()
            if not connection.execute(sql).fetchall():
                raise CommandFailed(f"There are no rows for: {sql}")
            times.append(time.perf_counter() - start)
    return statistics.median(times)


def _has_peer() -> bool:
    if not shutil.which("Rscript"):
        return False
    find = ["Rscript", "-e", "find.package(c('haven', 'survey'))"]
    return subprocess.run(find, capture_output=True, check=False).returncode == 0


def _require_agreement(output: str, warehouse: Path) -> None:
    """Times compare only if both programs did the same sum."""
    theirs = next(csv.DictReader(output.splitlines()))
    total = "dimension = 'total' and window_months = 36"
    [ours] = _select(warehouse, f"select tfr, tfr_se from fertility_rates where {total}")
    for name, value in zip(("tfr", "tfr_se"), ours, strict=True):
        if not math.isclose(value, float(theirs[name]), rel_tol=1e-6):
            raise CommandFailed(f"The peer's {name} is {theirs[name]}, and ours is {value}.")
