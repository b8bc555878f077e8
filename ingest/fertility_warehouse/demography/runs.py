"""From the rows that SQL prepares for each run to the rows of int_projection_steps."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyarrow as pa

from fertility_warehouse.demography import graduation, life_table
from fertility_warehouse.demography.arrays import FEMALE, MALE, SEXES, Ages, Floats, Row, grow_older
from fertility_warehouse.demography.cohort_component import (
    CHILD_AGES,
    Impossible,
    Schedules,
    project,
)
from fertility_warehouse.demography.hiv import Epidemic
from fertility_warehouse.demography.hiv_path import HivPath
from fertility_warehouse.demography.hiv_rates import HivRates, HivSeeds
from fertility_warehouse.demography.model_mortality import Models, Unreachable
from fertility_warehouse.demography.schedules import Schedule

_MEASURES = (
    *("next_total", "births", "deaths", "net_migrants", "tfr", "aids_deaths", "new_infections"),
    *("living_with_hiv", "hiv_prevalence", "hiv_incidence"),
)
SCHEMA = pa.schema(
    [
        ("run_id", pa.string()),
        ("year", pa.int32()),
        *((sex, pa.list_(pa.float64())) for sex in SEXES),
        *((name, pa.float64()) for name in (*_MEASURES, "e0_female", "e0_male", "q1", "q5")),
        ("failure", pa.string()),
    ]
)


@dataclass(frozen=True)
class Reference:
    """What every run shares."""

    mortality_models: Models
    hiv: HivSeeds


def project_runs(runs: Iterable[Row], rates: Iterable[Row], reference: Reference) -> pa.Table:
    """One row per run and step; a run that cannot be followed has one row, with its `failure`."""
    rates_by_run = defaultdict(list)
    for row in rates:
        rates_by_run[row["run_id"]].append(row)
    tables = [SCHEMA.empty_table()]
    for run in runs:
        steps = sorted(rates_by_run[run["run_id"]], key=lambda row: row["year"])
        try:
            results = list(_project_run(run, steps, reference))
        except (Impossible, Unreachable) as failure:
            results = [{"run_id": run["run_id"], "failure": str(failure)}]
        tables.append(pa.Table.from_pylist(results, SCHEMA))
    return pa.concat_tables(tables).combine_chunks()


def _project_run(run: Row, rates: Sequence[Row], reference: Reference) -> Iterator[dict[str, Any]]:
    census = Schedule.at(np.array([run["base_year"]]), run["schedules"]["population"])
    ages = np.arange(0, census.ages[-1] + 1, run["step_years"])
    base = graduation.regroup(census.ages, census.values[0], ages)
    schedules = _schedules(run, rates, ages, reference.mortality_models)
    if run["years_since_census"]:
        growth = run["census_growth_rate"]
        if growth is None:
            # Without HIV, so that runs that differ only in HIV start from the same people.
            first = next(project(base, schedules, None))
            growth = np.log(first.next_total / base.sum()) / run["step_years"]
        base = base * np.exp(growth * run["years_since_census"])

    steps = list(project(base, schedules, _epidemic(run, rates, ages, base, reference)))
    by_single_age = graduation.single_years(ages, np.array([step.population for step in steps]))
    for year, step, population in zip(schedules.years, steps, by_single_age, strict=True):
        yield {
            "run_id": run["run_id"],
            "year": int(year),
            **dict(zip(SEXES, population, strict=True)),
            **{name: getattr(step, name) for name in _MEASURES},
            "e0_female": step.e0[FEMALE],
            "e0_male": step.e0[MALE],
            **{f"q{age}": q for age, q in zip(CHILD_AGES, step.child_mortality, strict=True)},
        }


def _column(rates: Sequence[Row], name: str) -> Floats:
    return np.array([row[name] for row in rates], dtype=float)


def _schedules(run: Row, rates: Sequence[Row], ages: Ages, models: Models) -> Schedules:
    for row in rates:
        if row["tfr"] is None:
            raise Impossible(
                f"contraceptive_prevalence in {row['year']} leaves no births in the Bongaarts "
                "model. Keep prevalence times effectiveness under 0.92, and any abortions fewer"
            )
    years = np.array([row["year"] for row in rates])
    given = {name: Schedule.at(years, cells) for name, cells in run["schedules"].items()}
    if "mx" in given:
        mx = given["mx"]
        tables = [
            life_table.from_rates(mx.ages, mx.values[:, i], sex) for i, sex in enumerate(SEXES)
        ]
    else:
        family = run["life_table_family"]
        tables = [models[family, sex].tables(_column(rates, f"e0_{sex}")) for sex in SEXES]
    mothers = given["fertility_percent"]
    pattern = graduation.spread_evenly(
        mothers.ages, int(mothers.ages[1] - mothers.ages[0]), mothers.shares[:, FEMALE], ages
    )
    net_migrants = _column(rates, "net_migrants_per_year")
    return Schedules(
        years=years,
        ages=ages,
        person_years=np.stack([table.person_years(ages) for table in tables], axis=1),
        child_mortality=np.array(
            [[table.dying_by(age) for age in CHILD_AGES] for table in tables]
        ).transpose(2, 0, 1),
        asfr=_column(rates, "tfr")[:, None] * pattern / run["step_years"],
        males_per_female_birth=_column(rates, "males_per_female_birth"),
        net_migrants_per_year=net_migrants,
        migrants_per_year=_migrants(given, net_migrants, ages),
        limits_emigrants=run["migration_source"] == "un",
    )


def _migrants(given: dict[str, Schedule], net: Floats, ages: Ages) -> Floats | None:
    """A year's migrants by step, sex and age at the step's end, if their ages are given."""
    if counts := given.get("migrants_per_year"):
        on_moving = graduation.spread_evenly(counts.ages, 5, counts.values, ages)
        return np.array([(each + grow_older(each)) / 2 for each in on_moving])
    if pattern := given.get("migrant_percent"):
        return net[:, None, None] * graduation.spread_evenly(pattern.ages, 5, pattern.shares, ages)
    return None


def _epidemic(
    run: Row, rates: Sequence[Row], ages: Ages, base: Floats, reference: Reference
) -> Epidemic | None:
    if rates[0]["hiv_prevalence"] is None:
        return None
    hiv = HivRates(reference.hiv, run, ages)
    return Epidemic(hiv, HivPath.of(run, rates, hiv.parameters), run["base_year"], base)
