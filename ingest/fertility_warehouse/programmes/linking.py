"""Joins the rows of a births or children's file to the women's file."""

from collections.abc import Mapping, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes.tables import Tables
from fertility_warehouse.programmes.values import Rows, read_rows
from fertility_warehouse.readers.base import CHUNK_ROWS, DataFile

_TOLERATED_SHARE = 0.01


def keys_of(rows: Rows, names: Sequence[str]) -> pa.Array:
    """One text for each row; null if any part is missing. A key of one part is a case id."""
    if len(names) == 1:
        return pa.array(rows.text(names[0]), pa.string())
    parts = [pa.array(rows.numbers(name, "bigint"), from_pandas=True) for name in names]
    return pc.binary_join_element_wise(*(p.cast("int64").cast("string") for p in parts), "/")


def read_whole(
    file: DataFile, key: Sequence[str], columns: Mapping[str, tuple[str, str]]
) -> tuple[pa.ChunkedArray, dict[str, np.ndarray]]:
    """Every row's key, and a few numeric columns given as (name in the file, data type)."""
    keys = []
    parts: dict[str, list[np.ndarray]] = {column: [] for column in columns}
    for rows in read_rows(file, [*key, *(name for name, _ in columns.values())]):
        if key:
            keys.append(keys_of(rows, key))
        for column, (name, data_type) in columns.items():
            parts[column].append(rows.numbers(name, data_type))
    values = {column: np.concatenate(parts.pop(column)) for column in columns}
    return pa.chunked_array(keys, pa.string()), values


class Mothers:
    """The women's keys and dates of birth, gathered as their file is read."""

    def __init__(self, title: str, key: Sequence[str]) -> None:
        self.title, self.key = title, key
        self._keys: list[pa.Array] = []
        self._born: list[np.ndarray] = []

    def add(self, rows: Rows, born: np.ndarray) -> None:
        self._keys.append(keys_of(rows, self.key))
        self._born.append(born)

    def find(self, keys: pa.ChunkedArray, tables: Tables, table: str) -> np.ndarray:
        """The woman_id for each key of a table's rows; NaN where there is none."""
        own = pa.concat_arrays(self._keys)
        counts = pc.value_counts(own.drop_null())
        repeated = counts.field("values").filter(pc.greater(counts.field("counts"), 1))
        if len(doubtful := keys.filter(pc.is_in(keys, repeated))):
            fault = (
                f"{self.title} has more than one woman with the same {', '.join(self.key)}, such "
                f"as {doubtful[0].as_py()!r}"
            )
            if len(doubtful) > _TOLERATED_SHARE * len(keys):
                raise FertilityError(
                    f"{fault}, so their children cannot be told apart. Remove the repeated rows "
                    "or, if it pools surveys, save each to its own file."
                )
            tables.warn(
                f"{table}_have_one_mother",
                "Every child matches only one woman.",
                f"{fault}. Their {len(doubtful):,} children are given to the first of them.",
                len(doubtful),
                len(keys),
            )
        positions = pc.index_in(keys, own, skip_nulls=True)
        return pc.cast(positions, pa.float64()).to_numpy() + 1

    def append_births(
        self,
        tables: Tables,
        table: str,
        title: str,
        keys: pa.ChunkedArray,
        births: dict[str, np.ndarray],
        order: tuple[str, str],
    ) -> None:
        """Write the births that have a mother, numbered from her latest.

        `order` names the index and the date. Two columns of `births` only help: `mother_born`
        shows that the files are of one survey, and `birth_order` ranks twins.
        """
        woman_id = self.find(keys, tables, table)
        linked = np.flatnonzero(~np.isnan(woman_id))
        orphans = len(keys) - len(linked)
        differing = 0
        if "mother_born" in births:
            born = np.concatenate(self._born)[woman_id[linked].astype(int) - 1]
            differing = int((np.abs(born - births["mother_born"][linked]) > 0).sum())
        for count, fault in ((orphans, "no mother"), (differing, "a mother of another age")):
            if count > _TOLERATED_SHARE * len(keys):
                raise FertilityError(
                    f"{count:,} of the {len(keys):,} births in {title} have {fault} in "
                    f"{self.title}, matching on {', '.join(self.key)}. "
                    "Give the births file of the same survey, with the same women in both."
                )
        if orphans:
            tables.warn(
                "births_have_a_mother",
                "Every birth has a mother in the women's file.",
                f"{orphans:,} of {len(keys):,} births in {title} have none, and are left out.",
                orphans,
                len(keys),
            )

        index, date = order
        sort_keys = [-births["birth_order"]] if "birth_order" in births else []
        sort_keys += [-births[date], *([births[index]] if index in births else []), woman_id]
        linked = linked[np.lexsort([key[linked] for key in sort_keys])]
        mothers = woman_id[linked]
        rank = np.arange(len(linked)) - np.searchsorted(mothers, mothers) + 1
        for start in range(0, len(linked), 10 * CHUNK_ROWS):
            part = slice(start, start + 10 * CHUNK_ROWS)
            columns = {name: values[linked[part]] for name, values in births.items()}
            tables.append(table, {index: rank[part], **columns, "woman_id": mothers[part]})
