"""An export as an Excel workbook: contents, a sheet for each table with rows, and a dictionary."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import duckdb
from xlsxwriter import Workbook

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.export.chapters import write_chapters, write_text
from fertility_warehouse.export.shareable import Table

# Excel's limits, less the heading.
MOST_ROWS = 1_048_575
NAME_LENGTH = 31

_LEGEND = (
    "An empty estimate could not be made (see note), or rests on too few cases (reliability: "
    "suppress). Figures in parentheses rest on a small sample. Cells hold every digit."
)
_CHAPTER = "The tables of this chapter. For their errors, export with --table indicators."


def write_workbook(
    connection: duckdb.DuckDBPyConnection, tables: Iterable[Table], path: Path
) -> None:
    options = {
        "constant_memory": True,
        "tmpdir": path.parent,
        "default_date_format": "yyyy-mm-dd",
        "use_zip64": True,
    }
    with Workbook(path, options) as book:
        styles = _Styles(book)
        contents = book.add_worksheet("contents")
        listed, dictionary = [], []
        for table in tables:
            if table.name == "indicators":
                sheets = write_chapters(connection, table, book)
                listed += [(name, length, _CHAPTER) for name, length in sheets.items()]
                # Its rows are many, and a sheet holds those of only some forty surveys.
                if not table.is_named:
                    continue
            rows = connection.execute(f"{table.query} limit {MOST_ROWS + 1}").fetchall()
            if len(rows) > MOST_ROWS:
                raise FertilityError(
                    f"{table.name} has more rows than a sheet holds. Narrow the export with "
                    "--survey or --table, or use another format."
                )
            if rows:
                sheet = book.add_worksheet(table.name[:NAME_LENGTH])
                _fill(sheet, [column.name for column in table.columns], rows, styles)
                dictionary += [(table.name, each.name, each.description) for each in table.columns]
            listed.append((table.name, len(rows), table.description))
        _fill(contents, ["table", "rows", "description"], listed, styles)
        contents.write_string(len(listed) + 2, 0, _LEGEND)
        _fill(
            book.add_worksheet("dictionary"), ["table", "column", "description"], dictionary, styles
        )


class _Styles:
    def __init__(self, book: Workbook) -> None:
        self.heading = book.add_format({"bold": True, "bottom": 1, "bg_color": "#E8EEF4"})
        self.numbers = {
            (digits, caution): book.add_format(
                {"num_format": f"({digits});(-{digits})" if caution else digits}
            )
            for digits in ("0.000", "#,##0")
            for caution in (False, True)
        }

    def number(self, value: float, caution: bool) -> Any:
        return self.numbers["0.000" if abs(value) < 1000 else "#,##0", caution]


def _fill(sheet: Any, names: Sequence[str], rows: Sequence[Sequence[Any]], styles: _Styles) -> None:
    for i, name in enumerate(names):
        longest = max((len(row[i]) for row in rows[:1000] if isinstance(row[i], str)), default=9)
        sheet.set_column(i, i, min(max(longest, len(name) + 2) + 2, 70))
        sheet.write_string(0, i, name, styles.heading)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(rows), len(names) - 1)
    reliability = names.index("reliability") if "reliability" in names else None
    for number, row in enumerate(rows, 1):
        caution = reliability is not None and row[reliability] == "caution"
        for i, value in enumerate(row):
            if isinstance(value, str):
                write_text(sheet, number, i, value)
            elif isinstance(value, float):
                sheet.write_number(number, i, value, styles.number(value, caution))
            elif value is not None:
                sheet.write(number, i, value)
