"""One change to a warehouse: edit a copy's raw or input tables, rebuild, check and publish."""

import shutil
from collections.abc import Collection, Iterator, Sequence
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager
from pathlib import Path

import duckdb

from fertility_warehouse import project
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.findings import Finding, listed
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse import checks, database, running, schema, swap
from fertility_warehouse.warehouse.dbt_runner import Dbt
from fertility_warehouse.warehouse.prebuilt import Prebuilt
from fertility_warehouse.warehouse.workers import Workers, start_expectations

# Each pipeline is a dbt tag, and may read those before it.
PIPELINES = ("surveys", "population", "family_planning")

SURVEYS_PER_TASK = 25


class Change:
    """Nothing reaches the warehouse until `publish`."""

    def __init__(self, draft: swap.Draft, reporter: Reporter) -> None:
        self.draft = draft
        self.reporter = reporter
        self.workers = Workers()
        self.dbt = Dbt(draft.copy, reporter.verbose)
        self.built = Prebuilt(draft.folder, reporter)
        # Set on deleting microdata, so that `publish` leaves no trace of it in the file.
        self.purge = False
        # The surveys whose results this change has built and checked.
        self.rebuilt: set[str] = set()
        self._checked: dict[str, str] = {}
        self._told: set[str] = set()

    def connect(self) -> duckdb.DuckDBPyConnection:
        """Open the working copy, making it on first use. Close it before `build` and `publish`."""
        if not self.draft.copy.exists():
            if self.draft.target.exists():
                self.draft.make_copy()
                with database.connect_writable(self.draft.copy) as connection:
                    schema.upgrade(connection)
                    self._checked = _fingerprints(connection)
                    self._told = {str(each) for each in checks.of_inputs(connection)}
            else:
                shutil.copyfile(self.built.empty(), self.draft.copy)
        return database.connect_writable(self.draft.copy)

    def build(self, changed: Collection[str] = PIPELINES, full_refresh: bool = False) -> None:
        """Rerun the `changed` pipelines, and the later ones that have inputs to work on."""
        with self.connect() as connection:
            full_refresh |= schema.versions(connection)[1] != project.model_version()
            full_refresh = full_refresh or not running.have_tables(connection, self.built.models())
            pipelines = _affected(connection, changed)
        if full_refresh:
            self.built.rebuild(self.draft.copy)
            self._checked = {}
            pipelines = list(PIPELINES) if self._unbuilt_surveys() else []
        if "surveys" in pipelines:
            self._run_pipelines(["surveys"])
            while waiting := self._unbuilt_surveys():
                self._run_pipelines(["surveys"])
                if self._unbuilt_surveys() >= waiting:
                    raise FertilityError("Surveys were left unbuilt. Run again with --verbose.")
        if later := [name for name in pipelines if name != "surveys"]:
            self._run_pipelines(later)
        with self.connect() as connection:
            checks.gather(connection)

    def check(self) -> None:
        """Check the results of the surveys built since the last call, and store the findings."""
        with self.connect() as connection:
            built = _fingerprints(connection)
        if rebuilt := sorted(name for name in built if built[name] != self._checked.get(name)):
            findings = self.check_results(rebuilt)
            where = f"suite = 'results' and survey_id in {database.literals(*rebuilt)}"
            with self.connect() as connection:
                checks.store(connection, findings, where)
        self.rebuilt = self.rebuilt.union(rebuilt).intersection(built)
        self._checked = built

    def check_results(self, survey_ids: Sequence[str]) -> list[Finding]:
        with self.reporter.task("Checking results") as advance:
            tasks = [
                self.workers.submit(_check, self.draft.copy, survey_ids[i : i + SURVEYS_PER_TASK])
                for i in range(0, len(survey_ids), SURVEYS_PER_TASK)
            ]
            findings = []
            for done, task in enumerate(tasks, 1):
                findings += task.result()
                advance(done, len(tasks))
        return findings

    def publish(self) -> None:
        """Check whatever was rebuilt and, if nothing fails, put the copy in place."""
        seen = set(self.rebuilt)
        self.check()
        with self.connect() as connection:
            results = checks.stored(connection, "suite = 'results' and result <> 'passed'")
        if failed := [each for each in results if each.stops]:
            names = ", ".join(sorted({str(each.survey_id) for each in failed}))
            raise FertilityError(
                f"The results of {names} fail their checks:{listed(failed)}\n"
                "The warehouse has not been changed. Correct the inputs or remove the survey."
            )
        # A survey that comes or goes can leave an imported row unused.
        untold = self.new_input_findings()
        self.draft.publish(self.purge)
        for finding in untold:
            self.reporter.say(f"Warning: {finding}")
        unseen = self.rebuilt - seen
        if warned := unseen.intersection(each.survey_id for each in results):
            self.reporter.say(
                f"Results have warnings in {len(warned)} of {len(unseen)} rebuilt surveys: "
                "see the table quality_checks."
            )

    def new_input_findings(self) -> list[Finding]:
        """Those made since the change began, or since the last call. `publish` tells the rest."""
        with self.connect() as connection:
            findings = checks.of_inputs(connection)
        known, self._told = self._told, {str(each) for each in findings}
        return [each for each in findings if str(each) not in known]

    def _unbuilt_surveys(self) -> int:
        with self.connect() as connection:
            return len(
                connection.execute(
                    "select 1 from raw.surveys anti join meta.built_surveys using (survey_id)"
                ).fetchall()
            )

    def _run_pipelines(self, pipelines: Collection[str]) -> None:
        models = [each for each in self.built.models() if set(each.tags) & set(pipelines)]
        with self.connect() as connection:
            running.run(connection, models, self.reporter)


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


def _check(path: Path, survey_ids: Sequence[str]) -> list[Finding]:
    start_expectations()
    from fertility_warehouse.expectations.results import check_results

    with database.connect(path) as connection:
        return [each for found in check_results(connection, survey_ids).values() for each in found]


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
