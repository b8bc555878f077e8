"""Checks of built surveys, and the table that keeps the outcome of every check."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

import duckdb

from fertility_warehouse.expectations.rules import CheckResult
from fertility_warehouse.warehouse import database
from fertility_warehouse.warehouse.workers import Workers, start_expectations

Results = dict[str, list[CheckResult]]

SURVEYS_PER_TASK = 25
_FIELDS = (
    *("suite", "check_name", "rule", "severity", "result"),
    *("unexpected_rows", "checked_rows", "observed"),
)


def check_built(
    path: Path, survey_ids: Sequence[str], workers: Workers, advance: Callable[[int, int], None]
) -> Results:
    """Run the checks of results on the database at `path`, which no one may be writing."""
    tasks = [
        workers.submit(_check_built, path, survey_ids[start : start + SURVEYS_PER_TASK])
        for start in range(0, len(survey_ids), SURVEYS_PER_TASK)
    ]
    results: Results = {}
    for task in tasks:
        results |= task.result()
        advance(len(results), len(survey_ids))
    return results


def _check_built(path: Path, survey_ids: Sequence[str]) -> Results:
    start_expectations()
    if not (Path(__file__).parents[1] / "expectations/results.py").exists():  # UNTIL
        return {}  # UNTIL
    from fertility_warehouse.expectations.results import check_results

    with database.connect(path) as connection:
        return check_results(connection, survey_ids)


def store(connection: duckdb.DuckDBPyConnection, results: Mapping[str, list[CheckResult]]) -> None:
    """Put `results` in the place of the same surveys' earlier runs of the same suites."""
    import pyarrow

    rows = [
        {"survey_id": survey_id} | {name: getattr(result, name) for name in _FIELDS}
        for survey_id, checks in results.items()
        for result in checks
    ]
    if not rows:
        return
    connection.register("new_results", pyarrow.Table.from_pylist(rows))
    connection.execute(
        "delete from meta.check_results "
        "where (survey_id, suite) in (select (survey_id, suite) from new_results); "
        "insert into meta.check_results by name select * from new_results"
    )
    connection.unregister("new_results")


def describe(result: CheckResult) -> str:
    return f"Expected: {result.rule.rstrip('.')}. Found: {result.observed}"


def failures(results: Sequence[CheckResult]) -> str:
    """An indented line for each check that stops a command; empty if none does."""
    return "".join(f"\n  {describe(result)}" for result in results if result.stops)
