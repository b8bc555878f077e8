"""Surveys saved as CSV, read a few rows at a time."""

import csv
import unicodedata
from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import TextIO

import numpy as np

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.readers import numbers, spreadsheet
from fertility_warehouse.readers.base import (
    BLOCK_BYTES,
    MISSING_TEXT,
    Chunk,
    DataFile,
    code_text,
    rows_per_block,
)

_MAX_LINE_CHARACTERS = BLOCK_BYTES // 4
_BLANKS = " \u00a0\u200b\u200e\u200f\u2060\ufeff\x1a"


class DelimitedFile(DataFile):
    def __init__(
        self, path: Path, title: str, encoding: str | None, expected: Collection[str]
    ) -> None:
        super().__init__(path, title, encoding)
        try:
            self._dialect = spreadsheet.sniff(path, encoding, expected)
        except FertilityError as error:
            raise FertilityError(str(error).replace(path.name, title)) from error
        self._mark: str | None = None
        _, header = next(self._records(), (0, []))
        self.names = [_tidy(name) for name in header]
        while self.names and not self.names[-1]:
            self.names.pop()
        self.limit_columns(len(self.names))

    def chunks(self, names: Sequence[str]) -> Iterator[Chunk]:
        rows = self._rows([self.names.index(name) for name in names])
        # A cell is a Python string, of some 50 bytes.
        while block := list(islice(rows, rows_per_block(16 * len(names)))):
            columns = list(zip(*block, strict=True))
            texts = {cell: _tidy(cell) for column in columns for cell in set(column)}
            if self._mark not in (".", ","):
                self._mark = numbers.decimal_mark(texts.values(), self._dialect.delimiter)
            values = {cell: self._standard(text) for cell, text in texts.items()}
            yield {
                name: np.fromiter(map(values.__getitem__, column), object, len(column))
                for name, column in zip(names, columns, strict=True)
            }

    def number(self, text: str) -> float:
        # `_standard` has already written any decimal mark as a point.
        return numbers.parse_number(text, ".")

    def _standard(self, text: str) -> str | None:
        """1,5 becomes 1.5, and 2.0 becomes 2. Other text, such as a case id, is kept."""
        if MISSING_TEXT.fullmatch(text):
            return None
        if "." not in text and "," not in text:
            return text
        try:
            numbers.parse_number(text, ".")
        except ValueError:
            return text
        try:
            return code_text(numbers.parse_number(text, self._mark))
        except ValueError as error:
            raise FertilityError(
                f"{self.title} has a number with two readings. {error}; or save the file with "
                "no thousands separators, commas between cells and a decimal point."
            ) from error

    def _rows(self, positions: Sequence[int]) -> Iterator[list[str]]:
        width = len(self.names)
        for line, record in islice(self._records(), 1, None):
            if len(record) < width or "".join(record[width:]).strip():
                raise FertilityError(
                    f"{self.title}, line {line:,}, has {len(record):,} cells under a header of "
                    f"{width:,}. The file may be cut short, or hold a note below its rows. "
                    "Correct that line, or export the file again."
                )
            yield [record[position] for position in positions]

    def _records(self) -> Iterator[tuple[int, list[str]]]:
        """The header, then each row that is not empty, with the number of its last line."""
        dialect = self._dialect
        with self.path.open(encoding=dialect.encoding, newline="") as stream:
            lines = islice(self._lines(stream), dialect.skip_lines, None)
            reader = csv.reader(
                lines, delimiter=dialect.delimiter, skipinitialspace=True, strict=True
            )
            try:
                for record in reader:
                    if any(map(_tidy, filter(None, record))):
                        yield dialect.skip_lines + reader.line_num, record
            except csv.Error as error:
                line = dialect.skip_lines + reader.line_num
                raise self.damaged(f"line {line:,}: {error}") from error
            except UnicodeError as error:
                raise FertilityError(
                    f"{self.title} is not all {dialect.encoding} text. Save it as CSV UTF-8, or "
                    "name its encoding with --encoding."
                ) from error

    def _lines(self, stream: TextIO) -> Iterator[str]:
        while line := stream.readline(_MAX_LINE_CHARACTERS):
            if len(line) == _MAX_LINE_CHARACTERS:
                raise FertilityError(
                    f"{self.title} has a line of over {_MAX_LINE_CHARACTERS:,} characters, which "
                    "is the limit. Export it again with one line for each woman."
                )
            yield line.lstrip("\ufeff")


def _tidy(text: str) -> str:
    return unicodedata.normalize("NFC", text).strip(_BLANKS).strip()
