"""The command that makes and prints a plan."""

from math import isnan
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import fertility_warehouse as fw
from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Verbose, Warehouse

if TYPE_CHECKING:
    import pandas as pd

    from fertility_warehouse.api.planning import Plan


def plan(
    survey: Annotated[
        str, typer.Argument(help="A loaded survey; with no goal, the name of a plan to print.")
    ],
    prevalence: Annotated[
        float | None, typer.Option(help="Goal: share of women in union using a method, as 0.5.")
    ] = None,
    tfr: Annotated[float | None, typer.Option(help="Goal: births per woman.")] = None,
    need_met: Annotated[
        float | None, typer.Option(help="Goal: share of today's unmet need that is met.")
    ] = None,
    by: Annotated[int | None, typer.Option(help="The year in which the goal is reached.")] = None,
    country: Annotated[
        str | None, typer.Option(help="A name or ISO code, if the survey's is not known.")
    ] = None,
    base_year: Annotated[
        int | None, typer.Option("--from", help="The first year; by default the survey's.")
    ] = None,
    end_year: Annotated[
        int | None, typer.Option("--to", help="The last year; by default the goal's.")
    ] = None,
    name: Annotated[
        str | None, typer.Option(help="Begins the runs' ids; by default the survey's id.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Also write the input rows to a folder.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Overwrite existing files.")] = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    verbose: Verbose = False,
) -> None:
    """Project a survey's country as today and with a goal: people, supplies, cost and lives."""
    made = fw.plan(
        survey,
        warehouse,
        prevalence=prevalence,
        tfr=tfr,
        need_met=need_met,
        by=by,
        country=country,
        base_year=base_year,
        end_year=end_year,
        name=name,
        output=output,
        force=force,
        reporter=terminal.TerminalReporter(verbose),
    )
    print_plan(made)
    terminal.print_findings(made.findings)
    for path in made.files:
        terminal.say(f"Wrote {path}")


def print_plan(made: "Plan") -> None:
    year, span = made.year, f"{made.start}-{made.year}"
    columns = ["", str(made.start), f"as today {year}", f"goal {year}", f"goal {span}"]
    terminal.print_table(columns, _rounded(made.figures), made.title)
    terminal.print_table(["Goal against today", str(year), span], _rounded(made.impact))
    for note in made.notes:
        terminal.say(note)
    terminal.say(
        f"The runs are {made.run_id} and {made.reference_run_id}. Each year is in "
        "family_planning_years and family_planning_impact."
    )


def _rounded(figures: "pd.DataFrame") -> list[list[object]]:
    """To three digits, as a projection has no more."""
    return [
        [label, *(None if isnan(value) else float(f"{value:.3g}") for value in values)]
        for label, *values in figures.itertuples()
    ]
