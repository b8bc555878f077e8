"""Which survey a file is, and whether it is loaded already. Nothing heavy is imported here."""

import re
from dataclasses import dataclass
from pathlib import Path

from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.sources import Source, content_hash
from fertility_warehouse.warehouse import database

_SURVEY_ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,63}")


@dataclass(frozen=True)
class Known:
    """A row of raw.surveys."""

    survey_id: str
    source_file: str
    source_hash: str
    settings: Settings


@dataclass(frozen=True)
class Job:
    """A source to read. Without `survey_id`, the file must tell which survey it is."""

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

    def __init__(self, warehouse: Path, replace: bool = False) -> None:
        self.replace = replace
        self.loaded: dict[str, Known] = {}
        self._claims: dict[str, Job] = {}
        if warehouse.exists():
            with database.connect(warehouse) as connection:
                rows = connection.execute(
                    "select survey_id, source_file, source_hash, coalesce(settings, '{}') "
                    "from raw.surveys order by survey_id"
                ).fetchall()
            for survey_id, file, digest, settings in rows:
                known = Known(survey_id, file, digest, Settings.from_json(settings))
                self.loaded[survey_id.upper()] = known

    def find(self, survey_id: str) -> Known | None:
        return self.loaded.get(survey_id.upper())

    def plan(self, source: Source, settings: Settings, survey_id: str | None) -> Job | Known:
        """The work that `source` needs, or the survey that it already is."""
        job = Job(source, content_hash(source), settings, survey_id)
        if survey_id:
            matches = [known] if (known := self.find(survey_id)) else []
        else:
            matches = [each for each in self.loaded.values() if each.source_hash == job.source_hash]
        for each in matches:
            if (each.source_hash, each.settings) == (job.source_hash, settings.over(each.settings)):
                self.claim(job, each.survey_id)
                return each
        if len(matches) > 1:
            names = " and ".join(each.survey_id for each in matches)
            raise FertilityError(
                f"{source.path.name} is loaded as {names}. Say with --survey which one the "
                "settings are for."
            )
        return self.identify(job, matches[0].survey_id) if matches else job

    def identify(self, job: Job, survey_id: str) -> Job:
        """`job` as the survey of that id, with the settings remembered for it."""
        known = self.find(survey_id)
        if known is None:
            return Job(job.source, job.source_hash, job.settings, survey_id)
        if known.source_hash != job.source_hash and not self.replace:
            raise FertilityError(
                f"{job.source.path.name} is not the file from which {known.survey_id} was loaded "
                f"({known.source_file}). Add --replace to put it in that one's place, or give it "
                "another id with --survey."
            )
        return Job(job.source, job.source_hash, job.settings.over(known.settings), known.survey_id)

    def claim(self, job: Job, survey_id: str) -> Source:
        """Take the id for `job`. Gives the first source of that content in this load."""
        first = self._claims.setdefault(survey_id.upper(), job)
        if first.source_hash != job.source_hash:
            raise FertilityError(
                f"{job.source.path} is {survey_id}, and so is {first.source.path}, which differs. "
                "Load it alone: with --survey to keep both, or with --replace."
            )
        return first.source
