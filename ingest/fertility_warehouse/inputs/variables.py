"""Fetches a variable that a breakdown names from the file that its survey was loaded from."""

import tempfile
from pathlib import Path

import duckdb

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes.discovery import stored_source
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.sources import Source
from fertility_warehouse.warehouse.change import Change

_LACKING = """
    select survey_id, source_path, source_hash, list_sort(list(distinct variable))
    from intermediate.int_survey_breakdowns
    inner join raw.surveys using (survey_id)
    where table_name is null and not is_identifier
    group by all order by survey_id
"""


def fetch_lacking(draft: Change) -> None:
    """Do what `load --keep` would. What cannot be had is left for breakdown_findings to report."""
    with draft.connect() as connection:
        for survey_id, path, loaded_hash, names in connection.execute(_LACKING).fetchall():
            # Women are known by their row, so only the very same file will do.
            if not (source := path and stored_source(Path(path), loaded_hash)):
                draft.reporter.say(
                    f"{survey_id}: {', '.join(names)} cannot be read, since {path} is no longer "
                    "what was loaded."
                )
                continue
            for name in names:
                try:
                    with draft.reporter.task(f"Reading {name} of {survey_id}"):
                        _keep(connection, survey_id, source, name, draft.draft.folder)
                except FertilityError as error:
                    draft.reporter.say(f"{survey_id}: {error}")


def _keep(
    connection: duckdb.DuckDBPyConnection, survey_id: str, source: Source, name: str, folder: Path
) -> None:
    import pyarrow.parquet

    from fertility_warehouse.programmes.extract import read_variables

    where = "where survey_id = $1"
    [(stored,)] = connection.execute(
        f"select settings from raw.surveys {where}", [survey_id]
    ).fetchall()
    settings = Settings(keep=(name,)).over(Settings.from_json(stored))
    with tempfile.TemporaryDirectory(dir=folder) as workdir:
        for table, file in read_variables(source, settings, [name], Path(workdir)).items():
            connection.register("kept_rows", pyarrow.parquet.read_table(file))
            # The file may pool several surveys.
            own = f"where woman_id in (select woman_id from microdata.women {where})"
            connection.execute(
                f"insert into raw.{table} by name select $1 as survey_id, * from kept_rows "
                + (own if table == "extra_values" else ""),
                [survey_id],
            )
            connection.unregister("kept_rows")
    connection.execute(
        f"update raw.surveys set settings = $2 {where}", [survey_id, settings.to_json()]
    )
