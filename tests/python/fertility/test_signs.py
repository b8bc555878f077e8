"""The signs of a selection are seen in every cut sample, and in no true one.

All the samples go through the signs' SQL at once, as rows of the input layer.
"""

import duckdb
import jinja2
import numpy as np
import pandas as pd
import pytest

from fertility.model_survey import read_model
from fertility_warehouse.demo import parameters
from fertility_warehouse.demo.simulation import simulate
from support import ROOT

MODELS = ROOT / "models" / "intermediate" / "fertility" / "samples"
TRUE_SAMPLES = 200
# The year of each population, and what is changed in it.
POPULATIONS = {
    "usual": (2015, {}),
    "no_contraception": (1990, {"starting_a_method": lambda year: 0}),
    "low_fertility": (
        2040,
        {
            "mean_ideal_children": lambda advantage, born: np.full(len(born), 1.2),
            "median_years_at_union": lambda advantage, born: np.full(len(born), 27),
            "under_five_mortality": lambda advantage, year: np.full(len(advantage), 0.012),
        },
    ),
}
PUBLISHED_CATEGORIES = [
    *(f"v025 == {code}" for code in (1, 2)),
    *(f"v024 == {code}" for code in (1, 2, 3, 4)),
    *("v106 == 0", "v106 == 1", "v106 >= 2"),
    *(f"v190 == {code}" for code in (1, 2, 3, 4, 5)),
]
# What each cut keeps, as a query over the women or over the births.
CUTS_OF_WOMEN = [
    ("younger_women_dropped", "age >= 18"),
    ("younger_women_dropped", "age >= 25"),
    ("older_women_dropped", "age < 25"),
    ("older_women_dropped", "age < 35"),
    ("stops_before_49", "age < 40"),
    ("stops_before_49", "age <= 45"),
    ("mothers_only", "children_ever_born > 0"),
    ("recent_mothers_only", "months_since_birth < 60"),
    ("some_mothers_only", "months_since_birth < 24"),
    ("some_mothers_only", "children_ever_born > 1"),
    ("childless_only", "children_ever_born == 0"),
    ("in_union_only", "union_status == 'current'"),
    ("single_only", "union_status != 'current'"),
    ("never_married_dropped", "union_status != 'never'"),
    ("pregnant_dropped", "not is_pregnant"),
    ("pregnant_only", "is_pregnant"),
    ("recently_active_only", "had_sex_last_month"),
    ("inactive_singles_dropped", "union_status == 'current' or had_sex_last_3_months"),
    ("inactive_singles_dropped", "has_ever_had_sex"),
    ("users_only", "method != 'none'"),
    ("one_woman_a_household", "is_in_subsample"),
    ("one_woman_a_household", "place_in_household == eligible_in_household - 1"),
]
CUTS_OF_BIRTHS = [
    ("living_children_only", "is_alive"),
    ("latest_births_dropped", "months_ago >= 6"),
    ("gaps_in_histories", "is_boy"),
    ("last_births_only", "position == 1"),
    ("recent_births_only", "months_ago < 60"),
    ("recent_births_only", "birth_cmc > 1260"),
    ("births_missing", "woman_id % 4 > 0"),
    ("histories_cut_off", "position <= 4"),
]
# The answer that is blanked, and for whom.
BLANKS = [
    ("only_married_asked", "method", "union_status == 'never'"),
    ("only_married_asked", "method", "union_status != 'current' and not had_sex_last_3_months"),
    ("pregnant_not_asked", "method", "is_pregnant"),
    ("only_users_answered", "method", "method == 'none'"),
    ("only_yes_recorded", "is_amenorrhoeic", "is_amenorrhoeic == False"),
    ("method_of_subsample", "method", "household_id % 2 == 0"),
    ("postpartum_of_subsample", "is_amenorrhoeic", "household_id % 2 == 0"),
]


def input_layer(simulation):
    """The women and the births of a simulation, with the columns that the signs read."""
    people, births = simulation.women, simulation.births
    last = simulation.latest(births)
    household = people.groupby(["cluster", "household"])
    women = people[["cluster", "education", "urban", "weight", "method", "is_pregnant"]].assign(
        woman_id=people.index,
        household_id=household.ngroup(),
        eligible_in_household=household["weight"].transform("size"),
        place_in_household=household.cumcount(),
        is_in_subsample=household.cumcount() == 0,
        interview_cmc=people.interview_cmc,
        birth_cmc=people.birth_cmc,
        age=(people.interview_cmc - people.birth_cmc) // 12,
        children_ever_born=people.children_ever_born,
        union_status=np.select(
            [people.in_union, people.ever_in_union], ["current", "former"], "never"
        ),
        had_sex_last_month=people.months_since_sex < 1,
        had_sex_last_3_months=people.months_since_sex < 3,
        has_ever_had_sex=people.months_since_sex.notna(),
        months_since_birth=last.months_ago,
        is_amenorrhoeic=(last.amenorrhoea > last.months_ago).astype("boolean"),
        is_abstaining=last.abstinence > last.months_ago,
        is_breastfeeding=last.is_breastfed.eq(True),
    )
    births = births[["is_alive", "is_boy"]].assign(
        woman_id=births.woman,
        birth_cmc=births.cmc,
        months_ago=births.months_ago.astype(int),
        position=births.groupby("woman").cumcount() + 1,
    )
    return women.query("15 <= age <= 49"), births


def input_layer_of_recode(recode):
    """The same from a DHS file."""
    women = pd.DataFrame(
        {
            "woman_id": recode.index,
            "household_id": 1000 * recode.v001 + recode.v002,
            "eligible_in_household": recode.groupby(["v001", "v002"]).v001.transform("size"),
            "is_in_subsample": recode.v044 == 1,
            "weight": recode.v005,
            "interview_cmc": recode.v008,
            "birth_cmc": recode.v011,
            "age": recode.v012,
            "children_ever_born": recode.v201,
            "union_status": recode.v502.map({0: "never", 1: "current", 2: "former"}),
            "method": np.where(recode.v312 == 0, "none", "other_modern"),
            "is_pregnant": recode.v213 == 1,
            "had_sex_last_month": recode.v528 <= 30,
            "had_sex_last_3_months": pd.Series(pd.NA, recode.index, "boolean"),
            "has_ever_had_sex": recode.v536 > 0,
            "is_amenorrhoeic": recode.v405 == 1,
            "is_abstaining": recode.v406 == 1,
            "is_breastfeeding": recode.v404 == 1,
            "is_ever_married_sample": False,
        }
    )
    history = recode.filter(regex="^(v008|b[35]_)").reset_index(names="woman_id")
    births = pd.wide_to_long(history, ["b3", "b5"], "woman_id", "position", sep="_")
    births = births.dropna(subset="b3").reset_index()
    return women, births.assign(
        birth_cmc=births.b3, months_ago=births.v008 - births.b3, is_alive=births.b5 == 1
    )


def true_sample(women, seed):
    """Some clusters of a population, or of its ever-married, schooled (so young) or urban women."""
    rng = np.random.default_rng(seed)
    part = ["age > 0", "union_status != 'never'", "education >= 2", "urban"][seed % 4]
    clusters = rng.permutation(women.cluster.unique())[: rng.choice([2, 5, 12, 30, 80, 160])]
    sample = women[women.cluster.isin(clusters)].query(part)
    if seed % 5 == 0:
        sample = sample.assign(children_ever_born=np.nan)
    return sample.assign(is_ever_married_sample=seed % 4 == 1)


def simulated_samples():
    """Each sample's name, women and births."""
    populations = []
    for year, changes in POPULATIONS.values():
        with pytest.MonkeyPatch.context() as patch:
            for name, value in changes.items():
                patch.setattr(parameters, name, value)
            populations.append(input_layer(simulate(4000, year, seed=1)))
    for seed in range(TRUE_SAMPLES):
        women, births = populations[seed % 3]
        yield f"true {seed}", true_sample(women, seed), births

    women, births = populations[0]
    women = women.assign(is_ever_married_sample=False)
    for _, kept in CUTS_OF_WOMEN:
        yield kept, women.query(kept), births
    for _, kept in CUTS_OF_BIRTHS:
        yield kept, women, births.query(kept)
        yield f"{kept}, no parity", women.assign(children_ever_born=np.nan), births.query(kept)
    for _, answer, whose in BLANKS:
        blanked = women[answer].mask(women.eval(whose))
        yield f"no {answer} if {whose}", women.assign(**{answer: blanked}), births


def rendered(model):
    macros = "".join(
        (ROOT / "macros" / f"{name}.sql").read_text() for name in ("jackknife", "selections")
    )
    return jinja2.Template(macros + (MODELS / f"{model}.sql").read_text()).render(ref=str)


def signs_of(samples):
    """The selections that are seen in each sample."""
    women, births = {}, {}
    for name, its_women, its_births in samples:
        women[name] = its_women.drop(columns="months_since_birth", errors="ignore")
        births[name] = its_births[its_births.woman_id.isin(its_women.woman_id)]
    with duckdb.connect() as connection:
        for table, parts in (("stg_women", women), ("stg_births", births)):
            rows = pd.concat(parts, names=["survey_id"]).reset_index("survey_id")
            connection.from_df(rows).create(table)
        connection.read_csv(ROOT / "seeds" / "selections.csv").create("selections")
        connection.execute("""
            create table stg_surveys as
            select distinct
                survey_id, is_ever_married_sample, not is_ever_married_sample as declares_all_women
            from stg_women
        """)
        for model in ("int_sample_women", "int_sample_births", "int_sample_signs"):
            connection.execute(f"create table {model} as {rendered(model)}")
        seen = connection.sql("select survey_id, list(selection) from int_sample_signs group by 1")
        return {name: [] for name in women} | dict(seen.fetchall())


@pytest.fixture(scope="module")
def signs():
    return signs_of(simulated_samples())


def test_no_published_category_of_the_model_survey_shows_a_sign(data, tmp_path):
    recode = read_model(data, tmp_path).rows
    women, births = input_layer_of_recode(recode)
    seen = signs_of((kept, women[recode.eval(kept)], births) for kept in PUBLISHED_CATEGORIES)
    assert seen == {kept: [] for kept in PUBLISHED_CATEGORIES}


def test_no_true_sample_shows_a_sign(signs):
    true = {name: seen for name, seen in signs.items() if name.startswith("true")}
    assert len(true) == TRUE_SAMPLES
    assert {name: seen for name, seen in true.items() if seen} == {}


@pytest.mark.parametrize(("selection", "kept"), CUTS_OF_WOMEN + CUTS_OF_BIRTHS)
def test_a_cut_shows_its_own_sign_and_no_other(signs, selection, kept):
    assert signs[kept] == [selection]


@pytest.mark.parametrize(
    ("selection", "kept"), [cut for cut in CUTS_OF_BIRTHS if cut[0] != "births_missing"]
)
def test_a_cut_of_births_shows_without_parity(signs, selection, kept):
    assert signs[f"{kept}, no parity"] == [selection]


@pytest.mark.parametrize(("selection", "answer", "whose"), BLANKS)
def test_blanks_show_who_was_not_asked(signs, selection, answer, whose):
    assert signs[f"no {answer} if {whose}"] == [selection]
