"""Makes a plan's pair of runs, as ordinary input rows."""

from pathlib import Path

import duckdb

from fertility_warehouse import countries, project
from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.inputs import tables
from fertility_warehouse.inputs.tables import Row
from fertility_warehouse.names import match
from fertility_warehouse.planning.goals import Goal, Today
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse import database, schema, upkeep

LABEL = "fertility plan"

_FIRST_UN_YEAR = 1990


def goal_run(name: str) -> str:
    return f"{name}_goal"


def bring_up_to_date(warehouse: Path, reporter: Reporter) -> None:
    """A plan reads columns that the marts of an earlier release lack."""
    with database.connect(warehouse) as connection:
        is_current = schema.versions(connection)[1] == project.model_version()
    if not is_current:
        upkeep.build(warehouse, False, reporter)


def plan_rows(
    warehouse: Path,
    survey: str,
    goal: Goal,
    *,
    name: str | None,
    country: str | None,
    start: int | None,
    end: int | None,
) -> dict[str, list[Row]]:
    """By table. The last row of projection_runs is the goal's."""
    with database.connect(warehouse) as connection:
        loaded = connection.execute("select survey_id from surveys").fetchall()
        today = Today.of(connection, match("survey", survey, (each for (each,) in loaded)))
        name = name or today.survey_id
        reference, run = f"{name}_as_today", goal_run(name)
        _spare_edits(connection, {reference, run})
    goal.check(today)

    start = max(today.year, _FIRST_UN_YEAR) if start is None else start
    end = goal.year if end is None else end
    if not today.year <= start < goal.year <= end:
        raise UsageError(
            f"The years are out of order: the survey {today.year}, --from {start}, "
            f"--by {goal.year}, --to {end}. Keep that order, with the goal after the start."
        )
    shared = {
        "country": _country(today, country),
        "survey_id": today.survey_id,
        "base_year": start,
        "end_year": end,
        "step_years": 1,
    }
    return {
        "projection_runs": [
            shared | {"run_id": reference, "description": f"As in {today.survey_id}"},
            shared
            | {
                "run_id": run,
                "reference_run_id": reference,
                "description": f"From {today.survey_id} to {goal}",
            },
        ],
        "projection_assumptions": [{"run_id": run} | row for row in goal.path(today, start)],
    }


def _country(today: Today, country: str | None) -> str:
    if country is not None:
        return countries.find(country).iso3
    if today.iso3 is None:
        raise UsageError(
            f"The country of {today.survey_id} is not known. Name it, as in --country Uganda."
        )
    return today.iso3


def _spare_edits(connection: duckdb.DuckDBPyConnection, run_ids: set[str]) -> None:
    for table in ("projection_runs", "projection_assumptions"):
        for row in tables.stored_rows(connection, tables.input_tables()[table]):
            if row["run_id"] in run_ids and row["source_file"] != LABEL:
                raise FertilityError(
                    f"Run {row['run_id']} has rows that you imported from {row['source_file']}, "
                    "and they were left as they are. Give this plan another --name."
                )
