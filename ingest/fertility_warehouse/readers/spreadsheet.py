"""Tables as people and spreadsheets save them: CSV in any common dialect, and Excel workbooks."""

import codecs
import csv
import io
import re
import unicodedata
import warnings
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.readers.numbers import Percent

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
DELIMITERS = (",", ";", "\t", "|")
GUESSED_ENCODING = "cp1252"
CELL_LENGTH = 32_767  # Excel's limit.

_SAMPLE_ROWS = 30
_SAMPLE_CHARACTERS = 2**20
_INVISIBLE = str.maketrans("\u00a0\u202f", "  ", "\u200b\u200e\u200f\u2060\ufeff\x1a")
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*(?:\r\n|\r|\n)', re.IGNORECASE)


@dataclass(frozen=True)
class Dialect:
    """How to read a CSV file. `skip_lines` lines, empty ones included, come before its header."""

    encoding: str
    delimiter: str
    skip_lines: int


@dataclass(frozen=True)
class Unreadable:
    """A cell of a workbook that holds no number or text. `date` is in ISO form, if it is one."""

    reason: str
    date: str | None = None


Cell = str | int | float | bool | Unreadable | None


@dataclass(frozen=True)
class Sheet:
    """A header and the rows below it that are not empty, by the number a spreadsheet shows."""

    name: str
    label: str
    header: list[str]
    header_row: int
    rows: dict[int, list[Cell]]
    dialect: Dialect | None = None


def column_name(heading: object) -> str:
    """`Survey ID` and `survey-id` both mean survey_id."""
    return re.sub(r"[\s_-]+", "_", _tidy(str(heading)).casefold())


def sniff(path: Path, encoding: str | None = None, expected: Collection[str] = ()) -> Dialect:
    """The dialect of a CSV file of any size. `expected` column names help to find its header."""
    encoding = encoding or _encoding(path)
    sample = _text(path, encoding, _SAMPLE_CHARACTERS)
    declared = _SEPARATOR_LINE.match(sample)
    sample = sample[declared.end() :] if declared else sample
    candidates = []
    for delimiter in [declared[1]] if declared else DELIMITERS:
        reader = _records(sample, delimiter)
        rows, starts = [], [0]
        try:
            for row in islice(reader, _SAMPLE_ROWS):
                rows.append([_tidy(cell) or None for cell in row])
                starts.append(reader.line_num)
        except csv.Error:
            pass  # Under the wrong delimiter, a quote can swallow the rest of the sample.
        at = _header_position(rows, expected)
        header = rows[at] if rows else []
        alike = sum(len(row) == len(header) > 1 for row in rows[at:])
        score = (_matches(header, expected), alike, len(header))
        candidates.append((score, Dialect(encoding, delimiter, starts[at] + bool(declared))))
    return max(candidates, key=lambda candidate: candidate[0])[1]


def read_sheets(
    path: Path, encoding: str | None = None, expected: Collection[str] = ()
) -> list[Sheet]:
    """Every sheet of a workbook, or the one table of a CSV file, held in memory."""
    try:
        with path.open("rb") as file:
            signature = file.read(4)
        if signature == b"\xd0\xcf\x11\xe0" or path.suffix.lower() in (".ods", ".numbers"):
            raise FertilityError(
                f"{path.name} is in a spreadsheet format that is not read, or has a password. "
                "Save it as an Excel workbook (.xlsx) with no password, or as CSV."
            )
        if signature == b"PK\x03\x04" or path.suffix.lower() in WORKBOOK_SUFFIXES:
            return _read_workbook(path, expected)
        return [_read_csv(path, sniff(path, encoding, expected))]
    except OSError as error:
        raise FertilityError(f"{path} cannot be read: {error.strerror}.") from error


def _tidy(text: str) -> str:
    return unicodedata.normalize("NFC", text.translate(_INVISIBLE)).strip()


def _encoding(path: Path) -> str:
    with path.open("rb") as file:
        start = file.read(200)
        if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
            return "utf-32"
        if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            return "utf-16"
        if start.startswith(codecs.BOM_UTF8):
            return "utf-8-sig"
        for name, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
            if high_bytes.count(0) > len(start) / 4:
                return name
        file.seek(0)
        decoder = codecs.getincrementaldecoder("utf-8")()
        block = b""
        try:
            for block in iter(lambda: file.read(2**20), b""):
                decoder.decode(block)
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            # Accents in a code page seldom form valid UTF-8, so many that do mean a damaged file.
            text = block.decode("utf-8", errors="replace")
            invalid = text.count("\ufffd")
            if len(re.findall(r"[^\x00-\x7f]", text)) - invalid < invalid:
                return GUESSED_ENCODING
    return "utf-8"


def _text(path: Path, encoding: str, limit: int = -1) -> str:
    try:
        with path.open(encoding=encoding, newline="") as file:
            text = file.read(limit)
    except LookupError as error:
        raise UsageError(f"{encoding} is not an encoding. Try utf-8 or cp1252.") from error
    except UnicodeError as error:
        raise FertilityError(
            f"{path.name} is not {encoding} text. Save it as CSV UTF-8, or name its encoding "
            "with --encoding."
        ) from error
    if "\0" in text:
        raise FertilityError(f"{path.name} is not a text file. Save it as CSV UTF-8.")
    return text.lstrip("\ufeff")


def _records(text: str, delimiter: str) -> Any:
    # The outline of a region is longer than the csv module expects a cell to be.
    csv.field_size_limit(max(csv.field_size_limit(), len(text)))
    lines = io.StringIO(text, newline="")
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True)


def _matches(row: Sequence[Cell], expected: Collection[str]) -> int:
    return len({column_name(cell) for cell in row if cell is not None}.intersection(expected))


def _header_position(rows: Sequence[Sequence[Cell]], expected: Collection[str]) -> int:
    """The first row that names expected columns, or else that is too full to be a title."""
    matches = [_matches(row, expected) for row in rows]
    counts = matches if any(matches) else [sum(cell is not None for cell in row) for row in rows]
    return next((i for i, count in enumerate(counts) if count > max(counts) / 2), 0)


def _read_csv(path: Path, dialect: Dialect) -> Sheet:
    text = _text(path, dialect.encoding)
    lines = io.StringIO(text, newline="").readlines()
    body = "".join(lines[dialect.skip_lines :])
    # A spreadsheet does not show the sep= line.
    first = dialect.skip_lines + (not _SEPARATOR_LINE.match(text))
    rows: list[list[Cell]] = []
    # A quote left open swallows the later rows, and so this last one too.
    end = "\0"
    try:
        for row in _records(f"{body}\n{end}", dialect.delimiter):
            rows.append([_tidy(cell) or None for cell in row])
    except csv.Error:
        rows.append([])
    if rows.pop() != [end]:
        raise FertilityError(
            f"{path.name}, row {first + len(rows)}: a quotation mark is not closed. "
            "Close it, or save the file again from a spreadsheet."
        )
    return _sheet(path.stem, path.name, rows, first, dialect)


def _sheet(
    name: str, label: str, rows: list[list[Cell]], first: int, dialect: Dialect | None = None
) -> Sheet:
    header = ["" if cell is None else str(cell) for cell in (rows[0] if rows else [])]
    filled = {
        number: row
        for number, row in enumerate(rows[1:], first + 1)
        if any(cell is not None for cell in row)
    }
    return Sheet(name, label, header, first, filled, dialect)


def _read_workbook(path: Path, expected: Collection[str]) -> list[Sheet]:
    import openpyxl

    content = path.read_bytes()
    try:
        with warnings.catch_warnings(action="ignore"):  # About styles and extensions.
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(content), data_only=data_only)
                for data_only in (True, False)
            )
    except Exception as error:  # openpyxl raises whatever its zip and XML parsers do.
        raise FertilityError(
            f"{path.name} cannot be read as an Excel workbook ({error}). "
            "Open it in a spreadsheet and save it again as .xlsx."
        ) from error
    sheets = []
    for page in values.worksheets:
        rows = list(_workbook_rows(page, formulas[page.title]))
        for merged in page.merged_cells.ranges:
            if merged.min_col == merged.max_col:  # One value that stands for several rows.
                for row in rows[merged.min_row : merged.max_row]:
                    row[merged.min_col - 1] = rows[merged.min_row - 1][merged.min_col - 1]
        at = _header_position(rows[:_SAMPLE_ROWS], expected)
        sheets.append(_sheet(page.title, f"{path.name}, sheet {page.title}", rows[at:], at + 1))
    return sheets


def _workbook_rows(values: Any, formulas: Any) -> Iterator[list[Cell]]:
    for row, formula_row in zip(values.iter_rows(), formulas.iter_rows(), strict=True):
        yield [_workbook_cell(*pair) for pair in zip(row, formula_row, strict=True)]


def _workbook_cell(cell: Any, formula: Any) -> Cell:
    value = cell.value
    if cell.data_type == "e":
        return Unreadable(f"it holds the error {value}. Correct its formula")
    if value is None:
        # A formula that gave "" is stored as a string with no value.
        if formula.data_type == "f" and cell.data_type == "n":
            return Unreadable("its formula was never calculated. Open the file and save it")
        return None
    if isinstance(value, str):
        return _tidy(value) or None
    if not isinstance(value, int | float):
        reason = "it holds a date. Format the column as text and type the value again"
        return Unreadable(reason, str(value))
    is_percent = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format)
    return Percent(value) if is_percent else value
