"""What a load did."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.findings import Finding

if TYPE_CHECKING:
    from fertility_warehouse.programmes.sources import Source

Status = Literal["loaded", "replaced", "unchanged", "failed"]


@dataclass(frozen=True)
class LoadResult:
    """The outcome for one survey. `survey_id` is None if its file failed before telling it."""

    path: Path
    survey_id: str | None
    status: Status
    warnings: tuple[str, ...] = ()
    error: str | None = None
    findings: tuple[Finding, ...] = ()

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


class Ledger:
    """The outcome so far of each survey of each source."""

    def __init__(self, sources: Iterable["Source"]) -> None:
        self.sources: dict[Source, list[LoadResult]] = {source: [] for source in sources}
        # A second copy of a file shares the fate of the first.
        self.copies: dict[Source, Source] = {}

    def enter(
        self, source: "Source", survey_id: str, status: Status, findings: Iterable[Finding] = ()
    ) -> None:
        self.sources[source].append(_result(source, survey_id, status, findings))

    def fail(
        self,
        source: "Source",
        survey_id: str | None,
        error: Exception,
        findings: Iterable[Finding] = (),
    ) -> None:
        if isinstance(error, UsageError) and len(self.sources) == 1:
            raise error
        message = str(error)
        if not isinstance(error, FertilityError):
            message = f"It could not be read ({type(error).__name__}: {error})."
        if source.path.name not in message:
            message = f"{source.path.name}: {message}"
        self.sources[source].append(_result(source, survey_id, "failed", findings, message))

    def progress(self) -> tuple[int, int]:
        return sum(map(bool, self.sources.values())) + len(self.copies), len(self.sources)

    def results(self) -> list[LoadResult]:
        return [
            _of_copy(source.path, result) if source in self.copies else result
            for source in self.sources
            for result in sorted(
                self.sources[self.copies.get(source, source)], key=lambda it: it.survey_id or ""
            )
        ]


def _of_copy(path: Path, first: LoadResult) -> LoadResult:
    if not first.error:
        return LoadResult(path, first.survey_id, "unchanged")
    error = f"{path.name} has the same content as {first.path.name}, which failed."
    return LoadResult(path, first.survey_id, "failed", error=error)


def _result(
    source: "Source",
    survey_id: str | None,
    status: Status,
    findings: Iterable[Finding],
    error: str | None = None,
) -> LoadResult:
    findings = tuple(findings)
    warnings = tuple(str(each) for each in findings if each.result == "warning")
    return LoadResult(source.path, survey_id, status, warnings, error, findings)
