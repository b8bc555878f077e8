"""Lays out rows of `indicators` as the tables of a survey's report."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from fertility_warehouse.errors import UsageError

Row = Mapping[str, Any]

# The second threshold of macros/reliability.sql.
_USUAL_CAUTION = 50
_LEGEND = {
    "caution": "[ ] marks a small sample, or a rate that lacks its oldest women.",
    "suppress": "* marks a sample too small to show.",
}
# What a report multiplies each unit by, the decimals that it prints, and its words for that.
_PRINTED = {
    "share": (100, 1, "%"),
    "probability": (1000, 0, "per 1,000"),
    "per woman-year": (1000, 0, "per 1,000"),
    "children": (1, 2, ""),
    "years": (1, 1, ""),
    "months": (1, 1, "months"),
    "number": (1, 0, ""),
    "ratio": (100, 1, "per 100"),
    "index": (1, 3, ""),
}


@dataclass(frozen=True)
class Cell:
    """A figure in the unit of its heading. One of too small a sample has no value."""

    value: float | None
    decimals: int
    reliability: str

    def __str__(self) -> str:
        if self.reliability == "suppress":
            return "*"
        if self.value is None:
            return "-"
        text = f"{self.value:,.{self.decimals}f}"
        return f"[{text}]" if self.reliability == "caution" else text


@dataclass(frozen=True)
class ReportTable:
    """Each row has a label, and a cell or None for each heading."""

    survey_id: str
    chapter: str
    name: str
    title: str
    headings: list[str]
    rows: list[tuple[str, list[Cell | None]]]
    notes: list[str]


def query(indicators: str = "indicators", condition: str = "true") -> str:
    """The rows that `lay_out` takes. A table shows only its headline rows for a breakdown."""
    return f"""
        with catalogue as (
            select
                *,
                min(column_order) over (partition by table_name) as table_order,
                is_headline or not bool_or(is_headline) over (partition by table_name) as is_split
            from main.indicator_catalogue
        )
        select * from {indicators} inner join catalogue using (indicator)
        where (dimension = 'total' or is_split) and ({condition})
        order by survey_id, table_order, dimension <> 'total', dimension, category_order, row_order
    """


def lay_out(rows: Iterable[Row], thresholds: Sequence[int] | None = None) -> Iterator[ReportTable]:
    """`thresholds` are the fewest cases to show at all, and to show without brackets."""
    if thresholds and not (len(thresholds) == 2 and 0 <= thresholds[0] <= thresholds[1]):
        raise UsageError("The thresholds are two numbers of cases, the lower first: as in 25 50.")
    for _, of_table in groupby(rows, lambda row: (row["survey_id"], row["table_name"])):
        yield _table(list(of_table), thresholds)


def _table(rows: list[Row], thresholds: Sequence[int] | None) -> ReportTable:
    first = rows[0]
    columns = dict(sorted((row["column_order"], _heading(row)) for row in rows))
    has_groups = len({row["row_label"] for row in rows if row["dimension"] != "total"}) > 1
    lines: dict[tuple[str, str, str], dict[int, Cell]] = {}
    notes = []
    for row in rows:
        cell = _cell(row, thresholds)
        key = row["dimension"], row["category"], row["row_label"]
        lines.setdefault(key, {})[row["column_order"]] = cell
        if row["note"] and cell.reliability != "suppress":
            notes.append(row["note"])
    marks = {cell.reliability for cells in lines.values() for cell in cells.values()}
    notes += [words for mark, words in _LEGEND.items() if mark in marks]
    return ReportTable(
        first["survey_id"],
        first["chapter"],
        first["table_name"],
        f"{first['table_title']}. {first['population']}",
        list(columns.values()),
        [
            (_label(*key, has_groups), [cells.get(column) for column in columns])
            for key, cells in lines.items()
        ],
        list(dict.fromkeys(notes)),
    )


def _heading(row: Row) -> str:
    words = _PRINTED[row["unit"]][2]
    is_plain = not words or words in row["column_label"]
    return row["column_label"] if is_plain else f"{row['column_label']} ({words})"


def _label(dimension: str, category: str, group: str, has_groups: bool) -> str:
    if dimension == "total":
        return group
    is_plain = group == "Total" and not has_groups
    return f"{dimension}: {category}" if is_plain else f"{dimension}: {category}, {group}"


def _cell(row: Row, thresholds: Sequence[int] | None) -> Cell:
    scale, decimals, _ = _PRINTED[row["unit"]]
    reliability = row["reliability"]
    if thresholds and row["unweighted_per_case"]:
        cases = row["n_unweighted"] / row["unweighted_per_case"]
        # Brackets that the stored rule's count does not explain have another reason, and stay.
        floor = "caution" if reliability == "caution" and cases >= _USUAL_CAUTION else "ok"
        marks = zip(thresholds, ("suppress", "caution"), strict=True)
        reliability = next((mark for fewest, mark in marks if cases < fewest), floor)
    if not row["n_unweighted"]:
        return Cell(None, decimals, "ok")
    is_shown = row["value"] is not None and reliability != "suppress"
    return Cell(row["value"] * scale if is_shown else None, decimals, reliability)
