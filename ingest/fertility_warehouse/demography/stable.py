"""Stable populations, against which a census's ages are smoothed."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
import pyarrow as pa

from fertility_warehouse.demography.arrays import SEXES, Floats, Row
from fertility_warehouse.demography.model_mortality import Models, Unreachable

_AGES = np.arange(136)

SCHEMA = pa.schema(
    [
        ("census_id", pa.string()),
        ("sex", pa.string()),
        ("age_start", pa.int32()),
        ("share_younger", pa.float64()),
        ("growth_rate", pa.float64()),
        ("failure", pa.string()),
    ]
)


def stable_populations(wanted: Iterable[Row], models: Models, standard: Sequence[Row]) -> pa.Table:
    """One row per census, sex and fifth age; or one row with the `failure`.

    `standard` is the seed gompertz_standard. A census whose family is absent has no rows.
    """
    results: list[dict[str, Any]] = []
    for row in wanted:
        if (row["life_table_family"], "female") in models:
            try:
                results += list(_stable_population(row, models, standard))
            except Unreachable as failure:
                results.append({"census_id": row["census_id"], "failure": str(failure)})
    return pa.Table.from_pylist(results, SCHEMA)


def _stable_population(
    row: Row, models: Models, standard: Sequence[Row]
) -> Iterator[dict[str, Any]]:
    family = row["life_table_family"]
    lived = {
        sex: models[family, sex].tables(np.array([row[f"e0_{sex}"]])).person_years(_AGES)[0]
        for sex in SEXES
    }
    growth = row["growth_rate"]
    if growth is None:
        daughters = row["gross_reproduction_rate"] * _standard_pattern(standard)
        growth = _lotka_rate(daughters * lived["female"])
    for sex in SEXES:
        people = lived[sex] * np.exp(-growth * _AGES)
        younger = (np.cumsum(people) - people) / people.sum()
        for age in _AGES[::5]:
            yield {
                "census_id": row["census_id"],
                "sex": sex,
                "age_start": int(age),
                "share_younger": younger[age],
                "growth_rate": growth,
            }


def _standard_pattern(standard: Sequence[Row]) -> Floats:
    """Each single age's share of fertility."""
    bands = sorted(standard, key=lambda band: band["age_start"])
    ends = [band["age_start"] + 5 for band in bands]
    cumulated = np.exp(-np.exp([-band["gompit_shift_0"] for band in bands]))
    return np.diff(np.interp(_AGES + 1, [ends[0] - 5, *ends], [0, *cumulated]), prepend=0)


def _lotka_rate(net_maternity: Floats) -> float:
    from scipy.optimize import brentq

    return brentq(lambda rate: net_maternity @ np.exp(-rate * (_AGES + 0.5)) - 1, -0.5, 0.5)
