"""A file widened by the columns of others, as when a survey is issued in record files."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes.linking import TOLERATED_SHARE, Key, read_whole
from fertility_warehouse.programmes.names import Names, standard
from fertility_warehouse.readers.base import Chunk, DataFile, Variable


@dataclass(frozen=True)
class _Record:
    """`rows` has, for each row of the main file, this file's row with the same key, or -1."""

    file: DataFile
    rows: np.ndarray

    def aligned(self, names: Sequence[str]) -> Chunk:
        chunks = list(self.file.chunks(names))
        columns = {}
        for name in names:
            parts = [chunk[name] for chunk in chunks]
            blank = np.array([None]) if parts[0].dtype == object else np.array([np.nan])
            columns[name] = np.concatenate([*parts, blank])[self.rows]
        return columns


class Joined(DataFile):
    """Rows are matched by key, never by order. A variable that `main` has is read from `main`."""

    def __init__(self, main: Names) -> None:
        super().__init__(main.file.path, main.file.title, main.file.encoding)
        self._main, self.names = main, list(main.file.names)
        self._keys: dict[Key, pa.ChunkedArray] = {}
        self._records: dict[str, _Record] = {}
        self._twice: dict[str, str] = {}
        self.used: set[str] = set()
        # Files that hold rows of some other survey.
        self.strangers: list[str] = []

    def join(self, other: Names, own_key: Key, their_key: Key) -> None:
        """Offer its columns, unless its rows are not one each for rows of the main file."""
        if own_key not in self._keys:
            self._keys[own_key] = read_whole(self._main, own_key)[0]
        own, theirs = self._keys[own_key], read_whole(other, their_key)[0].combine_chunks()
        matched = pc.mean(pc.is_in(theirs, own.combine_chunks(), skip_nulls=True)).as_py()
        if matched < 1 - TOLERATED_SHARE:
            self.strangers.append(other.file.title)
            return
        if pc.count_distinct(theirs).as_py() < len(theirs) - theirs.null_count:
            return
        rows = pc.index_in(own, theirs, skip_nulls=True).fill_null(-1).to_numpy()
        record = _Record(other.file, rows)
        joined = {standard(name): name for name in self._records}
        for name in other.file.names:
            if standard(name) in joined:
                self._twice[joined[standard(name)]] = other.file.title
            elif standard(name) not in self._main:
                self._records[name] = record
                self.names.append(name)

    def describe(self, names: Sequence[str]) -> dict[str, Variable]:
        own = [name for name in names if name not in self._records]
        variables = self._main.file.describe(own) if own else {}
        for record, theirs in self._by_record(names):
            variables |= record.file.describe(theirs)
        return variables

    def chunks(self, names: Sequence[str]) -> Iterator[Chunk]:
        columns: Chunk = {}
        for record, theirs in self._by_record(names):
            if twice := [name for name in theirs if name in self._twice]:
                raise FertilityError(
                    f"{record.file.title} and {self._twice[twice[0]]} both have {twice[0]} for "
                    "these women. Move one of them out of the folder."
                )
            columns |= record.aligned(theirs)
            self.used.add(record.file.title)
        start = 0
        own = [name for name in names if name not in self._records] or self.names[:1]
        for chunk in self._main.file.chunks(own):
            stop = start + len(chunk[own[0]])
            yield chunk | {name: values[start:stop] for name, values in columns.items()}
            start = stop

    def number(self, text: str) -> float:
        return self._main.file.number(text)

    def _by_record(self, names: Sequence[str]) -> Iterator[tuple[_Record, list[str]]]:
        for record in {id(it): it for it in self._records.values()}.values():
            if theirs := [name for name in names if self._records.get(name) is record]:
                yield record, theirs
