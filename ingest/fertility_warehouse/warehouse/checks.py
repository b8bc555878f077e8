"""The table of findings, meta.check_results, and the dbt models that add to it."""

from collections.abc import Iterable
from dataclasses import fields, replace
from typing import Any

import duckdb

from fertility_warehouse import project
from fertility_warehouse.findings import Finding, in_file_order
from fertility_warehouse.warehouse.database import literals, records

# The suites of the findings that dbt models make: about surveys, and about imported rows.
_COVERAGE, _INPUTS = "coverage", "inputs"
FROM_MODELS = f"suite in {literals(_COVERAGE, _INPUTS)}"
_INPUTS_RULE = "Imported rows agree with each other and with the loaded surveys."
_COLUMNS = [each.name for each in fields(Finding) if each.compare]


def stored(connection: duckdb.DuckDBPyConnection, where: str) -> list[Finding]:
    """The findings that a warehouse of any release holds."""
    rows = _rows(connection, f"from meta.check_results where {where}")
    return [Finding(**row) for row in rows]


def of_inputs(connection: duckdb.DuckDBPyConnection) -> list[Finding]:
    """What is wrong with the imported rows, as of the last build."""
    return in_file_order(stored(connection, f"suite = '{_INPUTS}'"))


def store(
    connection: duckdb.DuckDBPyConnection, findings: Iterable[Finding], replacing: str = "false"
) -> None:
    """Add `findings`, in the place of the rows that meet the condition `replacing`."""
    names = overrules(connection)
    rows = []
    for finding in findings:
        finding = finding.given(names.get(finding.survey_id, ()))
        values = vars(finding) | {"observed": finding.observed or str(finding)}
        rows.append(literals(*(values[name] for name in _COLUMNS)))
    connection.execute(f"delete from meta.check_results where {replacing}")
    if rows:
        connection.execute(
            f"insert into meta.check_results ({', '.join(_COLUMNS)}) values {', '.join(rows)}"
        )


def overrules(connection: duckdb.DuckDBPyConnection) -> dict[str | None, list[str]]:
    """The names of the findings that the user has overruled, by survey."""
    return dict(
        connection.execute(
            "select survey_id, coalesce(settings, '{}') ->> '$.overrule[*]' from raw.surveys"
        ).fetchall()
    )


def gather(connection: duckdb.DuckDBPyConnection) -> None:
    """Store the rows of every model <topic>_findings. macros/findings.sql has their columns."""
    paths = (project.PROJECT_DIR / "models" / "intermediate").rglob("*_findings.sql")
    findings = [
        _from_model(row)
        for model in sorted(path.stem for path in paths if not path.stem.startswith("int_"))
        for row in _rows(connection, f"select distinct * from intermediate.{model} order by all")
    ]
    store(connection, findings, FROM_MODELS)


def _from_model(row: dict[str, Any]) -> Finding:
    if "table_name" not in row:
        return Finding.of(**row, suite=_COVERAGE)
    name = f"{row['table_name']}.{row.get('column_name', '')}".rstrip(".")
    found = Finding.of(**{"check_name": name, "rule": _INPUTS_RULE, **row}, suite=_INPUTS)
    # An import with a new error is never published. An older one, as when the survey that a row
    # names has been removed, only leaves that row unused.
    return replace(found, result="warning") if found.stops else found


def _rows(connection: duckdb.DuckDBPyConnection, query: str) -> list[dict[str, Any]]:
    """Each row's values for the fields of a finding. The first release stored no message."""
    return [
        {"message": row.get("observed", "")} | {name: row[name] for name in _COLUMNS if name in row}
        for row in records(connection, query)
    ]
