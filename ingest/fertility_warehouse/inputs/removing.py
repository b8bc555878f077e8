"""Removes imported rows. A default that one of them overrode applies again."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.inputs import importing, storing, tables, validation
from fertility_warehouse.inputs.importing import Outcome
from fertility_warehouse.inputs.storing import TableChange
from fertility_warehouse.inputs.tables import Row
from fertility_warehouse.progress import Reporter
from fertility_warehouse.project import SourceTable
from fertility_warehouse.warehouse import checks, database
from fertility_warehouse.warehouse.change import change


def remove_rows(
    warehouse: str | Path,
    names: Sequence[str] = (),
    reporter: Reporter | None = None,
    *,
    where: Mapping[str, object] | None = None,
    file: str | None = None,
) -> Outcome:
    """Remove the rows that have all the values of `where` and came from `file`.

    `names` are tables or topics; with none, every table that has the columns of `where`.
    """
    if not (names or where or file):
        raise UsageError(
            "Say what to remove: a table, --where COLUMN=VALUE or --file NAME. "
            "`fertility inputs` lists what is imported."
        )
    where = where or {}
    chosen = _tables(names, where)
    database.connect(Path(warehouse)).close()
    with change(Path(warehouse), reporter or Reporter()) as draft:
        changes = []
        importing.catch_up(draft)
        with draft.connect() as connection:
            for table in chosen:
                stored = tables.stored_rows(connection, table)
                kept = [row for row in stored if not _matches(row, where, file)]
                if removed := len(stored) - len(kept):
                    storing.write(connection, table, kept)
                    changes.append(TableChange(table.name, unchanged=len(kept), removed=removed))
                    if not kept:
                        checks.store(connection, [], f"suite = '{validation.suite_name(table)}'")
        if not changes:
            raise FertilityError(
                "No imported row matches, so nothing was removed. `fertility inputs` lists them; "
                "shipped defaults can be overridden but not removed."
            )
        refused = "Nothing was removed, since other rows need these"
        new = importing.rebuild(draft, [each.table for each in changes], refused)
        draft.publish()
    return Outcome(changes, new)


def _tables(names: Sequence[str], where: Mapping[str, object]) -> list[SourceTable]:
    named = {table.name: table for name in names for table in tables.tables_named(name)}
    candidates = (named or tables.input_tables()).values()
    if chosen := [each for each in candidates if where.keys() <= set(tables.column_names(each))]:
        return chosen
    known = {name for table in candidates for name in tables.column_names(table)}
    hints = "".join(tables.suggestion(name, known) for name in where.keys() - known)
    raise UsageError(f"No such input table has the column {' and '.join(where)}.{hints}")


def _matches(row: Row, where: Mapping[str, object], file: str | None) -> bool:
    source = row["source_file"] or ""
    if file and Path(file).name not in (source, source.partition(", sheet ")[0]):
        return False
    return all(_equal(row[name], wanted) for name, wanted in where.items())


def _equal(value: object, wanted: object) -> bool:
    text = "" if wanted is None else str(wanted)
    if isinstance(value, bool):
        return text.lower() == str(value).lower()
    if isinstance(value, int | float):
        try:
            return float(text) == value
        except ValueError:
            return False
    return text == (value or "")
