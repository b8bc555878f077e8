"""What goes into a report: the surveys, breakdowns, variants, analyses and projections."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import duckdb

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.names import match

# Pairs grow with the square of a country's surveys, so beyond this many only some are kept.
SURVEYS_WITH_EVERY_PAIR = 6


def with_column(mart: str, *definitions: str) -> str:
    """A mart with columns that, in a warehouse of the first release, it lacks until a build."""
    nulls = ", ".join(f"null::{kind} as {name}" for name, kind in map(str.split, definitions))
    return f"( from {mart} union all by name select {nulls} where false )"


def simulated(*names: str) -> str:
    """SQL for the letters of a made-up country, if a survey's id or file begins with them.

    XA is the demo's and ZZ is that of DHS's model survey. ISO gives neither to a country.
    """
    found = [
        rf"nullif(regexp_extract(upper({name}), '^(XA|ZZ)(\d{{4}}|IR)', 1), '')" for name in names
    ]
    return f"coalesce({', '.join(found)})"


# Surveys are compared within a `country`. One whose country is unknown or in doubt stands alone.
SURVEYS = f"""(
    select
        * replace (
            if(is_in_doubt, survey_id, coalesce(country, country_code, survey_id)) as country
        ),
        if(is_in_doubt, null, country) as place,
        {simulated("survey_id", "source_file")} as simulated
    from (
        select *, survey_id in (
            select survey_id from quality_checks where check_name = 'country_in_doubt'
        ) is true as is_in_doubt
        from {with_column("surveys", "country varchar", "last_age integer")}
    )
)"""

PLANNED = with_column("inputs.projection_runs", "reference_run_id varchar")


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
    if selection.runs:
        # A plan is told against its reference.
        references = connection.execute(
            f"""select reference_run_id from {PLANNED} where {chosen("run_id", "runs")}
            and reference_run_id is not null"""
        ).fetchall()
        store("runs", runs + [name for (name,) in references])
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
        f"""select
            list(survey_id order by median_interview_year, survey_id),
            first(survey_id order by last_age, median_interview_year, survey_id)
        from {SURVEYS} where {chosen("survey_id", "surveys")} group by country"""
    ).fetchall()
    store("pairs", [f"{a} {b}" for country in countries for a, b in pairs(*country)])


def chosen(expression: str, variable: str) -> str:
    """SQL that is true where `expression` is among the names that `apply` set."""
    return f"list_contains(getvariable('{variable}'), {expression})"


def pairs(rounds: Sequence[str], youngest: str | None = None) -> list[tuple[str, str]]:
    """The pairs of a country's surveys to compare, given from first to last.

    A pair with the survey of the `youngest` women gives each other's figures at the ages all have.
    """
    return [
        (rounds[i], rounds[j])
        for i, j in combinations(range(len(rounds)), 2)
        if len(rounds) <= SURVEYS_WITH_EVERY_PAIR
        or i in (0, j - 1)
        or youngest in (rounds[i], rounds[j])
    ]
