"""Work on a warehouse as it stands: bringing its models up to date, and running every check."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd

from fertility_warehouse.findings import Finding, Result
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse import checks, database
from fertility_warehouse.warehouse.change import Change, change
from fertility_warehouse.warehouse.workers import FEW_SURVEYS, start_expectations

_DBT_RESULTS: dict[str, Result] = {"pass": "passed", "warn": "warning", "fail": "failed"}


def build(warehouse: Path, full_refresh: bool, reporter: Reporter) -> list[str]:
    """Run the models, and give the surveys that had to be built again."""
    database.connect(warehouse).close()
    with change(warehouse, reporter) as begun:
        begun.build(full_refresh=full_refresh)
        begun.publish()
    return sorted(begun.rebuilt)


def check(warehouse: Path, reporter: Reporter) -> list[Finding]:
    """Run the expectations and dbt's tests on a copy, which is then thrown away."""
    database.connect(warehouse).close()
    with change(warehouse, reporter) as begun:
        with begun.connect() as connection:
            surveys = connection.execute(
                "select survey_id, programme from raw.surveys order by 1"
            ).fetchall()
        begun.workers.hire(len(surveys) if len(surveys) > FEW_SURVEYS else 0)
        begun.build([])  # Rebuilds only a warehouse that another release wrote.
        begun.release()
        findings = _dbt_tests(begun)
        with begun.connect() as connection:
            findings += checks.stored(connection, checks.FROM_MODELS)
            overrules = checks.overrules(connection)
        begun.release()
        with reporter.task("Checking microdata") as advance:
            tasks = [begun.workers.submit(_check_stored, begun.draft.copy, *it) for it in surveys]
            for done, task in enumerate(tasks, 1):
                findings += task.result()
                advance(done, len(surveys))
        findings += begun.check_results([survey_id for survey_id, _ in surveys])
    findings.sort(key=lambda each: each.survey_id or "")
    return [each.given(overrules.get(each.survey_id, ())) for each in findings]


def _check_stored(path: Path, survey_id: str, programme: str) -> list[Finding]:
    start_expectations()
    from fertility_warehouse.expectations.microdata import check_survey

    with database.connect(path) as connection:

        def read(table: str, columns: Sequence[str]) -> pd.DataFrame:
            listed = ", ".join(f'"{name}"' for name in columns)
            query = f"select {listed} from raw.{table} where survey_id = ?"
            found: Any = connection.sql(query, params=[survey_id]).to_arrow_table()
            return found.to_pandas()

        return [replace(each, survey_id=survey_id) for each in check_survey(programme, read)]


def _dbt_tests(begun: Change) -> list[Finding]:
    # Unit tests are of the formulas, and say nothing of this warehouse.
    with begun.reporter.task("Running dbt's tests") as advance:
        outcome = begun.dbt.attempt(
            "test", "--resource-type", "test", "--no-write-json", on_node=advance
        )
    if outcome.exception:
        return [_dbt_result("dbt", "crashed", str(outcome.exception))]
    nodes: list[Any] = outcome.result.results
    return [
        _dbt_result(each.node.name, _DBT_RESULTS.get(each.status, "crashed"), each.message or "")
        for each in nodes
        if each.status == "error" or each.node.resource_type == "test"
    ]


def _dbt_result(name: str, result: Result, message: str) -> Finding:
    rule = f"{name.replace('_', ' ').capitalize()}."
    text = f"Expected: {rule} Found: {message}"
    return Finding(name, "error", result, text, suite="dbt", rule=rule)
