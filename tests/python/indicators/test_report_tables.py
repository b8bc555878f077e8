"""The report's tables, on the screen and in Excel. Figures are those that DHS prints."""

import openpyxl
import pytest

import fertility_warehouse as fw
from support import fertility, frame


def texts(table):
    return {label: [str(cell or "") for cell in cells] for label, cells in table.rows}


def test_show_prints_table_4_3_with_its_gaps(model_warehouse):
    done = fertility(
        "show", "--table", "first_marriage", "--by", "residence", "--warehouse", model_warehouse
    )
    lines = [line.split() for line in done.stdout.splitlines()]
    assert ["15-19", "5.1", "-"] in lines
    assert any(
        line[:4] == ["25-49", "16.4", "48.5", "64.4"] and line[-1] == "18.2" for line in lines
    )
    assert sum(line[:2] == ["residence:", "Urban,"] for line in lines) == 2


def test_the_oldest_rate_of_a_period_is_in_brackets(model_warehouse):
    (table,) = fw.report_tables("past_fertility", warehouse=model_warehouse)
    assert texts(table)["30-34"] == ["188", "231", "213", "[245]"]


def test_the_thresholds_decide_the_marks(model_warehouse):
    """The survey has 8,348 women, of whom 2,041 are aged 15 to 19."""
    (table,) = fw.report_tables("recent_sex", warehouse=model_warehouse, thresholds=(2000, 5000))
    rows = texts(table)
    assert (rows["Total"], rows["45-49"], rows["15-19"][0][0]) == (["51.2"], ["*"], "[")
    with pytest.raises(fw.UsageError, match="the lower first"):
        fw.report_tables("recent_sex", warehouse=model_warehouse, thresholds=(50, 25))


def test_an_unknown_table_lists_the_known(model_warehouse):
    with pytest.raises(fw.FertilityError, match=r"Choose from .*first_marriage"):
        fw.report_tables("weddings", warehouse=model_warehouse)


def test_the_workbook_has_the_same_tables_and_no_small_cell(model_warehouse, tmp_path):
    fw.export_results(tmp_path / "r.xlsx", model_warehouse)
    book = openpyxl.load_workbook(tmp_path / "r.xlsx", read_only=True)
    rows = list(book["marriage"].values)
    book.close()
    first = next(i for i, row in enumerate(rows) if "Recent sexual" in (row[0] or ""))
    written = {row[0]: row[1] for row in rows[first:]}
    assert written["Total"] == pytest.approx(51.2, abs=0.05)

    small = frame(
        model_warehouse,
        "select dimension || ': ' || category as label from indicators "
        "where indicator = 'sex_last_4_weeks' and n_unweighted < 25",
    )["label"]
    assert {written[label] for label in small} == {"*"}
