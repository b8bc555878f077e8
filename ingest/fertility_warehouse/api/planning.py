"""From a survey to a country's plan."""

from dataclasses import replace
from typing import TYPE_CHECKING

from fertility_warehouse.api.arguments import PathLike, as_path, as_warehouse
from fertility_warehouse.errors import UsageError
from fertility_warehouse.progress import Reporter

if TYPE_CHECKING:
    from fertility_warehouse.planning.summary import Plan


def plan(
    survey: str,
    warehouse: PathLike | None = None,
    *,
    prevalence: float | None = None,
    tfr: float | None = None,
    need_met: float | None = None,
    by: int | None = None,
    country: str | None = None,
    base_year: int | None = None,
    end_year: int | None = None,
    name: str | None = None,
    output: PathLike | None = None,
    force: bool = False,
    reporter: Reporter | None = None,
) -> "Plan":
    """Project a survey's country as it is today and with a goal, and give the main figures.

    The goal is one of `prevalence`, `tfr` and `need_met`, reached in the year `by`. The runs'
    input rows are also written to the folder `output`, if one is named. With no goal, this only
    reads the plan whose name is `survey`.
    """
    from fertility_warehouse.inputs.importing import import_rows
    from fertility_warehouse.inputs.templates import write_rows
    from fertility_warehouse.planning.goals import Goal
    from fertility_warehouse.planning.runs import LABEL, bring_up_to_date, goal_run, plan_rows
    from fertility_warehouse.planning.summary import read_plan

    path = as_warehouse(warehouse)
    goal = Goal.among(by, prevalence=prevalence, tfr=tfr, need_met=need_met)
    if goal is None:
        if (country, base_year, end_year, output) != (None, None, None, None):
            raise UsageError("There is no goal. Give --prevalence, --tfr or --need-met, with --by.")
        return read_plan(path, goal_run(name or survey), by)
    bring_up_to_date(path, reporter or Reporter())
    rows = plan_rows(path, survey, goal, name=name, country=country, start=base_year, end=end_year)
    files = [] if output is None else write_rows(as_path(output), rows, force)
    import_rows(path, rows, LABEL, reporter)
    made = read_plan(path, rows["projection_runs"][-1]["run_id"], by)
    return replace(made, files=files)
