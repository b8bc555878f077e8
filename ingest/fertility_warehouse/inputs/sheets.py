"""Finds the sheets in the files and folders that a user names, and the table of each."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.inputs import tables
from fertility_warehouse.project import SourceTable
from fertility_warehouse.readers import spreadsheet
from fertility_warehouse.readers.bundles import is_clutter, suffix
from fertility_warehouse.readers.spreadsheet import Sheet

SHEET_NAME_LENGTH = 31  # Excel's limit.
_REMARKS = ("help", "notes", "readme")
# Formats that are not read are picked up too, so that they are refused and not overlooked.
_SUFFIXES = (".csv", ".tsv", ".xls", ".ods", *spreadsheet.WORKBOOK_SUFFIXES)
LAYER_SUFFIXES = (".geojson", ".shp")


def split_paths(paths: Sequence[Path]) -> tuple[list[Path], list[Path]]:
    """Those that hold tables, and those that hold boundaries. A folder may be both."""
    if not paths:
        raise UsageError("Name a file or a folder to import.")
    of_tables, of_boundaries = [], []
    for path in {path.resolve(): path for path in paths}.values():
        if not path.exists():
            raise FertilityError(f"There is no file or folder {path}.")
        if path.is_dir():
            # DHS's download has its shapefiles in shps.
            folders = [each for each in (path, path / "shps") if _has_layers(each)]
            of_boundaries += folders
            of_tables += [path] if _inside(path) or not folders else []
        elif suffix(path.name) in (*LAYER_SUFFIXES, ".json", ".topojson", ".zip"):
            of_boundaries.append(path)
        elif path.suffix.lower() in (".dbf", ".shx", ".prj", ".cpg", ".gpkg", ".kml", ".kmz"):
            raise FertilityError(
                f"{path.name} cannot be imported. Boundaries are read from GeoJSON, or from a "
                "shapefile: name its .shp file or its zip."
            )
        else:
            of_tables.append(path)
    return of_tables, of_boundaries


def find_sheets(
    paths: Sequence[Path], table: str | None = None, encoding: str | None = None
) -> list[tuple[SourceTable, Sheet]]:
    chosen = tables.table_named(table) if table else None
    expected = {
        name for each in tables.input_tables().values() for name in tables.column_names(each)
    }
    found = []
    for path in {path.resolve(): path for path in _files(paths)}.values():
        sheets = [
            sheet
            for sheet in spreadsheet.read_sheets(path, encoding, expected)
            if any(sheet.header) and (sheet.dialect or not _is_remarks(sheet.name))
        ]
        if not sheets:
            raise FertilityError(f"{path.name} is empty. `fertility template` writes one to fill.")
        if chosen:
            found.append((chosen, _sheet_for(chosen, sheets, path)))
            continue
        by_file = _table_for(path.stem) if len(sheets) == 1 else None
        found += [(_table_for(sheet.name) or by_file or _unknown(sheet), sheet) for sheet in sheets]
    return found


def _files(paths: Sequence[Path]) -> Iterator[Path]:
    for path in paths:
        if not (found := _inside(path) if path.is_dir() else [path]):
            raise FertilityError(
                f"The folder {path} holds no CSV file, no Excel workbook and no boundaries."
            )
        yield from found


def _inside(folder: Path) -> list[Path]:
    return [
        file
        for file in sorted(folder.iterdir())
        if file.is_file() and not is_clutter(file.name)
        if file.suffix.lower() in _SUFFIXES
        or (file.suffix.lower() == ".txt" and _table_for(file.stem))
    ]


def _has_layers(folder: Path) -> bool:
    names = [file.name for file in folder.iterdir()] if folder.is_dir() else []
    return any(suffix(name) in LAYER_SUFFIXES and not is_clutter(name) for name in names)


def _is_remarks(name: str) -> bool:
    return name.casefold() in _REMARKS or name.startswith("_")


def _table_for(name: str) -> SourceTable | None:
    # Browsers and file managers number their copies: variants (2).csv.
    name = spreadsheet.column_name(re.sub(r"\s*\(\d+\)$", "", name))
    for table in tables.input_tables().values():
        if name in (table.name, table.name[:SHEET_NAME_LENGTH]):
            return table
    return None


def _sheet_for(table: SourceTable, sheets: list[Sheet], path: Path) -> Sheet:
    fitting = sheets if len(sheets) == 1 else [s for s in sheets if _table_for(s.name) is table]
    if len(fitting) != 1:
        raise FertilityError(
            f"{path.name} has several sheets. Name the one to import {table.name}."
        )
    return fitting[0]


def _unknown(sheet: Sheet) -> SourceTable:
    headings = {spreadsheet.column_name(heading) for heading in sheet.header if heading}
    fitting = [
        name
        for name, table in tables.input_tables().items()
        if headings <= set(tables.column_names(table))
    ]
    hint = (
        f" Its columns are those of {fitting[0]}."
        if len(fitting) == 1
        else tables.suggestion(sheet.name, tables.input_tables())
    )
    skipping = "" if sheet.dialect else " A sheet whose name starts with _ is passed over."
    raise FertilityError(
        f"{sheet.label} is not named after an input table.{hint} Rename it, or name its table "
        f"with --table; `fertility template` lists them.{skipping}"
    )
