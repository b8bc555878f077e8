"""The command show: the indices or a chapter's tables, printed as a DHS report would."""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated, Any

import typer

import fertility_warehouse as fw
from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Warehouse

if TYPE_CHECKING:
    import pandas as pd

# The heading and decimals of these columns of proximate_determinants.
SHOWN = {
    "cm": ("Cm", 3),
    "cc": ("Cc", 3),
    "ci": ("Ci", 3),
    "ca": ("Ca", 3),
    "tfr_model": ("Model TFR", 2),
    "tfr_observed": ("TFR", 2),
}
_LEGEND = {
    "caution": "[ ] marks a small sample.",
    "suppress": "* marks a sample too small to show.",
}


def show(
    survey: Annotated[str | None, typer.Argument(help="One survey; all if left out.")] = None,
    by: Annotated[str, typer.Option(help="A breakdown, such as residence or region.")] = "total",
    variant: Annotated[str, typer.Option(help="A variant of the model.")] = "standard",
    table: Annotated[
        str | None,
        typer.Option(
            metavar="NAME",
            help="In place of the indices, a chapter or one of its tables: marriage, fertility, "
            "preferences, family_planning, mortality or data_quality.",
        ),
    ] = None,
    thresholds: Annotated[
        tuple[int, int] | None,
        typer.Option(
            metavar="CASES CASES",
            help="In a table, fewer cases than the first give *, and than the second brackets. "
            "DHS's are 25 and 50.",
        ),
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Show Bongaarts' indices with their standard errors, or the tables of a survey's report."""
    if table is None and thresholds:
        raise fw.UsageError("--thresholds goes with --table.")
    if table is None:
        print_indices(fw.indices(survey, warehouse, by=by, variant=variant))
    elif variant != "standard":
        raise fw.UsageError("--variant is for the indices. Leave out it or --table.")
    else:
        for each in fw.report_tables(table, survey, warehouse, by=by, thresholds=thresholds):
            print_report_table(each)


def print_report_table(table: fw.ReportTable) -> None:
    terminal.print_table(
        ["", *table.headings],
        [[label, *cells] for label, cells in table.rows],
        f"{table.survey_id}, {table.name}: {table.title}",
    )
    for note in table.notes:
        terminal.say(note, "dim")
    if table.notes:
        terminal.say("")


def print_indices(indices: "pd.DataFrame") -> None:
    rows = terminal.records(indices)
    labels = ["survey_id"] if rows[0]["dimension"] == "total" else ["survey_id", "category"]
    title = f"Variant {rows[0]['variant']}"
    if len(labels) == 2 and len({row["survey_id"] for row in rows}) == 1:
        labels, title = ["category"], f"{rows[0]['survey_id']}, variant {rows[0]['variant']}"

    cells = []
    for row in rows:
        cells.append([*(row[label] for label in labels), *_estimates(row)])
        if row["reliability"] != "suppress":
            cells.append([*[""] * len(labels), *_errors(row)])
    headings = ["Survey" if each == "survey_id" else rows[0]["dimension"] for each in labels]
    terminal.print_table(
        [*headings, *(heading for heading, _ in SHOWN.values())],
        cells,
        f"{title}; standard errors in parentheses",
    )
    for reliability, legend in _LEGEND.items():
        if any(row["reliability"] == reliability for row in rows):
            terminal.say(legend, "dim")
    for line in _notes(rows, labels):
        terminal.say(line, "dim")


def figure(row: dict[str, Any], column: str) -> str:
    """One of the headline figures. A TFR that stops short of age 49 says so."""
    if row[column] is None:
        return "-"
    text = f"{row[column]:.{SHOWN[column][1]}f}"
    if column == "tfr_observed" and row.get("last_age") not in (None, 49):
        return f"{text} to age {row['last_age']}"
    return text


def _estimates(row: dict[str, Any]) -> list[str]:
    if row["reliability"] == "suppress":
        return ["*"] * len(SHOWN)
    pattern = "[{}]" if row["reliability"] == "caution" else "{}"
    return ["-" if row[name] is None else pattern.format(figure(row, name)) for name in SHOWN]


def _errors(row: dict[str, Any]) -> list[str]:
    return [
        f"({row[f'{column}_se']:.{digits}f})" if row[f"{column}_se"] else ""
        for column, (_, digits) in SHOWN.items()
    ]


def _notes(rows: Sequence[dict[str, Any]], labels: Sequence[str]) -> list[str]:
    """Each sentence once, with the rows that it is about unless it is about all."""
    shown = [row for row in rows if row["reliability"] != "suppress"] or rows
    about: dict[str, list[str]] = {}
    for row in shown:
        name = " ".join(row[label] for label in labels)
        notes = re.split(r"(?<=\.) (?=[A-Z])", row["note"]) if row["note"] else []
        if row["ci"] is not None and not any(row["ppi_measure"] in note for note in notes):
            notes.insert(0, f"Ci is from {row['ppi_measure']}.")
        for note in dict.fromkeys(notes):
            about.setdefault(note, []).append(name)
    lines: dict[str, list[str]] = {}
    for note, names in about.items():
        prefix = "" if len(names) == len(shown) else f"{', '.join(names)}: "
        lines.setdefault(prefix, []).append(note)
    return [prefix + " ".join(notes) for prefix, notes in lines.items()]
