"""The rules that a table's YAML implies, run by Great Expectations."""

from collections.abc import Callable, Iterator, Sequence

import pandas as pd

from fertility_warehouse.expectations import engine, rules
from fertility_warehouse.expectations.rules import Rule
from fertility_warehouse.findings import Finding
from fertility_warehouse.inputs import tables
from fertility_warehouse.inputs.tables import Row
from fertility_warehouse.project import Column, SourceTable

# A rule, the column to blame, and what to tell the user of a row that breaks it.
Check = tuple[Rule, str, Callable[[Row], str]]

_KEY = "_key"


def suite_name(table: SourceTable) -> str:
    return f"inputs.{table.name}"


def validate(table: SourceTable, rows: Sequence[Row]) -> tuple[list[Finding], list[Finding]]:
    frame = pd.DataFrame(rows)
    frame[_KEY] = [
        repr(tables.key_of(table, row)) if _has_key(table, row) else None for row in rows
    ]
    checks = [_key_check(table, rows)]
    for column in table.columns:
        if column.meta.get("required") or frame[column.name].notna().any():
            checks += _column_checks(column)
    results = engine.validate(suite_name(table), frame, [rule for rule, _, _ in checks])
    errors = []
    for (_, blamed, explain), result in zip(checks, results, strict=True):
        errors += [tables.fault(table, rows[i], blamed, explain(rows[i])) for i in result.rows]
        if result.stops and not result.rows:
            errors.append(tables.fault(table, {}, blamed, result.message))
    return results, errors


def _has_key(table: SourceTable, row: Row) -> bool:
    required = {column.name for column in table.columns if column.meta.get("required")}
    return all(row[name] is not None for name in required.intersection(tables.key_columns(table)))


def _key_check(table: SourceTable, rows: Sequence[Row]) -> Check:
    key = ", ".join(tables.key_columns(table))
    alike: dict[tuple[object, ...], list[Row]] = {}
    for row in rows:
        alike.setdefault(tables.key_of(table, row), []).append(row)

    def explain(row: Row) -> str:
        other = next(each for each in alike[tables.key_of(table, row)] if each is not row)
        file = "" if other["source_file"] == row["source_file"] else f" of {other['source_file']}"
        return f"row {other['source_row']}{file} has the same {key}. Keep one of them."

    return rules.unique("key_is_unique", f"No two rows have the same {key}.", _KEY), key, explain


def _column_checks(column: Column) -> Iterator[Check]:
    name, meta, allowed = column.name, column.meta, tables.allowed_values(column)

    def explain(row: Row) -> str:
        value = row[name]
        is_percentage = meta.get("max") == 1 and 1 < value <= 100
        hint = f" If it is a percentage, write {value / 100:g}." if is_percentage else ""
        shown = f"{value:.15g}" if isinstance(value, float) else value
        return f"{shown} is not allowed: it must be {allowed}.{hint}"

    if meta.get("required"):
        rule = rules.present(f"{name}_is_given", f"{name} is given.", name)
        yield rule, name, lambda _: f"it is empty, and needs a value. {column.description}"
    identity = (f"{name}_is_allowed", f"{name} is {allowed}.", name)
    if "values" in meta:
        yield rules.one_of(*identity, meta["values"]), name, explain
    elif "min" in meta or "max" in meta:
        yield rules.between(*identity, meta.get("min"), meta.get("max")), name, explain
