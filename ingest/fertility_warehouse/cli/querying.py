"""Commands that only read: sql and surveys."""

import csv
import json
import math
import sys
from enum import StrEnum
from typing import Annotated, Any

import typer

from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Warehouse

TABLE_ROWS = 1000


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


def sql(
    query: Annotated[
        str, typer.Argument(help="A SELECT statement, or a .sql file that holds one.")
    ],
    format: Annotated[Format, typer.Option(help="csv and json keep every digit.")] = Format.table,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Run a read-only query."""
    from fertility_warehouse.warehouse import queries

    if format is not Format.table:
        terminal.encode_output("utf-8")
    with queries.select(warehouse, queries.statement(query)) as result:
        columns = [column[0] for column in result.description]
        if format is Format.table:
            rows = result.fetchmany(TABLE_ROWS + 1)
            terminal.print_table(columns, rows[:TABLE_ROWS])
            if len(rows) > TABLE_ROWS:
                terminal.warn(
                    f"Only the first {TABLE_ROWS} rows are shown; --format csv gives all."
                )
        elif format is Format.csv:
            writer = csv.writer(sys.stdout, lineterminator="\n")
            writer.writerow(columns)
            while batch := result.fetchmany(10_000):
                writer.writerows(batch)
        else:
            names = _distinct(columns)
            records = [
                dict(zip(names, map(_json_value, row), strict=True)) for row in result.fetchall()
            ]
            print(json.dumps(records, ensure_ascii=False, indent=1, default=str))


def surveys(warehouse: Warehouse = DEFAULT_WAREHOUSE) -> None:
    """List the loaded surveys."""
    from fertility_warehouse.warehouse import queries

    listing = """
        select survey_id as survey, country_code as country, year, programme, women, clusters,
            warnings, source_file as file
        from surveys order by country_code, year, survey_id
    """
    with queries.select(warehouse, listing) as result:
        terminal.print_table([column[0] for column in result.description], result.fetchall())


def _distinct(columns: list[str]) -> list[str]:
    """JSON keys: a repeated column name gets its position, so that no value is lost."""
    return [
        name if name not in columns[:i] else f"{name}_{i + 1}" for i, name in enumerate(columns)
    ]


def _json_value(value: Any) -> Any:
    from decimal import Decimal

    if isinstance(value, Decimal):
        return float(value)
    return None if isinstance(value, float) and not math.isfinite(value) else value
