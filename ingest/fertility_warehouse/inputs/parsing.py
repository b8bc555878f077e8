"""Turns a sheet's cells into rows of its table's types."""

import re
from typing import Any

from fertility_warehouse import countries
from fertility_warehouse.findings import Finding
from fertility_warehouse.inputs import tables
from fertility_warehouse.inputs.tables import Row
from fertility_warehouse.project import Column, SourceTable
from fertility_warehouse.readers.numbers import Percent, decimal_mark, parse_number
from fertility_warehouse.readers.spreadsheet import Cell, Sheet, Unreadable, column_name

# A spreadsheet would run text that starts so; in a CSV file an apostrophe before it prevents that.
FORMULA_START = re.compile(r"'*[=+\-@]")

_WHOLE = {"integer": 2**31, "bigint": 2**53}
_NUMERIC = ("double", *_WHOLE)
_NOT_AVAILABLE = ("na", "n/a", "null")
_BOOLEANS = {
    **dict.fromkeys(("true", "t", "yes", "y", "1", "vrai", "oui", "verdadero", "wahr"), True),
    **dict.fromkeys(("false", "f", "no", "n", "0", "faux", "non", "falso", "falsch"), False),
}


def parse_sheet(table: SourceTable, sheet: Sheet) -> tuple[list[Row], list[Finding]]:
    """A cell that cannot be read is an error and a null. A bad header gives no rows."""
    positions, errors = _read_header(table, sheet)
    if errors:
        return [], errors
    cells = {
        number: {name: row[i] if i < len(row) else None for name, i in positions.items()}
        for number, row in sheet.rows.items()
    }
    numeric = [column.name for column in table.columns if column.data_type in _NUMERIC]
    mark = decimal_mark(
        (text for row in cells.values() for n in numeric if isinstance(text := row.get(n), str)),
        sheet.dialect.delimiter if sheet.dialect else None,
    )
    rows = []
    for number, given in cells.items():
        row: Row = {"source_file": sheet.label, "source_row": number}
        for column in table.columns:
            try:
                value = _value(column, given.get(column.name), mark, sheet.dialect is not None)
            except ValueError as error:
                value = None
                sentence = f"{error}" if str(error).endswith((".", "?")) else f"{error}."
                errors.append(tables.fault(table, row, column.name, sentence))
            row[column.name] = column.meta.get("default") if value is None else value
        rows.append(row)
    return rows, errors


def typed_row(table: SourceTable, record: dict[str, str]) -> Row:
    """A row of one of our own seeds, which may have other columns too."""
    return {
        column.name: _value(column, record.get(column.name) or None, ".", is_csv=False)
        for column in table.columns
    }


def _read_header(table: SourceTable, sheet: Sheet) -> tuple[dict[str, int], list[Finding]]:
    known = tables.column_names(table)
    positions: dict[str, int] = {}
    faults: list[tuple[int | None, str | None, str]] = []
    for i, heading in enumerate(sheet.header):
        name = column_name(heading)
        if name in positions:
            faults.append((sheet.header_row, heading, "it appears twice. Keep one."))
        elif name in known:
            positions[name] = i
        elif heading and name not in ("source_file", "source_row") and heading[0] not in "_#":
            hint = tables.suggestion(heading, known) or f" It has {', '.join(known)}."
            message = f"{table.name} has no such column.{hint} Start a column of remarks with _."
            faults.append((sheet.header_row, heading, message))
    faults += [
        (sheet.header_row, column.name, f"{table.name} needs this column. Add it.")
        for column in table.columns
        if column.meta.get("required") and "default" not in column.meta
        if column.name not in positions
    ]
    headed = {i for i, heading in enumerate(sheet.header) if heading}
    for number, row in sheet.rows.items():
        if stray := [i for i, cell in enumerate(row) if cell is not None and i not in headed]:
            message = (
                f"cell {stray[0] + 1} has no heading. Remove it or give it one; in a CSV file, "
                "put quotation marks round a value that holds the separator."
            )
            faults.append((number, None, message))
    return positions, [
        tables.fault(table, {"source_file": sheet.label, "source_row": row}, column, message)
        for row, column, message in faults
    ]


def _value(column: Column, cell: Cell, mark: str | None, is_csv: bool) -> Any:
    if isinstance(cell, Unreadable):
        raise ValueError(cell.reason)
    if cell is None:
        return None
    text = _as_text(cell)
    if country := column.meta.get("country"):
        return countries.code(text) if country == "or_own_code" else countries.find(text).iso3
    if column.meta.get("geometry"):
        from fertility_warehouse.readers.polygons import checked_text

        return checked_text(text)
    allowed = {column_name(value): value for value in column.meta.get("values", ())}
    if column.data_type == "varchar" and not allowed:
        escaped = is_csv and text.startswith("'") and FORMULA_START.match(text)
        return text[1:] if escaped else text
    if text.casefold() in _NOT_AVAILABLE and text.casefold() not in allowed:
        return None
    if column.data_type == "boolean":
        if text.casefold() not in _BOOLEANS:
            raise ValueError(f"{text} is neither true nor false")
        return _BOOLEANS[text.casefold()]
    if column.data_type in _NUMERIC:
        is_number = isinstance(cell, int | float) and not isinstance(cell, bool)
        return _number(column, cell if is_number else parse_number(text, mark))
    return allowed.get(column_name(text), text)


def _as_text(cell: str | float) -> str:
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)


def _number(column: Column, value: Any) -> float:
    if isinstance(value, Percent) and "percent" in column.name:
        return round(value * 100, 12)
    if column.data_type not in _WHOLE:
        return float(value)
    if value != int(value):
        raise ValueError(f"{value:g} is not a whole number")
    if abs(value) >= _WHOLE[column.data_type]:
        raise ValueError(f"{value:g} is too large")
    return int(value)
