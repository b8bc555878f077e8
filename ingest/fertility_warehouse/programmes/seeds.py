"""The seeds that reading a file needs before SQL can: standard codes and patterns of labels."""

import csv
import re
import unicodedata
from functools import cache

from fertility_warehouse import project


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
