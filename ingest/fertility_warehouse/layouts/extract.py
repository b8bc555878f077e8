"""One survey's files in; Parquet files in the shape of the raw tables out."""

from dataclasses import dataclass
from pathlib import Path

from fertility_warehouse.expectations.rules import CheckResult
from fertility_warehouse.layouts import dhs
from fertility_warehouse.layouts.files import open_survey
from fertility_warehouse.layouts.identity import identify
from fertility_warehouse.layouts.names import Names
from fertility_warehouse.layouts.settings import Settings
from fertility_warehouse.layouts.sources import Source
from fertility_warehouse.layouts.tables import Tables


@dataclass
class Extract:
    """Each of `tables` has its raw table's columns, less survey_id and those the files lack."""

    survey_id: str
    programme: str
    phase: int | None
    country_code: str
    year: int
    calendar_offset_months: int
    rows_read: int
    tables: dict[str, Path]
    notices: list[CheckResult]


def extract(source: Source, settings: Settings, survey_id: str | None, workdir: Path) -> Extract:
    """Read one survey. `workdir` must be this survey's own; nothing is written elsewhere."""
    with open_survey(source, settings.encoding, workdir) as files, Tables(workdir) as tables:
        women = Names(files.women, settings.rename)
        births = Names(files.births, settings.rename) if files.births else None
        for key in settings.rename.keys() - women.renamed - (births.renamed if births else set()):
            raise women.unknown(settings.rename[key], f"to stand for {key}")
        fieldwork = dhs.read(files, women, births, settings, tables)
        identity = identify(fieldwork, settings, survey_id, tables)
    return Extract(
        survey_id=identity.survey_id,
        programme=fieldwork.programme,
        phase=fieldwork.phase,
        country_code=identity.country_code,
        year=identity.year,
        calendar_offset_months=identity.calendar_offset_months,
        rows_read=fieldwork.rows,
        tables=tables.paths,
        notices=tables.notices,
    )
