"""Reads a plan's main figures from the marts."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pandas as pd

from fertility_warehouse.errors import UsageError
from fertility_warehouse.findings import Finding
from fertility_warehouse.warehouse import checks, database

# Stocks have no sum over the years.
_STOCKS = {
    "population": "People",
    "tfr": "TFR",
    "prevalence": "Prevalence in union",
    "users": "Users",
}
_UNITS = {
    "female_sterilization": "Female sterilizations",
    "male_sterilization": "Male sterilizations",
    "iud": "IUDs",
    "implant": "Implants",
    "injectable": "Injectable doses",
    "pill": "Pill cycles",
    "male_condom": "Male condoms",
    "female_condom": "Female condoms",
    "foam_or_jelly": "Foaming tablets",
    "emergency": "Emergency pills",
}
_FLOWS = {"births": "Births", **_UNITS, "cyp": "Couple-years of protection", "cost": "Cost"}
_IMPACT = {
    "births_averted": "Births averted",
    "unintended_pregnancies_averted": "Unintended pregnancies averted",
    "abortions_averted": "Abortions averted",
    "maternal_deaths_averted": "Maternal deaths averted",
    "infant_deaths_averted": "Infant deaths averted",
    "extra_cost": "Extra cost",
}

_IMPACT_YEARS = "from family_planning_impact where run_id = ?"
_YEARS = """
    select run_id, year, population, births, summary.tfr, prevalence, users, cyp, cost
    from projection_summary as summary
    left join projected_determinants using (run_id, year)
    left join (
        select run_id, year, sum(users) as users, sum(cyp) as cyp, sum(cost) as cost
        from family_planning_years
        group by all
        having count(cyp) = count(*)
    ) using (run_id, year)
    where run_id in ?
"""
_TITLE = """
    select concat_ws(': ', name, coalesce(description, run_id))
    from projections
    left join seeds.countries on country = iso3
    where run_id = ?
"""
_PRICES = "Unless you import method_supplies, costs are of supplies alone, in US dollars of 2015."


@dataclass(frozen=True)
class Plan:
    """A goal's run against its reference. A sum is over the years from `start` to `year`.

    `figures` has the columns at_start, as_today, goal and goal_in_sum, and `impact` has in_year
    and in_sum. `notes` say what they assume or lack.
    """

    run_id: str
    reference_run_id: str
    title: str
    start: int
    year: int
    figures: pd.DataFrame
    impact: pd.DataFrame
    notes: list[str]
    findings: list[Finding]
    files: Sequence[Path] = ()


def read_plan(warehouse: Path, run_id: str, year: int | None) -> Plan:
    """The figures of `year`, or else of the last."""
    with database.connect(warehouse) as connection:
        impact = pd.DataFrame()
        with suppress(duckdb.CatalogException):  # An earlier release wrote no such mart.
            impact = connection.execute(_IMPACT_YEARS, [run_id]).df()
        if impact.empty:
            raise UsageError(
                f"There is no plan with a projected run {run_id}. "
                "To make one, give a goal, as in --prevalence 0.5 --by 2035."
            )
        reference = impact.reference_run_id[0]
        pair = [run_id, reference]
        years = connection.execute(_YEARS, [pair]).df()
        methods = connection.execute("from family_planning_years where run_id in ?", [pair]).df()
        ((title,),) = connection.execute(_TITLE, [run_id]).fetchall()
        findings = [each for each in checks.of_inputs(connection) if each.run_id in pair]

    start, last = int(impact.year.min()), int(impact.year.max())
    year = last if year is None else year
    if not start <= year <= last:
        raise UsageError(f"Run {run_id} has no year {year}. Give one from {start} to {last}.")
    at_end = impact.set_index("year").loc[year]
    changes = {label: at_end[[name, f"cumulative_{name}"]].array for name, label in _IMPACT.items()}
    return Plan(
        run_id,
        reference,
        title,
        start,
        year,
        _figures(years, methods, run_id, reference, range(start, year + 1)),
        pd.DataFrame.from_dict(changes, "index", float, ["in_year", "in_sum"]),
        [_PRICES] if pd.isna(at_end.note) else [_PRICES, str(at_end.note)],
        findings,
    )


def _figures(
    years: pd.DataFrame, methods: pd.DataFrame, run_id: str, reference: str, span: range
) -> pd.DataFrame:
    key = ["run_id", "year"]
    units = methods.pivot(index=key, columns="method", values="commodities")
    table = years.set_index(key).join(units)
    labels = {name: label for name, label in (_STOCKS | _FLOWS).items() if name in table}
    goal = table.loc[run_id].reindex(span)
    figures = pd.DataFrame(
        {
            "at_start": goal.loc[span[0]],
            "as_today": table.loc[reference].loc[span[-1]],
            "goal": goal.loc[span[-1]],
            "goal_in_sum": goal.drop(columns=list(_STOCKS)).sum(skipna=False),
        }
    )
    return figures.loc[list(labels)].rename(labels)
