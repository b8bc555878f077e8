"""Writes the shareable tables as DuckDB, Parquet, CSV or Excel: whole, or not at all."""

import shutil
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.export.shareable import Table, shareable_tables
from fertility_warehouse.names import match
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse import database
from fertility_warehouse.warehouse.database import quote_text

SUFFIXES = {
    ".duckdb": "duckdb",
    ".ddb": "duckdb",
    ".db": "duckdb",
    ".xlsx": "xlsx",
    ".csv": "csv",
    ".parquet": "parquet",
}
# projection_differences grows with the square of the runs: 234 countries give 200 million rows.
MOST_RUNS_PAIRED = 30


def export(
    warehouse: Path,
    path: Path,
    form: str | None = None,
    tables: Sequence[str] = (),
    surveys: Sequence[str] = (),
    force: bool = False,
    reporter: Reporter | None = None,
) -> list[str]:
    """Write to `path`, and give the names of the tables written.

    CSV and Parquet make a folder of files, unless one table is asked for and `path` names a file.
    """
    form, reporter = _form(path, form), reporter or Reporter()
    with database.connect(warehouse) as connection:
        chosen = shareable_tables(connection, tables, surveys)
        if not tables and len(connection.sql("from projections")) > MOST_RUNS_PAIRED:
            chosen = [each for each in chosen if each.name != "projection_differences"]
            reporter.say(
                f"projection_differences is left out, since it pairs over {MOST_RUNS_PAIRED} "
                "runs with each other. To write it, name it with --table."
            )
        is_folder = form in ("csv", "parquet") and not (
            len(chosen) == 1 and path.suffix.lower() == f".{form}"
        )
        targets = [path / f"{each.name}.{form}" for each in chosen] if is_folder else [path]
        _require_free(path, targets, is_folder, force)
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with (
                TemporaryDirectory(dir=path.parent, prefix=f".{path.name}.") as folder,
                reporter.task("Exporting") as advance,
            ):
                connection.execute(f"set temp_directory = {quote_text(Path(folder, 'spill'))}")
                drafts = [Path(folder, f"{i}.{form}") for i in range(len(targets))]
                _WRITERS[form](connection, _counted(chosen, advance), drafts)
                targets[0].parent.mkdir(exist_ok=True)
                for draft, target in zip(drafts, targets, strict=True):
                    shutil.move(draft, target)
        except (OSError, duckdb.Error) as error:
            raise FertilityError(f"{path} could not be written: {error}") from error
    return [table.name for table in chosen]


def _form(path: Path, asked: str | None) -> str:
    asked = asked and match("format", asked, _WRITERS)
    named = SUFFIXES.get(path.suffix.lower())
    if asked and named and asked != named:
        raise UsageError(f"--format {asked} does not agree with the name {path.name}.")
    if not (asked or named) and path.suffix and not path.is_dir():
        raise UsageError(
            f"{path.name} does not tell the format. End it in .duckdb or .xlsx, or name a folder "
            "and give --format csv or --format parquet."
        )
    return asked or named or "csv"


def _require_free(path: Path, targets: Sequence[Path], is_folder: bool, force: bool) -> None:
    if path.exists() and path.is_dir() != is_folder:
        kinds = ("a folder", "a file") if path.is_dir() else ("a file", "a folder")
        raise FertilityError(
            f"{path} is {kinds[0]}, and this export is {kinds[1]}. Choose another name."
        )
    for target in filter(Path.exists, targets):
        if _may_be_warehouse(target):
            raise FertilityError(
                f"{target} is a warehouse, or a database in use. An export never replaces one."
            )
        if not force:
            raise FertilityError(f"{target} exists. Choose another name, or add --force.")


def _may_be_warehouse(path: Path) -> bool:
    with path.open("rb") as file:
        if file.read(12)[8:] != b"DUCK":
            return False
    try:
        with duckdb.connect() as connection:
            connection.execute(f"attach {quote_text(path)} as other (type duckdb, read_only)")
            found = connection.execute("select 1 from duckdb_schemas() where schema_name = 'raw'")
            return found.fetchone() is not None
    except duckdb.Error:
        return True


def _counted(tables: Sequence[Table], advance: Callable[[int, int], None]) -> Iterator[Table]:
    for done, table in enumerate(tables):
        advance(done, len(tables))
        yield table


def _duckdb(
    connection: duckdb.DuckDBPyConnection, tables: Iterator[Table], paths: Sequence[Path]
) -> None:
    connection.execute(
        f"attach {quote_text(paths[0])} as shared "
        f"(type duckdb, storage_version '{database.STORAGE_VERSION}')"
    )
    for table in tables:
        name = f'shared.main."{table.name}"'
        statements = [
            f"create table {name} as {table.query}",
            f"comment on table {name} is {quote_text(table.description)}",
            *(
                f'comment on column {name}."{column.name}" is {quote_text(column.description)}'
                for column in table.columns
            ),
        ]
        connection.execute("; ".join(statements))
    connection.execute("detach shared")


def _parquet(
    connection: duckdb.DuckDBPyConnection, tables: Iterator[Table], paths: Sequence[Path]
) -> None:
    for table, path in zip(tables, paths, strict=True):
        connection.execute(f"copy ({table.query}) to {quote_text(path)} (format parquet)")


def _csv(
    connection: duckdb.DuckDBPyConnection, tables: Iterator[Table], paths: Sequence[Path]
) -> None:
    for table, path in zip(tables, paths, strict=True):
        # A spreadsheet would run text that starts like a formula; an apostrophe stops it.
        cells = [
            rf"""regexp_replace("{each.name}", '^(\s*[=+@-]|[\t\r])', '''\1') as "{each.name}" """
            if each.data_type == "VARCHAR"
            else f'"{each.name}"'
            for each in table.columns
        ]
        plain = path.with_suffix(".plain")
        connection.execute(
            f"copy (select {', '.join(cells)} from ({table.query})) "
            f"to {quote_text(plain)} (format csv, header)"
        )
        with plain.open("rb") as source, path.open("wb") as target:
            # Excel needs a byte-order mark to read accents; other tools are better without one.
            if not all(map(bytes.isascii, iter(lambda: source.read(1 << 20), b""))):
                target.write(b"\xef\xbb\xbf")
            source.seek(0)
            shutil.copyfileobj(source, target)
        plain.unlink()


def _xlsx(
    connection: duckdb.DuckDBPyConnection, tables: Iterator[Table], paths: Sequence[Path]
) -> None:
    from fertility_warehouse.export.workbook import write_workbook

    write_workbook(connection, tables, paths[0])


_WRITERS = {"duckdb": _duckdb, "parquet": _parquet, "csv": _csv, "xlsx": _xlsx}
