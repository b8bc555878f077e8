"""A survey's country, calendar, year and id, from its interviews and its name."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date

from fertility_warehouse import countries
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.findings import Finding
from fertility_warehouse.programmes import seeds
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.sources import DHS_NAME

_FIRST_YEAR = 1970
# The last year of fieldwork under each of DHS's phases, set generously. Recalled; unverified.
_PHASE_ENDS = {4: 2006, 5: 2011, 6: 2016, 7: 2022}
_ID = re.compile(r"([A-Za-z]{2})[-_]?(\d{4})([A-Za-z]*)")


@dataclass(frozen=True)
class Sample:
    """What a file says of the survey that some of its rows are from. `mark` is how it says so."""

    mark: str | None = None
    survey_id: str | None = None
    country: str | None = None
    iso3: str | None = None
    phase: int | None = None
    year: int | None = None


@dataclass(frozen=True)
class Identity:
    survey_id: str
    country_code: str | None
    iso3: str | None
    phase: int | None
    year: int
    calendar_offset_months: int
    findings: tuple[Finding, ...]


@dataclass(frozen=True)
class Identifier:
    """`suffix` ends an id. Without one the programme is unknown, and the country may be too."""

    title: str
    suffix: str | None
    file_names: Sequence[str]
    settings: Settings

    def identify(self, sample: Sample, median_month: int, survey_id: str | None) -> Identity:
        survey_id = survey_id or sample.survey_id or self._id_in_name()
        sample = self._completed(sample, survey_id)
        in_id = _ID.fullmatch(survey_id or "")
        stated_year = sample.year or (int(in_id[2]) if in_id else None)
        calendar = self.settings.calendar or self._calendar(sample, median_month, stated_year)
        offset = _offset(calendar, median_month)
        year = year_of(median_month + offset)
        if not _FIRST_YEAR <= year <= date.today().year + 1:
            raise FertilityError(
                f"The median interview in {self.title} has century-month code {median_month}, "
                f"which read as {calendar.title()} is the year {year}. Name its calendar with "
                "--calendar, or check that the dates are century-month codes."
            )
        findings = []
        if stated_year and abs(stated_year - year) > 1:
            message = (
                f"The median interview, read as {calendar.title()}, is in {year} and not "
                f"{stated_year}, and that year is used."
            )
            advice = "If it is wrong, name the calendar with --calendar."
            findings.append(Finding.of("year_matches_id", "warning", message, advice))
        country = self.settings.country or sample.country
        iso3 = None if self.settings.country else sample.iso3
        if country and len(country) == 3:
            named = countries.find(country)
            country, iso3 = named.dhs_code if self.suffix == "DHS" else named.iso2, named.iso3
        survey_id = survey_id or self._new_id(country, year)
        if self.suffix and not country:
            raise FertilityError(
                f"Neither {self.title} nor the id {survey_id} tells the country. Name it with "
                f"--country, or give an id such as UG2011{self.suffix} with --survey."
            )
        return Identity(survey_id, country, iso3, sample.phase, year, offset, tuple(findings))

    def _id_in_name(self) -> str | None:
        """Where no programme gives an id, a folder or a workbook may be named by one."""
        found = (_ID.fullmatch(name.partition(".")[0]) for name in self.file_names)
        return None if self.suffix else next((it[0] for it in found if it), None)

    def _completed(self, sample: Sample, survey_id: str | None) -> Sample:
        """With what the id or a name such as UGIR60FL or SD2014MICS tells, should the data not."""
        country = phase = None
        for name in map(str.lower, reversed(self.file_names)):
            if self.suffix == "DHS" and (named := DHS_NAME.match(name)):
                country, phase = named["country"], max(1, int(named["phase"]))
            elif re.match(rf"[a-z]{{2}}\d{{4}}{(self.suffix or '').lower()}", name):
                country = name[:2]
        if in_id := re.match(r"([A-Za-z]{2})[-_]?\d", survey_id or ""):
            country = in_id[1]
        country = sample.country or (country and country.upper())
        return replace(sample, country=country, phase=sample.phase or phase)

    def _new_id(self, country: str | None, year: int) -> str:
        if country:
            return f"{country}{year}{self.suffix or 'SURVEY'}"
        if self.suffix:
            cause = "no v000 gives its code" if self.suffix == "DHS" else "its files name none"
            raise FertilityError(
                f"The country of {self.title} cannot be told: {cause}. "
                f"Name the survey with --survey, as in --survey UG2011{self.suffix}."
            )
        name = re.sub(r"[^A-Za-z0-9]+", "_", seeds.unaccented(self.file_names[1].partition(".")[0]))
        return f"{name[:50].strip('_') or 'survey'}_{year}"

    def _calendar(self, sample: Sample, median: int, stated_year: int | None) -> str:
        """Where the codes can show that a file is already Gregorian, they are believed."""
        country = sample.country or self.settings.country
        if country in ("ET", "ETH") and self._is_ethiopian(sample.phase, median, stated_year):
            return "ethiopian"
        if country in ("NP", "NPL") and not 800 <= median <= 1800:
            return "nepali"
        if country in ("AF", "AFG") and median < 1300:
            return "afghan"
        if country in ("TH", "THA") and median > 6000:
            return "thai"
        return "gregorian"

    def _is_ethiopian(self, phase: int | None, median: int, stated_year: int | None) -> bool:
        as_is, converted = year_of(median), year_of(median + _offset("ethiopian", median))
        if converted > _PHASE_ENDS.get(phase or 0, date.today().year):
            return False
        if stated_year and not phase:
            return abs(converted - stated_year) < abs(as_is - stated_year)
        return self.suffix == "DHS"


def year_of(century_month: float) -> int:
    return 1900 + int(century_month - 1) // 12


def _offset(calendar: str, median: int) -> int:
    if calendar == "nepali":
        # Nepal 1996 counts its months from the Nepali year 2000; later surveys from 1900.
        return 519 if median < 800 else -681
    return {"gregorian": 0, "ethiopian": 92, "afghan": 255, "thai": -543 * 12}[calendar]
