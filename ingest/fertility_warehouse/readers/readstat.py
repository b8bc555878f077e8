"""Stata, SPSS and SAS files through pyreadstat."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
import pyreadstat

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.readers.base import Chunk, DataFile, Variable, code_text
from fertility_warehouse.readers.text import Decoder

# pyreadstat holds each value as a Python object, and may scan from the start for each chunk:
# chunks are as large as the memory allows.
CHUNK_CELLS = 6_000_000
# Display formats that mark a number as a date: Stata's, then SPSS's.
_DATE_FORMATS = {
    "%-?t?d.*": ("1960-01-01", "D"),
    "%-?t[cC].*": ("1960-01-01", "ms"),
    "%-?tm.*": ("1960-01", "M"),
    "([AEJS]?DATE|MOYR|YMDHMS).*": ("1582-10-14", "s"),
}


class ReadstatFile(DataFile):
    """Text is read as Latin-1, which keeps every byte, and decoded afterwards."""

    read: Callable[..., tuple[Any, Any]]

    def __init__(self, path: Path, title: str, encoding: str | None) -> None:
        super().__init__(path, title, encoding)
        self.decode = Decoder(title, encoding)
        stored = self._stored_names()
        self.limit_columns(len(stored))
        self.names = [self._text(name) for name in stored]
        self._stored = dict(zip(self.names, stored, strict=True))

    def _stored_names(self) -> list[str]:
        return list(self._read(metadataonly=True)[1].column_names)

    def describe(self, names: Sequence[str]) -> dict[str, Variable]:
        stored = [self._stored[name] for name in names]
        _, metadata = self._read(metadataonly=True, usecols=stored)
        if unseen := set(stored) - set(metadata.column_names):
            raise self.damaged(f"its header contradicts itself about {min(unseen)}")
        variables = {}
        for name, key in zip(names, stored, strict=True):
            labels = metadata.variable_value_labels.get(key, {})
            if metadata.readstat_variable_types[key] == "string":
                labels = {self._text(str(code)): label for code, label in labels.items()}
            else:
                # The others label missing values, such as Stata's .a, which are read as null.
                labels = {
                    code: label
                    for code, label in labels.items()
                    if isinstance(code, int | float) and code == code
                }
            shown_as = metadata.original_variable_types.get(key) or ""
            variables[name] = Variable(
                name,
                self._text(metadata.column_names_to_labels.get(key) or "") or None,
                {code_text(code): self._text(label) for code, label in labels.items()},
                next(
                    (_DATE_FORMATS[it] for it in _DATE_FORMATS if re.fullmatch(it, shown_as)), None
                ),
            )
        return variables

    def chunks(self, names: Sequence[str]) -> Iterator[Chunk]:
        stored = [self._stored[name] for name in names]
        size = max(1, CHUNK_CELLS // len(stored))
        for offset in count(0, size):
            values, metadata = self._read(usecols=stored, row_offset=offset, row_limit=size)
            rows = len(values[stored[0]])
            if rows:
                yield {
                    name: self._column(values.pop(key), metadata.readstat_variable_types[key])
                    for name, key in zip(names, stored, strict=True)
                }
            if rows < size:
                return

    def _column(self, values: Sequence[Any], kind: str) -> np.ndarray:
        if kind == "string":
            texts = (value if isinstance(value, str) else "" for value in values)
            return self.decode.column(map(_as_stored, texts))
        return np.array(values, dtype=np.float64)

    def _text(self, latin: str) -> str:
        return self.decode(_as_stored(latin))

    def _read(self, encoding: str | None = "ISO-8859-1", **options: Any) -> tuple[Any, Any]:
        try:
            return type(self).read(
                self.path,
                encoding=encoding,
                output_format="dict",
                disable_datetime_conversion=True,
                **options,
            )
        except (pyreadstat.ReadstatError, pyreadstat.PyreadstatError, UnicodeError) as error:
            raise self.damaged(error) from error


def _as_stored(text: str) -> bytes:
    """ReadStat passes a Stata long string (strL) on as UTF-8, whatever encoding is asked for."""
    try:
        return text.encode("latin-1")
    except UnicodeEncodeError:
        return text.encode()


class SasFile(ReadstatFile):
    read = pyreadstat.read_sas7bdat

    def _stored_names(self) -> list[str]:
        with suppress(FertilityError):  # The file may name its encoding wrongly.
            _, metadata = self._read(encoding=None, metadataonly=True)
            self.decode = Decoder(self.title, self.encoding, metadata.file_encoding)
        return super()._stored_names()


class SasTransportFile(ReadstatFile):
    read = pyreadstat.read_xport

    def _stored_names(self) -> list[str]:
        # It does not count its rows, and so shows a cut only by this.
        if self.path.stat().st_size % 80:
            raise self.damaged("it ends inside a record")
        return super()._stored_names()
