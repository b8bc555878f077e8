"""Refills a warehouse's tables from the compiled models, sparing each change dbt's start-up.

dbt has made the tables. The statements here are those of the materializations in macros/project.
"""

import runpy
import time
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from graphlib import TopologicalSorter
from types import SimpleNamespace

import duckdb

from fertility_warehouse import project
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse.compiled import Model
from fertility_warehouse.warehouse.workers import whole_number

# DuckDB gives a small query one core. More at once would share its memory limit.
AT_ONCE = 2

_STATES = "fertility_scratch.int_survey_states"
_NOT_CURRENT = f"survey_id not in (select survey_id from {_STATES} where is_current)"


def batch_women() -> int:
    """About how many women one run of the models builds."""
    return max(1, whole_number("FERTILITY_BATCH_WOMEN", 150_000))


def have_tables(connection: duckdb.DuckDBPyConnection, models: Sequence[Model]) -> bool:
    """Whether all that the models fill is there: the user may have dropped one."""
    rows = connection.execute("select database_name, schema_name, table_name from duckdb_tables()")
    stored = {'"{}"."{}"."{}"'.format(*row) for row in rows.fetchall()}
    return all(it.relation in stored for it in models if it.materialized != "scratch")


def run(connection: duckdb.DuckDBPyConnection, models: Sequence[Model], reporter: Reporter) -> None:
    """Run each of `models` after those that it reads. They hold whole pipelines."""
    by_name = {model.name: model for model in models}
    graph = {it.name: [name for name in it.needs if name in by_name] for it in models}
    order = TopologicalSorter(graph)
    order.prepare()
    readers = Counter(name for needs in graph.values() for name in needs)
    running: dict[Future[float], tuple[str, duckdb.DuckDBPyConnection]] = {}
    ready: list[str] = []
    done = 0
    connection.execute("attach or replace ':memory:' as fertility_scratch")
    with reporter.task("Building models") as advance, ThreadPoolExecutor(AT_ONCE) as pool:
        try:
            while order.is_active():
                ready += order.get_ready()
                while ready and len(running) < AT_ONCE:
                    name, cursor = ready.pop(), connection.cursor()
                    running[pool.submit(_fill, cursor, by_name[name])] = name, cursor
                for task in wait(running, return_when=FIRST_COMPLETED).done:
                    name, cursor = running[task]
                    outcome = task
                    if isinstance(task.exception(), duckdb.OutOfMemoryException):
                        wait(running)
                        outcome = pool.submit(_fill_in_least_memory, cursor, by_name[name])
                    if error := outcome.exception():
                        raise _failure(name, error) from error
                    running.pop(task)[1].close()
                    if reporter.verbose:
                        reporter.say(f"Built {name} in {outcome.result():.2f} s.")
                    order.done(name)
                    advance(done := done + 1, len(models))
                    readers.subtract(graph[name])
                    for spent in (by_name[it] for it in graph[name] if not readers[it]):
                        if spent.materialized == "scratch" and spent.name != "int_survey_states":
                            connection.execute(f"drop table {spent.relation}")
        finally:
            for _, cursor in running.values():
                cursor.interrupt()
    if "int_survey_states" in by_name:
        connection.execute(
            f"delete from meta.built_surveys where {_NOT_CURRENT}; insert into meta.built_surveys "
            f"by name select survey_id, fingerprint from {_STATES} where is_pending"
        )
    connection.execute("detach fertility_scratch")


def _fill(cursor: duckdb.DuckDBPyConnection, model: Model) -> float:
    """Gives the seconds that it took."""
    table, start = model.relation, time.perf_counter()
    cursor.execute(f"set variable batch_women = {batch_women()}")
    if model.script:
        cursor.register("python_result", _python_result(cursor, model))
        cursor.execute(f"create or replace table {table} as from python_result")
    elif model.materialized == "scratch":
        cursor.execute(f"create or replace table {table} as {model.sql}")
    else:
        stale = _NOT_CURRENT if model.materialized == "by_survey" else "true"
        cursor.execute(f"delete from {table} where {stale}")
        cursor.execute(f"insert into {table} by name select * from ({model.sql}\n)")
    return time.perf_counter() - start


def _fill_in_least_memory(cursor: duckdb.DuckDBPyConnection, model: Model) -> float:
    """Each of DuckDB's threads holds memory that it cannot move to disk."""
    [(threads,)] = cursor.execute("select current_setting('threads')").fetchall()
    cursor.execute("set threads = 1")
    try:
        return _fill(cursor, model)
    finally:
        cursor.execute(f"set threads = {threads}")


def _failure(name: str, error: BaseException) -> FertilityError:
    cause = str(error)
    if isinstance(error, duckdb.OutOfMemoryException):
        cause = (
            "It ran out of memory. Raise FERTILITY_MEMORY_LIMIT (1GB by default) or lower "
            "FERTILITY_BATCH_WOMEN."
        )
    return FertilityError(
        f"The model {name} failed, and the warehouse has not been changed.\n{cause}"
    )


def _python_result(cursor: duckdb.DuckDBPyConnection, model: Model) -> object:
    """Call a Python model with what dbt documents that it is given."""

    def relation(*names: str) -> duckdb.DuckDBPyRelation:
        return cursor.sql(f"from {model.refs[names[-1]]}")

    dbt = SimpleNamespace(ref=relation, source=relation, config=lambda **settings: None)
    return runpy.run_path(str(project.PROJECT_DIR / model.script))["model"](dbt, cursor)
