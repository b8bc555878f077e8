"""Checks of one survey's raw rows. The rules are listed in suites.py."""

from fertility_warehouse.expectations.microdata import codes, measures, suites
from fertility_warehouse.expectations.microdata.survey import Read, Survey
from fertility_warehouse.expectations.microdata.tallies import validate
from fertility_warehouse.findings import Finding


def check_survey(programme: str, read: Read) -> list[Finding]:
    """The outcome of each rule whose variables the survey has.

    `read(table, columns)` gives the survey's rows of a raw table, with nulls in a column that its
    files lack, and no rows if they lack the table.
    """
    survey = Survey(programme, read)
    names = survey.names_in_file
    women_codes, women_tallies = codes.rules_and_tallies(survey, survey.connector.women.name)
    birth_codes, birth_tallies = codes.rules_and_tallies(survey, survey.connector.births.name)
    return [
        *validate(
            "women",
            [*suites.worded(suites.WOMEN, names), *women_codes],
            {**dict(measures.of_women(survey)), **women_tallies},
        ),
        *validate(
            "births",
            [*suites.worded(suites.BIRTHS, names), *birth_codes],
            {**dict(measures.of_births(survey)), **birth_tallies},
        ),
        *validate("children", suites.CHILDREN, dict(measures.of_children(survey))),
    ]
