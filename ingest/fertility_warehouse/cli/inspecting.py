"""The command inspect."""

from typing import Any

import fertility_warehouse as fw
from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Verbose, Warehouse
from fertility_warehouse.cli.settings import Files, with_settings


@with_settings
def inspect(
    paths: Files,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    verbose: Verbose = False,
    **settings: Any,
) -> None:
    """Show what survey files are and what they can give. The warehouse is not touched."""
    found = fw.inspect(paths, reporter=terminal.TerminalReporter(verbose), **settings)
    for each in found:
        terminal.say(": ".join(filter(None, (each.path.name, each.survey_id))), "bold")
        if each.error:
            terminal.say(f"A load would refuse it. {each.error}\n", "red")
        else:
            _print_survey(each)
    if refused := sum(each.error is not None for each in found):
        raise fw.FertilityError(f"A load would refuse {refused} of {len(found)}.")


def _print_survey(found: fw.Inspection) -> None:
    facts = {
        "Programme": "programme",
        "Country": "country_code",
        "Year": "year",
        "Women": "women",
        "Rows left out": "women_left_out",
        "Births": "births",
        "Clusters": "clusters",
    }
    terminal.print_table(list(facts), [[found.survey[column] for column in facts.values()]])
    terminal.say(f"It can give: {', '.join(found.can_give) or 'no figure'}.")
    if found.breakdowns:
        terminal.say(f"Breakdowns: {', '.join(found.breakdowns)}.")
    for reason in dict.fromkeys(found.cannot_give.values()):
        figures = [figure for figure, why in found.cannot_give.items() if why == reason]
        terminal.say(f"It cannot give {', '.join(figures)}: {reason}")
    for finding in found.findings:
        if finding.severity == "info":
            terminal.say(str(finding))
        elif finding.result == "warning":
            terminal.say(f"{finding.severity.capitalize()} ({finding.check_name}): {finding}")
    terminal.say("")
