"""A rule for each coded variable: its values are standard codes, or have a label."""

from functools import cache

from fertility_warehouse.expectations.microdata.suites import FEW, WARN
from fertility_warehouse.expectations.microdata.survey import Survey, numbers
from fertility_warehouse.expectations.microdata.tallies import Tally, tally
from fertility_warehouse.expectations.rules import Rule, one_of
from fertility_warehouse.programmes import seeds

_MISSING = {7, 8, 9, 97, 98, 99}
# If many of these codes are strange, the variable was recoded and its other codes mislead too.
_DECISIVE_TOPICS = {"residence", "union", "yes_no", "method"}


@cache
def _standards(table: str) -> dict[str, tuple[str, set[int]]]:
    """Each variable's topic and standard codes, from the seed that the connectors use."""
    found: dict[str, tuple[str, set[int]]] = {}
    for row in seeds.rows("standard_codes"):
        # A region may have any code, and so may a method where the programme has a list of them.
        is_open = row["topic"] in ("own", "region") or (row["topic"] == "method" and row["code"])
        if row["table_name"] == table and not is_open:
            _, codes = found.setdefault(row["variable"], (row["topic"], set()))
            codes.update([int(row["code"])] if row["code"] else [])
    return found


def rules_and_tallies(survey: Survey, table: str) -> tuple[list[Rule], dict[str, Tally]]:
    standards = _standards(table)
    frame = survey.read(table, ["woman_id", *standards])
    counted = survey.position_of(numbers(frame["woman_id"])) >= 0
    rules, tallies = [], {}
    for variable, (topic, standard) in standards.items():
        labelled = {int(code) for code in survey.labels_of(table, variable) if _is_whole(code)}
        if topic == "education" and not standard | labelled:
            continue  # Its connector reads it by rank, and says so.
        name = survey.name_in_file(table, variable)
        usual = f" and are not its standard codes {tuple(sorted(standard))}" if standard else ""
        rules.append(
            one_of(
                f"codes_of_{variable}",
                f"{name} holds standard codes or labelled ones.",
                variable,
                [float(code) for code in sorted(standard | labelled | _MISSING)],
                fault=f"have codes in {name} that have no label{usual}, and count as missing",
                next_step="Label them, or write the answers in words.",
                **(FEW if topic in _DECISIVE_TOPICS else WARN),
            )
        )
        tallies[variable] = tally(numbers(frame[variable])[counted])
    return rules, tallies


def _is_whole(code: str) -> bool:
    return code.removeprefix("-").isdecimal()
