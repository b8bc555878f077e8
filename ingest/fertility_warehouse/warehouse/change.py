"""One change to a warehouse: edit a copy's raw or input tables, rebuild, check and publish."""

import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path

import duckdb

from fertility_warehouse import project
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.reporting import Reporter
from fertility_warehouse.warehouse import cache, database, schema, swap
from fertility_warehouse.warehouse.dbt_runner import Dbt

# Each pipeline is a dbt tag, and may read those before it.
PIPELINES = ("surveys", "population", "family_planning")

_EMPTY = "empty.duckdb"


class Change:
    """Nothing reaches the warehouse until `publish`."""

    def __init__(self, draft: swap.Draft, reporter: Reporter) -> None:
        self.draft = draft
        self.reporter = reporter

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
            pipelines = list(PIPELINES) if self._unbuilt_surveys() else []
        if "surveys" in pipelines:
            self._run_pipelines(["surveys"])
            while waiting := self._unbuilt_surveys():
                self._run_pipelines(["surveys"])
                if self._unbuilt_surveys() >= waiting:
                    raise FertilityError("dbt left surveys unbuilt. Run again with --verbose.")
        if later := [name for name in pipelines if name != "surveys"]:
            self._run_pipelines(later)

    def publish(self) -> None:
        self.draft.publish()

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
        yield Change(draft, reporter)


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
