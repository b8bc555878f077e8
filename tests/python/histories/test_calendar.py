"""The contraceptive calendar, against a walk through the untrimmed text of each woman's."""

import re

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from support import frame


@pytest.fixture(scope="module")
def episodes(recode):
    """Each run of a method, with the months of it that fall 3 to 62 before the interview."""
    rows = []
    for woman in recode.itertuples():
        for run in re.finditer(r"([^0BPT ])\1*", woman.vcal_1):
            began_ago, ended_ago = (
                woman.v008 - woman.v017 - 79 + position for position in (run.end() - 1, run.start())
            )
            rows.append(
                {
                    "woman_id": woman.Index + 1,
                    "cluster": woman.v001,
                    "weight": woman.v005,
                    "is_urban": woman.v025 == 1,
                    "method": run[1],
                    "end_cmc": woman.v008 - ended_ago,
                    "reason": woman.vcal_2[run.start()],
                    "first": max(began_ago - 62, 0) + 1,
                    "last": began_ago - max(ended_ago, 3) + 1 if run.end() < 80 else 0,
                    "stops": ended_ago >= 3,
                }
            )
    return pd.DataFrame(rows)


def life_table(episodes, reason):
    """The twelve-month rate with the other reasons competing, and alone."""
    weight, first, last = (episodes[name].to_numpy() for name in ("weight", "first", "last"))
    stops, is_counted = episodes.stops.to_numpy(), (episodes.reason == reason).to_numpy()
    using, alone, rate = 1, 1, 0
    for month in range(1, 13):
        at_risk = (first <= month) & (month <= last)
        ending = weight * (at_risk & stops & (last == month)) / weight[at_risk].sum()
        rate += using * ending[is_counted].sum()
        alone *= 1 - ending[is_counted].sum()
        using *= 1 - ending.sum()
    return rate, 1 - alone


def test_every_reason_stands_at_its_own_episode(model_warehouse, episodes):
    ours = frame(model_warehouse, "from microdata.episodes order by woman_id, end_cmc desc")
    assert list(ours.end_cmc) == list(episodes.end_cmc)
    assert list(ours.has_ended) == list(episodes.reason != " ")
    for code, reason in {"1": "failure", "2": "wanted_pregnancy", "4": "side_effects"}.items():
        assert list(ours.reason == reason) == list(episodes.reason == code)


def test_a_category_and_its_linearised_error(model_warehouse, recode, episodes):
    urban = episodes[episodes.is_urban & (episodes.method == "3")]
    rate, alone = life_table(urban, "4")
    step = 1e-6
    nudged = [
        (life_table(urban.assign(weight=urban.weight * (1 + step * (urban.cluster == it))), "4")[0])
        for it in urban.cluster.unique()
    ]
    clusters = recode.v001[recode.v025 == 1].nunique()
    error = np.sqrt(clusters / (clusters - 1) * (((np.array(nudged) - rate) / step) ** 2).sum())
    ours = frame(
        model_warehouse,
        "from contraceptive_discontinuation "
        "where category = 'Urban' and method = 'injectable' and reason = 'side_effects'",
    ).iloc[0]
    assert [ours.rate, ours.rate_alone] == approx([rate, alone])
    assert ours.rate_se == approx(error, rel=1e-4)


def test_a_variant_takes_the_survey_s_own_failure_rates(rewritten, recode, episodes):
    in_union = recode[recode.v502 == 1]
    gain = 0
    for letter, code, default in [("1", 1, 0.935), ("3", 3, 0.976), ("N", 11, 0.976)]:
        own = 1 - life_table(episodes[episodes.method == letter], "1")[1]
        gain += (own - default) * np.average(in_union.v312 == code, weights=in_union.v005)
    ours = frame(rewritten, "from proximate_determinants where dimension = 'total'")
    ours = ours.set_index(["survey_id", "variant"])
    assert ours.cc["LATER", "own"] == approx(ours.cc["LATER", "standard"] - 1.08 * gain)
    assert "own for implant, injectable, pill" in ours.note["LATER", "own"]
    assert ours.cc["ZZ2015MICS", "own"] == approx(ours.cc["ZZ2015MICS", "standard"])
    assert "no contraceptive calendar" in ours.note["ZZ2015MICS", "own"]
