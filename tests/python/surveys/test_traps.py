"""The model survey as users have cut, joined or saved it: every row of traps/expected.csv."""

import shlex
import zipfile

import pytest

from fertility_warehouse.loading.load import load_into
from fertility_warehouse.programmes.discovery import discover
from support import finished, frame
from surveys import figures
from warehouses import BREAKDOWNS, SOCIAL, building, insert

KINDS = ("reading", "selections", "rows_and_codes", "countries")
# These keep the ids that their files give, which is part of what they test.
OWN_IDS = ("ipums_two_samples", "pooled", "ethiopia_converted", "country_codes")
ALL_CODES_MATTER = ("r_factors", "labels_in_csv")


@pytest.fixture(scope="module")
def cases(data):
    return {row["case"]: row for row in figures.rows(data / "traps" / "cases.csv")}


def has_own_id(case):
    return case.startswith(OWN_IDS) and not case.endswith("renamed")


def sources_of(data, case, folder):
    with zipfile.ZipFile(data / "traps" / f"{case['case']}.zip") as archive:
        archive.extractall(folder)
    words = shlex.split(case["arguments"].partition(" --survey")[0])
    births = folder / words.pop() if "--births" in words else None
    return discover([folder / word for word in words if word != "--births"], births)


def blank_social_breakdowns(begun):
    """No expected figure is by one of them, and they would take most of the time."""
    names = [name.lower() for breakdown in SOCIAL for name in BREAKDOWNS[breakdown]]
    with begun.connect() as connection:
        for table, column in connection.execute(
            "select table_name, column_name from duckdb_columns() where schema_name = 'raw' "
            "and table_name not like 'nsfg%' and column_name in ?",
            [names],
        ).fetchall():
            connection.execute(
                f"update raw.{table} set {column} = null where {column} is not null "
                "and survey_id not in ?",
                [[f"ZZ1_{case}" for case in ALL_CODES_MATTER]],
            )


@pytest.fixture(scope="module")
def loaded(data, cases, tmp_path_factory):
    """One warehouse of all cases, with a variant of ten years; and the errors, by id."""
    folder = tmp_path_factory.mktemp("traps")
    sources, ids = [], {}
    for name, case in cases.items():
        own = sources_of(data, case, folder / name)
        sources += own
        ids |= {} if has_own_id(name) else {own[0]: f"ZZ1_{name}"}
    with building(folder / "traps.duckdb", variants=["standard"]) as begun:
        insert(begun, "variants", variant="ten", window_months=120)
        build = begun.build

        def build_by_place(pipelines):
            blank_social_breakdowns(begun)
            build(pipelines)

        begun.build = build_by_place
        results = load_into(begun, sources, ids)
    errors = {it.survey_id: it.error for it in results if it.error}
    return finished(folder / "traps.duckdb"), errors


@pytest.mark.parametrize("kind", KINDS)
def test_each_case_gives_the_right_figure_or_none(data, cases, loaded, kind):
    expected = [
        row if has_own_id(row["case"]) else {**row, "survey_id": f"ZZ1_{row['case']}"}
        for row in figures.rows(data / "traps" / "expected.csv")
        if cases[row["case"]]["kind"] == kind
    ]
    assert len(expected) > 15
    assert figures.misses(loaded[0], expected, tolerance=0) == []


def test_only_the_pooled_file_that_was_given_one_id_is_refused(loaded):
    ((survey_id, error),) = loaded[1].items()
    assert survey_id == "ZZ1_ipums_two_samples_renamed"
    assert "pools several surveys" in error
    assert "AO2015DHS, ZW2015DHS" in error


@pytest.mark.parametrize(
    ("case", "check", "says"),
    [
        ("aids_survey_with_men", "men_left_out", "6,812 of 15,160 rows are men, by aidsex"),
        ("men_appended", "men_left_out", "3,621 of 11,969 rows are men, by sex"),
        ("joined_to_children", "repeated_women", "1,708 of 10,056 rows repeat a woman"),
        ("r_factors", "codes_restored", "numbered again"),
        ("labels_in_csv", "codes_restored", "labels in place of codes"),
        ("reused_clusters", "clusters_restart", "start again in each region"),
        ("shared_label", "regions_share_a_name", "Centre"),
        ("never_married_appended", "never_married_added", "without its factors"),
        ("mics_area_camp", "kinds_of_area", "Camp"),
        ("modules", "files_used", "RE516171.sav"),
    ],
)
def test_what_was_undone_is_said(loaded, case, check, says):
    sql = "select message from quality_checks where survey_id = ? and check_name = ?"
    assert says in frame(loaded[0], sql, f"ZZ1_{case}", check)["message"].item()


def test_a_withheld_rate_has_a_note_and_no_exposure(loaded):
    withheld = frame(
        loaded[0],
        "select *, survey_id in (select survey_id from microdata.exposure) as has_rows "
        "from fertility_rates where dimension = 'total' and window_months = 36 and tfr is null",
    ).set_index("survey_id")
    assert withheld["note"].notna().all()
    assert not withheld["has_rows"]["ZZ1_mothers_only"]


def test_no_finding_is_long(loaded):
    sql = "select max(length(concat(message, next_step))) as longest from quality_checks"
    assert frame(loaded[0], sql)["longest"].item() < 500
