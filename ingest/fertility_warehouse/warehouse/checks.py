"""Checks of built surveys, and the table that keeps the outcome of every check."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

import duckdb

from fertility_warehouse.expectations.rules import CheckResult
from fertility_warehouse.inputs.problems import record_problems
from fertility_warehouse.warehouse import database
from fertility_warehouse.warehouse.workers import Workers, start_expectations

Results = dict[str, list[CheckResult]]

# What `check_built` reports on. A suite that it has no word on this time must lose its old rows.
BUILT_SUITES = ("results", "coverage")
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
    from fertility_warehouse.expectations.results import check_results

    with database.connect(path) as connection:
        return check_results(connection, survey_ids)


def store(
    connection: duckdb.DuckDBPyConnection,
    results: Mapping[str, list[CheckResult]],
    suites: Sequence[str] = (),
) -> None:
    """Put `results` in the place of these surveys' earlier runs of the same, or these, suites."""
    rows = [
        database.literals(survey_id, *(getattr(result, name) for name in _FIELDS))
        for survey_id, checks in results.items()
        for result in checks
    ]
    stale = {*suites, *(result.suite for checks in results.values() for result in checks)}
    if results and stale:
        connection.execute(
            f"delete from meta.check_results where survey_id in {database.literals(*results)} "
            f"and suite in {database.literals(*stale)}"
        )
    if rows:
        connection.execute(
            f"insert into meta.check_results (survey_id, {', '.join(_FIELDS)}) "
            f"values {', '.join(rows)}"
        )


def new_input_problems(connection: duckdb.DuckDBPyConnection) -> list[str]:
    """Record the inputs' problems again, since a survey that comes or goes can make or mend one."""
    known = connection.execute("select observed from meta.check_results where suite = 'inputs'")
    seen = {observed for (observed,) in known.fetchall()}
    return [str(each) for each in record_problems(connection) if str(each) not in seen]


def describe(result: CheckResult) -> str:
    if result.suite == "coverage":
        return result.observed  # A sentence that stands alone.
    return f"Expected: {result.rule.rstrip('.')}. Found: {result.observed}"


def failures(results: Sequence[CheckResult]) -> str:
    """An indented line for each check that stops a command; empty if none does."""
    return "".join(f"\n  {describe(result)}" for result in results if result.stops)
