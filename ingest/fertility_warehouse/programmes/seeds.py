"""The seeds that reading a file needs before SQL can: countries, standard codes and labels."""

import csv
import re
import unicodedata
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache

from fertility_warehouse import project
from fertility_warehouse.errors import UsageError


@cache
def rows(seed: str) -> list[dict[str, str]]:
    with (project.PROJECT_DIR / "seeds" / f"{seed}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def unaccented(text: str) -> str:
    letters = unicodedata.normalize("NFD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def words(label: str) -> str:
    """A label as patterns see it, here and in the model survey_labels."""
    return re.sub(r"[\W_]+", " ", unaccented(label)).strip()


def meaning(topic: str, label: str) -> str | None:
    patterns = (row for row in rows("label_patterns") if row["topic"] == topic)
    return next((it["meaning"] for it in patterns if re.search(it["pattern"], words(label))), None)


@cache
def read_by_label(table: str) -> set[str]:
    """The columns of a raw table whose meaning SQL takes from their labels."""
    return {row["variable"] for row in rows("standard_codes") if row["table_name"] == table}


@dataclass(frozen=True)
class Country:
    iso3: str
    iso2: str
    dhs_code: str


def find_country(text: str) -> Country | None:
    """By its name, or its ISO code of three letters or of digits."""
    wanted = words(text).lstrip("0")
    for row in rows("countries") if wanted else ():
        if wanted in (row["iso3"].lower(), row["iso_numeric"].lstrip("0"), words(row["name"])):
            return Country(row["iso3"], row["iso2"], row["dhs_code"] or row["iso2"])
    return None


def require_country(text: str) -> Country:
    if country := find_country(text):
        return country
    names = [row["name"] for row in rows("countries")]
    close = [name for name in names if words(text) in words(name)]
    close = close[:3] or get_close_matches(text.title(), names, n=2)
    hint = f"Did you mean {' or '.join(close)}?" if close else "Give a code, such as UG or UGA."
    raise UsageError(f"There is no country {text!r}. {hint}")
