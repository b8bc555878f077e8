"""What a rule is. Importing this does not import Great Expectations."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from fertility_warehouse.findings import Finding, Result, Severity

EXAMPLES = 3


@dataclass(frozen=True)
class Rule:
    """One expectation: `expectation` is its class in Great Expectations, built from `arguments`.

    `description` says what should hold. `fault` says what was seen if it does not, in the words
    that follow a count ("have no weight"), or in a sentence if the rule is of the whole survey.
    An error that no more than `tolerated_share` of the rows break is only a warning.
    One that `is_final` cannot be overruled.
    """

    name: str
    description: str
    expectation: str
    arguments: dict[str, Any]
    severity: Severity = "error"
    tolerated_share: float = 0.0
    fault: str | None = None
    next_step: str | None = None
    is_final: bool = False

    def finding(
        self,
        suite: str,
        unexpected: int,
        checked: int,
        unit: str | None = "rows",
        examples: Sequence[str] = (),
    ) -> Finding:
        """The outcome, when `unexpected` rows of `checked` break the rule."""
        count = f"{unexpected:,} of {checked:,} {unit}"
        if unit is None:
            count = "this is not so" if unexpected else "this is so"
        # An export cuts a finding's text at these words, since the values are women's answers.
        such_as = f", such as {', '.join(examples[:EXAMPLES])}" if examples else ""
        message = f"Expected: {self.description.rstrip('.')}. Found: {count}{such_as}."
        if self.fault:
            message = f"{count} {self.fault}{such_as}." if unit else self.fault
        result: Result = "failed"
        if not unexpected:
            result, message = "passed", self.description
        elif self.severity != "error" or unexpected <= self.tolerated_share * checked:
            result = "warning"
        return Finding(
            self.name,
            self.severity,
            result,
            message,
            self.next_step if unexpected else None,
            suite=suite,
            rule=self.description,
            observed=message if unexpected and self.fault and not unit else count + such_as,
            unexpected_rows=unexpected,
            checked_rows=checked,
            is_final=self.is_final,
        )

    def crashed(self, suite: str, cause: str) -> Finding:
        message = f"The check {self.name} crashed: {cause}"
        return Finding(self.name, "error", "crashed", message, suite=suite, rule=self.description)


def between(
    name: str, description: str, column: str, low: float | None, high: float | None, **options: Any
) -> Rule:
    arguments = {"column": column, "min_value": low, "max_value": high}
    return Rule(name, description, "ExpectColumnValuesToBeBetween", arguments, **options)


def one_of(name: str, description: str, column: str, values: list[Any], **options: Any) -> Rule:
    arguments = {"column": column, "value_set": values}
    return Rule(name, description, "ExpectColumnValuesToBeInSet", arguments, **options)


def present(name: str, description: str, column: str, **options: Any) -> Rule:
    return Rule(name, description, "ExpectColumnValuesToNotBeNull", {"column": column}, **options)


def absent(name: str, description: str, column: str, **options: Any) -> Rule:
    return Rule(name, description, "ExpectColumnValuesToBeNull", {"column": column}, **options)


def unique(name: str, description: str, column: str, **options: Any) -> Rule:
    return Rule(name, description, "ExpectColumnValuesToBeUnique", {"column": column}, **options)
