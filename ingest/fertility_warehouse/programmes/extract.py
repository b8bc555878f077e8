"""One source's files in; for each survey in them, Parquet files in the shape of the raw tables."""

from collections.abc import Sequence
from pathlib import Path

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.findings import Finding
from fertility_warehouse.programmes import extra, pooling
from fertility_warehouse.programmes.extracted import Extract
from fertility_warehouse.programmes.files import SurveyFiles, open_survey
from fertility_warehouse.programmes.names import standard
from fertility_warehouse.programmes.reading import Reading
from fertility_warehouse.programmes.rows import Roster
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.sources import Source
from fertility_warehouse.programmes.tables import Tables, column_types
from fertility_warehouse.programmes.values import read_rows


def extract_surveys(
    source: Source, settings: Settings, survey_id: str | None, workdir: Path
) -> list[Extract]:
    """Read each survey that a source holds. Nothing is written outside `workdir`."""
    with open_survey(source, settings, workdir) as files:
        _check_mappings(files, settings)
        with Tables(workdir / "whole") as tables:
            reading = Reading(files, settings, tables)
            files.connector.read(reading)
        tables.notices += [*files.findings(), *_changed_codes(reading)]
        roster = Roster(reading)
        parts = pooling.split(reading, roster, survey_id)
        return [_extract(reading, roster, it, workdir / str(n)) for n, it in enumerate(parts)]


def read_variables(
    source: Source, settings: Settings, names: Sequence[str], workdir: Path
) -> dict[str, Path]:
    """Parquet files of extra_values, variables and value_labels, for these variables alone.

    Women are known by their row, so the caller must first see that the source's hash is unchanged.
    """
    with open_survey(source, settings, workdir) as files, Tables(workdir) as tables:
        kept = extra.describe_kept(files.women, names, tables)
        for rows in read_rows(files.women.file, list(kept.values())):
            extra.append_kept(tables, rows, kept)
    return tables.paths


def _extract(reading: Reading, roster: Roster, part: pooling.Part, folder: Path) -> Extract:
    women, findings = roster.women(part.rows)
    tables, identity = reading.tables, part.identity
    if len(women) < roster.count:
        tables = tables.of_women(women + 1, folder)
    return Extract(
        survey_id=identity.survey_id,
        programme=reading.connector.programme,
        phase=identity.phase,
        country_code=identity.country_code,
        year=identity.year,
        calendar_offset_months=identity.calendar_offset_months,
        rows_read=len(part.rows),
        tables=tables.paths,
        notices=[*tables.notices, *identity.findings, *findings],
        parts=part.of,
        iso3=identity.iso3,
    )


def _check_mappings(files: SurveyFiles, settings: Settings) -> None:
    connector = files.connector
    known = {column for table in connector.tables for column in column_types(table.name)}
    known |= {*connector.other_names, "p32", "outcome"}
    for key in sorted(settings.rename):
        if key not in known and standard(key).rpartition("_")[0] not in known:
            raise FertilityError(
                f"{key} is not a variable that is read from {files.women.file.title}, a "
                f"{connector.programme} file. With --map, put the standard name first and the "
                "file's second, as in --map v005=weight."
            )
    if unmet := sorted(settings.rename.keys() - files.renamed - {*connector.prefixes}):
        raise files.women.unknown(settings.rename[unmet[0]], f"to stand for {unmet[0]}")


def _changed_codes(reading: Reading) -> list[Finding]:
    if not (names := reading.changed_variables) or reading.connector.expects_words:
        return []
    listed = ", ".join(names[:5]) + (f" and {len(names) - 5} more" if len(names) > 5 else "")
    message = (
        f"{listed} hold labels in place of codes, or were numbered again as R does to factors. "
        "They are read by their labels."
    )
    return [Finding.of("codes_restored", "warning", message)]
