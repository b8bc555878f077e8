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
        # The surveys as the later pipelines last saw them, and the pipelines yet to be run.
        self._passed_on: dict[str, str] = {}
        self._due: set[str] = set()
        self._open: duckdb.DuckDBPyConnection | None = None

    def connect(self) -> duckdb.DuckDBPyConnection:
        """A connection to the working copy, which is made on first use."""
        if self._open is None:
            is_first = not self.draft.copy.exists()
            if is_first and self.draft.target.exists():
                self.draft.make_copy()
            elif is_first:
                shutil.copyfile(self.built.empty(), self.draft.copy)
            self._open = database.connect_writable(self.draft.copy)
            if is_first and self.draft.target.exists():
                schema.upgrade(self._open)
                self._checked = self._passed_on = _fingerprints(self._open)
                self._told = {str(each) for each in checks.of_inputs(self._open)}
        return self._open.cursor()

    def release(self) -> None:
        """Let go of the working copy, so that dbt or another process can open it."""
        if self._open is not None:
            self._open.close()
            self._open = None

    def build(self, changed: Collection[str] = PIPELINES, full_refresh: bool = False) -> None:
        """Rerun the `changed` pipelines, and the later ones whose inputs that affects."""
        with self.connect() as connection:
            full_refresh |= schema.versions(connection)[1] != project.model_version()
            full_refresh = full_refresh or not running.have_tables(connection, self.built.models())
        if full_refresh:
            self.release()
            self.built.rebuild(self.draft.copy)
            self._checked = self._passed_on = {}
            changed = PIPELINES
        self._due.update(changed)
        with self.connect() as connection:
            if "surveys" in self._due:
                self._build_surveys(connection)
            built = _fingerprints(connection)
            touched = {name for name, _ in built.items() ^ self._passed_on.items()}
            self._due |= _following(connection, self._due, touched)
            self._run(connection, self._due - {"surveys"})
            self._due, self._passed_on = set(), built
            checks.gather(connection)

    def check(self) -> None:
        """Check the results of the surveys built since the last call, and store the findings."""
        with self.connect() as connection:
            built = _fingerprints(connection)
            if rebuilt := sorted(name for name in built if built[name] != self._checked.get(name)):
                where = f"suite = 'results' and survey_id in {database.literals(*rebuilt)}"
                checks.store(connection, self.check_results(rebuilt), where)
        self.rebuilt = self.rebuilt.union(rebuilt).intersection(built)
        self._checked = built

    def check_results(self, survey_ids: Sequence[str]) -> list[Finding]:
        with self.reporter.task("Checking results"), self.connect() as connection:
            start_expectations()
            from fertility_warehouse.expectations.results import check_results

            found = check_results(connection, survey_ids)
        return [each for findings in found.values() for each in findings]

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
        self.release()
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

    def _build_surveys(self, connection: duckdb.DuckDBPyConnection) -> None:
        """Each run builds a batch of them."""
        self._run(connection, {"surveys"})
        while waiting := _unbuilt_surveys(connection):
            self._run(connection, {"surveys"})
            if _unbuilt_surveys(connection) >= waiting:
                raise FertilityError("Surveys were left unbuilt. Run again with --verbose.")

    def _run(self, connection: duckdb.DuckDBPyConnection, pipelines: set[str]) -> None:
        if pipelines:
            models = [each for each in self.built.models() if pipelines.intersection(each.tags)]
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
        finally:
            begun.release()


def _fingerprints(connection: duckdb.DuckDBPyConnection) -> dict[str, str]:
    rows = connection.execute("select survey_id, fingerprint from meta.built_surveys").fetchall()
    return dict(rows)


def _unbuilt_surveys(connection: duckdb.DuckDBPyConnection) -> int:
    query = "select 1 from raw.surveys anti join meta.built_surveys using (survey_id)"
    return len(connection.execute(query).fetchall())


def _following(
    connection: duckdb.DuckDBPyConnection, due: set[str], survey_ids: Collection[str]
) -> set[str]:
    """The later pipelines whose input rows name one of these surveys, or follow one that is due."""
    found: set[str] = set()
    ids = database.literals(*(name.upper() for name in survey_ids), None)
    for pipeline in PIPELINES[1:]:
        follows = bool((due | found).intersection(PIPELINES[1 : PIPELINES.index(pipeline)]))
        for table in project.source_tables("inputs").values():
            if table.meta.get("pipeline") == pipeline:
                # A census_id or a source_id may be a survey's too.
                names = [it.name for it in table.columns if it.name.endswith("_id")]
                tests = [f"upper({name}::varchar) in {ids}" for name in names]
                query = f"from inputs.{table.name} where {' or '.join([str(follows), *tests])}"
                if connection.execute(f"{query} limit 1").fetchone():
                    found.add(pipeline)
    return found
