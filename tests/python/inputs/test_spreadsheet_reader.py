"""Tables as people save them must give the same rows, or an error that names the cell."""

import datetime

import openpyxl
import pytest

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.inputs import parsing, sheets
from fertility_warehouse.readers.numbers import decimal_mark, parse_number
from fertility_warehouse.readers.spreadsheet import Dialect, sniff

PLAIN = 'case_id,tfr,prevalence\n"Côte, nord",5.2,0.122\nb,4,\n'
FRENCH = "case_id;tfr;prevalence\r\nCôte, nord;5,2;0,122\r\nb;4;\r\n"
ROWS = [("Côte, nord", 5.2, 0.122), ("b", 4.0, None)]


def read(path):
    [(table, sheet)] = sheets.find_sheets([path], "aggregate_inputs")
    rows, problems = parsing.parse_sheet(table, sheet)
    return [(row["case_id"], row["tfr"], row["prevalence"]) for row in rows], [*map(str, problems)]


def read_text(tmp_path, text, encoding="utf-8"):
    (tmp_path / "a.csv").write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
    return read(tmp_path / "a.csv")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        PLAIN,
        PLAIN.replace("\n", "\r"),
        FRENCH,
        FRENCH.replace(";", "\t"),
        "sep=;\r\n" + FRENCH,
        "Table 1, from the report;;\n;;\n" + FRENCH + ";;\n\n",
        ' Case ID , TFR ,prevalence,_remark,\n\n "Côte,\xa0nord" , "5,2" , 12.2% ,x,\nb,4,NA\n',
    ],
)
def test_every_dialect_gives_the_same_rows(tmp_path, text, encoding):
    assert read_text(tmp_path, text, encoding) == (ROWS, [])


def test_sniffing_needs_no_column_names(tmp_path):
    path = tmp_path / "women.csv"
    path.write_bytes("sep=;\nEnquête, 2012\n\nv001;v005;v024\n1;0,5;é\n2;1,5;b\n".encode("cp1252"))
    assert sniff(path) == Dialect("cp1252", ";", 3)


@pytest.mark.parametrize(
    ("text", "others", "delimiter", "value"),
    [
        ("1,234", ["0,5"], ";", 1.234),
        ("1,234", ["0.5"], ";", 1234),
        ("1.234", ["2.000.000"], ";", 1234),
        ("1.234", [], ",", 1.234),
        ("0,234", [], ";", 0.234),
        ("1\u202f234,5", [], ";", 1234.5),
        ("12,34,567", [], ",", 1234567),
        ("−1e-3", [], ",", -0.001),
    ],
)
def test_the_rest_of_the_table_settles_a_number(text, others, delimiter, value):
    assert parse_number(text, decimal_mark([text, *others], delimiter)) == value


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("T\ncase_id;tfr\n\na;1,234", "a.csv, row 4, column tfr: 1,234 could be 1.234 or 1234"),
        ("sep=;\ncase_id;tfr\na;1.234", "row 2, column tfr: 1.234 could be"),
        ('case_id,tfr\na,"1,234"', "row 2, column tfr: 1,234 could be"),
        ("case_id;tfr\na;1,234\nb;0,5\nc;0.5", "row 2, column tfr: 1,234 could be"),
        ("case_id,tfr\na,5,2", "row 2: cell 3 has no heading"),
        ("case_id,tfr\na,inf", "inf is not a number"),
        ("case_id,tfr\na,1e999", "1e999 is too large"),
        ("case_id,prevalance\na,1", "no such column. Did you mean prevalence?"),
        ("case_id,tfr,TFR\na,1,2", "row 1, column TFR: it appears twice"),
        ("tfr\n1", "column case_id: aggregate_inputs needs this column"),
    ],
)
def test_doubt_is_refused_by_row_and_column(tmp_path, text, message):
    [problem] = read_text(tmp_path, text)[1]
    assert message in problem


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b'case_id,tfr\na,1\n"b,2\nc,3\n', "row 3: a quotation mark is not closed"),
        ("case_id\nCôte\nÉté\n".encode() + b"\xe9", "not utf-8 text"),
        (b"", "is empty"),
        (b"\xd0\xcf\x11\xe0 an old workbook", "Save it as an Excel workbook"),
        (b"PK\x03\x04 cut short", "cannot be read as an Excel workbook"),
    ],
)
def test_a_damaged_file_is_refused(tmp_path, content, message):
    with pytest.raises(FertilityError, match=message):
        read_text(tmp_path, content)


def test_a_workbook_keeps_its_numbers_and_refuses_what_is_not_one(tmp_path):
    book = openpyxl.Workbook()
    for row in [
        ["My cases"],
        ["case_id", "tfr", "prevalence"],
        [2014, 1.234, 0.122],
        [None, "5,2", None],
        ["c", datetime.date(2020, 2, 5), "#DIV/0!"],
        ["d", "=1+1"],
    ]:
        book.active.append(row)
    book.active["C3"].number_format = "0.0%"
    book.active.merge_cells("A3:A4")
    book.save(tmp_path / "a.xlsx")
    rows, problems = read(tmp_path / "a.xlsx")
    assert rows[:2] == [("2014", 1.234, 0.122), ("2014", 5.2, None)]
    assert [problem.split(". ")[0] for problem in problems] == [
        "a.xlsx, sheet Sheet, row 5, column tfr: it holds a date",
        "a.xlsx, sheet Sheet, row 5, column prevalence: it holds the error #DIV/0!",
        "a.xlsx, sheet Sheet, row 6, column tfr: its formula was never calculated",
    ]
