"""A template as an Excel workbook: a sheet for each table, and one of help."""

import io
from collections.abc import Iterable, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.comments import Comment
from openpyxl.styles import Font
from openpyxl.worksheet.datavalidation import DataValidation

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.inputs import tables
from fertility_warehouse.inputs.sheets import SHEET_NAME_LENGTH
from fertility_warehouse.inputs.tables import Row
from fertility_warehouse.project import Column, SourceTable
from fertility_warehouse.readers.spreadsheet import CELL_LENGTH

_LIST_LENGTH = 255  # Excel's limit for a drop-down list that is written out.


def workbook_bytes(content: Sequence[tuple[SourceTable, list[Row]]]) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    help_rows: list[Sequence[Any]] = [("table", "column", "help")]
    for table, rows in content:
        sheet = book.create_sheet(table.name[:SHEET_NAME_LENGTH])
        names = tables.column_names(table)
        _fill(sheet, [names, *([row.get(name) for name in names] for row in rows)])
        for heading, column in zip(sheet[1], table.columns, strict=True):
            _guide(sheet, heading, column)
        help_rows.append((table.name, None, table.description))
        help_rows += [(table.name, each.name, tables.column_help(each)) for each in table.columns]
    _fill(book.create_sheet("help"), help_rows)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _fill(sheet: Any, rows: Iterable[Sequence[Any]]) -> None:
    for number, row in enumerate(rows, 1):
        for position, value in enumerate(row, 1):
            cell = sheet.cell(number, position)
            if isinstance(value, str):
                if len(value) > CELL_LENGTH:
                    raise FertilityError(f"{sheet.title} has a value too long for Excel. Use CSV.")
                cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", value)
                cell.data_type, cell.number_format = "s", "@"  # =1+1 stays text.
            else:
                cell.value = value
    for cells in sheet.columns:
        cells[0].font = Font(bold=True)
        width = max(len(str(cell.value)) for cell in cells) + 3
        sheet.column_dimensions[cells[0].column_letter].width = min(width, 60)
    sheet.freeze_panes = "A2"


def _guide(sheet: Any, heading: Any, column: Column) -> None:
    letter = heading.column_letter
    heading.comment = Comment(tables.column_help(column), "fertility", height=160, width=360)
    if column.data_type == "varchar":
        sheet.column_dimensions[letter].number_format = "@"  # Or Excel reads 1-3 as a date.
    choices = ",".join(map(str, column.meta.get("values", ())))
    if 0 < len(choices) <= _LIST_LENGTH:
        menu = DataValidation(type="list", formula1=f'"{choices}"', allow_blank=True)
        menu.add(f"{letter}2:{letter}10000")
        sheet.add_data_validation(menu)
