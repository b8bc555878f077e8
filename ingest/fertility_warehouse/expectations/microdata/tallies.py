"""Runs row-by-row rules on a tally of each column's values, whatever the size of the survey.

Great Expectations takes about 14 ms for a row-by-row expectation and 3 ms for an aggregate one. So
each rule is first put as aggregates, and only one that fails is run again to find its rows.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from fertility_warehouse.expectations import engine
from fertility_warehouse.expectations.rules import EXAMPLES, Rule
from fertility_warehouse.findings import Finding


@dataclass(frozen=True)
class Tally:
    """Each distinct value, null included, and the number of rows that hold it.

    A message counts them in `unit`, and with `examples` shows some values. A fact about the whole
    survey has no unit.
    """

    values: np.ndarray
    counts: np.ndarray
    unit: str | None
    examples: bool


def tally(values: np.ndarray, unit: str | None = "rows", examples: bool = True) -> Tally:
    counts = pd.Series(values, copy=False).value_counts(dropna=False)
    return Tally(counts.index.to_numpy(), counts.to_numpy(), unit, examples)


def validate(suite: str, rules: Sequence[Rule], tallies: Mapping[str, Tally]) -> list[Finding]:
    """One result for each rule that has something to check, in order."""
    rules = [rule for rule in rules if _applies(rule, tallies.get(rule.arguments["column"]))]
    if not rules:
        return []
    used = {rule.arguments["column"]: tallies[rule.arguments["column"]] for rule in rules}
    length = max(len(each.values) for each in used.values())
    # A short column repeats its values; only their first appearance is counted.
    frame = pd.DataFrame({name: np.resize(each.values, length) for name, each in used.items()})

    screens = [(rule, screen) for rule in rules for screen in _as_aggregates(rule)]
    outcomes = engine.validate(suite, frame, [screen for _, screen in screens])
    suspects = {
        rule.name: rule
        for (rule, _), outcome in zip(screens, outcomes, strict=True)
        if outcome.result != "passed"
    }
    found = {r.check_name: r for r in engine.validate(suite, frame, list(suspects.values()))}
    return [
        _grade(suite, rule, used[rule.arguments["column"]], found.get(rule.name)) for rule in rules
    ]


def _applies(rule: Rule, tallied: Tally | None) -> bool:
    if tallied is None or not len(tallied.values):
        return False
    return rule.expectation == "ExpectColumnValuesToNotBeNull" or not pd.isna(tallied.values).all()


def _as_aggregates(rule: Rule) -> list[Rule]:
    """Aggregate expectations that all hold exactly when every row meets `rule`."""
    given = rule.arguments
    forms: dict[str, dict[str, Any]] = {}
    match rule.expectation:
        case "ExpectColumnValuesToBeBetween":
            if given["min_value"] is not None:
                forms["ExpectColumnMinToBeBetween"] = {"min_value": given["min_value"]}
            if given["max_value"] is not None:
                forms["ExpectColumnMaxToBeBetween"] = {"max_value": given["max_value"]}
        case "ExpectColumnValuesToBeInSet":
            forms["ExpectColumnDistinctValuesToBeInSet"] = {"value_set": given["value_set"]}
        case "ExpectColumnValuesToNotBeNull":
            forms["ExpectColumnProportionOfNonNullValuesToBeBetween"] = {"min_value": 1}
        case other:
            raise ValueError(f"{other} cannot be run on a tally.")
    return [
        Rule(f"{rule.name} {form}", rule.description, form, {"column": given["column"], **bounds})
        for form, bounds in forms.items()
    ]


def _grade(suite: str, rule: Rule, tallied: Tally, found: Finding | None) -> Finding:
    if found and found.result == "crashed":
        return found
    offenders = sorted(row for row in (found.rows if found else ()) if row < len(tallied.values))
    unexpected, checked = int(tallied.counts[offenders].sum()), int(tallied.counts.sum())
    shown = [value for value in tallied.values[offenders] if pd.notna(value)][:EXAMPLES]
    texts = [value if isinstance(value, str) else f"{value:.10g}" for value in shown]
    return rule.finding(suite, unexpected, checked, tallied.unit, texts if tallied.examples else ())
