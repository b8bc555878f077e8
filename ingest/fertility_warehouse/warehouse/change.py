"""One change to a warehouse: edit a copy's raw or input tables, rebuild, check and publish."""

import shutil
from collections.abc import Collection, Iterator
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path

import duckdb

from fertility_warehouse import project
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.reporting import Reporter
from fertility_warehouse.warehouse import cache, checks, database, schema, swap
from fertility_warehouse.warehouse.dbt_runner import Dbt
from fertility_warehouse.warehouse.workers import Workers

# Each pipeline is a dbt tag, and may read those before it.
PIPELINES = ("surveys", "population", "family_planning")

_EMPTY = "empty.duckdb"


class Change:
    """Nothing reaches the warehouse until `publish`."""

    def __init__(self, draft: swap.Draft, reporter: Reporter) -> None:
        self.draft = draft
        self.reporter = reporter
        self.workers = Workers()
        # Set on deleting microdata, so that `publish` leaves no trace of it in the file.
        self.purge = False
        # The latest checks of results, for each survey that this change has built.
        self.results: checks.Results = {}
        self._checked: dict[str, str] = {}

    @cached_property
    def dbt(self) -> Dbt:
        return Dbt(self.draft.copy, self.reporter.verbose)

    def connect(self) -> duckdb.DuckDBPyConnection:
        """Open the working copy, making it on first use. Close it before `build` and `publish`."""
        if not self.draft.copy.exists():
            if self.draft.target.exists():
                self.draft.make_copy()
                with database.connect_writable(self.draft.copy) as connection:
                    schema.upgrade(connection)
                    self._checked = _fingerprints(connection)
            else:
                self._start_empty()
        return database.connect_writable(self.draft.copy)

    def build(self, changed: Collection[str] = PIPELINES, full_refresh: bool = False) -> None:
        """Rerun the `changed` pipelines, and the later ones that have inputs to work on."""
        with self.connect() as connection:
            full_refresh |= schema.versions(connection)[1] != project.model_version()
            pipelines = _affected(connection, changed)
        if full_refresh:
            self._build_everything()
            self._checked = {}
            pipelines = list(PIPELINES) if self._unbuilt_surveys() else []
        if "surveys" in pipelines:
            self._run_pipelines(["surveys"])
            while waiting := self._unbuilt_surveys():
                self._run_pipelines(["surveys"])
                if self._unbuilt_surveys() >= waiting:
                    raise FertilityError("dbt left surveys unbuilt. Run again with --verbose.")
        if later := [name for name in pipelines if name != "surveys"]:
            self._run_pipelines(later)

    def check(self) -> checks.Results:
        """Check the results of the surveys built since the last call, and store the outcome."""
        with self.connect() as connection:
            built = _fingerprints(connection)
        rebuilt = sorted(name for name in built if built[name] != self._checked.get(name))
        self.results = {name: found for name, found in self.results.items() if name in built}
        fresh: checks.Results = {}
        if rebuilt:
            with self.reporter.task("Checking results") as advance:
                fresh = checks.check_built(self.draft.copy, rebuilt, self.workers, advance)
            with self.connect() as connection:
                checks.store(connection, fresh, checks.BUILT_SUITES)
        self._checked = built
        self.results |= fresh
        return fresh

    def publish(self) -> None:
        """Check whatever was rebuilt and, if nothing fails, put the copy in place."""
        unseen = self.check()
        if failed := [
            f"The results of {name} fail their checks:{lines}"
            for name, found in self.results.items()
            if (lines := checks.failures(found))
        ]:
            advice = "The warehouse has not been changed. Correct the inputs or remove the survey."
            raise FertilityError("\n".join([*failed, advice]))
        with self.connect() as connection:
            problems = checks.new_input_problems(connection)
        self.draft.publish(self.purge)
        for problem in problems:
            self.reporter.say(f"Warning: {problem}")
        if warned := sum(
            any(each.suite == "results" and each.result == "warning" for each in found)
            for found in unseen.values()
        ):
            self.reporter.say(
                f"Results have warnings in {warned} of {len(unseen)} rebuilt surveys: "
                "see the table quality_checks."
            )

    def _start_empty(self) -> None:
        if cache.entry(_EMPTY).exists():
            shutil.copyfile(cache.entry(_EMPTY), self.draft.copy)
            return
        with database.connect_writable(self.draft.copy) as connection:
            schema.upgrade(connection)
        self._build_everything()
        cache.store(_EMPTY, self.draft.copy)

    def _build_everything(self) -> None:
        kinds = ("--resource-type", "seed", "--resource-type", "model")
        self._run("build", "--full-refresh", *kinds)
        with self.connect() as connection:
            schema.record_versions(connection)

    def _unbuilt_surveys(self) -> int:
        with self.connect() as connection:
            return len(
                connection.execute(
                    "select 1 from raw.surveys anti join meta.built_surveys using (survey_id)"
                ).fetchall()
            )

    def _run_pipelines(self, pipelines: Collection[str]) -> None:
        # Views and seeds hold nothing that a load or an import can change.
        selection = [f"tag:{name}" for name in pipelines]
        self._run("run", "--select", *selection, "--exclude", "config.materialized:view")

    def _run(self, *arguments: str) -> None:
        with self.reporter.task("Building models") as advance:
            self.dbt.run(*arguments, on_node=advance)


@contextmanager
def change(path: Path, reporter: Reporter) -> Iterator[Change]:
    """Begin a change to the warehouse at `path`, which need not exist."""

    def on_wait() -> None:
        reporter.say(f"Waiting for another command that is changing {path}.")

    with swap.draft(path, on_wait) as draft:
        begun = Change(draft, reporter)
        try:
            yield begun
        except BaseException as error:
            begun.workers.stop()  # They must not write in the folder while it is cleared.
            if isinstance(error, BrokenExecutor):
                raise FertilityError(
                    "A worker process died, perhaps for want of memory. The warehouse has not "
                    "been changed. Run this again, with FERTILITY_WORKERS=1 if memory is short."
                ) from error
            raise


def _fingerprints(connection: duckdb.DuckDBPyConnection) -> dict[str, str]:
    rows = connection.execute("select survey_id, fingerprint from meta.built_surveys").fetchall()
    return dict(rows)


def _affected(connection: duckdb.DuckDBPyConnection, changed: Collection[str]) -> list[str]:
    affected: list[str] = []
    for pipeline in PIPELINES:
        if pipeline in changed or (affected and _has_inputs(connection, pipeline)):
            affected.append(pipeline)
    return affected


def _has_inputs(connection: duckdb.DuckDBPyConnection, pipeline: str) -> bool:
    return any(
        connection.execute(f"select 1 from inputs.{table.name} limit 1").fetchone()
        for table in project.source_tables("inputs").values()
        if table.meta.get("pipeline") == pipeline
    )
