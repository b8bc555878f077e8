"""Finds a country of the seed `countries` by its code or its name."""

import csv
import re
import unicodedata
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.project import PROJECT_DIR

# What people write, where it is not the UN's name or that name less its brackets.
_OTHER_NAMES = {
    "BRN": ("Brunei",),
    "CIV": ("Ivory Coast",),
    "COD": ("DRC", "DR Congo", "Congo, Dem. Rep.", "Democratic Republic of Congo"),
    "COG": ("Republic of the Congo", "Congo, Rep."),
    "CPV": ("Cape Verde",),
    "CZE": ("Czech Republic",),
    "GBR": ("UK",),
    "GMB": ("The Gambia",),
    "HKG": ("Hong Kong",),
    "KGZ": ("Kyrgyz Republic",),
    "KOR": ("South Korea",),
    "LAO": ("Laos", "Lao PDR"),
    "MAC": ("Macao",),
    "MDA": ("Moldova",),
    "MMR": ("Burma",),
    "PRK": ("North Korea",),
    "PSE": ("Palestine",),
    "RUS": ("Russia",),
    "SWZ": ("Swaziland",),
    "SYR": ("Syria",),
    "TLS": ("East Timor",),
    "TUR": ("Turkey",),
    "TWN": ("Taiwan",),
    "TZA": ("Tanzania",),
    "USA": ("United States",),
}


class UnknownCountry(FertilityError, ValueError):
    """The text is no country's code or name."""


@dataclass(frozen=True)
class Country:
    iso3: str
    iso2: str
    iso_numeric: int
    name: str
    # DHS's own two letters, where it has surveyed the country; else ISO's.
    dhs_code: str


@cache
def listed() -> tuple[Country, ...]:
    with (PROJECT_DIR / "seeds" / "countries.csv").open(encoding="utf-8", newline="") as file:
        return tuple(
            Country(
                row["iso3"],
                row["iso2"],
                int(row["iso_numeric"]),
                row["name"],
                row["dhs_code"] or row["iso2"],
            )
            for row in csv.DictReader(file)
        )


def get(text: str) -> Country | None:
    return _by_key().get(_key(text))


def find(text: str) -> Country:
    """By an ISO code or a name, whatever its case, accents and spaces."""
    key, known = _key(text), _by_key()
    if key in known:
        return known[key]
    containing = [name for name in known if len(key) > 3 and key in name]
    close = get_close_matches(key, known, n=1, cutoff=0.5)
    nearest = dict.fromkeys(known[name] for name in containing or close)
    names = " or ".join(f"{each.name} ({each.iso3})" for each in list(nearest)[:3])
    advice = f"Did you mean {names}?" if names else "Give its ISO code, such as UGA."
    raise UnknownCountry(f"There is no country {text}. {advice}")


def of_dhs_code(text: str) -> Country | None:
    """Where DHS has given a country the letters that ISO gives another, it is that one."""
    found = [each for each in listed() if each.dhs_code == text.upper()]
    return max(found, key=lambda each: each.dhs_code != each.iso2, default=None)


def code(text: str) -> str:
    """ISO's three letters. Two that are no country's are kept, since a survey may have them."""
    if re.fullmatch("[A-Za-z]{2}", text):
        known = get(text) or of_dhs_code(text)
        return known.iso3 if known else text.upper()
    return find(text).iso3


def is_code(text: str) -> bool:
    """Whether `code` could have given it."""
    known = get(text)
    return known.iso3 == text if known else bool(re.fullmatch("[A-Z]{2}", text))


@cache
def _by_key() -> dict[str, Country]:
    return {
        _key(name): country
        for country in listed()
        for name in (
            *(country.iso3, country.iso2, str(country.iso_numeric)),
            *(country.name, country.name.partition(" (")[0]),
            *_OTHER_NAMES.get(country.iso3, ()),
        )
    }


def _key(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text).casefold()
    return "".join(filter(str.isalnum, letters)).lstrip("0")
