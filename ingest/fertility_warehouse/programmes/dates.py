"""Dates as people keep them: century-month codes, a year and a month, or ISO dates."""

import re
from dataclasses import dataclass

import numpy as np

from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.values import Rows

FORMS = ("cmc", "date", "year", "month")
_ISO = re.compile(r"(\d{4})-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01])([T ].*)?)?")
_CMC_OF_1970 = 70 * 12 + 1


def has_date(names: Names, stem: str) -> bool:
    return names.has_any(*(f"{stem}_{form}" for form in FORMS))


@dataclass(frozen=True)
class Dates:
    """The variables, such as birth_year and birth_month, that give one date."""

    file: Names
    names: tuple[str, ...]
    takes_codes: bool = False

    @classmethod
    def find(cls, names: Names, stem: str, what: str) -> "Dates":
        cmc, date, year, month = (names.find(f"{stem}_{form}") for form in FORMS)
        if single := cmc or date:
            return cls(names, (single,), takes_codes=bool(cmc))
        if year and month:
            return cls(names, (year, month))
        forms = f"{stem}_cmc, {stem}_date, or {stem}_year and {stem}_month"
        raise names.require(what, forms, f"--map {stem}_cmc=NAME")

    def read(self, rows: Rows) -> np.ndarray:
        """As century-month codes."""
        if len(self.names) == 2:
            years, months = (rows.numbers(name, "integer") for name in self.names)
            if (odd := (months < 1) | (months > 12)).any():
                raise rows.fault(self.names[1], odd, "which is no month. Impute it, or empty it")
            if (odd := (years < 1300) | (years > 2700)).any():
                raise rows.fault(self.names[0], odd, "which is no year. Give four digits")
            return 12 * (years - 1900) + months
        (name,) = self.names
        if origin := self.file.describe([name])[name].date_origin:
            return _from_count(rows.numbers(name), *origin)
        texts = rows.text(name)
        codes = {text: self._from_text(text) for text in set(texts) - {None}}
        if odd_texts := sorted(text for text, code in codes.items() if code is None):
            form = "a century-month code or " if self.takes_codes else ""
            why = f"which is not {form}a date in the form 2015-06-30 or 2015-06. Write it so"
            raise rows.fault(name, texts == odd_texts[0], why)
        return np.array([codes.get(text, np.nan) for text in texts], float)

    def _from_text(self, text: str) -> int | None:
        if iso := _ISO.fullmatch(text):
            return 12 * (int(iso[1]) - 1900) + int(iso[2])
        return int(text) if self.takes_codes and re.fullmatch(r"\d{1,4}", text) else None


def _from_count(counts: np.ndarray, origin: str, unit: str) -> np.ndarray:
    """Stata and SPSS store a date as a count of some unit since some day."""
    elapsed = np.floor(np.nan_to_num(counts)).astype(np.int64).astype(f"timedelta64[{unit}]")
    months = (np.datetime64(origin) + elapsed).astype("datetime64[M]").astype(np.int64)
    return np.where(np.isnan(counts), np.nan, months + _CMC_OF_1970)
