"""Commands that add and remove surveys."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

import fertility_warehouse as fw
from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Verbose, Warehouse
from fertility_warehouse.cli.showing import SHOWN, figure

_HEADLINES = ("tfr_observed", "cm", "cc", "ci", "tfr_model")


def _setting(metavar: str, help: str, *names: str) -> Any:
    panel = "Settings, remembered with the survey"
    return typer.Option(*names, metavar=metavar, help=help, rich_help_panel=panel)


def load(
    paths: Annotated[list[Path], typer.Argument(help="Survey files, zips or folders of them.")],
    survey: Annotated[
        str | None,
        typer.Option(metavar="ID", help="The survey's id, if not the one that its file implies."),
    ] = None,
    births: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A separate file of the women's births.")
    ] = None,
    replace: Annotated[
        bool, typer.Option("--replace", help="Let a different file take a loaded survey's id.")
    ] = False,
    rename: Annotated[
        list[str] | None,
        _setting("STANDARD=YOURS", "A renamed variable, such as v005=wt. Repeatable.", "--map"),
    ] = None,
    cluster: Annotated[str | None, _setting("VAR", "The variable that holds the cluster.")] = None,
    weight: Annotated[str | None, _setting("VAR", "The variable that holds the weight.")] = None,
    calendar: Annotated[
        str | None, _setting("NAME", "One of gregorian, ethiopian, nepali, afghan or thai.")
    ] = None,
    encoding: Annotated[
        str | None, _setting("NAME", "The encoding of the file's text, such as latin-1.")
    ] = None,
    keep: Annotated[
        list[str] | None, _setting("VAR", "A further variable to keep for breakdowns. Repeatable.")
    ] = None,
    country: Annotated[str | None, _setting("CODE", "The country's two letters.")] = None,
    self_weighting: Annotated[
        bool, _setting("", "The file has no weight, and needs none.", "--self-weighting")
    ] = False,
    simple_random: Annotated[
        bool, _setting("", "The sample is simple random: it has no clusters.", "--simple-random")
    ] = False,
    overrule: Annotated[
        list[str] | None, _setting("FINDING", "A finding that you know to be wrong. Repeatable.")
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    verbose: Verbose = False,
) -> None:
    """Check survey files, load them and build their results."""
    try:
        results = fw.load(
            paths,
            warehouse=warehouse,
            survey=survey,
            births=births,
            replace=replace,
            rename=_pairs(rename or []),
            cluster=cluster,
            weight=weight,
            calendar=calendar,
            encoding=encoding,
            keep=keep,
            country=country,
            self_weighting=self_weighting,
            simple_random=simple_random,
            overrule=overrule,
            reporter=terminal.TerminalReporter(verbose),
        )
    except fw.LoadError as error:
        _print_summary(warehouse, error.results)
        raise
    _print_summary(warehouse, results)


def remove(
    survey_ids: Annotated[list[str], typer.Argument(metavar="ID...", help="Loaded surveys.")],
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    verbose: Verbose = False,
) -> None:
    """Remove surveys, with their microdata and results."""
    removed = fw.remove(survey_ids, warehouse, reporter=terminal.TerminalReporter(verbose))
    terminal.say(f"Removed {', '.join(removed)} from {warehouse}.")


def _pairs(mappings: Sequence[str]) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for mapping in mappings:
        standard, _, yours = (part.strip() for part in mapping.partition("="))
        if not standard or not yours:
            raise fw.UsageError(f"--map takes STANDARD=YOURS, such as v005=wt, not {mapping!r}.")
        if pairs.setdefault(standard.lower(), yours) != yours:
            raise fw.UsageError(f"--map gives {standard} two names. Leave one out.")
    return pairs


def _print_summary(warehouse: Path, results: Sequence[fw.LoadResult]) -> None:
    """Findings, then a row of headline results for each survey that was loaded."""
    for result in results:
        if result.status == "unchanged":
            terminal.say(f"{result.path.name} is already loaded, as {result.survey_id}.")
        elif result.changed:
            terminal.print_findings(result.findings, f"{result.survey_id}: ")
    changed = {result.survey_id: result for result in results if result.changed}
    if not changed:
        return
    surveys = terminal.records(fw.list_surveys(warehouse))
    rows = {row["survey_id"]: row for row in surveys if row["survey_id"] in changed}
    terminal.print_table(
        ("survey", "status", "women", *(SHOWN[column][0] for column in _HEADLINES), "warnings"),
        [
            (
                name,
                changed[name].status,
                row["women"],
                *(figure(row, column) for column in _HEADLINES),
                len(changed[name].warnings),
            )
            for name, row in rows.items()
        ],
    )
    for note in dict.fromkeys(row["note"] for row in rows.values() if row["note"]):
        names = [name for name, row in rows.items() if row["note"] == note]
        whose = "Every survey" if 1 < len(names) == len(rows) else ", ".join(names)
        terminal.say(f"{whose}: {note}")
    terminal.say(f"Saved in {warehouse}. `fertility show` gives more.")
