"""Extracts of women from IPUMS-DHS.

Its codes are its own, and most could not be confirmed, so every answer is read by its label. That
is how plain files are read, and an extract fills their raw tables.
"""

from collections.abc import Sequence

import numpy as np

from fertility_warehouse import countries
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes import seeds
from fertility_warehouse.programmes.connector import Connector, Role
from fertility_warehouse.programmes.histories import History
from fertility_warehouse.programmes.identity import Sample
from fertility_warehouse.programmes.marks import Answers
from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.plain import BIRTHS, BREAKDOWNS, WOMEN
from fertility_warehouse.programmes.reading import Reading, Values
from fertility_warehouse.programmes.values import Rows

# IPUMS's names for each column, best first.
_WOMEN = {
    "own_id": ("idhspid", "caseid"),
    "weight": ("perweight",),
    "cluster_id": ("idhspsu", "psu", "clusterno"),
    "stratum_id": ("idhsstrata", "strata"),
    "residence": ("urban",),
    "education": ("educlvl",),
    "wealth": ("wealthq",),
    "religion": ("religion",),
    "union_status": ("marstat", "currmarr"),
    "children_ever_born": ("cheb",),
    "living_children": ("chebalive",),
    "ideal_children": ("idealkid",),
    "age_at_first_union": ("agefrstmar",),
    "age_at_first_sex": ("age1stseximp",),
    "age_at_first_birth": ("ageat1stbirth",),
    "method": ("fpmethnow",),
    "is_pregnant": ("pregnant",),
    "is_breastfeeding": ("bfeedanynow",),
    "is_amenorrhoeic": ("ppamennow",),
    "is_abstaining": ("ppabstainnow",),
    "had_sex_last_month": ("sexactiv4wk",),
    **{
        f"factor_{it}": (f"awfact{letter}",) for it, letter in zip(BREAKDOWNS, "turew", strict=True)
    },
}
_BIRTHS = {
    "is_multiple": "kidtwin",
    "sex": "kidsex",
    "is_alive": "kidalive",
    "age_at_death_months": "kidagediedimp",
}
# Ethiopia, Nepal and Afghanistan have their dates in variables of their own.
_CALENDARS = ("_et", "_np", "_af", "")
_MISSING_DATE, _NO_DATE = 9998, 9999


def role(names: Names) -> Role | None:
    if "v008" in names or not names.matching("idhspid|perweight.*|intdatecmc.*"):
        return None
    is_of_others = names.has_any("bidx", "kiddobcmc", "perweightmn", "hhlineno")
    return "other" if is_of_others else "whole"


def read(reading: Reading) -> None:
    names, title = reading.women, reading.women.file.title
    if role(names) == "other":
        raise FertilityError(
            f"{title} is an IPUMS-DHS extract whose unit is not women. Request one of women, "
            "with KIDDOBCMC_ALL."
        )
    calendars = [
        ending
        for ending in _CALENDARS
        if f"intdatecmc{ending}" in names and f"dobcmc{ending}" in names
        if names.series(f"kiddobcmc{ending}")
    ]
    if not calendars or not ("perweight" in names or reading.settings.weight):
        raise FertilityError(
            f"{title} lacks one of PERWEIGHT, INTDATECMC, DOBCMC and KIDDOBCMC_ALL, or has the "
            "dates in different calendars. Request the extract again with all four."
        )
    reading.marks.of_sample, reading.marks.sample_of = ["sample", "country", "year"], _sample
    found = {column: [name] for column, own in _WOMEN.items() if (name := names.find(*own))}
    if regions := names.matching(r"geo_[a-z]{2}\d{4}") + names.matching(r"geo_[a-z]{2}\d{4}_\d{4}"):
        found["region"] = regions
    series = {column: own for column, stem in _BIRTHS.items() if (own := names.series(stem))}
    dates = _Dates(names, calendars)
    history = History(reading, BIRTHS, series, dates=dates.of_births)

    def derive(rows: Rows) -> Values:
        history.append(rows)
        return dates.of_women(rows)

    also = [*history.names, *dates.names]
    reading.read_women(_labelled(reading, found), also, derive, ("interview_cmc", "birth_cmc"))


class _Dates:
    """Each woman's dates, all in the first calendar that has her interview."""

    def __init__(self, names: Names, calendars: list[str]) -> None:
        self._interview = [names.find(f"intdatecmc{it}") or "" for it in calendars]
        self._born = [names.find(f"dobcmc{it}") or "" for it in calendars]
        self._births = [names.series(f"kiddobcmc{it}") for it in calendars]
        self.names = [*self._interview, *self._born]
        self.names += [name for series in self._births for name in series.values()]

    def of_women(self, rows: Rows) -> Values:
        dates = {"interview_cmc": self._interview, "birth_cmc": self._born}
        return {column: _known(self._pick(rows, own)) for column, own in dates.items()}

    def of_births(self, rows: Rows) -> tuple[np.ndarray, np.ndarray]:
        numbers = range(1, max(max(series) for series in self._births) + 1)
        dates = np.stack([self._pick(rows, [it.get(n) for it in self._births]) for n in numbers])
        return _known(dates), (dates > 0) & (dates < _NO_DATE)

    def _pick(self, rows: Rows, names: Sequence[str | None]) -> np.ndarray:
        applies = [rows.numbers(name) < _MISSING_DATE for name in self._interview]
        values = [rows.numbers(name, "integer") if name else np.nan for name in names]
        return np.select(applies, values, np.nan)


def _known(dates: np.ndarray) -> np.ndarray:
    return np.where((dates > 0) & (dates < _MISSING_DATE), dates, np.nan)


def _labelled(reading: Reading, found: dict[str, list[str]]) -> dict[str, list[str]]:
    described = reading.women.describe(name for own in found.values() for name in own)
    unlabelled = [
        column
        for column, (name, *_) in found.items()
        if column in seeds.read_by_label(WOMEN.name) and not described[name].value_labels
    ]
    if unlabelled:
        listed = ", ".join(found[column][0] for column in unlabelled[:5])
        reading.tables.note(
            "ipums_labels",
            "warning",
            f"{len(unlabelled)} variables have no labels, and are left out: {listed}.",
            "Put the extract's .xml beside it, under the same name.",
        )
    return {column: own for column, own in found.items() if column not in unlabelled}


def _sample(answers: Answers) -> Sample:
    """A sample's code is the country's in ISO's digits, then two more."""
    code, label = answers.get("sample", ("", ""))
    country = countries.get(answers.get("country", (code[:-2],))[0])
    year = answers.get("year", ("",))[0]
    return Sample(
        f"sample {label[:30]!r}" if code else " ".join(it for _, it in answers.values()) or None,
        country=country.dhs_code if country else None,
        iso3=country.iso3 if country else None,
        year=int(year) if year.isdecimal() else None,
    )


CONNECTOR = Connector(
    programme="IPUMS",
    id_suffix="DHS",
    role=role,
    read=read,
    keys=(),
    women=WOMEN,
    births=BIRTHS,
    other_names=[*(name for own in _WOMEN.values() for name in own), *_BIRTHS.values()],
)
