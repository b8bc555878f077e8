"""The command show: the indices, printed as a DHS report would."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Warehouse
from fertility_warehouse.errors import FertilityError

# Column of proximate_determinants, heading and decimals.
_SHOWN = (
    ("cm", "Cm", 3),
    ("cc", "Cc", 3),
    ("ci", "Ci", 3),
    ("ca", "Ca", 3),
    ("tfr_model", "Model TFR", 2),
    ("tfr_observed", "TFR", 2),
)
_LEGEND = {
    "caution": "[ ] marks a small sample.",
    "suppress": "* marks a sample too small to show.",
}


def show(
    survey: Annotated[str | None, typer.Argument(help="One survey; all if left out.")] = None,
    by: Annotated[str, typer.Option(help="A breakdown, such as residence or region.")] = "total",
    variant: Annotated[str, typer.Option(help="A variant of the model.")] = "standard",
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Show Bongaarts' indices with their standard errors."""
    print_indices(warehouse, survey, by, variant)


def print_indices(
    warehouse: Path, survey: str | None = None, dimension: str = "total", variant: str = "standard"
) -> None:
    rows = _indices(warehouse, survey, dimension, variant)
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
        [*headings, *(heading for _, heading, _ in _SHOWN)],
        cells,
        f"{title}; standard errors in parentheses",
    )
    for reliability, legend in _LEGEND.items():
        if any(row["reliability"] == reliability for row in rows):
            terminal.say(legend, "dim")
    for line in _notes(rows, labels):
        terminal.say(line, "dim")


def _indices(
    warehouse: Path, survey: str | None, dimension: str, variant: str
) -> list[dict[str, Any]]:
    from fertility_warehouse.warehouse import database

    with database.connect(warehouse) as connection:
        conditions, values = ["true"], list[str]()
        for column, kind, asked in (
            ("survey_id", "survey", survey),
            ("dimension", "breakdown", dimension),
            ("variant", "variant", variant),
        ):
            source = f"from proximate_determinants where {' and '.join(conditions)}"
            found = connection.execute(f"select distinct {column} {source} order by 1", values)
            known = [name for (name,) in found.fetchall()]
            if not known:
                raise FertilityError(f"{warehouse} has no surveys. Add one with `fertility load`.")
            if asked is not None:
                conditions.append(f"{column} = ?")
                values.append(_match(kind, asked, known))
        result = connection.execute(
            f"select * from proximate_determinants where {' and '.join(conditions)} "
            "order by survey_id, category_order",
            values,
        )
        names = [column[0] for column in result.description]
        return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def _match(kind: str, asked: str, known: Sequence[str]) -> str:
    if asked in known:
        return asked
    for name in known:
        if name.casefold() == asked.casefold():
            return name
    listed = ", ".join(known[:20]) + (" and more" if len(known) > 20 else "")
    raise FertilityError(f"There is no {kind} {asked} to show. Choose from {listed}.")


def _estimates(row: dict[str, Any]) -> list[str]:
    if row["reliability"] == "suppress":
        return ["*"] * len(_SHOWN)
    pattern = "[{}]" if row["reliability"] == "caution" else "{}"
    return [
        "-" if row[column] is None else pattern.format(f"{row[column]:.{digits}f}")
        for column, _, digits in _SHOWN
    ]


def _errors(row: dict[str, Any]) -> list[str]:
    return [
        f"({row[f'{column}_se']:.{digits}f})" if row[f"{column}_se"] else ""
        for column, _, digits in _SHOWN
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
    return [
        note if len(names) == len(shown) else f"{', '.join(names)}: {note}"
        for note, names in about.items()
    ]
