"""Work on a warehouse as it stands: bringing its models up to date, and running every check."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from fertility_warehouse.findings import Finding, Result, overruled
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse import checks, database
from fertility_warehouse.warehouse.change import Change, change
from fertility_warehouse.warehouse.workers import start_expectations

# Checks that belong to no survey are listed under this name.
WHOLE = ""

_DBT_RESULTS: dict[str, Result] = {"pass": "passed", "warn": "warning", "fail": "failed"}


def build(warehouse: Path, full_refresh: bool, reporter: Reporter) -> list[str]:
    """Run the models, and give the surveys that had to be built again."""
    database.connect(warehouse).close()
    with change(warehouse, reporter) as begun:
        begun.build(full_refresh=full_refresh)
        begun.publish()
    return sorted(begun.rebuilt)


def check(warehouse: Path, reporter: Reporter) -> dict[str, list[Finding]]:
    """Run the expectations and dbt's tests on a copy, which is then thrown away."""
    database.connect(warehouse).close()
    with change(warehouse, reporter) as begun:
        with begun.connect() as connection:
            surveys = connection.execute(
                "select survey_id, programme from raw.surveys order by 1"
            ).fetchall()
        begun.workers.hire(len(surveys))
        begun.workers.warm_up()
        begun.build([])  # Rebuilds only a warehouse that another release wrote.
        results = {WHOLE: _dbt_tests(begun)}
        with begun.connect() as connection:
            results[WHOLE] += checks.of_inputs(connection)
            coverage = checks.stored(connection, f"suite = '{checks.COVERAGE}'")
            overrules = checks.overrules(connection)
        copy = begun.draft.copy
        with reporter.task("Checking microdata") as advance:
            tasks = [begun.workers.submit(_check_stored, copy, *survey) for survey in surveys]
            for done, ((survey_id, _), task) in enumerate(zip(surveys, tasks, strict=True), 1):
                results[survey_id] = task.result()
                advance(done, len(surveys))
        for finding in [*begun.check_results([name for name, _ in surveys]), *coverage]:
            results[finding.survey_id or WHOLE].append(finding)
    return {name: overruled(found, overrules.get(name, ())) for name, found in results.items()}


def _check_stored(path: Path, survey_id: str, programme: str) -> list[Finding]:
    start_expectations()
    from fertility_warehouse.expectations.microdata import check_survey

    with database.connect(path) as connection:

        def read(table: str, columns: Sequence[str]) -> pd.DataFrame:
            listed = ", ".join(f'"{name}"' for name in columns)
            query = f"select {listed} from raw.{table} where survey_id = ?"
            found: Any = connection.execute(query, [survey_id]).to_arrow_table()
            return found.to_pandas()

        return check_survey(programme, read)


def _dbt_tests(begun: Change) -> list[Finding]:
    # `build`, not `test`: a unit test needs the scratch tables that its model reads.
    with begun.reporter.task("Running dbt's tests") as advance:
        outcome = begun.dbt.attempt("build", on_node=advance)
    if outcome.exception:
        return [_dbt_result("dbt", "crashed", str(outcome.exception))]
    nodes: list[Any] = outcome.result.results
    return [
        _dbt_result(each.node.name, _DBT_RESULTS.get(each.status, "crashed"), each.message or "")
        for each in nodes
        if each.status == "error"
        or (each.node.resource_type in ("test", "unit_test") and each.status != "skipped")
    ]


def _dbt_result(name: str, result: Result, message: str) -> Finding:
    rule = f"{name.replace('_', ' ').capitalize()}."
    text = f"Expected: {rule} Found: {message}"
    return Finding(name, "error", result, text, suite="dbt", rule=rule)
