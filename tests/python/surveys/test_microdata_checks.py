"""Each rule fires on the rows that break it, and only a handful of them is tolerated."""

import numpy as np
import pandas as pd
import pytest

from fertility_warehouse.expectations import engine
from fertility_warehouse.expectations.microdata import check_survey, tallies
from fertility_warehouse.expectations.rules import between

WOMEN = 400


def dhs():
    """Women aged 30, with births 10, 50 and 90 months ago, but for ten with none."""
    ids = np.arange(1, WOMEN + 1)
    women = pd.DataFrame({"woman_id": ids, "caseid": ids.astype(str), "v001": ids // 20})
    women = women.assign(v005=1e6, v008=1400, v011=1035, v012=30, v015=1, v024=ids % 4 + 1)
    women = women.assign(v025=1, v201=3, v312=0, v502=ids % 3)
    births = pd.DataFrame({"woman_id": ids.repeat(3), "bidx": np.tile([1, 2, 3], WOMEN)})
    births = births.assign(b3=1430 - 40 * births["bidx"], b5=1, b7=np.nan, b19=np.nan)
    women.loc[WOMEN - 10 :, "v201"] = 0
    births = births[births["woman_id"] <= WOMEN - 10]
    numeric = dict.fromkeys(women.columns.drop("caseid"), float)
    return {"dhs_women": women.astype(numeric), "dhs_births": births.astype(float)}


def check(tables, programme="DHS"):
    def read(table, columns):
        return tables.get(table, pd.DataFrame()).reindex(columns=list(columns))

    return {each.check_name: each for each in check_survey(programme, read)}


def fired(results):
    return {
        name: (each.result, each.unexpected_rows)
        for name, each in results.items()
        if each.result != "passed"
    }


def test_a_sound_survey_passes_the_rules_that_its_variables_allow():
    results = check(dhs())
    assert not fired(results)
    assert results["key_unique"].checked_rows == WOMEN
    assert not {"codes_of_v106", "all_women_factors", "user_names_method"} & set(results)


def test_a_handful_of_odd_rows_is_a_warning_with_its_count():
    tables = dhs()
    women, births = tables["dhs_women"], tables["dhs_births"]
    women.loc[0:1, "v015"] = 4
    women.loc[2:4, "v005"] = np.nan
    women.loc[5, "v005"] = 0
    women.loc[6, "v005"] = 999_999_999
    women.loc[7:8, "v011"] = np.nan
    women.loc[9, "v011"] = 9998
    women.loc[10:12, "v011"] = 1400 - 12 * 55
    women.loc[13, "v012"] = 32
    women.loc[14, "caseid"] = women.loc[15, "caseid"]
    women.loc[16, "v001"] = np.nan
    women.loc[17:18, "v025"] = 3
    women.loc[23, "v201"] = 99
    women.loc[24, ["v008", "v012"]] = [1440, 33]
    births.loc[300, "b3"] = np.nan
    births.loc[303, "b3"] = 1401
    births.loc[308, "b3"] = 1100
    births.loc[309, "b3"] = 1330
    births.loc[312, "b19"] = 20
    births.loc[315, ["b5", "b7"]] = [0, 18]
    counts = {
        "interview_completed": 2,
        "weight_present": 3,
        "weight_not_zero": 1,
        "weight_not_extreme": 1,
        "dates_present": 2,
        "age_plausible": 1,
        "age_15_to_49": 3,
        "age_matches_dates": 1,
        "key_unique": 1,
        "cluster_present": 1,
        "codes_of_v025": 2,
        "parity_plausible": 1,
        "interview_in_fieldwork": 1,
        "birth_date_present": 1,
        "birth_before_interview": 1,
        "mother_old_enough": 1,
        "births_in_order": 1,
        "age_in_days_matches_date": 1,
        "death_before_interview": 1,
    }
    assert fired(check(tables)) == {name: ("warning", count) for name, count in counts.items()}


@pytest.mark.parametrize(
    ("table", "column", "value", "rows", "rule"),
    [
        ("dhs_women", "v005", -1, 1, "weight_not_negative"),
        ("dhs_women", "v005", np.nan, 5, "weight_present"),
        ("dhs_women", "v005", 0, WOMEN, "women_remain"),
        ("dhs_women", "v015", 2, WOMEN, "women_remain"),
        ("dhs_women", "v011", 1985, WOMEN, "age_plausible"),
        ("dhs_women", "caseid", "same", 200, "key_unique"),
        ("dhs_women", "v025", 0, 200, "codes_of_v025"),
        ("dhs_women", "v312", 1, WOMEN, "non_users_present"),
        ("dhs_women", "awfactt", 125, 200, "all_women_factors"),
        ("dhs_births", "b3", 2014, 300, "birth_before_interview"),
        ("dhs_births", "b3", np.nan, 300, "birth_date_present"),
        ("dhs_births", "b3", 1300, 3 * WOMEN, "births_remain"),
    ],
)
def test_many_odd_rows_stop_a_load(table, column, value, rows, rule):
    tables = dhs()
    tables[table].loc[: rows - 1, column] = value
    results = check(tables)
    assert results[rule].result == "failed"
    assert "crashed" not in {each.result for each in results.values()}


def test_a_labelled_code_is_not_strange():
    tables = dhs()
    tables["dhs_women"]["v025"] = 0
    label = {"table_name": "dhs_women", "variable": "v025", "code": "0", "label": "Rural"}
    assert not fired(check(tables | {"value_labels": pd.DataFrame([label])}))


def test_men_with_no_column_for_sex_are_told_from_a_subsample():
    tables = dhs()
    tables["dhs_women"]["v213"] = np.where(tables["dhs_women"].index < 300, 0, np.nan)
    assert not fired(check(tables))
    tables["dhs_births"] = tables["dhs_births"].query("woman_id <= 300")
    assert "seem to be men" in check(tables)["only_women"].message


def test_lines_that_repeat_show_pooled_surveys_where_there_is_no_case_id():
    tables = dhs()
    women = tables["dhs_women"].drop(columns="caseid").assign(v024=1, v003=1)
    assert not fired(check(tables | {"dhs_women": women.assign(v002=women.index)}))
    pooled = check(tables | {"dhs_women": women.assign(v002=women.index // 2)})
    assert pooled["line_unique"].result == "failed"


def test_mics_rules_use_the_names_in_the_file():
    women = dhs()["dhs_women"]
    women = women.rename(columns={"v005": "wmweight", "v008": "wdoi", "v011": "wdob"})
    women = women.assign(interview_result=1.0, wdoblc=1390, cp2=1, method_letters="F", ceb=1)
    women.loc[:6, ["interview_result", "wdoi", "wdob"]] = np.nan
    women.loc[7:9, "method_letters"] = ""
    named = {"table_name": "mics_women", "variable": "interview_result", "source_name": "WM17"}
    children = pd.DataFrame({"interview_result": [1, 1, 2], "chweight": 1, "cage": [3, 99, None]})
    tables = {"mics_women": women, "mics_children": children, "variables": pd.DataFrame([named])}
    results = check(tables, "MICS")
    assert fired(results) == {
        "interview_completed": ("warning", 7),
        "user_names_method": ("warning", 3),
        "child_interview_completed": ("warning", 1),
        "child_has_weight_and_age": ("warning", 1),
    }
    assert "WM17" in results["interview_completed"].rule


def test_counts_from_a_tally_are_those_of_the_rows():
    values = np.random.default_rng(1).integers(0, 40, 500).astype(float)
    values[:20] = np.nan
    rule = between("in_range", "", "value", 5, 30)
    (direct,) = engine.validate("rows", pd.DataFrame({"value": values}), [rule])
    columns = {"value": tallies.tally(values), "longer": tallies.tally(np.arange(100))}
    tallied, _ = tallies.validate("rows", [rule, between("any", "", "longer", 0, None)], columns)
    assert tallied.unexpected_rows == direct.unexpected_rows == ((values < 5) | (values > 30)).sum()


def test_a_rule_that_crashes_is_not_a_pass():
    columns = {"value": tallies.tally(np.array(["a", 1], dtype=object))}
    (result,) = tallies.validate("rows", [between("in_range", "", "value", 0, 5)], columns)
    assert result.result == "crashed"
    assert result.stops
