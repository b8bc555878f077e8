"""The stored format: schemas raw, inputs and meta. Everything else is rebuilt from them."""

from collections.abc import Callable
from pathlib import Path

import duckdb

from fertility_warehouse import project
from fertility_warehouse.errors import FertilityError

FORMAT_VERSION = 1
# MIGRATIONS[n] takes format n to n + 1. A new table or column needs none: `upgrade` adds it.
MIGRATIONS: dict[int, Callable[[duckdb.DuckDBPyConnection], None]] = {}

# Models of schema intermediate that earlier releases stored. dbt drops nothing that it has lost,
# and a pattern might match a table of the user's.
RETIRED = (
    *("abortion_rate_problems", "aggregate_problems", "area_problems", "base_data_problems"),
    *("breakdown_category_problems", "breakdown_problems", "cost_problems", "dimension_problems"),
    *("effectiveness_problems", "projection_problems", "variant_problems", "wealth_index_problems"),
    *("int_age_faults", "int_run_obstacles"),
)

# Every imported row remembers where it came from, so that a later check can name it.
PROVENANCE = (("source_file", "varchar"), ("source_row", "integer"))


def versions(connection: duckdb.DuckDBPyConnection) -> tuple[int, str | None]:
    """The format and model versions. A file that plain dbt made has recorded neither."""
    rows = connection.execute("select format_version, model_version from meta.warehouse").fetchall()
    return (rows[0][0], rows[0][1]) if rows else (FORMAT_VERSION, None)


def require_readable(connection: duckdb.DuckDBPyConnection, path: Path) -> None:
    try:
        found, _ = versions(connection)
    except (duckdb.CatalogException, duckdb.BinderException) as error:
        raise FertilityError(
            f"{path} is a DuckDB file but not a fertility warehouse. "
            "Name another file with --warehouse."
        ) from error
    if found > FORMAT_VERSION:
        raise FertilityError(
            f"{path} has format version {found}, and this release reads up to {FORMAT_VERSION}. "
            "Upgrade fertility-warehouse; the file has not been changed."
        )


def upgrade(connection: duckdb.DuckDBPyConnection) -> None:
    """Bring a working copy, new or old, to the current format."""
    stored = _stored_columns(connection)
    if ("meta", "warehouse") in stored:
        for version in range(versions(connection)[0], FORMAT_VERSION):
            MIGRATIONS[version](connection)
        stored = _stored_columns(connection)

    connection.begin()
    for name, kind in connection.execute(
        "select table_name, table_type from information_schema.tables "
        "where table_schema = 'intermediate'"
    ).fetchall():
        if name in RETIRED:
            connection.execute(f"drop {'view' if kind == 'VIEW' else 'table'} intermediate.{name}")
    for schema in ("raw", "inputs", "meta"):
        connection.execute(f"create schema if not exists {schema}")
        for table in project.source_tables(schema).values():
            columns = [(column.name, column.data_type) for column in table.columns]
            columns += PROVENANCE if schema == "inputs" else ()
            have = stored.get((schema, table.name), [])
            missing = [f'"{name}" {data_type}' for name, data_type in columns if name not in have]
            if not have:
                connection.execute(f"create table {schema}.{table.name} ({', '.join(missing)})")
                continue
            for definition in missing:
                connection.execute(f"alter table {schema}.{table.name} add column {definition}")
    connection.commit()


def record_versions(connection: duckdb.DuckDBPyConnection) -> None:
    connection.execute("delete from meta.warehouse")
    connection.execute(
        "insert into meta.warehouse (format_version, model_version) values (?, ?)",
        [FORMAT_VERSION, project.model_version()],
    )


def _stored_columns(connection: duckdb.DuckDBPyConnection) -> dict[tuple[str, str], list[str]]:
    rows = connection.execute(
        "select schema_name, table_name, list(column_name) from duckdb_columns() "
        "where database_name = current_database() and schema_name in ('raw', 'inputs', 'meta') "
        "group by all"
    ).fetchall()
    return {(schema, table): columns for schema, table, columns in rows}
