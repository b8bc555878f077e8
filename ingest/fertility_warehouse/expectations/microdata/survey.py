"""One survey's raw rows, by the part that its connector says each column plays."""

import re
from collections.abc import Callable, Mapping, Sequence

import numpy as np
import pandas as pd

from fertility_warehouse.programmes.connector import Table
from fertility_warehouse.programmes.registry import connector_of

Read = Callable[[str, Sequence[str]], pd.DataFrame]


def numbers(column: pd.Series) -> np.ndarray:
    return column.to_numpy(dtype=float, na_value=np.nan)


def known(values: np.ndarray) -> np.ndarray:
    return ~np.isnan(values)


class Columns:
    """Numeric columns of equal length, by part. A part that the programme lacks is all NaN."""

    def __init__(self, frame: pd.DataFrame, parts: Mapping[str, str], rows: np.ndarray) -> None:
        self._frame, self.parts, self._rows = frame, parts, rows
        self.count = int(rows.sum())

    def __getitem__(self, part: str) -> np.ndarray:
        if part not in self.parts:
            return np.full(self.count, np.nan)
        return numbers(self._frame[self.parts[part]])[self._rows]

    def has(self, part: str) -> bool:
        return part in self.parts and bool(known(self[part]).any())

    def is_filled(self, part: str) -> np.ndarray:
        """For a column of text."""
        return (self._frame[self.parts[part]].fillna("") != "").to_numpy(bool)[self._rows]

    def where(self, rows: np.ndarray) -> "Columns":
        """Some rows, chosen from all those of the table."""
        return Columns(self._frame, self.parts, rows)


class Survey:
    """The rows that each stage of the connectors keeps.

    `interviewed` and `women` must select what models/staging selects: `women` are those who count.
    """

    def __init__(self, programme: str, read: Read) -> None:
        self.connector, self.read = connector_of(programme), read
        self.rows = rows = self.all_of(self.connector.women)

        months = rows["interview"] - rows["born"]
        no_result = ~known(rows["result"])
        self.is_interviewed = (rows["result"] == 1) | (
            no_result & (known(months) | no_result.all())
        )
        # In the month of her fiftieth birthday she may still be 49.
        is_49 = (months == 600) & ((rows["age"] == 49) | ("age" not in rows.parts))
        self.ages = np.where(is_49, 49, months // 12)
        counts = self.is_interviewed & (rows["weight"] >= 0) & (self.ages >= 15) & (self.ages <= 49)
        self.interviewed, self.women = rows.where(self.is_interviewed), rows.where(counts)

        table = self.connector.births
        history = self.all_of(table)
        is_birth = history["only"] == table.only[1] if table.only else np.ones(history.count, bool)
        self.has_last_births_only = not history.count and rows.has("last_birth")
        if self.has_last_births_only:
            history = self.all_of(
                Table(self.connector.women.name, {"date": rows.parts["last_birth"]})
            )
            is_birth = known(history["date"])
        mothers = self.position_of(history["id"])
        self.births = history.where(is_birth & (mothers >= 0))
        self.mothers = mothers[is_birth & (mothers >= 0)]

        self._labels: dict[tuple[str, str], dict[str, str]] = {}
        labels = read("value_labels", ["table_name", "variable", "code", "label"])
        for name, variable, code, label in labels.to_numpy().tolist():
            self._labels.setdefault((name, variable), {})[code] = label
        variables = read("variables", ["table_name", "variable", "source_name", "is_mapped"])
        self._source_names = {(t, v): name for t, v, name, _ in variables.itertuples(index=False)}
        self.mapped = set(variables["variable"][variables["is_mapped"].eq(True)])

    def all_of(self, table: Table) -> Columns:
        parts = {"id": "woman_id", **table.parts, **({"only": table.only[0]} if table.only else {})}
        frame = self.read(table.name, list(parts.values()))
        return Columns(frame, parts, np.ones(len(frame), dtype=bool))

    def position_of(self, woman_ids: np.ndarray) -> np.ndarray:
        """Each woman's position in `women`, or -1 if she does not count."""
        return pd.Index(self.women["id"]).get_indexer(pd.Index(woman_ids))

    def name_in_file(self, table: str, column: str) -> str:
        """What the user calls a raw column. A series goes by its stem, as b3."""
        name = str(self._source_names.get((table, column), column))
        return name if table == self.connector.women.name else re.sub(r"[_$.]0*1$", "", name)

    @property
    def names_in_file(self) -> dict[str, str]:
        women, births = self.connector.women, self.connector.births
        names = {
            part: self.name_in_file(table.name, column)
            for table in (women, births)
            for part, column in table.parts.items()
        }
        if self.has_last_births_only:
            names["date"] = names["last_birth"]
        if self.women.has("sampling_unit") or "cluster" not in names:
            names["cluster"] = names["sampling_unit"]
        names["key"] = ", ".join(self.name_in_file(women.name, it) for it in women.keys[0])
        return names

    def labels_of(self, table: str, column: str) -> dict[str, str]:
        return self._labels.get((table, column), {})
