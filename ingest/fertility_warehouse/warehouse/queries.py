"""Read-only queries."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb

from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.warehouse import database


def statement(query: str | Path) -> str:
    """The SQL itself, or the content of the .sql file that `query` names."""
    if isinstance(query, str) and ("\n" in query or not query.lower().endswith(".sql")):
        return query
    try:
        content = Path(query).read_bytes()
        utf16 = content[:2] in (b"\xff\xfe", b"\xfe\xff")
        return content.decode("utf-16" if utf16 else "utf-8-sig")
    except OSError as error:
        raise UsageError(f"{query} cannot be read: {error.strerror}.") from error
    except UnicodeError as error:
        raise FertilityError(f"{query} is not UTF-8 text. Save it again as UTF-8.") from error


@contextmanager
def select(
    path: Path, sql: str, parameters: Sequence[Any] = ()
) -> Iterator[duckdb.DuckDBPyConnection]:
    """Yield the result of `sql`, which can change neither the warehouse nor any other file."""
    with database.connect(path) as connection:
        connection.execute("set enable_external_access = false; set lock_configuration = true")
        try:
            kinds = [each.type for each in connection.extract_statements(sql)]
            reading = (duckdb.StatementType.SELECT, duckdb.StatementType.EXPLAIN)
            if not kinds:
                raise UsageError("The query is empty.")
            if kinds[-1] not in reading and "pivot" not in sql.lower():
                raise FertilityError(
                    "Queries here are read-only. To add a table of your own, open the "
                    "warehouse in DuckDB; it will survive later loads."
                )
            yield connection.execute(sql, list(parameters))
        except duckdb.Error as error:
            raise FertilityError(f"The query failed. {error}") from error
