"""A survey's country, calendar, year and id, from its interviews and its name."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import pairwise

import numpy as np

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes.files import DHS_NAME
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.tables import Tables

_FIRST_YEAR = 1970
# Fieldwork can pause, as it did for most of 2020, but two rounds are further apart than this.
_GAP_MONTHS = 18
_SHARE_EACH_SIDE = 0.05


@dataclass
class Fieldwork:
    """What a layout learns of the survey as it reads the women's file."""

    programme: str
    title: str
    country: str | None = None
    country_in_name: str | None = None
    phase: int | None = None
    rows: int = 0
    months: Counter[int] = field(default_factory=Counter)

    @classmethod
    def from_names(cls, programme: str, title: str, file_names: Sequence[str]) -> "Fieldwork":
        """With what a name such as UGIR60FL or SD2014MICS tells, should the data not."""
        for name in map(str.lower, file_names):
            if programme == "DHS" and (named := DHS_NAME.match(name)):
                phase = max(1, int(named["phase"]))
                return cls(programme, title, None, named["country"].upper(), phase)
            if re.match(rf"[a-z]{{2}}\d{{4}}{programme.lower()}", name):
                return cls(programme, title, None, name[:2].upper())
        return cls(programme, title)

    def add(self, interview_months: np.ndarray) -> None:
        self.rows += len(interview_months)
        known = interview_months[~np.isnan(interview_months)]
        months, counts = np.unique(known.astype(np.int64), return_counts=True)
        self.months.update(dict(zip(months.tolist(), counts.tolist(), strict=True)))

    def pooled(self, evidence: str) -> FertilityError:
        return FertilityError(
            f"{self.title} pools several surveys ({evidence}). "
            "Save each survey to a file of its own, and load those."
        )


@dataclass(frozen=True)
class Identity:
    survey_id: str
    country_code: str
    year: int
    calendar_offset_months: int


def country_of(fieldwork: Fieldwork, settings: Settings, survey_id: str | None) -> str:
    in_id = re.match(r"([A-Za-z]{2})[-_]?\d", survey_id or "")
    country = (
        settings.country
        or fieldwork.country
        or (in_id and in_id[1].upper())
        or fieldwork.country_in_name
    )
    if country:
        return country
    if survey_id:
        raise FertilityError(
            f"Neither {fieldwork.title} nor the id {survey_id} tells the country. Give its two "
            f"letters with --country, or an id such as UG2011{fieldwork.programme} with --survey."
        )
    example = "SD2014MICS" if fieldwork.programme == "MICS" else "UG2011DHS"
    cause = "MICS files name none" if fieldwork.programme == "MICS" else "no v000 gives its code"
    raise FertilityError(
        f"The country of {fieldwork.title} cannot be told: {cause}. "
        f"Name the survey with --survey, as in --survey {example}."
    )


def identify(
    fieldwork: Fieldwork, settings: Settings, survey_id: str | None, tables: Tables
) -> Identity:
    country = country_of(fieldwork, settings, survey_id)
    months = sorted(fieldwork.months)
    share_by = np.cumsum([fieldwork.months[month] for month in months]) / fieldwork.months.total()
    median = months[int(np.searchsorted(share_by, 0.5))]
    calendar = settings.calendar or _usual_calendar(fieldwork.country or country, median)
    offset = _offset(calendar, median)
    year = _year(median + offset)

    for (before, after), share in zip(pairwise(months), share_by, strict=False):
        if after - before > _GAP_MONTHS and _SHARE_EACH_SIDE <= share <= 1 - _SHARE_EACH_SIDE:
            raise fieldwork.pooled(
                f"its interviews stop in {_year(before + offset)} "
                f"and start again in {_year(after + offset)}"
            )
    if not _FIRST_YEAR <= year <= date.today().year + 1:
        raise FertilityError(
            f"The median interview in {fieldwork.title} has century-month code {median}, which "
            f"read as {calendar.title()} is the year {year}. Name its calendar with --calendar, "
            "or check that the dates are century-month codes."
        )
    in_id = re.fullmatch(r"[A-Za-z]{2}(\d{4})(?:DHS|MICS)", survey_id or "")
    if in_id and abs(int(in_id[1]) - year) > 1:
        tables.warn(
            "year_matches_id",
            "The year in the survey's id is that of its interviews.",
            f"The median interview, read as {calendar.title()}, is in {year}, and that year is "
            "used. If it is wrong, name the calendar with --calendar.",
        )
    return Identity(survey_id or f"{country}{year}{fieldwork.programme}", country, year, offset)


def _year(century_month: int) -> int:
    return 1900 + (century_month - 1) // 12


def _usual_calendar(country: str, median: int) -> str:
    """Where the codes themselves can show that a file is already Gregorian, they are believed."""
    if country == "ET":
        return "ethiopian"
    if country == "NP" and not 800 <= median <= 1800:
        return "nepali"
    if country == "AF" and median < 1300:
        return "afghan"
    if country == "TH" and median > 6000:
        return "thai"
    return "gregorian"


def _offset(calendar: str, median: int) -> int:
    if calendar == "nepali":
        # Nepal 1996 counts its months from the Nepali year 2000; later surveys from 1900.
        return 519 if median < 800 else -681
    return {"gregorian": 0, "ethiopian": 92, "afghan": 255, "thai": -543 * 12}[calendar]
