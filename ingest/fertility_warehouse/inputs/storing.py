"""Adds, overrides and removes the rows of schema inputs."""

from collections.abc import Sequence
from dataclasses import dataclass

import duckdb

from fertility_warehouse.inputs import tables
from fertility_warehouse.inputs.tables import Row
from fertility_warehouse.project import SourceTable
from fertility_warehouse.warehouse.schema import PROVENANCE


@dataclass(frozen=True)
class TableChange:
    """How many rows of one table were added, changed, left as they were, and removed."""

    table: str
    added: int = 0
    changed: int = 0
    unchanged: int = 0
    removed: int = 0

    @property
    def is_change(self) -> bool:
        return bool(self.added or self.changed or self.removed)


def merge(
    connection: duckdb.DuckDBPyConnection, table: SourceTable, rows: Sequence[Row], replace: bool
) -> TableChange:
    """Add or override by key. With `replace`, other rows of the groups that `rows` name go."""
    stored = {tables.key_of(table, row): row for row in tables.stored_rows(connection, table)}
    given = {tables.key_of(table, row): row for row in rows}
    group = table.meta.get("group", "")
    replace = replace or table.meta.get("replaces_groups", False)
    replaced = {row[group] for row in rows} if replace and group else set()
    gone = {
        key for key, row in stored.items() if key not in given and row.get(group, ()) in replaced
    }
    names = tables.column_names(table)
    same = sum(
        all(stored[key][name] == given[key][name] for name in names)
        for key in given.keys() & stored.keys()
    )
    added = len(given.keys() - stored.keys())
    outcome = TableChange(table.name, added, len(given) - added - same, same, len(gone))
    if outcome.is_change:
        write(connection, table, [row for key, row in (stored | given).items() if key not in gone])
    return outcome


def write(connection: duckdb.DuckDBPyConnection, table: SourceTable, rows: Sequence[Row]) -> None:
    """Make `rows` the table's whole content."""
    import pyarrow as pa

    names = tables.column_names(table) + [name for name, _ in PROVENANCE]
    connection.execute(f"delete from inputs.{table.name}")
    if rows:
        content = pa.table({name: [row[name] for row in rows] for name in names})
        connection.register("input_rows", content)
        connection.execute(f"insert into inputs.{table.name} by name select * from input_rows")
        connection.unregister("input_rows")
