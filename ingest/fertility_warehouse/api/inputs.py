"""The tables that users fill in."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Literal, get_args

from fertility_warehouse.api.arguments import (
    Names,
    PathLike,
    Paths,
    as_names,
    as_path,
    as_paths,
    as_warehouse,
)
from fertility_warehouse.findings import Finding
from fertility_warehouse.names import match
from fertility_warehouse.progress import Reporter

if TYPE_CHECKING:
    import pandas as pd

    from fertility_warehouse.inputs.importing import Outcome

TemplateFormat = Literal["csv", "xlsx"]


@dataclass(frozen=True)
class Template:
    """The files written. That of one table has its description, and help on each column."""

    files: list[Path]
    description: str | None
    columns: dict[str, str]


@dataclass(frozen=True)
class Imported:
    """What a warehouse holds of the user's tables, and what is wrong with it."""

    rows: "pd.DataFrame"
    findings: list[Finding]


def list_templates() -> "pd.DataFrame":
    """What `write_template` can write. `kind` is table, survey, example or queries."""
    import pandas as pd

    from fertility_warehouse.inputs import plain, tables, templates

    rows: list[tuple[str | None, ...]] = [
        (table.name, "table", topic, table.description.split(". ")[0].rstrip("."))
        for topic, members in tables.topics().items()
        for table in members
    ]
    rows += [(name, "survey", None, None) for name in plain.TEMPLATES]
    rows += [(name, "example", None, None) for name in templates.examples()]
    rows.append((templates.ANALYSES, "queries", None, None))
    return pd.DataFrame(rows, columns=["name", "kind", "topic", "holds"])


def write_template(
    name: str,
    output: PathLike | None = None,
    warehouse: PathLike | None = None,
    *,
    format: TemplateFormat = "csv",
    force: bool = False,
) -> Template:
    """Write a table or a topic's tables to fill in, an example, or the worked queries."""
    from fertility_warehouse.inputs import tables, templates

    files = templates.write_template(
        name,
        None if output is None else as_path(output),
        excel=match("format", format, get_args(TemplateFormat)) == "xlsx",
        warehouse=as_warehouse(warehouse),
        force=force,
    )
    if table := tables.input_tables().get(name):
        helps = {column.name: tables.column_help(column) for column in table.columns}
        return Template(files, table.description, helps)
    return Template(files, None, {})


def import_inputs(
    files: Paths,
    warehouse: PathLike | None = None,
    *,
    table: str | None = None,
    replace: bool = False,
    encoding: str | None = None,
    name_field: str | None = None,
    country: str | None = None,
    reporter: Reporter | None = None,
) -> "Outcome":
    """Check and import tables, boundaries or folders of them, and rebuild what they affect."""
    from fertility_warehouse.inputs.importing import import_files

    return import_files(
        as_warehouse(warehouse),
        as_paths(files),
        reporter,
        table=table,
        replace=replace,
        encoding=encoding,
        name_field=name_field,
        country=country,
    )


def list_inputs(table: str | None = None, warehouse: PathLike | None = None) -> Imported:
    """The imported rows of one table, or how many each file gave to each table."""
    import pandas as pd

    from fertility_warehouse.inputs import tables
    from fertility_warehouse.warehouse import checks, database

    chosen = tables.table_named(table) if table else None
    with database.connect(as_warehouse(warehouse)) as connection:
        findings = checks.of_inputs(connection)
        if chosen:
            shown = [each.name for each in chosen.columns if not each.meta.get("geometry")]
            columns = [*shown, "source_file", "source_row"]
            rows = pd.DataFrame(tables.stored_rows(connection, chosen), columns=columns)
            findings = [each for each in findings if each.table_name == chosen.name]
        else:
            counts = Counter(
                (each.name, row.get(each.meta.get("group", "")), row["source_file"])
                for each in tables.input_tables().values()
                for row in tables.stored_rows(connection, each)
            )
            counted = [(*place, count) for place, count in counts.items()]
            rows = pd.DataFrame(counted, columns=["table", "group", "file", "rows"])
    return Imported(rows, findings)


def remove_inputs(
    tables: Names | None = None,
    warehouse: PathLike | None = None,
    *,
    where: Mapping[str, object] | None = None,
    file: str | None = None,
    reporter: Reporter | None = None,
) -> "Outcome":
    """Remove the rows of these tables or topics that match `where` and came from `file`."""
    from fertility_warehouse.inputs.removing import remove_rows

    return remove_rows(as_warehouse(warehouse), as_names(tables), reporter, where=where, file=file)
