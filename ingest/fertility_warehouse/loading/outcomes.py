"""What a load did."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.findings import Finding

Status = Literal["loaded", "replaced", "unchanged", "failed"]


@dataclass(frozen=True)
class LoadResult:
    """The outcome for one survey. `survey_id` is None if its file failed before telling it."""

    path: Path
    survey_id: str | None
    status: Status
    findings: tuple[Finding, ...] = ()
    error: str | None = None

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(str(each) for each in self.findings if each.result == "warning")

    @property
    def changed(self) -> bool:
        return self.status in ("loaded", "replaced")


class LoadError(FertilityError):
    """At least one survey failed. `results` has the outcome of each: the others are loaded."""

    def __init__(self, results: list[LoadResult]) -> None:
        super().__init__(results)
        self.results = results

    def __str__(self) -> str:
        errors = [result.error for result in self.results if result.error]
        if len(self.results) > 1:
            errors.append(f"{len(errors)} of {len(self.results)} surveys could not be loaded.")
        return "\n".join(errors)
