import csv
import shutil

import duckdb
import openpyxl
import pandas as pd
import pytest

from fertility_warehouse import FertilityError, UsageError, project
from fertility_warehouse.demo import dhs
from fertility_warehouse.demo.simulation import simulate
from fertility_warehouse.export.writing import export
from support import finished, frame, run
from warehouses import SOCIAL, building, insert, load_as, without

LABELS = ["=1+1", "<script>alert('x')</script>", "Ségou", '@a,"b"', "<r>x</r>"]


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    """A survey with awkward regions and one odd code, a breakdown by parity and a private table."""
    folder = tmp_path_factory.mktemp("export")
    women = without(dhs.recode(simulate(2000, 2016, 3)), *SOCIAL)
    women.loc[0, "v502"] = 5
    dhs.write(women, folder / "plain.dta")
    table = pd.read_stata(folder / "plain.dta", convert_categoricals=False)
    labels = {"v024": dict(enumerate(LABELS, 1)), "v025": {1: "urban", 2: "rural"}}
    table.to_stata(folder / "s.dta", write_index=False, value_labels=labels, version=118)
    with building(folder / "w.duckdb") as begun:
        insert(begun, "breakdowns", dimension="births", variable="v201")
        assert load_as(begun, {"XA2016DHS": folder / "s.dta"}) == {}
        with begun.connect() as connection:
            connection.execute("create table my_women as from raw.dhs_women")
    return finished(folder / "w.duckdb")


@pytest.fixture(scope="module")
def shared(warehouse):
    path = warehouse.with_name("it's shared.duckdb")
    run("export", path, "--warehouse", warehouse)
    with duckdb.connect(path, read_only=True) as connection:
        yield connection


def test_only_marts_leave(shared):
    tables = shared.execute("select table_schema, table_name from information_schema.tables")
    assert sorted(tables.fetchall()) == [("main", name) for name in project.mart_names()]
    columns = shared.execute("select column_name from information_schema.columns").fetchall()
    assert not {"woman_id", "caseid", "cluster_id"} & {name for (name,) in columns}


def test_a_category_of_one_woman_stays_home(warehouse, shared):
    parities = frame(warehouse, "select v201, count(*) as women from raw.dhs_women group by 1")
    alone = {f"{parity:.0f}" for parity in parities.query("women == 1")["v201"]}
    rates = "from fertility_rates where dimension = 'births'"
    assert alone
    assert (
        set(frame(warehouse, rates)["category"]) - set(shared.sql(rates).df()["category"]) == alone
    )
    for name in project.mart_names():
        rows = shared.table(name).df()
        if "category" in rows:
            for column in {"dimension", "characteristic"} & set(rows):
                assert not alone & set(rows.loc[rows[column] == "births", "category"]), name


def test_checks_keep_their_counts_but_not_their_examples(warehouse, shared):
    sql = "select observed from quality_checks where observed like '1 of %'"
    assert frame(warehouse, sql)["observed"].str.contains("such as 5").any()
    assert [text for (text,) in shared.execute(sql).fetchall() if "such as" not in text]
    examples = "from quality_checks where concat(observed, message) like '%such as%'"
    assert not shared.execute(examples).fetchall()


def test_suppressed_estimates_are_blank_and_the_rest_exact(warehouse, shared):
    sql = (
        "from age_specific_fertility where dimension = 'region' "
        "order by category, window_months, age_start"
    )
    inside, outside = frame(warehouse, sql), shared.execute(sql).df()
    hidden = inside["reliability"] == "suppress"
    assert inside.loc[hidden, "asfr"].notna().any()
    assert outside.loc[hidden, ["asfr", "asfr_se", "births", "woman_years"]].isna().all(axis=None)
    assert set(outside.loc[hidden, "note"]) == {"Too few cases to show."}
    as_text = {"note": "string"}  # pandas cannot tell the type of a column of nulls.
    pd.testing.assert_frame_equal(outside[~hidden].astype(as_text), inside[~hidden].astype(as_text))


def test_labels_stay_text_in_every_format(warehouse, tmp_path):
    for name in ("r.xlsx", "r.csv", "r.parquet"):
        export(warehouse, tmp_path / name, tables=["respondents"])
    assert set(LABELS) <= set(pd.read_parquet(tmp_path / "r.parquet")["category"])

    with (tmp_path / "r.csv").open(encoding="utf-8-sig", newline="") as file:
        written = {row["category"] for row in csv.DictReader(file)}
    assert {"'=1+1", '\'@a,"b"', LABELS[1], "Ségou"} <= written

    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert book.sheetnames == ["contents", "respondents", "dictionary"]
    cells = [row[2] for row in book["respondents"].iter_rows(min_row=2)]
    assert {cell.data_type for cell in cells} == {"s"}
    assert set(LABELS) <= {cell.value.strip() for cell in cells}


def test_a_folder_gets_a_file_for_each_mart_of_the_chosen_survey(demo_warehouse, tmp_path):
    export(demo_warehouse, tmp_path / "out", "parquet", surveys=["xa2011dhs"])
    assert sorted(path.stem for path in (tmp_path / "out").iterdir()) == project.mart_names()
    rates = pd.read_parquet(tmp_path / "out" / "fertility_rates.parquet")
    assert set(rates["survey_id"]) == {"XA2011DHS"}
    assert [path.name for path in tmp_path.iterdir()] == ["out"]


def test_the_pairs_of_many_runs_are_written_only_if_asked_for(warehouse, tmp_path):
    many = shutil.copy(warehouse, tmp_path / "many.duckdb")
    with duckdb.connect(many) as connection:
        connection.execute("insert into projections (run_id) from range(31)")
    left_out = set(project.mart_names()) - set(export(many, tmp_path / "out"))
    assert left_out == {"projection_differences"}
    assert export(many, tmp_path / "pairs.csv", tables=[*left_out]) == [*left_out]


def test_nothing_is_replaced_unasked_and_a_warehouse_never(warehouse, tmp_path):
    target = tmp_path / "surveys.csv"
    target.write_text("mine")
    with pytest.raises(FertilityError, match="--force"):
        export(warehouse, target, tables=["surveys"])
    assert target.read_text() == "mine"
    export(warehouse, target, tables=["surveys"], force=True)
    assert "XA2016DHS" in target.read_text()

    for other in (warehouse, shutil.copy(warehouse, tmp_path / "other.duckdb")):
        with pytest.raises(FertilityError, match="never replaces"):
            export(warehouse, other, force=True)
    with pytest.raises(FertilityError, match="no mart my_women"):
        export(warehouse, tmp_path / "x.csv", tables=["my_women"])
    with pytest.raises(UsageError, match="does not tell the format"):
        export(warehouse, tmp_path / "x.dta")
