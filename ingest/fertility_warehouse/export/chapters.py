"""The report's tables in a workbook, a sheet for each chapter."""

from collections.abc import Iterator
from typing import Any

import duckdb
from xlsxwriter import Workbook

from fertility_warehouse import tabulation
from fertility_warehouse.export.shareable import Table
from fertility_warehouse.readers.spreadsheet import CELL_LENGTH

_ROWS_AT_ONCE = 10_000


def write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    """Never a formula or a link. XlsxWriter would pass <r>…</r> on as rich-text XML."""
    if len(text) > CELL_LENGTH:
        text = "Too long for a cell. Export it in another format."
    is_markup = text.startswith("<r>") and text.endswith("</r>")
    sheet.write_string(row, column, f"{text} " if is_markup else text, style)


def write_chapters(
    connection: duckdb.DuckDBPyConnection, indicators: Table, book: Workbook
) -> dict[str, int]:
    """Lay out the shareable rows of `indicators`. Gives each new sheet's number of rows."""
    bold = book.add_format({"bold": True})
    heading = book.add_format({"bold": True, "bottom": 1, "text_wrap": True, "align": "right"})
    right = book.add_format({"align": "right"})
    numbers = {
        (decimals, reliability): book.add_format({"num_format": pattern.format(_digits(decimals))})
        for decimals in range(4)
        for reliability, pattern in (("ok", "{}"), ("caution", '"["{}"]"'))
    }
    used: dict[str, int] = {}
    for table in tabulation.lay_out(_rows(connection, indicators)):
        if table.chapter not in used:
            sheet = book.add_worksheet(table.chapter)
            sheet.set_column(0, 0, 44)
            sheet.set_column(1, 24, 14)
        sheet = book.get_worksheet_by_name(table.chapter)
        line = used.get(table.chapter, -1) + 1
        write_text(sheet, line, 0, f"{table.survey_id}: {table.title}", bold)
        sheet.write_row(line := line + 1, 1, table.headings, heading)
        for label, cells in table.rows:
            write_text(sheet, line := line + 1, 0, label)
            for column, cell in enumerate(cells, 1):
                if cell and cell.value is not None:
                    style = numbers[cell.decimals, cell.reliability]
                    sheet.write_number(line, column, cell.value, style)
                elif cell:
                    write_text(sheet, line, column, str(cell), right)
        for note in table.notes:
            write_text(sheet, line := line + 1, 0, note)
        used[table.chapter] = line + 1
    return used


def _digits(decimals: int) -> str:
    return f"#,##{0:.{decimals}f}"


def _rows(connection: duckdb.DuckDBPyConnection, indicators: Table) -> Iterator[dict[str, Any]]:
    result = connection.execute(tabulation.query(f"({indicators.query})"))
    names = [name for name, *_ in result.description]
    while batch := result.fetchmany(_ROWS_AT_ONCE):
        yield from (dict(zip(names, row, strict=True)) for row in batch)
