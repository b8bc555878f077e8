"""Turns what a reader gives into the numbers or the text that a raw column holds."""

from collections.abc import Callable, Iterator, Sequence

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

    def text(self, name: str) -> np.ndarray:
        values = self._chunk[name]
        if values.dtype == object:
            return values
        codes, positions = np.unique(values, return_inverse=True)
        texts = [None if code != code else code_text(code) for code in codes.tolist()]
        return np.array(texts, dtype=object)[positions]

    def numbers(
        self, name: str, data_type: str = "double", of_text: Callable[[str], float] | None = None
    ) -> np.ndarray:
        """`of_text` gives the number for a text that is none, or raises ValueError."""
        values = self._chunk[name]
        if values.dtype == object:
            values = self._parse(name, values, of_text)
        if data_type in _LIMITS:
            odd = (np.floor(values) < values) | (np.abs(values) >= _LIMITS[data_type])
        else:
            odd = np.isinf(values)
        if odd.any():
            raise self.fault(
                name,
                odd,
                "which cannot be one of its codes. Export the file again with that variable as "
                "the survey released it",
            )
        return values

    def _parse(
        self, name: str, texts: np.ndarray, of_text: Callable[[str], float] | None
    ) -> np.ndarray:
        def number(text: str) -> float:
            try:
                return self.file.number(text)
            except ValueError:
                if of_text is None:
                    raise
                return of_text(text)

        numbers: dict[str | None, float] = {None: np.nan}
        for text in sorted(set(texts) - {None}):
            try:
                numbers[text] = np.nan if MISSING_TEXT.fullmatch(text) else number(text)
            except ValueError:
                raise self.fault(
                    name,
                    texts == text,
                    "where a number belongs. Correct it, or export that variable as a number",
                ) from None
        return np.fromiter(map(numbers.__getitem__, texts), np.float64, len(texts))

    def fault(self, name: str, is_odd: np.ndarray, why: str) -> FertilityError:
        """The error for the first odd row."""
        row = int(is_odd.argmax())
        value = self._chunk[name][row]
        shown = value[:40] if isinstance(value, str) else float(value)
        return FertilityError(
            f"{self.file.title} has {shown!r} in {name}, data row {self.start + row + 1:,}, {why}."
        )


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
