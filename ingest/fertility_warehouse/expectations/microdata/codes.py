"""A rule for each coded variable: its values are standard codes, or have a label."""

import csv
from functools import cache

from fertility_warehouse import project
from fertility_warehouse.expectations.microdata.suites import FEW, WARN
from fertility_warehouse.expectations.microdata.survey import Survey, numbers
from fertility_warehouse.expectations.microdata.tallies import Tally, tally
from fertility_warehouse.expectations.rules import Rule, one_of

_MISSING = {7, 8, 9, 97, 98, 99}
# If many of these codes are strange, the variable was recoded and its other codes mislead too.
_DECISIVE_TOPICS = {"residence", "union", "yes_no"}
# Any code of these can be read; survey_features warns of a method read without its label.
_OPEN_TOPICS = {"own", "method"}


@cache
def _standards(table: str) -> dict[str, tuple[str, set[int]]]:
    """Each variable's topic and standard codes, from the seed that the connectors use."""
    found: dict[str, tuple[str, set[int]]] = {}
    with (project.PROJECT_DIR / "seeds" / "standard_codes.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            if row["table_name"] == table and row["code"] and row["topic"] not in _OPEN_TOPICS:
                found.setdefault(row["variable"], (row["topic"], set()))[1].add(int(row["code"]))
    return found


def rules_and_tallies(survey: Survey, table: str) -> tuple[list[Rule], dict[str, Tally]]:
    standards = _standards(table)
    frame = survey.read(table, ["woman_id", *standards])
    counted = survey.position_of(frame["woman_id"]) >= 0
    rules, tallies = [], {}
    for variable, (topic, standard) in standards.items():
        labelled = {int(code) for code in survey.labels_of(table, variable) if _is_whole(code)}
        description = (
            f"{survey.name_in_file(table, variable)} holds its standard codes "
            f"({', '.join(map(str, sorted(standard)))}) or labelled ones. Others count as missing: "
            "if it was recoded, label it or restore it."
        )
        allowed = [float(code) for code in sorted(standard | labelled | _MISSING)]
        grade = FEW if topic in _DECISIVE_TOPICS else WARN
        rules.append(one_of(f"codes_of_{variable}", description, variable, allowed, **grade))
        tallies[variable] = tally(numbers(frame[variable])[counted])
    return rules, tallies


def _is_whole(code: str) -> bool:
    return code.removeprefix("-").isdecimal()
