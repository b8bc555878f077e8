"""One survey's raw rows under names that DHS and MICS share."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

Read = Callable[[str, Sequence[str]], pd.DataFrame]
FACTORS = ("awfactt", "awfactu", "awfactr", "awfacte", "awfactw")


@dataclass(frozen=True)
class Layout:
    """A programme's raw tables, and the column that plays each part in them."""

    women: str
    births: str
    key: tuple[str, ...]
    of_women: dict[str, str]
    of_births: dict[str, str]


LAYOUTS = {
    "DHS": Layout(
        "dhs_women",
        "dhs_births",
        ("caseid",),
        {
            "result": "v015",
            "weight": "v005",
            "interview": "v008",
            "born": "v011",
            "age": "v012",
            "cluster": "v001",
            "sampling_unit": "v021",
            "region": "v024",
            "older_region": "v101",
            "parity": "v201",
            "union": "v502",
            "method": "v312",
            "ever_married": "v020",
            **{factor: factor for factor in FACTORS},
        },
        {"index": "bidx", "date": "b3", "months_from_days": "b19", "age_at_death": "b7"},
    ),
    "MICS": Layout(
        "mics_women",
        "mics_births",
        ("hh1", "hh2", "ln"),
        {
            "result": "interview_result",
            "weight": "wmweight",
            "interview": "wdoi",
            "born": "wdob",
            "cluster": "hh1",
            "sampling_unit": "sampling_unit",
            "region": "hh7",
            "parity": "ceb",
            "last_birth": "wdoblc",
        },
        {"index": "birth_index", "date": "bh4c", "age_at_death": "bh9c"},
    ),
}


def numbers(column: pd.Series) -> np.ndarray:
    return column.to_numpy(dtype=float, na_value=np.nan)


def known(values: np.ndarray) -> np.ndarray:
    return ~np.isnan(values)


class Columns:
    """Numeric columns of equal length, by part. A part that the programme lacks is all NaN."""

    def __init__(self, frame: pd.DataFrame, parts: dict[str, str], rows: np.ndarray) -> None:
        self._frame, self._parts, self._rows = frame, parts, rows
        self.count = int(rows.sum())

    def __getitem__(self, part: str) -> np.ndarray:
        if part not in self._parts:
            return np.full(self.count, np.nan)
        return numbers(self._frame[self._parts[part]])[self._rows]

    def has(self, part: str) -> bool:
        return part in self._parts and bool(known(self[part]).any())


class Survey:
    """The rows that each stage of the connectors keeps.

    `interviewed` and `women` must select what models/staging selects: `women` are those who count.
    """

    def __init__(self, programme: str, read: Read) -> None:
        self.programme, self.read = programme, read
        self.layout = layout = LAYOUTS[programme]
        parts = {"id": "woman_id", **layout.of_women}
        frame = read(layout.women, list(parts.values()))
        self.rows = rows = Columns(frame, parts, np.ones(len(frame), dtype=bool))

        months = rows["interview"] - rows["born"]
        no_result = ~known(rows["result"])
        self.is_interviewed = (rows["result"] == 1) | (
            no_result & (known(months) | no_result.all())
        )
        # In the month of her fiftieth birthday she may still be 49.
        is_49 = (months == 600) & ((rows["age"] == 49) | (programme == "MICS"))
        self.ages = np.where(is_49, 49, months // 12)
        counts = self.is_interviewed & (rows["weight"] >= 0) & (self.ages >= 15) & (self.ages <= 49)
        self.interviewed = Columns(frame, parts, self.is_interviewed)
        self.women = Columns(frame, parts, counts)

        birth_parts = {"id": "woman_id", **layout.of_births}
        history = read(layout.births, list(birth_parts.values()))
        self.has_history_file = len(history) > 0
        if programme == "MICS" and not self.has_history_file:
            history = frame.loc[frame["wdoblc"].notna(), ["woman_id", "wdoblc"]]
            birth_parts = {"id": "woman_id", "date": "wdoblc"}
        mothers = self.position_of(history["woman_id"])
        self.births = Columns(history, birth_parts, mothers >= 0)
        self.mothers = mothers[mothers >= 0]

        self._labels: dict[tuple[str, str], dict[str, str]] = {}
        labels = read("value_labels", ["table_name", "variable", "code", "label"])
        for table, variable, code, label in labels.to_numpy().tolist():
            self._labels.setdefault((table, variable), {})[code] = label
        variables = read("variables", ["table_name", "variable", "source_name"])
        self._source_names = {(t, v): name for t, v, name in variables.itertuples(index=False)}

    def position_of(self, woman_ids: pd.Series) -> np.ndarray:
        """Each woman's position in `women`, or -1 if she does not count."""
        return pd.Index(self.women["id"]).get_indexer(pd.Index(numbers(woman_ids)))

    def name_in_file(self, table: str, column: str) -> str:
        """What the user calls a raw column. A DHS history goes by its stem, as b3."""
        if table == "dhs_births":
            return column
        return str(self._source_names.get((table, column), column))

    @property
    def names_in_file(self) -> dict[str, str]:
        layout = self.layout
        names = {p: self.name_in_file(layout.women, c) for p, c in layout.of_women.items()}
        names |= {p: self.name_in_file(layout.births, c) for p, c in layout.of_births.items()}
        if "last_birth" in names and not self.has_history_file:
            names["date"] = names["last_birth"]
        if self.women.has("sampling_unit"):
            names["cluster"] = names["sampling_unit"]
        names["key"] = ", ".join(self.name_in_file(layout.women, c) for c in layout.key)
        names["history"] = "bh.sav" if self.programme == "MICS" else "every b3 column"
        return names

    def labels_of(self, table: str, column: str) -> dict[str, str]:
        return self._labels.get((table, column), {})
