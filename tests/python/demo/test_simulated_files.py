import pandas as pd
import pyreadstat
import pytest

from fertility_warehouse import project
from fertility_warehouse.demo import dhs, mics, parameters
from fertility_warehouse.demo.simulation import simulate
from fertility_warehouse.demo.surveys import write_dhs, write_mics

ADDED_BY_A_LOAD = {"survey_id", "woman_id", "stratum"}
NOT_SIMULATED = {
    *("v017", "v018", "v019", "vcal_1", "vcal_2"),  # The contraceptive calendar.
    *("v302", "v302a", "v375a", "v376", "v3a08d"),  # Past use, and reasons for using no method.
    *("v044", "v138"),  # The choice of one woman in a household for a module.
    "v226",  # v215 in months.
}


@pytest.fixture(scope="module")
def simulation():
    return simulate(5000, 2016, seed=1)


def test_the_seed_decides_every_byte(tmp_path):
    def content(name, seed):
        folder = write_mics(tmp_path / name, 100, seed=seed)
        write_dhs(folder / "women.dta", 100, seed=seed)
        return {file.name: file.read_bytes() for file in folder.iterdir()}

    first, again, other = content("first", 1), content("again", 1), content("other", 2)
    assert first == again
    assert all(first[name] != other[name] for name in first)
    _, metadata = pyreadstat.read_sav(tmp_path / "first" / "wm.sav", metadataonly=True)
    assert metadata.creation_time.year == 2000


def test_a_dhs8_recode_has_the_variables_that_the_warehouse_stores(tmp_path):
    path = write_dhs(tmp_path / "women.dta", 200, year=2022, country="XB", phase=8)
    table, metadata = pyreadstat.read_dta(path)
    stored = {
        column.name
        for source in project.source_tables("raw").values()
        if source.name.startswith("dhs_")
        for column in source.columns
    }
    absent = stored - {name.split("_")[0] for name in table.columns}
    assert {
        name for name in absent if not name.startswith("awfact")
    } == ADDED_BY_A_LOAD | NOT_SIMULATED
    assert (len(table), set(table["v000"]), set(table["v007"])) == (200, {"XB8"}, {2022})
    assert metadata.variable_value_labels["v024"][1] == "Capital"
    assert set(table["p32_01"].dropna()) == {1, 2, 3, 4}


def test_nobody_conceives_while_pregnant_amenorrhoeic_or_abstaining(simulation):
    pregnancies = simulation.pregnancies
    following = pregnancies.groupby("woman")["conceived"].shift(-1)
    free = following - pregnancies["ended"]
    delivered = pregnancies["outcome"] <= parameters.Outcome.STILLBIRTH
    assert following.notna().sum() > 10_000
    assert not (free < pregnancies["amenorrhoea"]).any()
    assert not (free < pregnancies["abstinence"])[delivered].any()


def test_answers_agree_with_the_history(simulation):
    women = dhs.recode(simulation).drop(columns=["caseid", "v000"]).astype(float)
    assert (women.filter(regex="^b3_").count(axis=1) == women["v201"]).all()
    assert (women.filter(regex="^b5_").sum(axis=1) == women["v218"]).all()
    assert (women["v008"] - women["b3_01"] - women["b19_01"]).dropna().isin([0, 1]).all()
    pregnant = women[women["v213"] == 1]
    assert len(pregnant) > 100
    assert (pregnant[["v312", "v405", "v406"]] == 0).all(axis=None)


def test_ages_and_intervals_agree_with_the_dates(simulation):
    women = dhs.recode(simulation, phase=6).drop(columns=["caseid", "v000"]).astype(float)
    dates = women.filter(regex="^b3_")
    assert women["v212"].equals((dates.min(axis=1) - women["v011"]) // 12)
    assert women["v222"].equals(women["v008"] - women["b3_01"])
    assert women["v512"].equals((women["v008"] - women["v509"]) // 12)
    assert (women["b0_01"] == 2).any()
    for position in ("01", "02", "03"):
        own = women[f"b3_{position}"]
        before = dates.where(dates.lt(own, axis=0)).max(axis=1)
        assert women[f"b11_{position}"].equals(own - before)


def test_schooling_wealth_and_place_hang_together(simulation):
    women = simulation.women
    by_wealth = women.groupby("wealth")[["education", "urban", "electricity"]].mean()
    assert by_wealth.diff().dropna().ge(0).all(axis=None)
    shares = women.groupby("wealth")["weight"].sum() / len(women)
    assert shares.to_list() == pytest.approx([0.2] * 5, abs=0.02)


def test_weights_undo_the_oversampling(simulation):
    shares = simulation.women.groupby("region")["weight"].sum() / len(simulation.women)
    assert simulation.women["region"].value_counts(normalize=True)[1] == pytest.approx(
        0.2, abs=0.01
    )
    truth = [region.population_share for region in parameters.REGIONS]
    assert shares.to_list() == pytest.approx(truth, rel=0.15)


def test_women_not_interviewed_keep_a_row_without_answers(simulation):
    files = mics.tables(simulation, seed=1)
    absent = files["wm"][files["wm"]["WM17"] != 1]
    assert 100 < len(absent) < 300
    assert absent[["WDOB", "CEB", "MSTATUS"]].isna().all(axis=None)
    assert (absent["wmweight"] == 0).all()
    assert pd.merge(absent, files["bh"], on=["HH1", "HH2", "LN"]).empty
    assert len(files["bh"]) == files["wm"]["CEB"].sum()
