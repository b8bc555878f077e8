"""Writes input tables, a survey in plain files, the examples and the worked queries."""

import csv
import io
from collections.abc import Mapping, Sequence
from pathlib import Path

from fertility_warehouse import project
from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.inputs import parsing, plain, sheets, tables
from fertility_warehouse.inputs.tables import Row
from fertility_warehouse.project import SourceTable
from fertility_warehouse.readers.spreadsheet import column_name
from fertility_warehouse.warehouse import database

ANALYSES = "analyses"
EXAMPLES = Path(__file__).resolve().parents[1] / "examples"

Content = list[tuple[SourceTable, list[Row]]]


def examples() -> dict[str, Path]:
    return {file.parent.name: file.parent for file in sorted(EXAMPLES.glob("*/*.csv"))}


def write_template(
    name: str,
    output: Path | None = None,
    *,
    excel: bool = False,
    warehouse: Path | None = None,
    force: bool = False,
) -> list[Path]:
    """Write a table, an example, a topic or the analyses; give the files written.

    Tables hold their default rows, and those imported into `warehouse` if it exists.
    """
    name = column_name(name)
    suffix = output.suffix.lower() if output else ""
    if excel and suffix == ".csv":
        raise UsageError(f"{output} is not the name of a workbook. End it with .xlsx.")
    if excel or suffix == ".xlsx":
        if name == ANALYSES:
            raise UsageError("The analyses are SQL files, not a workbook. Name a folder.")
        from fertility_warehouse.inputs.workbook import workbook_bytes

        target = output if output and suffix == ".xlsx" else (output or Path()) / f"{name}.xlsx"
        return _write({target: workbook_bytes(_content(name, warehouse))}, force)

    files = _files(name, warehouse)
    if output and suffix == ".csv":
        if len(files) > 1:
            raise UsageError(f"{name} is several files. Name a folder or a .xlsx file instead.")
        return _write(dict.fromkeys([output], *files.values()), force)
    folder = output or Path("" if name in (*tables.input_tables(), "women", "births") else name)
    return _write({folder / file: content for file, content in files.items()}, force)


def write_rows(folder: Path, rows: Mapping[str, Sequence[Row]], force: bool = False) -> list[Path]:
    """Write rows as a CSV file for each table, ready to edit and import."""
    known = tables.input_tables()
    return _write({folder / f"{name}.csv": _csv(known[name], rows[name]) for name in rows}, force)


def _files(name: str, warehouse: Path | None) -> dict[str, bytes]:
    if name == ANALYSES:
        shipped = sorted((project.PROJECT_DIR / "analyses").glob("*.sql"))
    elif _is_example(name):
        shipped = sorted(file for file in examples()[name].iterdir() if file.is_file())
    else:
        return {f"{table.name}.csv": _csv(table, rows) for table, rows in _content(name, warehouse)}
    return {file.name: file.read_bytes() for file in shipped}


def _is_example(name: str) -> bool:
    return name in examples() and name not in tables.input_tables()


def _content(name: str, warehouse: Path | None) -> Content:
    if _is_example(name):
        found = sheets.find_sheets([examples()[name]])
        return [(table, parsing.parse_sheet(table, sheet)[0]) for table, sheet in found]
    if name in plain.TEMPLATES:
        return [(plain.table(each), []) for each in plain.TEMPLATES[name]]
    known = [*tables.input_tables(), *tables.topics(), *examples(), *plain.TEMPLATES, ANALYSES]
    if name not in known:
        raise UsageError(
            f"There is no template {name}.{tables.suggestion(name, known)} "
            "`fertility template` lists them."
        )
    return [(table, _current_rows(table, warehouse)) for table in tables.tables_named(name)]


def _current_rows(table: SourceTable, warehouse: Path | None) -> list[Row]:
    rows = _default_rows(table)
    if warehouse and warehouse.exists():
        with database.connect(warehouse) as connection:
            rows += tables.stored_rows(connection, table)
    return list({tables.key_of(table, row): row for row in rows}.values())


def _default_rows(table: SourceTable) -> list[Row]:
    if "defaults" not in table.meta:
        return []
    seed = next((project.PROJECT_DIR / "seeds").rglob(f"{table.meta['defaults']}.csv"))
    with seed.open(encoding="utf-8", newline="") as file:
        return [parsing.typed_row(table, row) for row in csv.DictReader(file)]


def _csv(table: SourceTable, rows: Sequence[Row]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(tables.column_names(table))
    writer.writerows([_cell(row.get(name)) for name in tables.column_names(table)] for row in rows)
    # Excel needs a byte-order mark to read accents.
    return text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig")


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    return f"'{value}" if isinstance(value, str) and parsing.FORMULA_START.match(value) else value


def _write(files: dict[Path, bytes], force: bool) -> list[Path]:
    if not force and (taken := [path for path in files if path.exists()]):
        raise FertilityError(
            f"{taken[0]} exists, so nothing was written. Name another place with --output, "
            "or overwrite it with --force."
        )
    try:
        for path, content in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
    except OSError as error:
        raise FertilityError(f"{error.filename} cannot be written: {error.strerror}.") from error
    return list(files)
