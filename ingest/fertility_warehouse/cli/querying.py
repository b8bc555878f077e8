"""Commands that only read: sql and surveys."""

import csv
import json
import math
import sys
from decimal import Decimal
from itertools import islice
from typing import Annotated, Any, Literal

import typer

import fertility_warehouse as fw
from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Warehouse

TABLE_ROWS = 1000
Format = Literal["table", "csv", "json"]


def sql(
    query: Annotated[
        str, typer.Argument(help="A SELECT statement, or a .sql file that holds one.")
    ],
    format: Annotated[Format, typer.Option(help="csv and json keep every digit.")] = "table",
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Run a read-only query."""
    if format != "table":
        terminal.encode_output("utf-8")
    with fw.query_rows(query, warehouse) as (columns, rows):
        if format == "table":
            terminal.print_table(columns, list(islice(rows, TABLE_ROWS)))
            if next(rows, None):
                terminal.warn(
                    f"Only the first {TABLE_ROWS} rows are shown; --format csv gives all."
                )
        elif format == "csv":
            writer = csv.writer(sys.stdout, lineterminator="\n")
            writer.writerow(columns)
            writer.writerows(rows)
        else:
            names = _distinct(columns)
            records = [dict(zip(names, map(_json_value, row), strict=True)) for row in rows]
            print(json.dumps(records, ensure_ascii=False, indent=1, default=str))


def surveys(warehouse: Warehouse = DEFAULT_WAREHOUSE) -> None:
    """List the loaded surveys."""
    headings = {
        "survey_id": "survey",
        "country_code": "country",
        **{name: name for name in ("year", "programme", "women", "clusters", "warnings")},
        "source_file": "file",
    }
    terminal.print_frame(fw.list_surveys(warehouse)[list(headings)].rename(columns=headings))


def _distinct(columns: list[str]) -> list[str]:
    """JSON keys: a repeated column name gets its position, so that no value is lost."""
    return [
        name if name not in columns[:i] else f"{name}_{i + 1}" for i, name in enumerate(columns)
    ]


def _json_value(value: Any) -> Any:
    if isinstance(value, Decimal):
        return float(value)
    return None if isinstance(value, float) and not math.isfinite(value) else value
