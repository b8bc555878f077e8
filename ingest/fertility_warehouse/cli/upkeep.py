"""The commands build and check."""

from collections import Counter
from collections.abc import Sequence
from typing import Annotated

import typer

import fertility_warehouse as fw
from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Verbose, Warehouse


def build(
    full_refresh: Annotated[
        bool, typer.Option("--full-refresh", help="Build every survey again, changed or not.")
    ] = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    verbose: Verbose = False,
) -> None:
    """Bring the models up to date, as after an upgrade."""
    reporter = terminal.TerminalReporter(verbose)
    rebuilt = fw.build(warehouse, full_refresh=full_refresh, reporter=reporter)
    terminal.say(f"{warehouse} is up to date. Surveys built again: {len(rebuilt)}.")


def check(warehouse: Warehouse = DEFAULT_WAREHOUSE, verbose: Verbose = False) -> None:
    """Run the expectations and dbt's tests, changing nothing."""
    try:
        _print_checks(fw.check(warehouse, reporter=terminal.TerminalReporter(verbose)))
    except fw.CheckError as error:
        _print_checks(error.findings)
        raise


def _print_checks(findings: Sequence[fw.Finding]) -> None:
    counts: dict[str, Counter[str]] = {}
    for each in findings:
        name = each.survey_id or "models and inputs"
        counts.setdefault(name, Counter())["failed" if each.stops else each.result] += 1
        if each.result == "warning":
            terminal.warn(f"{name}: {each}")
    terminal.print_table(
        ("checked", "passed", "warnings", "failed"),
        [(name, it["passed"], it["warning"], it["failed"]) for name, it in counts.items()],
    )
