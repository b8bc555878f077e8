"""The variables of a file that fill one raw table, with codes that a tool has changed put back.

Stata's export writes labels where the codes were, and R numbers each factor's levels from 1.
"""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import numpy as np

from fertility_warehouse.programmes import seeds
from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.tables import Tables, column_types
from fertility_warehouse.programmes.values import Rows
from fertility_warehouse.readers.base import Variable

# An answer known only by its label gets a code from here up, beyond any that a survey uses.
FIRST_NEW_CODE = 100_000
_WHOLE_NUMBER = re.compile(r"-?\d{1,9}")


class Codes:
    """One raw column's codes and labels, from one variable of the file or from a series of them.

    `standard` gives the code of each pattern of label. It is None where SQL reads the labels.
    """

    def __init__(self, variables: Sequence[Variable], standard: Mapping[str, int] | None) -> None:
        self._standard = standard
        self.labels: dict[str, str] = {}
        self.variable = replace(variables[0], value_labels=self.labels)
        self.is_changed = False
        self._moves = {each.name: self._settle(each) for each in variables}

    def read(self, rows: Rows, name: str, data_type: str, takes_text: bool) -> np.ndarray:
        values = rows.numbers(name, data_type, self._code_of_text if takes_text else None)
        if not (moves := self._moves[name]):
            return values
        codes, positions = np.unique(values, return_inverse=True)
        return np.array([moves.get(code, code) for code in codes.tolist()], float)[positions]

    def _settle(self, variable: Variable) -> dict[int, int]:
        """Take in a variable's labels, and give the codes that must move to agree with them."""
        own = {
            int(code): label
            for code, label in variable.value_labels.items()
            if _WHOLE_NUMBER.fullmatch(code)
        }
        renumbered = any(self._restored(label) not in (None, code) for code, label in own.items())
        self.is_changed |= renumbered
        moves = {}
        for code, label in own.items():
            if renumbered or self.labels.setdefault(str(code), label) != label:
                moves[code] = self._code_of(label)
        return moves

    def _restored(self, label: str) -> int | None:
        if self._standard is None:
            return None
        if _WHOLE_NUMBER.fullmatch(label):
            return int(label)
        words = seeds.words(label)
        return next((code for it, code in self._standard.items() if re.search(it, words)), None)

    def _code_of(self, label: str) -> int:
        code = self._restored(label)
        if code is None:
            known = (int(code) for code, each in self.labels.items() if each == label)
            code = next(known, FIRST_NEW_CODE + len(self.labels))
        self.labels.setdefault(str(code), label)
        return code

    def _code_of_text(self, text: str) -> int:
        self.is_changed = True
        return self._code_of(text)


class Columns:
    """`found` has the file's variables for each column. Those in `numbers` may hold no text."""

    def __init__(
        self,
        names: Names,
        tables: Tables,
        table: str,
        found: Mapping[str, Sequence[str]],
        numbers: Collection[str],
        label_codes: Mapping[str, Mapping[str, int]],
    ) -> None:
        self.found, self._numbers, self._types = found, numbers, column_types(table)
        described = names.describe(self.names)
        self._codes = {
            column: Codes(
                [replace(described[name], name=name) for name in own],
                None if column in seeds.read_by_label(table) else label_codes.get(column, {}),
            )
            for column, own in found.items()
            if self._types[column] in ("integer", "bigint")
        }
        variables = {column: described[own[0]] for column, own in found.items()}
        variables |= {column: codes.variable for column, codes in self._codes.items()}
        tables.describe(table, variables, names)

    @property
    def names(self) -> list[str]:
        return [name for own in self.found.values() for name in own]

    @property
    def changed(self) -> list[str]:
        """The variables that were not under their own codes, of the rows read so far."""
        return [self.found[column][0] for column, it in self._codes.items() if it.is_changed]

    def read(self, rows: Rows) -> dict[str, np.ndarray]:
        """Each column from the first of its variables that has a value."""
        columns = {}
        for column, (first, *others) in self.found.items():
            values = self.read_one(rows, column, first)
            for name in others:
                values = np.where(np.isnan(values), self.read_one(rows, column, name), values)
            columns[column] = values
        return columns

    def read_one(self, rows: Rows, column: str, name: str) -> np.ndarray:
        data_type = self._types[column]
        if column in self._codes:
            return self._codes[column].read(rows, name, data_type, column not in self._numbers)
        return rows.text(name) if data_type == "varchar" else rows.numbers(name)
