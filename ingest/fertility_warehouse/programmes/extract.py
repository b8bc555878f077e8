"""One survey's files in; Parquet files in the shape of the raw tables out."""

from pathlib import Path

from fertility_warehouse import project
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes import dhs, mics
from fertility_warehouse.programmes.extracted import Extract
from fertility_warehouse.programmes.files import SurveyFiles, open_survey
from fertility_warehouse.programmes.identity import Fieldwork, country_of, identify
from fertility_warehouse.programmes.mics_questions import METHODS
from fertility_warehouse.programmes.names import Names, standard
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.sources import Source
from fertility_warehouse.programmes.tables import Tables, column_types


def extract_surveys(
    source: Source, settings: Settings, survey_id: str | None, workdir: Path
) -> list[Extract]:
    """Read each survey that a source holds. Nothing is written outside `workdir`."""
    return [extract(source, settings, survey_id, workdir)]


def extract(source: Source, settings: Settings, survey_id: str | None, workdir: Path) -> Extract:
    """Read one survey. `workdir` must be this survey's own; nothing is written elsewhere."""
    with open_survey(source, settings.encoding, workdir) as files, Tables(workdir) as tables:
        women, births, children = _names(files, settings)
        programme = "MICS" if mics.is_mics(women) else "DHS"
        fieldwork = Fieldwork.from_names(programme, files.women.title, files.file_names)
        if programme == "MICS":
            mics.refuse_other_files(women)
            country_of(fieldwork, settings, survey_id)  # Asks for it before the files are read.
            mics.read(women, births, children, settings, tables, fieldwork)
        else:
            dhs.read(women, births, settings, tables, fieldwork)
        identity = identify(fieldwork, settings, survey_id, tables)
    return Extract(
        survey_id=identity.survey_id,
        programme=programme,
        phase=fieldwork.phase,
        country_code=identity.country_code,
        year=identity.year,
        calendar_offset_months=identity.calendar_offset_months,
        rows_read=fieldwork.rows,
        tables=tables.paths,
        notices=tables.notices,
    )


def _names(files: SurveyFiles, settings: Settings) -> tuple[Names, Names | None, Names | None]:
    for key in sorted(settings.rename):
        if not _is_read(key):
            raise FertilityError(
                f"{key} is not a variable that is read from {files.women.title}. With --map, put "
                "the standard name first and the file's second, as in --map v005=weight."
            )
    women = Names(files.women, settings.rename)
    births, children = (
        Names(file, settings.rename) if file else None for file in (files.births, files.children)
    )
    found = {key for names in (women, births, children) if names for key in names.renamed}
    if unmet := sorted(settings.rename.keys() - found - {METHODS}):
        raise women.unknown(settings.rename[unmet[0]], f"to stand for {unmet[0]}")
    return women, births, children


def _is_read(name: str) -> bool:
    tables = [
        table for table in project.source_tables("raw") if table.startswith(("dhs_", "mics_"))
    ]
    known = {column for table in tables for column in column_types(table)}
    known |= dhs.OTHER_NAMES | mics.OTHER_NAMES
    return name in known or standard(name).rpartition("_")[0] in known
