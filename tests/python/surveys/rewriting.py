"""Survey files to rewrite, and a separate calculation of what they should give."""

import copy
from dataclasses import dataclass, field
from functools import cache

import numpy as np
import pandas as pd
import pyreadstat
import pytest

from support import frame


@dataclass
class File:
    rows: pd.DataFrame
    labels: dict = field(default_factory=dict)
    titles: dict = field(default_factory=dict)

    def copy(self):
        return copy.deepcopy(self)

    def thinned(self, cluster):
        """A copy with every fourth cluster, which is quicker to build."""
        file = self.copy()
        file.rows = file.rows[file.rows[cluster] % 4 == 0].reset_index(drop=True).copy()
        return file

    def series(self, stem):
        return [name for name in self.rows if name == stem or name.startswith(f"{stem}_")]

    def keep(self, *stems):
        self.rows = self.rows[[name for stem in stems for name in self.series(stem)]].copy()

    def drop(self, *stems):
        self.rows = self.rows.drop(columns=[name for stem in stems for name in self.series(stem)])

    def rename(self, names):
        self.rows = self.rows.rename(columns=names)
        self.labels = {names.get(name, name): each for name, each in self.labels.items()}

    def reverse(self, stem, codes, labels):
        """Give `codes` new labels and the opposite order, so that only the labels can be right."""
        new = dict(zip(codes, reversed(codes), strict=True))
        for name in self.series(stem):
            self.rows[name] = self.rows[name].replace(new)
            self.labels[name] = dict(zip(new.values(), labels.split("|"), strict=True))

    def write(self, path):
        path.parent.mkdir(exist_ok=True)
        labels = {name: each for name, each in self.labels.items() if name in self.rows}
        titles = {name: each for name, each in self.titles.items() if name in self.rows}
        pyreadstat.write_sav(
            self.rows, path, variable_value_labels=labels, column_labels=titles or None
        )


def read_sav(path):
    rows, meta = pyreadstat.read_sav(path)
    return File(rows, meta.variable_value_labels)


def tfr(women, window=36, factor=None):
    """From DHS columns, by walking through each woman's months."""
    weight, interview, born = (women[name].to_numpy(float) for name in ("v005", "v008", "v011"))
    exposed = weight if factor is None else weight * women[factor].to_numpy(float) / 100
    dates = women.filter(regex=r"^b3_").to_numpy(float)
    births, years = np.zeros(7), np.zeros(7)
    for ago in range(1, window + 1):
        month = interview - ago
        band = ((month - born) // 60 - 3).astype(int)
        inside = (band >= 0) & (band < 7)
        born_then = (dates == month[:, None]).sum(axis=1)
        births += np.bincount(band[inside], (weight * born_then)[inside], 7)
        years += np.bincount(band[inside], exposed[inside] / 12, 7)
    return 5 * (births / years).sum()


class Results:
    """A warehouse's answers, by the name of a case."""

    def __init__(self, path, ids):
        self.path, self.ids = path, ids
        self._frame = cache(frame)

    def rows(self, case, table, where="dimension = 'total'"):
        sql = f"select * from {table} where survey_id = ? and {where} order by all"
        return self._frame(self.path, sql, self.ids[case]).drop(columns="survey_id")

    def row(self, case, table, where="true"):
        (row,) = self.rows(case, table, where).itertuples()
        return row

    def indices(self, case, variant="standard", category="Total"):
        where = f"variant = '{variant}' and category = '{category}'"
        return self.row(case, "proximate_determinants", where)

    def warnings(self, case):
        found = self.rows(case, "quality_checks", "result = 'warning'")
        return dict(zip(found["check_name"], found["observed"], strict=True))

    def users(self, case):
        """Each method's share of all women."""
        mix = self.rows(
            case, "contraceptive_mix", "dimension = 'total' and population = 'all_women'"
        )
        return dict(zip(mix["method"], mix["share_of_women"], strict=True))

    def assert_same(self, case, other, tables, where="true"):
        for table in tables:
            ours, theirs = (self.rows(each, table, where) for each in (case, other))
            assert len(theirs), table
            pd.testing.assert_frame_equal(ours, theirs, rtol=1e-7, obj=table)


def close(value):
    return pytest.approx(value, rel=1e-7)
