"""What every format's reader offers, and the limits that all of them share."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from fertility_warehouse.errors import FertilityError

MAX_COLUMNS = 32_767
BLOCK_BYTES = 16 << 20
CHUNK_ROWS = 10_000
# How R, Stata, SAS, SPSS and Excel write a missing value as text.
MISSING_TEXT = re.compile(r"|na|n/a|nan|<na>|null|\.[a-z_]?|#null!|#n/a", re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.IGNORECASE)

# Numbers are float64, with NaN for missing; text is an array of objects, with None for missing.
Chunk = dict[str, np.ndarray]


@dataclass(frozen=True)
class Variable:
    """`date_origin` is set if its numbers are dates: the first moment, and NumPy's unit since."""

    name: str
    label: str | None = None
    value_labels: dict[str, str] = field(default_factory=dict)
    date_origin: tuple[str, str] | None = None


@dataclass(frozen=True)
class Field:
    """Where a fixed-width line holds a variable. `decimals` are implied, with no point written."""

    span: slice
    is_text: bool
    decimals: int = 0


class DataFile(ABC):
    """A table on disk. `title` is its name in messages, which for a zip's member is not `path`."""

    names: list[str]

    def __init__(self, path: Path, title: str, encoding: str | None) -> None:
        self.path, self.title, self.encoding = path, title, encoding

    def describe(self, names: Sequence[str]) -> dict[str, Variable]:
        """The labels of these variables. It can be slow, so ask once."""
        return {name: Variable(name) for name in names}

    @abstractmethod
    def chunks(self, names: Sequence[str]) -> Iterator[Chunk]:
        """The values of these variables, a bounded number of rows at a time."""

    def number(self, text: str) -> float:
        """A number that the file holds as text. Raises ValueError."""
        if not _NUMBER.fullmatch(text):
            raise ValueError(text)
        return float(text)

    def damaged(self, cause: object) -> FertilityError:
        return FertilityError(
            f"{self.title} is damaged or cut short ({cause}). Download or export it again."
        )

    def limit_columns(self, count: int) -> None:
        if count > MAX_COLUMNS:
            raise FertilityError(
                f"{self.title} has {count:,} columns, and the limit is {MAX_COLUMNS:,}. "
                "Export it again with fewer variables."
            )


def rows_per_block(row_bytes: int) -> int:
    return max(1, min(CHUNK_ROWS, BLOCK_BYTES // max(1, row_bytes)))


def code_text(value: object) -> str:
    """A code as the warehouse stores it: a whole number has no decimals."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value).strip()
