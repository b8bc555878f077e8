"""DHS's birth and pregnancy histories, from the women's columns to one row for each event."""

from collections.abc import Mapping

import numpy as np

from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.tables import Tables, column_types, was_asked
from fertility_warehouse.programmes.values import Rows
from fertility_warehouse.readers.base import Variable


class History:
    """The numbered columns, such as b3_01 to b3_20, of one raw table."""

    def __init__(self, names: Names, table: str, index: str, date: str) -> None:
        self.table, self._index, self._date = table, index, date
        stems = [name for name in column_types(table) if name not in ("woman_id", index)]
        self.series = {stem: found for stem in stems if (found := names.series(stem))}
        # In DHS-8 the m columns count stillbirths too, and midx says which birth each one is.
        self._pointers = names.series("midx") if table == "dhs_births" else {}

    @property
    def exists(self) -> bool:
        return self._date in self.series

    @property
    def first_names(self) -> list[str]:
        """The first column of each series, whose labels stand for all."""
        return [found[min(found)] for found in self.series.values()]

    @property
    def names(self) -> list[str]:
        groups = (*self.series.values(), self._pointers)
        return [name for found in groups for name in found.values()]

    def describe(self, tables: Tables, described: Mapping[str, Variable]) -> None:
        variables = dict(
            zip(self.series, map(described.__getitem__, self.first_names), strict=True)
        )
        tables.describe(self.table, variables)
        self.series = {
            stem: found
            for stem, found in self.series.items()
            if stem == self._date or was_asked(variables[stem])
        }

    def append(self, tables: Tables, rows: Rows) -> None:
        own = {stem: found for stem, found in self.series.items() if not stem.startswith("m")}
        numbers = sorted({number for found in own.values() for number in found})
        grids = {stem: self._grid(rows, found, numbers) for stem, found in own.items()}
        # An event without its date is kept, so that the checks can count it.
        occupied = np.logical_or.reduce([~np.isnan(grid) for grid in grids.values()])
        woman, slot = np.nonzero(occupied.T)
        columns = {stem: grid[slot, woman] for stem, grid in grids.items()}
        index = np.array(numbers)[slot]
        for stem in self.series.keys() - own.keys():
            columns[stem] = np.full(len(woman), np.nan)
            for number, name in self.series[stem].items():
                here = index == self._birth_of(rows, number)[woman]
                columns[stem][here] = rows.numbers(name, "integer")[woman[here]]
        tables.append(self.table, {"woman_id": rows.ids[woman], self._index: index, **columns})

    def _birth_of(self, rows: Rows, number: int) -> np.ndarray:
        if number in self._pointers:
            return rows.numbers(self._pointers[number])
        return np.full(rows.count, number)

    @staticmethod
    def _grid(rows: Rows, found: Mapping[int, str], numbers: list[int]) -> np.ndarray:
        absent = np.full(rows.count, np.nan)
        return np.stack(
            [rows.numbers(found[n], "integer") if n in found else absent for n in numbers]
        )
