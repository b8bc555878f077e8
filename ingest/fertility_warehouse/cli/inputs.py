"""Commands for the tables that users fill in: template, import, inputs and unimport."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import fertility_warehouse as fw
from fertility_warehouse.api.inputs import TemplateFormat
from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Verbose, Warehouse

if TYPE_CHECKING:
    from fertility_warehouse.api.inputs import Outcome


def template(
    name: Annotated[
        str | None,
        typer.Argument(help="A table, a topic, an example or `analyses`. None lists them."),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="A folder, a .csv or a .xlsx file.")
    ] = None,
    format: Annotated[TemplateFormat, typer.Option(help="xlsx has help on each column.")] = "csv",
    force: Annotated[bool, typer.Option("--force", help="Overwrite existing files.")] = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Write input tables to fill in, a shipped example, or the worked queries."""
    if name is None:
        listed = fw.list_templates()
        terminal.print_frame(listed[listed["kind"] == "table"][["name", "topic", "holds"]])
        for kind, words in (
            ("survey", "A survey in plain files, to load"),
            ("example", "Examples, ready to import"),
            ("queries", "Worked queries"),
        ):
            terminal.say(f"{words}: {', '.join(listed[listed['kind'] == kind]['name'])}")
        return
    written = fw.write_template(name, output, warehouse, format=format, force=force)
    if written.description:
        terminal.say(written.description)
        terminal.print_table(("column", "help"), list(written.columns.items()))
    for path in written.files:
        terminal.say(f"Wrote {path}")


def import_(
    files: Annotated[
        list[Path],
        typer.Argument(help="CSV files, workbooks, GeoJSON files, shapefiles or folders of them."),
    ],
    table: Annotated[
        str | None, typer.Option(help="The table, if a file or sheet is not named after it.")
    ] = None,
    replace: Annotated[
        bool,
        typer.Option("--replace", help="Drop other rows of each run, set or breakdown named."),
    ] = False,
    encoding: Annotated[
        str | None, typer.Option(help="Of files that are not Unicode or Windows-1252.")
    ] = None,
    name_field: Annotated[
        str | None, typer.Option(help="The field of the boundaries that names each region.")
    ] = None,
    country: Annotated[
        str | None, typer.Option(help="The country of the boundaries, or the one to keep.")
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    verbose: Verbose = False,
) -> None:
    """Check and import input tables or boundaries, and rebuild what they affect."""
    reporter = terminal.TerminalReporter(verbose)
    outcome = fw.import_inputs(
        files,
        warehouse,
        table=table,
        replace=replace,
        encoding=encoding,
        name_field=name_field,
        country=country,
        reporter=reporter,
    )
    _print(outcome)


def inputs(
    table: Annotated[str | None, typer.Argument(help="Show this table's rows.")] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """List what has been imported, and anything that is wrong with it."""
    imported = fw.list_inputs(table, warehouse)
    if imported.rows.empty:
        terminal.say("No rows have been imported. `fertility template` lists the tables.")
    else:
        terminal.print_frame(imported.rows)
    for finding in imported.findings:
        terminal.warn(str(finding))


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
    conditions: dict[str, str] = {}
    for condition in where or ():
        column, equals, value = (part.strip() for part in condition.partition("="))
        if not equals or column in conditions:
            raise fw.UsageError(f"--where {condition}: write COLUMN=VALUE, once for each column.")
        conditions[column] = value
    reporter = terminal.TerminalReporter(verbose)
    _print(fw.remove_inputs(tables, warehouse, where=conditions, file=file, reporter=reporter))


def _print(outcome: "Outcome") -> None:
    terminal.print_table(
        ("table", "added", "changed", "unchanged", "removed"),
        [(it.table, it.added, it.changed, it.unchanged, it.removed) for it in outcome.tables],
    )
    if not outcome.is_change:
        terminal.say("The warehouse already holds these rows; nothing was rebuilt.")
    terminal.print_findings(outcome.findings)
