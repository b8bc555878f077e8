"""Commands for the tables that users fill in: template, import, inputs and unimport."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Verbose, Warehouse
from fertility_warehouse.errors import UsageError

if TYPE_CHECKING:
    from fertility_warehouse.inputs.importing import Outcome


class Format(StrEnum):
    csv = "csv"
    xlsx = "xlsx"


def template(
    name: Annotated[
        str | None,
        typer.Argument(help="A table, a topic, an example or `analyses`. None lists them."),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="A folder, a .csv or a .xlsx file.")
    ] = None,
    format: Annotated[Format, typer.Option(help="xlsx has help on each column.")] = Format.csv,
    force: Annotated[bool, typer.Option("--force", help="Overwrite existing files.")] = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Write input tables to fill in, a shipped example, or the worked queries."""
    from fertility_warehouse.inputs import tables, templates

    if name is None:
        listing = [
            (table.name, topic, table.description.split(". ")[0].rstrip("."))
            for topic, members in tables.topics().items()
            for table in members
        ]
        terminal.print_table(("table", "topic", "holds"), listing)
        terminal.say(f"Examples, ready to import: {', '.join(templates.examples())}")
        terminal.say(f"Worked queries: {templates.ANALYSES}")
        return
    written = templates.write_template(
        name, output, excel=format is Format.xlsx, warehouse=warehouse, force=force
    )
    if table := tables.input_tables().get(name):
        terminal.say(table.description)
        rows = [(column.name, tables.column_help(column)) for column in table.columns]
        terminal.print_table(("column", "help"), rows)
    for path in written:
        terminal.say(f"Wrote {path}")


def import_(
    files: Annotated[list[Path], typer.Argument(help="CSV files, workbooks or folders of them.")],
    table: Annotated[
        str | None, typer.Option(help="The table, if a file or sheet is not named after it.")
    ] = None,
    replace: Annotated[
        bool,
        typer.Option("--replace", help="Drop other rows of each run, set or breakdown named."),
    ] = False,
    encoding: Annotated[
        str | None, typer.Option(help="Of CSV files that are not Unicode or Windows-1252.")
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    verbose: Verbose = False,
) -> None:
    """Check and import input tables, and rebuild what they affect."""
    from fertility_warehouse.inputs.importing import import_files

    reporter = terminal.TerminalReporter(verbose)
    _print(
        import_files(warehouse, files, reporter, table=table, replace=replace, encoding=encoding)
    )


def inputs(
    table: Annotated[str | None, typer.Argument(help="Show this table's rows.")] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """List what has been imported, and anything that is wrong with it."""
    from collections import Counter

    from fertility_warehouse.inputs import problems, tables
    from fertility_warehouse.warehouse import database

    chosen = tables.table_named(table) if table else None
    with database.connect(warehouse) as connection:
        if chosen:
            columns = [*tables.column_names(chosen), "source_file", "source_row"]
            stored = tables.stored_rows(connection, chosen)
            rows = [tuple(row.get(name) for name in columns) for row in stored]
        else:
            columns = ["table", "group", "file", "rows"]
            counts = Counter(
                (each.name, row.get(each.meta.get("group", "")), row["source_file"])
                for each in tables.input_tables().values()
                for row in tables.stored_rows(connection, each)
            )
            rows = [(*place, count) for place, count in counts.items()]
        found = problems.current_problems(connection)
    if rows:
        terminal.print_table(columns, rows)
    else:
        terminal.say("No rows have been imported. `fertility template` lists the tables.")
    for problem in found:
        if chosen is None or problem.table_name == chosen.name:
            terminal.warn(str(problem))


def unimport(
    tables: Annotated[list[str] | None, typer.Argument(help="Tables or topics.")] = None,
    where: Annotated[
        list[str] | None,
        typer.Option(metavar="COLUMN=VALUE", help="Only rows with this value. Repeatable."),
    ] = None,
    file: Annotated[str | None, typer.Option(help="Only rows that came from this file.")] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    verbose: Verbose = False,
) -> None:
    """Remove imported rows, and rebuild what they affected."""
    from fertility_warehouse.inputs.removing import remove_rows

    conditions: dict[str, str] = {}
    for condition in where or ():
        column, equals, value = (part.strip() for part in condition.partition("="))
        if not equals or column in conditions:
            raise UsageError(f"--where {condition}: write COLUMN=VALUE, once for each column.")
        conditions[column] = value
    reporter = terminal.TerminalReporter(verbose)
    _print(remove_rows(warehouse, tables or (), reporter, where=conditions, file=file))


def _print(outcome: "Outcome") -> None:
    terminal.print_table(
        ("table", "added", "changed", "unchanged", "removed"),
        [(it.table, it.added, it.changed, it.unchanged, it.removed) for it in outcome.tables],
    )
    if not outcome.is_change:
        terminal.say("The warehouse already holds these rows; nothing was rebuilt.")
    for warning in outcome.warnings:
        terminal.warn(warning)
