"""What survey files would give, found by loading them into a warehouse that is thrown away."""

import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from fertility_warehouse.api.arguments import Paths
from fertility_warehouse.api.results import query_rows
from fertility_warehouse.api.surveys import load
from fertility_warehouse.findings import Finding
from fertility_warehouse.loading.outcomes import LoadError, LoadResult
from fertility_warehouse.progress import Reporter

_RATES = "fertility_rates where window_months = 36"
_INDICES = "proximate_determinants where variant = 'standard'"
# A survey gives a figure if this column has a value for all women in one of these rows.
_FIGURES = {
    "TFR": ("tfr", _RATES),
    "wanted TFR": ("wanted_tfr", _RATES),
    "children ever born": ("children_ever_born", "age_specific_parity"),
    "shares in union": ("share_in_union", "age_specific_marriage"),
    "contraceptive use": ("share_of_women", "contraceptive_mix"),
    "Cm": ("cm", _INDICES),
    "Cc": ("cc", _INDICES),
    "Ci": ("ci", _INDICES),
    "model TFR": ("tfr_model", _INDICES),
    "unmet need": ("unmet_need", "contraceptive_need"),
    "intention of births": ("share_unwanted", "birth_intentions"),
    "child mortality": ("infant_mortality", "child_mortality"),
}


@dataclass(frozen=True)
class Inspection:
    """One survey in the files. `error` says why a load would refuse it.

    `survey` is its row of the table `surveys`, and `cannot_give` has a reason for each figure.
    """

    path: Path
    survey_id: str | None
    findings: tuple[Finding, ...]
    error: str | None = None
    survey: dict[str, Any] = field(default_factory=dict)
    breakdowns: list[str] = field(default_factory=list)
    can_give: list[str] = field(default_factory=list)
    cannot_give: dict[str, str] = field(default_factory=dict)


def inspect(paths: Paths, *, reporter: Reporter | None = None, **settings: Any) -> list[Inspection]:
    """Tell what each survey in the files is and can give. `settings` are those of `load`."""
    with tempfile.TemporaryDirectory(prefix="fertility-") as folder:
        warehouse = Path(folder, "inspected.duckdb")
        try:
            results = load(paths, warehouse, reporter=reporter, **settings)
        except LoadError as error:
            results = error.results
        return [_describe(result, warehouse) for result in results]


def _describe(result: LoadResult, warehouse: Path) -> Inspection:
    if result.error:
        return Inspection(result.path, result.survey_id, result.findings, result.error)

    def select(sql: str) -> list[dict[str, Any]]:
        with query_rows(sql, warehouse, parameters=[result.survey_id]) as (columns, rows):
            return [dict(zip(columns, row, strict=True)) for row in rows]

    can_give, cannot_give = [], {}
    for figure, (column, source) in _FIGURES.items():
        (found,) = select(
            f"select count({column}) > 0 as is_given, min(note) as note from (from {source}) "
            "where survey_id = ? and dimension = 'total'"
        )
        if found["is_given"]:
            can_give.append(figure)
        else:
            cannot_give[figure] = found["note"] or "The files lack what it needs."
    (survey,) = select("from surveys where survey_id = ?")
    breakdowns = select(
        "select distinct dimension from fertility_rates "
        "where survey_id = ? and dimension <> 'total' order by dimension"
    )
    return Inspection(
        result.path,
        result.survey_id,
        result.findings,
        survey=survey,
        breakdowns=[row["dimension"] for row in breakdowns],
        can_give=can_give,
        cannot_give=cannot_give,
    )
