"""What a warehouse holds, and so what a file needs. Nothing heavy is imported here."""

import re
from dataclasses import dataclass, replace
from pathlib import Path

from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.sources import Source
from fertility_warehouse.warehouse import database

_SURVEY_ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,63}")


@dataclass(frozen=True)
class Known:
    """A row of raw.surveys."""

    survey_id: str
    source_file: str
    source_hash: str
    source_parts: int
    settings: Settings
    # The first release kept fewer variables, so its surveys gain by being read again.
    is_of_first_release: bool = False

    def is_result_of(self, job: "Job") -> bool:
        given = job.settings.over(self.settings)
        is_same = (self.source_hash, self.settings) == (job.source_hash, given)
        return is_same and not self.is_of_first_release


@dataclass(frozen=True)
class Job:
    """A source to read. Without `survey_id`, the file must tell which surveys it holds."""

    source: Source
    source_hash: str
    settings: Settings
    survey_id: str | None


def require_valid_id(survey_id: str) -> None:
    if not _SURVEY_ID.fullmatch(survey_id):
        raise UsageError(
            f"{survey_id!r} cannot be a survey id. Use up to 64 letters, digits, dots, hyphens "
            "and underscores, starting with a letter or a digit, such as UG2011DHS."
        )


class Register:
    """The surveys in a warehouse, and the ids that files have claimed during this load."""

    def __init__(self, warehouse: Path, may_replace: bool = False) -> None:
        self.may_replace = may_replace
        self.loaded: dict[str, Known] = {}
        self._claims: dict[str, Job] = {}
        if warehouse.exists():
            with database.connect(warehouse) as connection:
                # A warehouse of an earlier release may lack a column.
                rows = database.records(connection, "from raw.surveys order by survey_id")
            for row in rows:
                self.loaded[row["survey_id"].upper()] = Known(
                    row["survey_id"],
                    row["source_file"],
                    row["source_hash"],
                    row.get("source_parts") or 1,
                    Settings.from_json(row.get("settings")),
                    row.get("source_parts") is None,
                )

    def find(self, survey_id: str) -> Known | None:
        return self.loaded.get(survey_id.upper())

    def done(self, job: Job) -> list[Known]:
        """The surveys that `job` would give, if all of them are loaded already."""
        same = [each for each in self._matches(job) if each.is_result_of(job)]
        parts = same[0].source_parts if same and not job.survey_id else 1
        return same[:parts] if len(same) >= parts else []

    def recall(self, job: Job) -> Job:
        """`job` with the id and the settings that are remembered for its source."""
        matches = self._matches(job)
        if not matches:
            return job
        known = matches[0]
        self._require_replaceable(known, job)
        if known.source_parts > 1:
            return replace(job, settings=job.settings.over(known.settings))
        if len(matches) > 1:
            names = " and ".join(each.survey_id for each in matches)
            raise FertilityError(
                f"{job.source.path.name} is loaded as {names}. Say with --survey which one the "
                "settings are for."
            )
        return replace(job, settings=job.settings.over(known.settings), survey_id=known.survey_id)

    def replaceable_settings(self) -> dict[str, Settings]:
        """By id in capitals, the settings that a file inherits if it proves to be that survey."""
        return {name: each.settings for name, each in self.loaded.items() if self.may_replace}

    def require_free(self, survey_id: str, job: Job) -> None:
        """Refuse an id that belongs to another file."""
        if known := self.find(survey_id):
            self._require_replaceable(known, job)
        if first := self._claims.get(survey_id.upper()):
            raise FertilityError(
                f"{job.source.path} is {survey_id}, and so is {first.source.path}, which differs. "
                "Load it alone: with --survey to keep both, or with --replace."
            )

    def claim(self, survey_id: str, job: Job) -> None:
        self._claims[survey_id.upper()] = job

    def _matches(self, job: Job) -> list[Known]:
        if job.survey_id:
            return [known] if (known := self.find(job.survey_id)) else []
        return [each for each in self.loaded.values() if each.source_hash == job.source_hash]

    def _require_replaceable(self, known: Known, job: Job) -> None:
        if known.source_hash != job.source_hash and not self.may_replace:
            raise FertilityError(
                f"{job.source.path.name} is not the file from which {known.survey_id} was loaded "
                f"({known.source_file}). Add --replace to put it in that one's place, or give it "
                "another id with --survey."
            )
