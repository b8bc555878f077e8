"""The one word for what a check saw, in Python and in SQL. `quality_checks` holds them all."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from typing import Any, Literal

# An error refuses a survey or an import. A warning changes a figure, or puts one in doubt.
# A minor finding does neither, and info is no fault at all, such as which files were read.
Severity = Literal["error", "warning", "minor", "info"]
Result = Literal["passed", "warning", "failed", "crashed"]

MOST_LISTED = 25


@dataclass(frozen=True)
class Finding:
    """A row of `quality_checks`. `message` says what was seen, and `next_step` what to do.

    Its subject is a survey, a run, an analysis or an imported row, by which of their fields are
    set. `result` is what came of it: a rule that holds is a finding that has passed.
    """

    check_name: str
    severity: Severity
    result: Result
    message: str
    next_step: str | None = None
    suite: str = "files"
    rule: str = "The files hold what each figure needs."
    observed: str | None = None
    unexpected_rows: int | None = None
    checked_rows: int | None = None
    is_overruled: bool = False
    is_final: bool = False  # It cannot be overruled.
    survey_id: str | None = None
    run_id: str | None = None
    analysis_id: str | None = None
    table_name: str | None = None
    source_file: str | None = None
    source_row: int | None = None
    column_name: str | None = None
    # The index of each offending row of the frame that was checked. It is not stored.
    rows: tuple[Any, ...] = field(default=(), compare=False, repr=False)

    @classmethod
    def of(
        cls,
        check_name: str,
        severity: Severity,
        message: str,
        next_step: str | None = None,
        **details: Any,
    ) -> "Finding":
        """Something that was seen, with the result that its severity implies."""
        results: dict[str, Result] = {"error": "failed", "info": "passed"}
        result = results.get(severity, "warning")
        return cls(check_name, severity, result, message, next_step, **details)

    @property
    def stops(self) -> bool:
        """Whether the command must stop. A check that crashed is not a pass."""
        return self.result in ("failed", "crashed")

    @property
    def is_shown(self) -> bool:
        """Whether a command prints it. Other warnings are only counted."""
        return self.severity == "info" or (self.result != "passed" and self.severity != "minor")

    @property
    def can_overrule(self) -> bool:
        return self.result != "crashed" and not self.is_final

    def given(self, overrule: Collection[str]) -> "Finding":
        """This finding, which stops nothing if the user has overruled it by name."""
        if self.check_name in overrule and self.result != "passed" and self.can_overrule:
            return replace(self, result="warning", is_overruled=True)
        return self

    def __str__(self) -> str:
        if self.is_overruled:
            return f"{self.message} You overruled this ({self.check_name})."
        text = f"{self.message} {self.next_step or ''}".strip()
        if not self.table_name:
            return text
        place = [self.source_file or self.table_name]
        place += [f"row {self.source_row}"] if self.source_row else []
        place += [f"column {self.column_name}"] if self.column_name else []
        return f"{', '.join(place)}: {text}"


def in_file_order(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda it: (it.source_file or "", it.source_row or 0, it.message))


def listed(findings: Collection[Finding]) -> str:
    """An indented line for each, to follow a colon in an error's message."""
    lines = [str(each) for each in findings][:MOST_LISTED]
    lines += [f"and {len(findings) - MOST_LISTED} more."] if len(findings) > MOST_LISTED else []
    return "".join(f"\n  {line}" for line in lines)
