"""What a rule and its outcome are. Importing this does not import Great Expectations."""

from dataclasses import dataclass, field
from typing import Any, Literal

Severity = Literal["error", "warning"]
Result = Literal["passed", "warning", "failed", "crashed"]


@dataclass(frozen=True)
class Rule:
    """One expectation: `expectation` is its class in Great Expectations, built from `arguments`.

    An error that no more than `tolerated_share` of the rows break is only a warning.
    """

    name: str
    description: str
    expectation: str
    arguments: dict[str, Any]
    severity: Severity = "error"
    tolerated_share: float = 0.0


@dataclass(frozen=True)
class CheckResult:
    """A row of `quality_checks`, less its survey. `rows` holds the index of each offending row."""

    suite: str
    check_name: str
    rule: str
    severity: Severity
    result: Result
    unexpected_rows: int | None
    checked_rows: int | None
    observed: str
    rows: tuple[Any, ...] = field(default=(), compare=False, repr=False)

    @property
    def stops(self) -> bool:
        """Whether the command must stop. A check that crashed is not a pass."""
        return self.result in ("failed", "crashed")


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
