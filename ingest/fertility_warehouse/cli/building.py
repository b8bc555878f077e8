"""The commands build and check."""

from collections import Counter
from typing import Annotated

import typer

from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Verbose, Warehouse
from fertility_warehouse.errors import FertilityError


def build(
    full_refresh: Annotated[
        bool, typer.Option("--full-refresh", help="Build every survey again, changed or not.")
    ] = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    verbose: Verbose = False,
) -> None:
    """Bring the models up to date, as after an upgrade."""
    from fertility_warehouse.warehouse import upkeep

    rebuilt = upkeep.build(warehouse, full_refresh, terminal.TerminalReporter(verbose))
    terminal.say(f"{warehouse} is up to date. Surveys built again: {len(rebuilt)}.")


def check(warehouse: Warehouse = DEFAULT_WAREHOUSE, verbose: Verbose = False) -> None:
    """Run the expectations and dbt's tests, changing nothing."""
    from fertility_warehouse.warehouse import checks, upkeep

    results = upkeep.check(warehouse, terminal.TerminalReporter(verbose))
    rows, failures = [], []
    for survey_id, found in results.items():
        name = survey_id or "models and inputs"
        counts = Counter("failed" if result.stops else result.result for result in found)
        rows.append((name, counts["passed"], counts["warning"], counts["failed"]))
        for result in found:
            if result.result == "warning":
                terminal.warn(f"{name}: {checks.describe(result)}")
        if lines := checks.failures(found):
            failures.append(f"{name}:{lines}")
    terminal.print_table(("checked", "passed", "warnings", "failed"), rows)
    if failures:
        advice = (
            "If tables were changed by hand, `fertility build --full-refresh` rebuilds the marts."
        )
        raise FertilityError("\n".join(["Checks failed.", *failures, advice]))
