"""What goes into a report: the surveys, breakdowns, variants, analyses and projections."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import duckdb

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.names import match

# Pairs grow with the square of a country's surveys, so beyond this many only some are kept.
SURVEYS_WITH_EVERY_PAIR = 6


def with_column(mart: str, definition: str) -> str:
    """A mart with a column that, in a warehouse of the first release, it lacks until a build."""
    name, data_type = definition.split()
    return f"( from {mart} union all by name select null::{data_type} as {name} where false )"


# Surveys are compared within a `country`. One whose country is unknown or in doubt stands alone.
SURVEYS = f"""(
    select * replace (
        case
            when survey_id in (
                select survey_id from quality_checks where check_name = 'country_in_doubt'
            ) then survey_id
            else coalesce(country, country_code, survey_id)
        end as country
    )
    from {with_column("surveys", "country varchar")}
)"""


@dataclass(frozen=True)
class Selection:
    """Names as the user gave them. None of a kind means all of that kind."""

    surveys: Sequence[str] = ()
    dimensions: Sequence[str] = ()
    variants: Sequence[str] = ()
    analyses: Sequence[str] = ()
    runs: Sequence[str] = ()


def apply(selection: Selection, connection: duckdb.DuckDBPyConnection) -> None:
    """Set the SQL variables that the datasets filter by."""

    def choose(variable: str, kind: str, asked: Sequence[str], query: str) -> list[str]:
        known = sorted({name for (name,) in connection.execute(query).fetchall()})
        names = [match(kind, name, known, "to report") for name in asked] or known
        store(variable, names)
        return names

    def store(variable: str, names: list[str]) -> None:
        connection.execute(f"set variable {variable} = ?::varchar[]", [names])

    surveys = choose("surveys", "survey", selection.surveys, "select survey_id from surveys")
    runs = choose("runs", "projection", selection.runs, "select run_id from projections")
    analyses = choose(
        "analyses", "analysis", selection.analyses, "select analysis_id from scenario_outcomes"
    )
    if not (surveys or runs or analyses):
        raise FertilityError(
            "The warehouse has no survey, cost analysis or projection to report. "
            "Add one with `fertility load` or `fertility import`."
        )
    choose("variants", "variant", selection.variants, "select variant from staging.variants")
    choose(
        "dimensions",
        "breakdown",
        ["total", *selection.dimensions] if selection.dimensions else [],
        f"""select dimension from fertility_rates where {chosen("survey_id", "surveys")}
        union select dimension from scenario_outcomes where {chosen("analysis_id", "analyses")}
        union select 'total'""",
    )
    countries = connection.execute(
        f"""select list(survey_id order by median_interview_year, survey_id) from {SURVEYS}
        where {chosen("survey_id", "surveys")} group by country"""
    ).fetchall()
    store("pairs", [f"{a} {b}" for (rounds,) in countries for a, b in pairs(rounds)])


def chosen(expression: str, variable: str) -> str:
    """SQL that is true where `expression` is among the names that `apply` set."""
    return f"list_contains(getvariable('{variable}'), {expression})"


def pairs(rounds: Sequence[str]) -> list[tuple[str, str]]:
    """The pairs of a country's surveys to compare, given from first to last."""
    return [
        (rounds[i], rounds[j])
        for i, j in combinations(range(len(rounds)), 2)
        if len(rounds) <= SURVEYS_WITH_EVERY_PAIR or i in (0, j - 1)
    ]
