"""A survey's rows in schemas raw and meta of a working copy."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from datetime import UTC, datetime

from fertility_warehouse import project
from fertility_warehouse.loading.reading import Reading
from fertility_warehouse.warehouse import checks
from fertility_warehouse.warehouse.change import Change
from fertility_warehouse.warehouse.database import literals, quote_text


def insert(change: Change, readings: Iterable[Reading]) -> None:
    """Store each survey's rows together and in order, so that a scan for one skips the rest."""
    with change.connect() as connection:
        connection.begin()
        for reading in sorted(readings, key=lambda each: each.survey_id):
            job, extract = reading.job, reading.extract
            survey = {
                "survey_id": reading.survey_id,
                "programme": extract.programme,
                "phase": extract.phase,
                "country_code": extract.country_code,
                "iso3": extract.iso3,
                "year": extract.year,
                "calendar_offset_months": extract.calendar_offset_months,
                "rows_read": extract.rows_read,
                "source_file": _text(job.source.path.name),
                "source_path": _text(str(job.source.path)),
                "source_hash": job.source_hash,
                "source_parts": extract.parts,
                "settings": job.settings.to_json(),
                "loaded_at": datetime.now(UTC).replace(tzinfo=None),
            }
            connection.execute(
                f"insert into raw.surveys ({', '.join(survey)}) values {literals(*survey.values())}"
            )
            for table, path in extract.tables.items():
                connection.execute(
                    f"insert into raw.{table} by name "
                    f"select {quote_text(reading.survey_id)} as survey_id, * from read_parquet("
                    f"{quote_text(_unglobbed(str(path)))}, hive_partitioning = false)"
                )
            found = [replace(each, survey_id=reading.survey_id) for each in reading.findings]
            checks.store(connection, found)
        connection.commit()


def delete(change: Change, survey_ids: Collection[str]) -> None:
    if not survey_ids:
        return
    change.purge = True
    with change.connect() as connection:
        for table in [*_tables(), "meta.built_surveys"]:
            connection.execute(f"delete from {table} where {_among(survey_ids)}")


def restore(change: Change, survey_ids: Collection[str]) -> None:
    """Give these surveys the rows that they have in the warehouse itself, if any."""
    delete(change, survey_ids)
    if not survey_ids or not change.draft.target.exists():
        return
    with change.connect() as connection:
        target = quote_text(change.draft.target)
        connection.execute(f"attach {target} as published (type duckdb, read_only)")
        stored = connection.execute(
            "select schema_name || '.' || table_name from duckdb_tables() "
            "where database_name = 'published'"
        ).fetchall()
        for table in _tables():
            if (table,) in stored:
                connection.execute(
                    f"insert into {table} by name from published.{table} where {_among(survey_ids)}"
                )
        connection.execute("detach published")


def _tables() -> list[str]:
    return [*(f"raw.{name}" for name in project.source_tables("raw")), "meta.check_results"]


def _among(survey_ids: Collection[str]) -> str:
    return f"survey_id in {literals(*survey_ids)}"


def _text(name: str) -> str:
    """A file's name need not be valid Unicode."""
    return name.encode(errors="replace").decode()


def _unglobbed(path: str) -> str:
    return "".join(f"[{each}]" if each in "[*?" else each for each in path)
