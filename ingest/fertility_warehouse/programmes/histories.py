"""Births or pregnancies, from numbered columns of the women's file to one row for each."""

from collections.abc import Callable, Mapping

import numpy as np

from fertility_warehouse.programmes.connector import Table
from fertility_warehouse.programmes.reading import Reading
from fertility_warehouse.programmes.values import Rows

Series = Mapping[int, str]
# For each number from 1 and each woman: the date, and whether there is an event at all.
DatesOf = Callable[[Rows], tuple[np.ndarray, np.ndarray]]


class History:
    """For each column of a raw table, the file's series, such as b3_01 to b3_20.

    Series in `of_recent` cover only some events, and `pointers` then say which each one is of.
    `dates` is for a file whose dates are no plain series.
    """

    def __init__(
        self,
        reading: Reading,
        table: Table,
        series: Mapping[str, Series],
        of_recent: Mapping[str, Series] | None = None,
        pointers: Series | None = None,
        dates: DatesOf | None = None,
    ) -> None:
        self._tables, self._table, self._dates = reading.tables, table, dates
        self._series, self._of_recent, self._pointers = series, of_recent or {}, pointers or {}
        found = {column: list(it.values()) for column, it in {**series, **self._of_recent}.items()}
        self._columns = reading.columns(reading.women, table, found)

    @property
    def names(self) -> list[str]:
        return [*self._columns.names, *self._pointers.values()]

    def append(self, rows: Rows) -> None:
        numbers = sorted({number for found in self._series.values() for number in found})
        dated = {}
        if self._dates:
            dates, is_event = self._dates(rows)
            numbers, dated = list(range(1, len(dates) + 1)), {self._table.parts["date"]: dates}
        grids = {column: self._grid(rows, column, numbers) for column in self._series} | dated
        if not self._dates:
            # An event without its date is kept, so that the checks can count it.
            is_event = np.logical_or.reduce([~np.isnan(grid) for grid in grids.values()])
        woman, slot = np.nonzero(is_event.T)
        columns = {column: grid[slot, woman] for column, grid in grids.items()}
        index = np.array(numbers)[slot]
        for column, found in self._of_recent.items():
            columns[column] = np.full(len(woman), np.nan)
            for number, name in found.items():
                here = index == self._event_of(rows, number)[woman]
                columns[column][here] = self._columns.read_one(rows, column, name)[woman[here]]
        keys = {"woman_id": rows.ids[woman], self._table.parts["index"]: index}
        self._tables.append(self._table.name, keys | columns)

    def _event_of(self, rows: Rows, number: int) -> np.ndarray:
        if number in self._pointers:
            return rows.numbers(self._pointers[number])
        return np.full(rows.count, number)

    def _grid(self, rows: Rows, column: str, numbers: list[int]) -> np.ndarray:
        found, absent = self._series[column], np.full(rows.count, np.nan)
        return np.stack(
            [
                self._columns.read_one(rows, column, found[n]) if n in found else absent
                for n in numbers
            ]
        )
