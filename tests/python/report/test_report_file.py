"""What goes into the report's file, and what is refused."""

import pandas as pd
import pytest
from benchmarks.report import tables_with

from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.report.selection import pairs
from report.pages import carried, edited, report, run

# All that a suppressed row may keep, besides its keys.
KEYS = r".*_id|dimension|category|variant|determinant|measure|scenario|method_.*|.*_order|.*_start"
DESCRIPTIVE = (
    r"reliability|n_unweighted|currency|window_months|months_covered|basis|period|mid_year"
)


def test_a_suppressed_row_carries_no_estimate(demo_warehouse, tmp_path):
    with edited(demo_warehouse, tmp_path / "small.duckdb") as connection:
        for column, value in (
            ("reliability", "suppress"),
            ("fewest_cases", 3),
            ("n_unweighted", 3),
        ):
            for table in set(tables_with(connection, column)) & set(
                tables_with(connection, "category")
            ):
                connection.execute(
                    f"update {table} set {column} = ? where category = 'North'", [value]
                )
    datasets = carried(report(tmp_path / "small.duckdb", tmp_path, "--by", "region"))

    grouped = {name: rows for name, rows in datasets.items() if "reliability" in rows}
    assert {"determinants", "change", "indicators", "past", "overlap", "use", "costs"} <= set(
        grouped
    )
    for name, rows in grouped.items():
        values = rows.loc[:, ~rows.columns.str.fullmatch(f"{KEYS}|{DESCRIPTIVE}")]
        if name in ("past", "overlap"):
            values = values.drop(columns="last_age")
        north = rows["category"] == "North"
        assert north.any() and values[~north].notna().any(axis=None), name
        assert values[north].isna().all(axis=None), name


@pytest.fixture(scope="module")
def model_datasets(model_warehouse, tmp_path_factory):
    folder = tmp_path_factory.mktemp("carried")
    with edited(model_warehouse, folder / "model.duckdb") as connection:
        connection.execute(
            "insert into meta.check_results (survey_id, suite, check_name, rule, result, observed) "
            "values ('ZZ2015DHS', 'women', 'odd', 'A rule.', 'warning', '1 of 9, such as 73519');"
            "update age_specific_fertility set asfr = if(age_start = 15, 0.123499, 0.1235);"
            "update respondents set clusters = 1 where category = 'Urban'"
        )
    return carried(report(folder / "model.duckdb", folder, "--by", "residence"))


def test_no_value_from_an_interview_or_name_of_a_file(model_datasets):
    assert model_datasets["checks"].query("check_name == 'odd'")["found"].tolist() == ["1 of 9"]
    assert "ZZIR" not in "".join(rows.to_csv() for rows in model_datasets.values())


def test_a_group_of_one_cluster_carries_no_estimate(model_datasets):
    for name, column in (("indicators", "value"), ("rates", "tfr"), ("past", "tfr")):
        known = model_datasets[name].dropna(subset=column)
        assert set(known["category"]) == {"Total", "Rural"}


def test_values_are_cut_so_that_the_page_rounds_only_once(model_datasets):
    rates = model_datasets["fertility"].dropna(subset="asfr")
    assert set(rates.query("age_start == 15")["asfr"]) == {0.1234}
    assert set(rates.query("age_start > 15")["asfr"]) == {0.1235}


def test_options_narrow_the_file(demo_warehouse, tmp_path):
    run_id = "imaginaria_goal"
    options = ["--survey", "xa2006dhs", "--survey", "XA2016DHS", "--by", "Wealth"]
    path = report(demo_warehouse, tmp_path, *options, "--variant", "amenorrhoea", "--run", run_id)
    rows = pd.concat(each.astype(object) for each in carried(path).values())
    for column, expected in {
        "survey_id": {"XA2006DHS", "XA2016DHS"},
        "from_survey_id": {"XA2006DHS"},
        "to_survey_id": {"XA2016DHS"},
        "dimension": {"total", "wealth"},
        "variant": {"amenorrhoea"},
        "run_id": {run_id, "imaginaria_as_today"},
    }.items():
        assert set(rows[column].dropna()) == expected


def test_pairs_grow_in_step_with_the_surveys():
    assert pairs("abc") == [("a", "b"), ("a", "c"), ("b", "c")]
    assert len(pairs("abcdef")) == 15
    assert {"".join(pair) for pair in pairs("abcdefg")} == {
        *("ab", "ac", "ad", "ae", "af", "ag"),
        *("bc", "cd", "de", "ef", "fg"),
    }
    assert set(pairs("abcdefg", "f")) - set(pairs("abcdefg")) == {(each, "f") for each in "bcd"}


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ("--survey", "no survey nope to report. Choose from ZZ2015DHS"),
        ("--by", "no breakdown nope to report. Choose from education"),
        ("--variant", "no variant nope"),
        ("--analysis", "no analysis nope to report. The warehouse has none"),
        ("--run", "no projection nope"),
    ],
)
def test_an_unknown_name_leaves_the_old_report(model_warehouse, tmp_path, option, message):
    (tmp_path / "report.html").write_text("old")
    with pytest.raises(FertilityError, match=message):
        report(model_warehouse, tmp_path, option, "nope")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize("command", ["report", "docs"])
def test_an_output_that_is_not_a_page_is_refused(tmp_path, command):
    warehouse = tmp_path / "fertility.duckdb"
    warehouse.write_text("precious")
    with pytest.raises(UsageError, match=r"ends in \.html"):
        run(command, "--warehouse", warehouse, "--output", warehouse)
    with pytest.raises(UsageError, match="no folder"):
        run(command, "--warehouse", warehouse, "--output", tmp_path / "nowhere" / "page.html")
    assert warehouse.read_text() == "precious"


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        ("delete from raw.surveys", "no survey, cost analysis or projection"),
        ("drop table postpartum_curves", "Run `fertility build --full-refresh`"),
    ],
)
def test_a_warehouse_with_nothing_to_report_says_so(model_warehouse, tmp_path, damage, message):
    with edited(model_warehouse, tmp_path / "bare.duckdb") as connection:
        connection.execute(damage)
    with pytest.raises(FertilityError, match=message):
        report(tmp_path / "bare.duckdb", tmp_path)
