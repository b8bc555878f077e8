"""Connections to a warehouse file."""

import os
from pathlib import Path
from typing import Any

import duckdb

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.warehouse import schema

# BI drivers embed DuckDB 1.x, which refuses the default format of 2.x.
STORAGE_VERSION = "v1.0.0"


def default_path() -> Path:
    return Path(os.environ.get("FERTILITY_WAREHOUSE") or "fertility.duckdb")


def quote_text(text: str | Path) -> str:
    """A SQL string literal, for the few statements that take no parameters."""
    return "'" + str(text).replace("'", "''") + "'"


def literals(*values: object) -> str:
    """A row or list of values, in brackets. Binding parameters makes DuckDB import pandas."""
    texts = (None if value is None else str(value).replace("\0", "") for value in values)
    return f"({', '.join('null' if text is None else quote_text(text) for text in texts)})"


def records(connection: duckdb.DuckDBPyConnection, query: str) -> list[dict[str, Any]]:
    """Each row by column name, without its nulls."""
    result = connection.execute(query)
    names = [name for name, *_ in result.description]
    return [
        {name: value for name, value in zip(names, row, strict=True) if value is not None}
        for row in result.fetchall()
    ]


def connect_writable(path: Path) -> duckdb.DuckDBPyConnection:
    """Open a working copy or an export. The warehouse itself is never opened for writing."""
    # As in profiles.yml: DuckDB shares a database only between connections that agree on these.
    return duckdb.connect(
        path,
        config={
            "storage_compatibility_version": STORAGE_VERSION,
            "autoinstall_known_extensions": False,
            "memory_limit": os.environ.get("FERTILITY_MEMORY_LIMIT", "1GB"),
        },
    )


def connect(path: Path) -> duckdb.DuckDBPyConnection:
    """Open a warehouse read-only, as it is now."""
    if not path.is_file():
        raise FertilityError(
            f"There is no warehouse at {path}. Make one with `fertility load` or "
            "`fertility demo`, or name another with --warehouse."
        )
    # Attached to a database of its own: duckdb.connect(path) would return a cached instance of a
    # file that has since been swapped, and a file named after a schema would make names ambiguous.
    connection = duckdb.connect(
        config={"autoinstall_known_extensions": False, "temp_directory": ""}
    )
    try:
        try:
            connection.execute(
                f"attach {quote_text(path.resolve())} as warehouse (type duckdb, read_only); "
                "use warehouse"
            )
        except duckdb.Error as error:
            raise FertilityError(_why_unreadable(path, error)) from error
        schema.require_readable(connection, path)
    except BaseException:
        connection.close()
        raise
    return connection


def _why_unreadable(path: Path, error: duckdb.Error) -> str:
    if any(sign in str(error) for sign in ("lock", "another process", "already attached")):
        return (
            f"Another program has {path} open for writing. Close it there, or connect it "
            f"read-only, and run this again. ({error})"
        )
    return f"{path} cannot be opened as a warehouse: {error}"
