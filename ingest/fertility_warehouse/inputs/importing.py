"""Imports input tables: all of them, or none."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.findings import Finding, in_file_order, listed
from fertility_warehouse.inputs import parsing, storing, tables, validation, variables
from fertility_warehouse.inputs.sheets import find_sheets, split_paths
from fertility_warehouse.inputs.storing import TableChange
from fertility_warehouse.inputs.tables import Row
from fertility_warehouse.progress import Reporter
from fertility_warehouse.project import SourceTable
from fertility_warehouse.readers.spreadsheet import GUESSED_ENCODING, Sheet
from fertility_warehouse.warehouse import checks
from fertility_warehouse.warehouse.change import Change, change

Files = str | Path | Iterable[str | Path]
Sheets = Sequence[tuple[SourceTable, Sheet]]

_MAP_TABLES = {"boundaries", "region_shapes"}


@dataclass(frozen=True)
class Outcome:
    """What an import or a removal did. `warnings` name the file, row and column."""

    tables: list[TableChange]
    findings: list[Finding]

    @property
    def warnings(self) -> list[str]:
        return [str(each) for each in self.findings if each.severity != "info"]

    @property
    def is_change(self) -> bool:
        return any(table.is_change for table in self.tables)


@dataclass
class _Read:
    """What the files hold. `shapes` are rows of the table boundaries."""

    sheets: Sheets
    shapes: list[Row] = field(default_factory=list)
    notes: list[Finding] = field(default_factory=list)


@dataclass
class _Checked:
    """Rows that have passed the rules of their own table, by its name."""

    rows: dict[str, list[Row]] = field(default_factory=dict)
    results: dict[str, list[Finding]] = field(default_factory=dict)
    doubts: list[Finding] = field(default_factory=list)


def import_files(
    warehouse: str | Path,
    files: Files,
    reporter: Reporter | None = None,
    *,
    table: str | None = None,
    replace: bool = False,
    encoding: str | None = None,
    name_field: str | None = None,
    country: str | None = None,
) -> Outcome:
    """Import CSV files, workbooks, boundaries or folders of them, and rebuild what they affect.

    Raises FertilityError, leaving the warehouse as it was, if any row is refused.
    """
    read = _read(files, table, encoding, name_field, country)
    return _import(Path(warehouse), read, reporter, replace, encoding)


def import_rows(
    warehouse: str | Path,
    rows: Mapping[str, Sequence[Row]],
    label: str,
    reporter: Reporter | None = None,
) -> Outcome:
    """Import rows that a command has made, by table, as a file `label` would be with --replace."""
    sheets = []
    for name, given in rows.items():
        table = tables.input_tables()[name]
        header = tables.column_names(table)
        cells = {i: [row.get(column) for column in header] for i, row in enumerate(given, 2)}
        sheets.append((table, Sheet(name, label, header, 1, cells)))
    return _import(Path(warehouse), _Read(sheets), reporter, replace=True)


def import_into(draft: Change, files: Files) -> Outcome:
    """Import files within a change that the caller publishes."""
    return _apply(draft, _check(_read(files), draft.reporter), replace=False)


def catch_up(draft: Change) -> None:
    """Update a warehouse of an earlier release, so that its findings are not taken for new."""
    draft.build([])
    draft.new_input_findings()


def rebuild(draft: Change, changed: Iterable[str], refused: str) -> list[Finding]:
    """Build what reads the `changed` tables, and give the new findings. An error is refused."""
    pipelines = {tables.input_tables()[name].meta.get("pipeline") for name in changed}
    draft.build([name for name in pipelines if name])
    new = draft.new_input_findings()
    _refuse([each for each in new if each.severity == "error"], refused)
    return new


def _refuse(errors: list[Finding], outcome: str) -> None:
    if errors:
        lines = listed(in_file_order(errors))
        raise FertilityError(f"{outcome}. Correct this and run it again:{lines}")


def _read(
    files: Files,
    table: str | None = None,
    encoding: str | None = None,
    name_field: str | None = None,
    country: str | None = None,
) -> _Read:
    paths = [Path(files)] if isinstance(files, str | Path) else [Path(file) for file in files]
    of_tables, of_boundaries = split_paths(paths)
    sheets = find_sheets(of_tables, table, encoding)
    if not of_boundaries:
        if name_field or country:
            raise UsageError("--name-field and --country are for boundaries, and no file has any.")
        return _Read(sheets)
    from fertility_warehouse.inputs.boundaries import Choices, read_boundaries

    # A folder of tables is imported whatever else lies in it.
    found = read_boundaries(of_boundaries, Choices(name_field, country, encoding), of_tables)
    return _Read(sheets, found.rows, found.notes)


def _import(
    warehouse: Path,
    read: _Read,
    reporter: Reporter | None,
    replace: bool,
    encoding: str | None = None,
) -> Outcome:
    reporter = reporter or Reporter()
    checked = _check(read, reporter, encoding)
    with change(warehouse, reporter) as draft:
        outcome = _apply(draft, checked, replace)
        if outcome.is_change:
            draft.publish()
    return outcome


def _check(read: _Read, reporter: Reporter, encoding: str | None = None) -> _Checked:
    checked, errors = _Checked(doubts=list(read.notes)), []
    if read.shapes:
        checked.rows["boundaries"] = list(read.shapes)
    for source, sheet in read.sheets:
        rows, unreadable = parsing.parse_sheet(source, sheet)
        errors += unreadable
        if rows:
            checked.rows.setdefault(source.name, []).extend(rows)
        if encoding is None:
            checked.doubts += _doubt_of_encoding(sheet)
    blamed = {(each.source_file, each.source_row, each.column_name) for each in errors}
    with reporter.task("Checking inputs"):
        for name, rows in checked.rows.items():
            checked.results[name], broken = validation.validate(tables.input_tables()[name], rows)
            errors += [
                each
                for each in broken
                if (each.source_file, each.source_row, each.column_name) not in blamed
            ]
    _refuse(errors, "Nothing was imported")
    if not checked.rows:
        labels = "; ".join(sheet.label for _, sheet in read.sheets)
        raise FertilityError(f"There are no rows below the header in {labels}. Fill some in.")
    return checked


def _doubt_of_encoding(sheet: Sheet) -> list[Finding]:
    if sheet.dialect and sheet.dialect.encoding == GUESSED_ENCODING:
        for number, row in sheet.rows.items():
            if accented := [cell for cell in row if not str(cell).isascii()]:
                message = (
                    f"{sheet.label} is not UTF-8 and was read as Windows-1252, which gives "
                    f"{accented[0]} in row {number}."
                )
                advice = "If that is wrong, use --encoding."
                return [Finding.of("encoding", "warning", message, advice)]
    return []


def _apply(draft: Change, checked: _Checked, replace: bool) -> Outcome:
    changes = []
    catch_up(draft)
    with draft.connect() as connection:
        for name, rows in checked.rows.items():
            table = tables.input_tables()[name]
            changes.append(storing.merge(connection, table, rows, replace))
            suite = validation.suite_name(table)
            checks.store(connection, checked.results[name], f"suite = '{suite}'")
    changed = [each.table for each in changes if each.is_change]
    if "breakdowns" in changed:
        variables.fetch_lacking(draft)
    new = rebuild(draft, changed, "Nothing was imported") if changed else []
    with draft.connect() as connection:
        findings = checks.of_inputs(connection)
        topics = set(checked.rows)
        if topics & _MAP_TABLES:
            topics |= _MAP_TABLES
            checked.doubts += _regions_drawn(connection)
    relevant = [each for each in findings if each in new or each.table_name in topics]
    return Outcome(changes, checked.doubts + relevant)


def _regions_drawn(connection: duckdb.DuckDBPyConnection) -> list[Finding]:
    counts = connection.execute(
        """select survey_id, dimension, boundary_set, count(shapes), count(*)
        from region_boundaries where category is not null group by all order by all"""
    ).fetchall()
    lines = [
        f"{survey_id} by {dimension}: {drawn} of {regions} have a shape in {boundary_set}."
        for survey_id, dimension, boundary_set, drawn, regions in counts
    ] or ["No loaded survey has regions in a country with boundaries, so there is no map yet."]
    return [Finding.of("boundaries", "info", line) for line in lines]
