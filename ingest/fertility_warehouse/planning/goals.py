"""What a plan aims at, and whether a survey's women can reach it."""

from dataclasses import dataclass
from math import ceil, floor
from typing import Any

import duckdb

from fertility_warehouse.errors import FertilityError, UsageError

_COLUMNS = {"prevalence": "contraceptive_prevalence", "tfr": "tfr", "need_met": "share_need_met"}

_TODAY = """
    with needs as (
        from contraceptive_need
        where survey_id = $1 and dimension = 'total' and population = 'in_union'
    )
    select
        survey_id, year, iso3, tfr_observed as tfr, prevalence, cc, indices.note,
        (select count(unmet_need) > 0 from needs) as tells_need,
        (select any_value(note) from needs where definition = 'study') as need_note
    from surveys
    inner join proximate_determinants as indices using (survey_id)
    where survey_id = $1 and dimension = 'total' and variant = 'standard'
"""


@dataclass(frozen=True)
class Today:
    """What a survey measured. The notes say why a figure is None."""

    survey_id: str
    year: int
    iso3: str | None
    tfr: float | None
    prevalence: float | None
    cc: float | None
    note: str | None
    tells_need: bool
    need_note: str | None

    @classmethod
    def of(cls, connection: duckdb.DuckDBPyConnection, survey_id: str) -> "Today":
        (row,) = connection.execute(_TODAY, [survey_id]).fetchall()
        return cls(*row)


@dataclass(frozen=True)
class Goal:
    """`kind` is prevalence, tfr or need_met."""

    kind: str
    value: float
    year: int

    @classmethod
    def among(cls, year: int | None, **values: float | None) -> "Goal | None":
        """The one goal that is given, if any is."""
        given = [(kind, value) for kind, value in values.items() if value is not None]
        if not given:
            return None
        if len(given) > 1:
            raise UsageError("A plan has one goal. Keep one of --prevalence, --tfr and --need-met.")
        if year is None:
            raise UsageError("The goal has no year. Give one, as in --by 2035.")
        return cls(*given[0], year)

    def __str__(self) -> str:
        aims = {
            "prevalence": f"a prevalence of {100 * self.value:g}%",
            "tfr": f"a TFR of {self.value:g}",
            "need_met": f"{100 * self.value:g}% of unmet need met",
        }
        return f"{aims[self.kind]} by {self.year}"

    def path(self, today: Today, start: int) -> list[dict[str, Any]]:
        """Its rows of projection_assumptions. The survey's figure holds until `start`."""
        at_start = {"prevalence": today.prevalence, "tfr": today.tfr, "need_met": 0}[self.kind]
        points = [(start, at_start)] if start > today.year else []
        points.append((self.year, self.value))
        return [{"year": year, _COLUMNS[self.kind]: value} for year, value in points]

    def check(self, today: Today) -> None:
        """Refuse a goal that contraception cannot reach, saying what it can."""
        name = today.survey_id
        if not today.tfr or today.prevalence is None or today.cc is None:
            raise FertilityError(
                f"A plan needs a TFR and a prevalence, and {name} lacks one. {today.note or ''}"
            )
        if not today.prevalence or today.cc <= 0:
            raise FertilityError(
                f"The prevalence of {name} is {today.prevalence:.0%}, from which Bongaarts' model "
                "cannot start. Import a run with a base year's tfr and a method_mix instead."
            )
        if self.kind == "need_met" and not today.tells_need:
            raise FertilityError(
                f"{name} cannot tell unmet need. {today.need_note or ''} "
                "Give the goal as --prevalence or --tfr."
            )
        # Cc falls in a straight line with prevalence, and the TFR with Cc.
        slope = (1 - today.cc) / today.prevalence
        highest_tfr = today.tfr / today.cc
        low, high = {
            "prevalence": (0, min(1, 1 / slope)),
            "tfr": (max(0, highest_tfr * (1 - slope)), highest_tfr),
            "need_met": (0, 1),
        }[self.kind]
        if not low <= self.value <= high:
            unit = "" if self.kind == "tfr" else ", as a share such as 0.5"
            raise FertilityError(
                f"--{self.kind.replace('_', '-')} {self.value:g} cannot be reached by "
                f"contraception with the method mix of {name}. "
                f"Give one from {ceil(100 * low) / 100:g} to {floor(100 * high) / 100:g}{unit}."
            )
