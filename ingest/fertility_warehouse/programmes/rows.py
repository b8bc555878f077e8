"""Rows that are not one woman each: men, and women whom a join has repeated."""

import numpy as np
import pandas as pd

from fertility_warehouse.findings import Finding
from fertility_warehouse.programmes import seeds
from fertility_warehouse.programmes.reading import Reading

# So many people aged 30 or more, none with a birth, are no sample of women.
_FEWEST_CHILDLESS = 30
# With no id, mothers of one cluster who agree in every date and answer by chance are far fewer.
_CHANCE_COPIES = 0.02


class Roster:
    """The rows of the women's file, by position, once it has been read."""

    def __init__(self, reading: Reading) -> None:
        self._reading, self._table = reading, reading.connector.women
        parts, births = self._table.parts, reading.connector.births
        self._same = [parts[part] for part in ("interview", "born", "weight")]
        self._clusters = [parts[part] for part in ("cluster", "sampling_unit") if part in parts]
        keys = [column for key in self._table.keys for column in key]
        self._frame = self._read(self._table.name, [*self._same, *self._clusters, *keys])
        self._births = self._read(births.name, ["woman_id", births.parts["date"]])
        self.count = len(self._frame)
        self.interview = self._frame[parts["interview"]].to_numpy(float, na_value=np.nan)

    def clusters(self, rows: np.ndarray) -> set[int]:
        found = (self._frame[name] for name in self._clusters if name in self._frame)
        return set(next(found, pd.Series(np.nan, self._frame.index)).iloc[rows].dropna())

    def women(self, rows: np.ndarray) -> tuple[np.ndarray, list[Finding]]:
        """Of these rows, one for each woman, and what was done to get them."""
        findings = []
        for name, find in (("men_left_out", self._men), ("repeated_women", self._repeats)):
            is_odd, fault = find(rows)
            if count := int(is_odd.sum()):
                message = f"{count:,} of {len(rows):,} rows {fault}."
                sizes = {"unexpected_rows": count, "checked_rows": len(rows)}
                findings.append(Finding.of(name, "warning", message, None, **sizes))
                if name not in self._reading.settings.overrule:
                    rows = rows[~is_odd]
        return rows, findings

    def _read(self, table: str, columns: list[str]) -> pd.DataFrame:
        return self._reading.tables.read(table, columns).to_pandas()

    def _men(self, rows: np.ndarray) -> tuple[np.ndarray, str]:
        marks = self._reading.marks
        if not (sexes := marks.sexes()):
            return np.zeros(len(rows), bool), ""
        name, answers, which = sexes
        which = which[rows]
        present = np.unique(which[which >= 0]).tolist()
        is_mother = np.isin(rows + 1, self._births.get("woman_id", ()))
        is_older = (self._frame[self._same[0]] - self._frame[self._same[1]]).iloc[rows] >= 360

        def is_of_men(at: int) -> bool:
            code, label = answers[at]
            sex = seeds.meaning("sex", label)
            if marks.code_of_men:
                return sex == "male" if sex else code == marks.code_of_men
            if sex == "female" or is_mother[which == at].any():
                return False
            is_clear = len(present) == 2 and is_older[which == at].sum() >= _FEWEST_CHILDLESS
            return sex == "male" or is_clear

        men = [at for at in present if is_of_men(at)]
        return np.isin(which, men), f"are men, by {name}, and are left out"

    def _repeats(self, rows: np.ndarray) -> tuple[np.ndarray, str]:
        frame = self._frame.iloc[rows]
        is_repeat, is_judged = np.zeros((2, len(rows)), bool)
        for key in (list(key) for key in self._table.keys if set(key) <= set(frame)):
            has_key = frame[key].notna().all(axis=1).to_numpy()
            is_repeat |= has_key & ~is_judged & frame.duplicated([*key, *self._same]).to_numpy()
            is_judged |= has_key
        if not is_judged.any() and self.clusters(rows):
            is_repeat = self._copied_mothers(frame)
        return is_repeat, "repeat a woman, as a join does. Each woman is counted once"

    def _copied_mothers(self, frame: pd.DataFrame) -> np.ndarray:
        if self._births.empty:
            return np.zeros(len(frame), bool)
        histories = self._births.groupby("woman_id").agg(["min", "max", "sum"]).droplevel(0, axis=1)
        histories = histories.reindex(frame.index + 1).set_axis(frame.index)
        is_mother = histories["min"].notna().to_numpy()
        is_copy = is_mother & frame.join(histories).duplicated().to_numpy()
        return is_copy & (is_copy.sum() > max(_CHANCE_COPIES * is_mother.sum(), 10))
