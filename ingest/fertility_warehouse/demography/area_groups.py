"""Areas by sex and planning group, made to sum to both the areas' totals and the run's ages."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
import pyarrow as pa

from fertility_warehouse.demography.arrays import SEXES, Ages, Floats, Row, share

SCHEMA = pa.schema(
    [
        ("area_set", pa.string()),
        ("year", pa.int32()),
        ("area", pa.string()),
        ("planning_group", pa.string()),
        *((sex, pa.float64()) for sex in SEXES),
    ]
)
_EVERYONE = {"planning_group": "All ages", "sex": "both", "first_age": 0, "last_age": None}
_MOST_ROUNDS = 1000


def area_groups(sets: Iterable[Row], planning_groups: Iterable[Row]) -> pa.Table:
    """From the rows of int_area_runs, and the groups that each run can count."""
    groups: dict[str, dict[str, Row]] = defaultdict(lambda: {"All ages": _EVERYONE})
    for row in planning_groups:
        groups[row["run_id"]][row["planning_group"]] = row
    tables = [
        pa.table(columns, SCHEMA)
        for each in sets
        for columns in _of_set(each, list(groups[each["run_id"]].values()))
    ]
    return pa.concat_tables([SCHEMA.empty_table(), *tables])


def _of_set(area_set: Row, groups: Sequence[Row]) -> Iterator[dict[str, Any]]:
    lineages = {area["area"]: area["lineage"] for area in area_set["areas"]}
    parents = {name for lineage in lineages.values() for name in lineage[1:]}
    smallest = [area for area in area_set["areas"] if area["area"] not in parents]
    holds = np.array([[name in area["lineage"] for area in smallest] for name in lineages])
    ages = np.arange(len(area_set["years"][0]["female"]))
    census = _census(area_set["census"] or [], len(ages))
    alike = np.ones((2, len(ages)))
    counted = np.array(
        [
            next((census[name] for name in area["lineage"] if name in census), alike)
            for area in smallest
        ]
    )
    in_group = np.array([_members(group, ages) for group in groups])
    for index, year in enumerate(area_set["years"]):
        nation = np.array([year[sex] for sex in SEXES]) * _is_of(area_set["sex"])[:, None]
        people = _scaled(counted, np.array([area["totals"][index] for area in smallest]), nation)
        by_sex = np.tensordot(holds, np.einsum("nsa,gsa->ngs", people, in_group), axes=1)
        yield {
            "area_set": [area_set["area_set"]] * len(lineages) * len(groups),
            "year": [year["year"]] * len(lineages) * len(groups),
            "area": np.repeat(list(lineages), len(groups)),
            "planning_group": [group["planning_group"] for group in groups] * len(lineages),
            **dict(zip(SEXES, by_sex.reshape(-1, 2).T, strict=True)),
        }


def _is_of(sex: str) -> Floats:
    return np.array([sex in ("both", each) for each in SEXES], dtype=float)


def _members(group: Row, ages: Ages) -> Floats:
    last_age = np.inf if group["last_age"] is None else group["last_age"]
    return np.outer(_is_of(group["sex"]), (ages >= group["first_age"]) & (ages <= last_age))


def _census(cells: Iterable[Row], ages: int) -> dict[str, Floats]:
    """By area, sex and single age, the count of that age's group. `cells` run from young to old.

    Scaling to the run's ages will split each group.
    """
    counts: dict[str, Floats] = defaultdict(lambda: np.zeros((2, ages)))
    for cell in cells:
        by_age = counts[cell["area"]][SEXES.index(cell["sex"])]
        if cell["age_start"] < ages:
            by_age[cell["age_start"] :] = cell["population"]
        else:
            by_age[-1] += cell["population"]
    # An age at which the census found nobody must still be able to take the run's people.
    return {area: share(each, each.sum()) + 1e-12 for area, each in counts.items()}


def _scaled(counted: Floats, totals: Floats, nation: Floats) -> Floats:
    """Iterative proportional fitting: scale to each margin in turn until both hold."""
    people = counted * totals[:, None, None]
    for _ in range(_MOST_ROUNDS):
        people *= share(nation, people.sum(axis=0))
        reached = people.sum(axis=(1, 2))
        if np.allclose(reached, totals, rtol=1e-10):
            break
        people *= share(totals, reached)[:, None, None]
    return people
