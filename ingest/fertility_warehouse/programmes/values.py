"""Turns what a reader gives into the numbers or the text that a raw column holds."""

from collections.abc import Iterator, Sequence

import numpy as np

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.readers.base import MISSING_TEXT, Chunk, DataFile, code_text

MAX_ROWS = 20_000_000
_LIMITS = {"integer": 2.0**31, "bigint": 2.0**53}


class Rows:
    """A chunk of a file's rows, which knows where it is and so can name a bad value."""

    def __init__(self, file: DataFile, chunk: Chunk, start: int) -> None:
        self.file, self._chunk, self.start = file, chunk, start
        self.count = len(next(iter(chunk.values())))

    @property
    def ids(self) -> np.ndarray:
        """Each row's position in the file, from 1."""
        return np.arange(self.start + 1, self.start + self.count + 1)

    def column(self, name: str, data_type: str) -> np.ndarray:
        return self.text(name) if data_type == "varchar" else self.numbers(name, data_type)

    def text(self, name: str) -> np.ndarray:
        values = self._chunk[name]
        if values.dtype == object:
            return values
        codes, positions = np.unique(values, return_inverse=True)
        texts = [None if code != code else code_text(code) for code in codes.tolist()]
        return np.array(texts, dtype=object)[positions]

    def numbers(self, name: str, data_type: str = "double") -> np.ndarray:
        values = self._chunk[name]
        if values.dtype == object:
            values = self._parse(name, values)
        if data_type in _LIMITS:
            odd = (np.floor(values) < values) | (np.abs(values) >= _LIMITS[data_type])
        else:
            odd = np.isinf(values)
        if odd.any():
            row = int(odd.argmax())
            raise FertilityError(
                f"{self._place(name, values[row].item(), row)}, which cannot be one of its codes. "
                "Export the file again with that variable as the survey released it."
            )
        return values

    def _parse(self, name: str, texts: np.ndarray) -> np.ndarray:
        numbers: dict[str | None, float] = {}
        for text in dict.fromkeys(texts):
            try:
                is_missing = text is None or MISSING_TEXT.fullmatch(text)
                numbers[text] = np.nan if is_missing else self.file.number(text)
            except ValueError:
                raise FertilityError(
                    f"{self._place(name, text[:40], texts.tolist().index(text))}, where a number "
                    "belongs. Export the file again with codes, not labels (in Stata, nolabel)."
                ) from None
        return np.fromiter(map(numbers.__getitem__, texts), np.float64, len(texts))

    def _place(self, name: str, value: object, row: int) -> str:
        return f"{self.file.title} has {value!r} in {name}, data row {self.start + row + 1:,}"


def read_rows(file: DataFile, names: Sequence[str]) -> Iterator[Rows]:
    start = 0
    for chunk in file.chunks(list(dict.fromkeys(names))):
        rows = Rows(file, chunk, start)
        start += rows.count
        if start > MAX_ROWS:
            raise FertilityError(
                f"{file.title} has more than {MAX_ROWS:,} rows, which is the limit. "
                "Export one survey to each file."
            )
        if rows.count:
            yield rows
    if not start:
        raise FertilityError(f"{file.title} has no rows. Download or export it again.")


def is_known(values: np.ndarray) -> np.ndarray:
    return values.astype(bool) if values.dtype == object else ~np.isnan(values)
