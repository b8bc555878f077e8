"""Surveys saved in an Excel workbook, which is held in memory."""

from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

import numpy as np

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.readers import numbers
from fertility_warehouse.readers.base import MISSING_TEXT, Chunk, DataFile, code_text
from fertility_warehouse.readers.spreadsheet import Cell, Sheet, Unreadable, read_sheets


class WorkbookFile(DataFile):
    """One sheet of a workbook."""

    def __init__(self, path: Path, title: str, sheet: Sheet, others: Sequence[Sheet] = ()) -> None:
        super().__init__(path, f"{title}, sheet {sheet.name}", None)
        self.names, self._sheet = sheet.header, sheet
        self.other_sheets = [WorkbookFile(path, title, other) for other in others]

    @classmethod
    def first_of(cls, path: Path, title: str, expected: Collection[str]) -> "WorkbookFile":
        try:
            first, *others = read_sheets(path, expected=expected)
        except FertilityError as error:
            raise FertilityError(str(error).replace(path.name, title)) from error
        return cls(path, title, first, [sheet for sheet in others if sheet.rows])

    def chunks(self, names: Sequence[str]) -> Iterator[Chunk]:
        yield {name: self._column(name) for name in names}

    def number(self, text: str) -> float:
        return numbers.parse_number(text, "plain")

    def _column(self, name: str) -> np.ndarray:
        at, rows = self.names.index(name), self._sheet.rows
        return np.array([self._text(cells[at], name, row) for row, cells in rows.items()], object)

    def _text(self, cell: Cell, name: str, row: int) -> str | None:
        if isinstance(cell, Unreadable):
            if cell.date:
                return cell.date
            raise FertilityError(f"{self.title}, row {row}, column {name}: {cell.reason}.")
        text = "" if cell is None else code_text(cell)
        return None if MISSING_TEXT.fullmatch(text) else text
