"""The user's breakdowns and the wealth index, against calculations made from the files."""

import shutil

import numpy as np
import pandas as pd
import pyreadstat
import pytest

import fertility_warehouse
from fertility.model_survey import read_recode
from fertility_warehouse.demo.surveys import write_dhs, write_mics
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.inputs.importing import import_files, import_into
from fertility_warehouse.inputs.removing import remove_rows
from support import finished, frame, write_tables
from warehouses import building, load_as

MODEL, EARLY, LATE, MICS, MARRIED = "ZZ2015DHS", "XA2006DHS", "XA2016DHS", "XA2021MICS", "EM2015DHS"
ASSETS, FACILITIES = ["v119", "v120", "v121"], ["v113", "v116", "v127"]
VARIABLES = r"v(00[0-358]|011|02[145]|106|11[369]|12[017]|155|201|312|40[56]|502)|b3_\d+"

INPUTS = {
    "breakdowns": f"""
        dimension,variable,country_code,survey_id
        zone,region,XA,
        halves,V024,,{MODEL}
        town,residence,,
        parity,v201,ZZ,
        reading,v155,ZZ,
        school,v106,XA,
        school,welevel,,{MICS}
    """,
    "breakdown_categories": f"""
        dimension,category,label,code,last_code,survey_id,category_order
        zone,Upland,nórth,,,,2
        zone,Upland,EAST,,,,
        zone,City,Capital,,,,1
        zone,City,Atlantis,,,,
        zone,Coast,South,,,,
        zone,Coast,East,,,{LATE},
        halves,First,,1,2,{MODEL},
        halves,Rest,any_other,,,,
        parity,Few,,0,3,,
        parity,Many,,4,30,,
    """,
    "crossed_breakdowns": """
        dimension,first_dimension,second_dimension
        place_and_school,residence,education
        town_twice,town,residence
        half_and_assets,halves,assets
    """,
    "wealth_indices": """
        dimension,country_code,items
        assets,ZZ,
        assets,xa,
    """,
}


def read(path, *columns):
    return pyreadstat.read_dta(path, usecols=["v001", "v002", "v005", *columns])[0].astype(float)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("breakdowns")


@pytest.fixture(scope="module")
def model(data, folder):
    """Every fourth cluster of the model survey, also written as model.sav."""
    file = read_recode(data, folder, VARIABLES).thinned("v001")
    file.write(folder / "model.sav")
    return file.rows


@pytest.fixture(scope="module")
def built(data, folder, model):
    path = folder / "w.duckdb"
    paths = {
        MODEL: folder / "model.sav",
        EARLY: write_dhs(folder / "early.dta", 450, year=2006, phase=5),
        LATE: write_dhs(folder / "late.dta", 600, year=2016),
        MICS: write_mics(folder / "mics", 450),
        MARRIED: data / "ever_married" / "EMIR70.dta",
    }
    with building(path, variants=["standard"]) as begun:
        assert load_as(begun, paths) == {}
    outcome = import_files(path, write_tables(folder / "inputs", INPUTS))
    return finished(path), outcome


@pytest.fixture(scope="module")
def warehouse(built):
    return built[0]


def women(warehouse, survey, dimension, column="women"):
    sql = "from respondents where survey_id = ? and characteristic = ? order by category_order"
    return frame(warehouse, sql, survey, dimension).set_index("category")[column].to_dict()


def weighted(rows, by):
    return pytest.approx((rows["v005"] / 1e6).groupby(by).sum().to_dict())


def fingerprints(warehouse):
    return dict(frame(warehouse, "select survey_id, fingerprint from meta.built_surveys").values)


def test_codes_ranges_and_any_other_regroup_the_women(warehouse, model):
    halves = np.where(model["v024"] <= 2, "First", "Rest")
    assert women(warehouse, MODEL, "halves") == weighted(model, halves)
    parity = np.where(model["v201"] <= 3, "Few", "Many")
    assert women(warehouse, MODEL, "parity") == weighted(model, parity)
    assert not women(warehouse, EARLY, "parity")


def test_labels_match_in_any_case_and_a_survey_may_override_them(warehouse):
    early, late = (women(warehouse, survey, "region") for survey in (EARLY, LATE))
    zones = women(warehouse, EARLY, "zone")
    assert list(zones) == ["City", "Upland", "Coast", "Missing"]
    assert list(zones.values()) == pytest.approx(
        [early["Capital"], early["North"] + early["East"], early["South"], early["West"]]
    )
    assert women(warehouse, LATE, "zone")["Coast"] == pytest.approx(late["South"] + late["East"])


def test_what_matches_nothing_is_reported(built):
    warehouse, outcome = built
    said = "\n".join(outcome.warnings)
    assert "breakdown_categories.csv, row 5, column label: Atlantis matches no woman" in said
    west = women(warehouse, EARLY, "region", "n_unweighted")["West"]
    assert f"{west} women of {EARLY} are in no category of zone" in said
    assert f"West ({west})" in said
    assert f"{MICS} has no assets" in said
    assert "cattle, goats, members_per_room, pack_animals, sheep" in said


def test_a_variable_that_was_not_loaded_is_fetched_from_the_file(warehouse, model):
    counts = women(warehouse, MODEL, "reading", "n_unweighted")
    assert sorted(counts.values()) == sorted(model["v155"].value_counts(dropna=False))
    assert next(iter(counts)).lower() == "cannot read at all"
    assert "v155" in frame(warehouse, "from surveys where survey_id = ?", MODEL)["settings"][0]


def test_each_survey_may_name_its_own_variable(warehouse):
    for survey in (EARLY, MICS):
        own, shipped = (women(warehouse, survey, name) for name in ("school", "education_level"))
        assert list(own.values()) == pytest.approx(list(shipped.values()))


def test_a_copy_of_a_built_in_breakdown_has_its_estimates_and_errors(warehouse):
    sql = """select tfr_observed, tfr_observed_se, cm, cc, cc_se, ci from proximate_determinants
        where dimension = ? and variant = 'standard' order by survey_id, category"""
    own, shipped = (frame(warehouse, sql, name) for name in ("town", "residence"))
    assert len(own) == 10
    pd.testing.assert_frame_equal(own, shipped)


def test_an_ever_married_sample_has_rates_only_where_a_factor_holds(warehouse):
    sql = """from fertility_rates where survey_id = ? and dimension = ? and window_months = 36
        order by category_order"""
    # The R package DHS.rates gives these for urban and rural women.
    assert list(frame(warehouse, sql, MARRIED, "town")["tfr"].round(3)) == [1.654, 2.562]
    crossed = frame(warehouse, sql, MARRIED, "town_twice")
    assert len(crossed) == 2
    assert crossed["tfr"].isna().all()


def test_crossing_gives_every_pair_in_order(warehouse, model):
    place = model["v025"].map({1: "Urban", 2: "Rural"})
    school = model["v106"].map({0: "No education", 1: "Primary"}).fillna("Secondary or higher")
    found = women(warehouse, MODEL, "place_and_school")
    assert found == weighted(model, place + " / " + school)
    assert list(found)[2:4] == ["Urban / Secondary or higher", "Rural / No education"]
    assert "Rest / Rich" in women(warehouse, MODEL, "half_and_assets")


def separate_index(rounds):
    """The component by singular values, from codes alone: each woman's group, and the loadings."""
    everyone = pd.concat(rounds, names=["survey_id", "row"]).reset_index()
    key = ["survey_id", "v001", "v002"]
    answers = (everyone[ASSETS] <= 1).sum(axis=1) + (everyone[FACILITIES] < 97).sum(axis=1)
    homes = everyone[answers > 3].drop_duplicates(key).set_index(key)
    water = {11: "piped", 12: "piped", 13: "public_tap", 43: "surface"}
    water |= dict.fromkeys([21, 31, 41], "protected_well_or_spring")
    water |= dict.fromkeys([32, 42], "unprotected_well_or_spring")
    kinds = {
        "water": homes["v113"].map(water),
        "toilet": (homes["v116"] // 10).map({1: "flush", 2: "pit", 3: "none"}),
        "floor": (homes["v127"] // 10).map({1: "natural", 2: "rudimentary", 3: "finished"}),
    }
    known = homes[FACILITIES].to_numpy() < 97
    table = pd.get_dummies(pd.DataFrame(kinds).fillna("other").where(known), prefix_sep=":")
    table[["electricity:yes", "radio:yes", "television:yes"]] = homes[ASSETS] == 1
    standard = ((table - table.mean()) / table.std(ddof=0)).astype(float)
    loadings = pd.Series(np.linalg.svd(standard, full_matrices=False)[2][0], table.columns)
    loadings *= np.sign(loadings["electricity:yes"])
    score = (standard @ loadings).round(8)
    weight = homes["v005"] / homes.groupby("survey_id")["v005"].transform("mean")
    mass = weight.groupby(score).sum() / weight.sum()
    groups = pd.cut(
        mass.cumsum() - mass / 2, [0, 1 / 3, 2 / 3, 1], labels=["Poor", "Middle", "Rich"]
    )
    everyone = everyone.join(score.map(groups.astype(str)).rename("group"), on=key)
    return everyone.fillna({"group": "Missing"}), loadings


def assert_index_is(warehouse, country, rounds):
    expected, loadings = separate_index(rounds)
    sql = """select item || ':' || kind, loading from wealth_index_items
        where dimension = 'assets' and country_code = ? and is_used"""
    assert dict(frame(warehouse, sql, country).values) == pytest.approx(loadings.to_dict())
    for survey, rows in expected.groupby("survey_id"):
        assert women(warehouse, survey, "assets") == weighted(rows, rows["group"])


def simulated(folder, **files):
    return {survey: read(folder / name, *FACILITIES, *ASSETS) for survey, name in files.items()}


def test_the_wealth_index_equals_a_separate_calculation(warehouse, model, folder):
    assert_index_is(warehouse, "ZZ", {MODEL: model})
    assert_index_is(warehouse, "XA", simulated(folder, XA2006DHS="early.dta", XA2016DHS="late.dta"))
    groups = frame(warehouse, "from wealth_index_groups where country_code = 'XA' order by 4")
    assert set(groups["pooled_surveys"]) == {f"{EARLY}, {LATE}"}
    assert (groups["lowest_score"][1:].values > groups["highest_score"][:-1].values).all()


def test_the_wealth_index_agrees_with_the_surveys_own(model_warehouse, tmp_path):
    path = shutil.copy(model_warehouse, tmp_path / "w.duckdb")
    with building(path, variants=["standard"]) as begun:
        indices = {"wealth_indices": "dimension,country_code,items\nassets,ZZ,\nall_assets,ZZ,all"}
        import_into(begun, write_tables(tmp_path / "inputs", indices))
    sql = """select score, v190, category from intermediate.int_wealth_scores
        inner join raw.dhs_women using (survey_id, v001, v002) where dimension = ?"""
    for dimension in ("assets", "all_assets"):
        rows = frame(path, sql, dimension)
        assert rows["score"].corr(rows["v190"], method="spearman") > 0.7
        assert (rows[rows["v190"] == 5]["category"] == "Rich").mean() > 0.95


def test_a_round_that_leaves_the_pool_rebuilds_its_peers_alone(warehouse, folder):
    path = shutil.copy(warehouse, folder / "fewer.duckdb")
    fertility_warehouse.remove(LATE, path)
    before, after = fingerprints(warehouse), fingerprints(path)
    assert [survey for survey in after if after[survey] != before[survey]] == [EARLY]
    assert_index_is(path, "XA", simulated(folder, XA2006DHS="early.dta"))

    # The row that names the removed survey is now an error, but not one that blocks other work.
    remove_rows(path, where={"dimension": "reading"})
    assert not women(path, MODEL, "reading")
    assert [s for s, value in fingerprints(path).items() if value != after[s]] == [MODEL]


def test_faults_across_rows_refuse_the_whole_import(warehouse, folder):
    bad = {
        "breakdowns": f"""
            dimension,variable,survey_id
            Region,v024,
            clusters,v001,{EARLY}
            births,v011,{EARLY}
            nothing,v999,{EARLY}
            typo,region,XA1999DHS
            assets,region,{EARLY}
        """,
        "breakdown_categories": """
            dimension,category,label,code,last_code
            zone,Upland,,2,
            parity,Some,,3,4
            orphan,A,a,,
            parity,Both,one,1.5,
        """,
        "crossed_breakdowns": "dimension,first_dimension,second_dimension\nx,residence,caste",
        "wealth_indices": "dimension,country_code,poor_share,rich_share\nw,QQ,0.6,0.4",
    }
    before = warehouse.read_bytes()
    with pytest.raises(FertilityError) as refusal:
        import_files(warehouse, write_tables(folder / "bad", bad))
    for expected in [
        "breakdowns.csv, row 2, column dimension: Region is the name of a built-in",
        "row 3, column variable: v001 identifies clusters",
        "row 4, column variable: v011 gives",
        "row 5, column variable: XA2006DHS holds no variable v999",
        "`fertility load early.dta --keep v999`",
        "row 6, column survey_id: no survey XA1999DHS",
        "row 7, column dimension: assets is also the name of another",
        "breakdown_categories.csv, row 2, column code: a code of this variable means",
        "row 3, column category: 3 in ZZ2015DHS is put in both Few and Some",
        "row 4, column dimension: the table breakdowns has no row for orphan",
        "row 5, column code: give a label or a code",
        "column second_dimension: caste cannot be crossed",
        "column rich_share: poor_share and rich_share leave no household",
    ]:
        assert expected in str(refusal.value)
    assert warehouse.read_bytes() == before
