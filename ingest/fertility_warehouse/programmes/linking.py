"""Joins the rows of a births or children's file to the women's file, by key."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes.connector import Table
from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.tables import Tables
from fertility_warehouse.programmes.values import Rows, read_rows
from fertility_warehouse.readers.base import CHUNK_ROWS

Key = tuple[str, ...]
TOLERATED_SHARE = 0.01


def first_shared(keys: Iterable[Key], *files: Names) -> Key | None:
    return next((key for key in keys if all(it in names for it in key for names in files)), None)


def names_of(names: Names, key: Key) -> list[str]:
    return [names.find(part) or part for part in key]


def keys_of(rows: Rows, names: Sequence[str]) -> pa.Array:
    """One text for each row; null if any part is missing. 007 and 7 are the same."""
    parts = [pa.array(rows.text(name), pa.string()) for name in names]
    parts = [pc.replace_substring_regex(part, r"^0+(\d+)$", r"\1") for part in parts]
    return pc.binary_join_element_wise(*parts, "/")


def read_whole(
    names: Names,
    key: Key,
    wanted: Sequence[str] = (),
    values: Callable[[Rows], dict[str, np.ndarray]] = lambda rows: {},
) -> tuple[pa.ChunkedArray, dict[str, np.ndarray]]:
    """Every row's key, and the columns that `values` makes from the variables `wanted`."""
    keys, own = [], names_of(names, key)
    parts = defaultdict(list)
    for rows in read_rows(names.file, [*own, *wanted]):
        if key:
            keys.append(keys_of(rows, own))
        for column, part in values(rows).items():
            parts[column].append(part)
    columns = {column: np.concatenate(parts.pop(column)) for column in list(parts)}
    return pa.chunked_array(keys, pa.string()), columns


def share_matched(women: Names, other: Names, keys: Iterable[Key]) -> float:
    """The share of another file's rows whose key is a woman's."""
    if not (key := first_shared(keys, women, other)):
        return 0
    own, theirs = (read_whole(names, key)[0] for names in (women, other))
    return float(pc.mean(pc.is_in(theirs, own.combine_chunks(), skip_nulls=True)).as_py())


class Mothers:
    """The women's keys and dates of birth, gathered as their file is read."""

    def __init__(self, women: Names, keys: Sequence[Key]) -> None:
        self._women, self._candidates, self.title = women, keys, women.file.title
        self._keys: dict[Key, list[pa.Array]] = {}
        self._born: list[np.ndarray] = []

    def expect(self, other: Names) -> None:
        """Gather the key that joins this file, if there is one. Call it before reading women."""
        if key := first_shared(self._candidates, self._women, other):
            self._keys[key] = []

    @property
    def names(self) -> list[str]:
        return [name for key in self._keys for name in names_of(self._women, key)]

    def add(self, rows: Rows, born: np.ndarray) -> None:
        for key, parts in self._keys.items():
            parts.append(keys_of(rows, names_of(self._women, key)))
        self._born.append(born)

    def shared_key(self, other: Names) -> Key:
        if key := first_shared(self._candidates, self._women, other):
            return key
        raise FertilityError(
            f"{self.title} and {other.file.title} cannot be joined: both need "
            f"{', '.join(self._candidates[-1])}. Export them again with the woman's id kept."
        )

    def find(self, key: Key, keys: pa.ChunkedArray, tables: Tables, table: str) -> np.ndarray:
        """The woman_id for each key of a table's rows; NaN where there is none."""
        own = pa.concat_arrays(self._keys[key])
        # Rows that share a key and a date of birth are one woman, whom a join has repeated.
        first = pc.index_in(own, own).to_numpy()
        born = np.concatenate(self._born)
        repeated = own.filter(pa.array(np.abs(born - born[first]) > 0)).drop_null()
        if len(doubtful := keys.filter(pc.is_in(keys, repeated))):
            fault = f"{self.title} has more than one woman with the same {', '.join(key)}"
            if len(doubtful) > TOLERATED_SHARE * len(keys):
                raise FertilityError(
                    f"{fault}, such as {doubtful[0].as_py()!r}, so their children cannot be told "
                    "apart. If it pools surveys, save each to its own file."
                )
            tables.note(
                f"{table}_have_one_mother",
                "warning",
                f"{fault}. Their {len(doubtful):,} children are given to the first of them.",
                unexpected_rows=len(doubtful),
                checked_rows=len(keys),
            )
        positions = pc.index_in(keys, own, skip_nulls=True)
        return pc.cast(positions, pa.float64()).to_numpy() + 1

    def append_events(
        self,
        tables: Tables,
        table: Table,
        names: Names,
        key: Key,
        keys: pa.ChunkedArray,
        events: dict[str, np.ndarray],
    ) -> None:
        """Write the events that have a mother, numbered from her latest unless the file has.

        Three columns of `events` only help: `mother_born` shows that the files are of one survey,
        `birth_order` ranks twins, and `is_counted` leaves rows out.
        """
        woman_id = self.find(key, keys, tables, table.name)
        linked = np.flatnonzero(~np.isnan(woman_id))
        self._require_one_survey(tables, names.file.title, key, woman_id, events)
        if "is_counted" in events:
            linked = linked[events["is_counted"][linked]]
            events.pop(table.parts["index"], None)

        index, date = table.parts["index"], table.parts["date"]
        sort_keys = [-events["birth_order"]] if "birth_order" in events else []
        sort_keys += [-events[date], *([events[index]] if index in events else []), woman_id]
        linked = linked[np.lexsort([each[linked] for each in sort_keys])]
        if index in events:
            linked = _without_repeats(tables, names, linked, woman_id, events[index], events[date])
        mothers = woman_id[linked]
        rank = np.arange(len(linked)) - np.searchsorted(mothers, mothers) + 1
        for start in range(0, len(linked), 10 * CHUNK_ROWS):
            part = slice(start, start + 10 * CHUNK_ROWS)
            columns = {name: values[linked[part]] for name, values in events.items()}
            tables.append(table.name, {index: rank[part], **columns, "woman_id": mothers[part]})

    def _require_one_survey(
        self,
        tables: Tables,
        title: str,
        key: Key,
        woman_id: np.ndarray,
        events: dict[str, np.ndarray],
    ) -> None:
        is_linked, rows = ~np.isnan(woman_id), len(woman_id)
        orphans, differing = int((~is_linked).sum()), 0
        if "mother_born" in events:
            born = np.concatenate(self._born)[woman_id[is_linked].astype(int) - 1]
            differing = int((np.abs(born - events["mother_born"][is_linked]) > 0).sum())
        for count, fault in ((orphans, "no mother"), (differing, "a mother of another age")):
            if count > TOLERATED_SHARE * rows:
                raise FertilityError(
                    f"{count:,} of the {rows:,} births in {title} have {fault} in "
                    f"{self.title}, matching on {', '.join(key)}. "
                    "Give the births file of the same survey, with the same women in both."
                )
        if orphans:
            tables.note(
                "births_have_a_mother",
                "warning",
                f"{orphans:,} of {rows:,} births in {title} have no mother, and are left out.",
                unexpected_rows=orphans,
                checked_rows=rows,
            )


def _without_repeats(
    tables: Tables, names: Names, rows: np.ndarray, *identity: np.ndarray
) -> np.ndarray:
    """Of sorted rows, those that differ from the one before in mother, number or date."""
    repeats = np.logical_and.reduce([np.diff(each[rows], prepend=np.nan) == 0 for each in identity])
    if count := int(repeats.sum()):
        tables.note(
            "repeated_births",
            "warning",
            f"{count:,} rows of {names.file.title} repeat a birth, with its mother, number and "
            "date. Each birth is counted once.",
            unexpected_rows=count,
            checked_rows=len(rows),
        )
    return rows[~repeats]
