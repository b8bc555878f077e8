"""The command that projects a country."""

from typing import Annotated

import typer

import fertility_warehouse as fw
from fertility_warehouse.api.projections import UnVariant
from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Verbose, Warehouse

_EVENTS, _RATES = ["births", "deaths", "net_migrants"], ["tfr", "e0"]
_UN = ["un_medium", "un_lower95", "un_upper95"]


def project(
    country: Annotated[str, typer.Argument(help="An ISO code or a name.")],
    end_year: Annotated[int, typer.Option("--to", help="The last year.")] = 2050,
    base_year: Annotated[int, typer.Option("--from", help="The first, from 1990 to 2050.")] = 2025,
    variant: Annotated[UnVariant, typer.Option(help="The UN's path of fertility.")] = "medium",
    step_years: Annotated[int, typer.Option("--step", help="Years in a step: 1 or 5.")] = 1,
    run_id: Annotated[
        str | None, typer.Option(help="The run's name; by default as in UGA_medium.")
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    verbose: Verbose = False,
) -> None:
    """Project a country's population from the UN's figures. It needs no survey."""
    run = fw.project_country(
        country,
        warehouse,
        base_year=base_year,
        end_year=end_year,
        variant=variant,
        step_years=step_years,
        run_id=run_id,
        reporter=terminal.TerminalReporter(verbose),
    )
    shown = run.years[["year", "population", *_EVENTS, *_RATES, *_UN]]
    if step_years == 1:
        shown = shown[(shown["year"] % 5 == 0) | shown["year"].isin([base_year, end_year])]
    terminal.say(f"{run.country}: run {run.run_id}", "bold")
    terminal.print_frame(shown.round({name: 2 if name in _RATES else 0 for name in shown.columns}))
    terminal.say(run.note)
    terminal.say(
        "Every year is in projection_summary, and every age in projected_population.", "dim"
    )
