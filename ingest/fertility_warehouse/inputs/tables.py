"""Which input tables there are, and what their YAML says of them."""

from collections.abc import Iterable
from difflib import get_close_matches
from functools import cache
from typing import Any

import duckdb
import yaml

from fertility_warehouse import project
from fertility_warehouse.errors import UsageError
from fertility_warehouse.findings import Finding
from fertility_warehouse.project import Column, SourceTable
from fertility_warehouse.readers.spreadsheet import column_name

Row = dict[str, Any]


def input_tables() -> dict[str, SourceTable]:
    return project.source_tables("inputs")


@cache
def topics() -> dict[str, list[SourceTable]]:
    """The tables that each file _<topic>_inputs.yml declares."""
    found = {}
    for path in sorted((project.PROJECT_DIR / "models/staging/inputs").glob("_*_inputs.yml")):
        sources = yaml.safe_load(path.read_bytes()).get("sources", [])
        names = [table["name"] for source in sources for table in source["tables"]]
        if names:
            topic = path.stem[1:].removesuffix("_inputs")
            found[topic] = [input_tables()[name] for name in names]
    return found


def table_named(name: str) -> SourceTable:
    if table := input_tables().get(column_name(name)):
        return table
    raise UsageError(
        f"There is no input table {name}.{suggestion(name, input_tables())} "
        "`fertility template` lists them."
    )


def tables_named(name: str) -> list[SourceTable]:
    """One table, or those of a topic."""
    if column_name(name) in topics().keys() - input_tables().keys():
        return topics()[column_name(name)]
    return [table_named(name)]


def suggestion(name: str, known: Iterable[str]) -> str:
    close = get_close_matches(column_name(name), list(known), n=1)
    return f" Did you mean {close[0]}?" if close else ""


def column_names(table: SourceTable) -> list[str]:
    return [column.name for column in table.columns]


def allowed_values(column: Column) -> str:
    """The column's limits in words; empty if it has none."""
    low, high = column.meta.get("min"), column.meta.get("max")
    if values := column.meta.get("values"):
        return f"one of {', '.join(map(str, values))}"
    if low is not None and high is not None:
        return f"from {low} to {high}"
    if low is not None or high is not None:
        return f"at least {low}" if high is None else f"at most {high}"
    return "true or false" if column.data_type == "boolean" else ""


def column_help(column: Column) -> str:
    parts = ["Required."] if column.meta.get("required") else []
    parts.append(column.description)
    if allowed := allowed_values(column):
        parts.append(f"It is {allowed}.")
    if "default" in column.meta:
        parts.append(f"If empty, {column.meta['default']}.")
    return " ".join(parts)


def key_columns(table: SourceTable) -> list[str]:
    return table.meta.get("key") or column_names(table)


def fault(table: SourceTable, row: Row, column: str | None, message: str) -> Finding:
    """An error in a row of a file, which refuses the import."""
    place = {name: row.get(name) for name in ("source_file", "source_row")}
    return Finding.of(
        table.name, "error", message, table_name=table.name, column_name=column, **place
    )


def key_of(table: SourceTable, row: Row) -> tuple[Any, ...]:
    return tuple(row.get(name) for name in key_columns(table))


def stored_rows(connection: duckdb.DuckDBPyConnection, table: SourceTable) -> list[Row]:
    """The imported rows. A warehouse of an earlier release may lack the table."""
    try:
        result = connection.execute(f"select * from inputs.{table.name}")
    except duckdb.CatalogException:
        return []
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]
