"""Bad inputs are refused by file, row and column."""

import shutil

import pytest

from costs.cost_support import import_tables
from fertility_warehouse.errors import FertilityError
from support import frame

SURVEYED = {"survey_id": "ZZ2015DHS", "women_15_49": 1000}
COUNTS = {"region": "Hill", "modern_users": 100, "traditional_users": 0, "nonusers_at_risk": 100}
COST = {"service": "pill", "study": "A", "study_year": 2015, "direct_cost": 5}

# Each case is an analysis: its row, then the table, row, column and words of the refusal.
CASES = [
    ({"survey_id": "XX2000DHS"}, None, None, "survey_id", "not loaded"),
    ({}, None, None, "survey_id", "no survey and no row"),
    ({"survey_id": "ZZ2015DHS", "run_id": "absent"}, None, None, "run_id", "covers 2015"),
    (SURVEYED | {"population": 5}, None, None, "population", "given twice"),
    (SURVEYED | {"share_women_15_44": 0.2}, None, None, "share_women_15_44", "at least as large"),
    (SURVEYED | {"maternal_dalys": 1, "abortion_dalys": 2}, None, None, "abortion_dalys", "exceed"),
    (
        SURVEYED | {"failure_rate_ratio": 1, "share_births_unintended": 0.2},
        None,
        None,
        "failure_rate_ratio",
        "Keep one",
    ),
    (SURVEYED, "analysis_regions", {"region": "Atlantis"}, "region", "Region 1, Region 2"),
    (
        {"survey_id": "ZZ2015DHS"},
        "analysis_regions",
        {"region": "Region 1", "women_15_49": 5},
        "women_15_49",
        "Region 2, Region 3, Region 4",
    ),
    ({}, "analysis_regions", {"region": "Hill", "modern_users": 5}, "modern_users", "or none"),
    ({}, "analysis_regions", COUNTS | {"women_15_49": 150}, "nonusers_at_risk", "more women"),
    (
        {"failure_rate_ratio": 1, "abortions_per_1000_women": 100},
        "analysis_regions",
        COUNTS | {"women_15_49": 1000, "modern_users": 0},
        "failure_rate_ratio",
        "abortions need more",
    ),
    (
        {"maternal_deaths_per_100000_births": 10, "deaths_per_100000_abortions": 900},
        "analysis_regions",
        COUNTS | {"women_15_49": 1000, "births": 100, "abortions_per_1000_women": 30},
        "deaths_per_100000_abortions",
        "exceed all maternal deaths",
    ),
    (SURVEYED, "analysis_methods", {"method": "pills"}, "method", "not a method"),
    (SURVEYED, "unit_costs", COST | {"analysis_id": "typo"}, "analysis_id", "not in cost_analyses"),
    (SURVEYED, "unit_costs", COST | {"service": "delivery"}, "service", "neither a method"),
    (SURVEYED, "unit_costs", COST | {"excluded_cost": 6}, "excluded_cost", "exceeds"),
    (SURVEYED, "unit_costs", COST | {"share_of_clients": 0.4}, "share_of_clients", "summing to 1"),
    (
        SURVEYED,
        "care_services",
        {"service": "pill", "outcome": "birth", "share_treated": 1},
        "service",
        "not care",
    ),
]
SCENARIOS = [
    {"scenario": "current", "share_need_met": 0.1},
    {"scenario": "both", "share_traditional_switching": 0.7, "share_traditional_stopping": 0.7},
]


def refusal(warehouse, folder, **tables):
    with pytest.raises(FertilityError) as refused:
        import_tables(warehouse, folder, **tables)
    return str(refused.value).splitlines()


def message_at(lines, table, row, column):
    return " ".join(line for line in lines if f"{table}.csv, row {row}, column {column}:" in line)


def test_rows_that_contradict_others(model_warehouse, tmp_path):
    warehouse = shutil.copyfile(model_warehouse, tmp_path / "model.duckdb")
    tables = {"cost_analyses": [], "cost_scenarios": SCENARIOS}
    expected = [
        ("cost_scenarios", 2, "scenario", "cannot change"),
        ("cost_scenarios", 3, "share_traditional_switching", "more than 1"),
    ]
    for number, (analysis, table, row, column, words) in enumerate(CASES):
        name = {"analysis_id": f"case_{number}"}
        tables["cost_analyses"].append(name | {"year": 2015} | analysis)
        if table:
            tables.setdefault(table, []).append(name | row)
        table = table or "cost_analyses"
        expected.append((table, len(tables[table]) + 1, column, words))

    tables["cost_analyses"].append({"analysis_id": "summed", "year": 2015})
    regions = tables["analysis_regions"]
    regions += [COUNTS | {"analysis_id": "summed", "region": name} for name in ("Hill", "TOTAL")]
    expected.append(("analysis_regions", len(regions) + 1, "region", "its own parts"))

    lines = refusal(warehouse, tmp_path / "inputs", **tables)
    for *place, words in expected:
        assert words in message_at(lines, *place), place
    assert len(lines) == 1 + len(expected)
    assert frame(warehouse, "from inputs.cost_analyses").empty


def test_negative_counts_and_shares_above_one(tmp_path):
    name = {"analysis_id": "bad"}
    lines = refusal(
        tmp_path / "new.duckdb",
        tmp_path / "inputs",
        cost_analyses=[name | {"year": 2015, "share_births_unintended": 43}],
        analysis_regions=[name | COUNTS, name | COUNTS | {"region": "Lake", "modern_users": -1}],
        cost_scenarios=[{"scenario": "more", "share_need_met": 1.5}],
        unit_costs=[name | COST | {"direct_cost": -5}],
    )
    assert message_at(lines, "cost_analyses", 2, "share_births_unintended")
    assert message_at(lines, "analysis_regions", 3, "modern_users")
    assert message_at(lines, "cost_scenarios", 2, "share_need_met")
    assert message_at(lines, "unit_costs", 2, "direct_cost")
    assert not (tmp_path / "new.duckdb").exists()
