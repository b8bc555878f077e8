"""Rebuilding and checking a warehouse as it stands."""

from fertility_warehouse.api.arguments import PathLike, as_warehouse
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.findings import Finding
from fertility_warehouse.progress import Reporter


class CheckError(FertilityError):
    """At least one check failed. `findings` has the outcome of every check."""

    def __init__(self, findings: list[Finding]) -> None:
        super().__init__(findings)
        self.findings = findings

    def __str__(self) -> str:
        failed = (each for each in self.findings if each.stops)
        return "\n".join(
            [
                "Checks failed.",
                *(f"  {each.survey_id or 'Models and inputs'}: {each}" for each in failed),
                "If tables were changed by hand, `fertility build --full-refresh` rebuilds them.",
            ]
        )


def build(
    warehouse: PathLike | None = None,
    *,
    full_refresh: bool = False,
    reporter: Reporter | None = None,
) -> list[str]:
    """Bring the models up to date, as after an upgrade. Gives the surveys built again."""
    from fertility_warehouse.warehouse import upkeep

    return upkeep.build(as_warehouse(warehouse), full_refresh, reporter or Reporter())


def check(warehouse: PathLike | None = None, *, reporter: Reporter | None = None) -> list[Finding]:
    """Run the expectations and dbt's tests on a copy. Raises CheckError if any fails."""
    from fertility_warehouse.warehouse import upkeep

    findings = upkeep.check(as_warehouse(warehouse), reporter or Reporter())
    if any(each.stops for each in findings):
        raise CheckError(findings)
    return findings
