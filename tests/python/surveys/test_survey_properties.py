"""Properties of any survey. An example is several random surveys, loaded together."""

import numpy as np
import pandas as pd
import pyreadstat
from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st

import fertility_warehouse
from support import finished, frame
from surveys.rewriting import Results, close, tfr

SURVEYS = st.fixed_dictionaries(
    {
        "seed": st.integers(0, 2**32),
        "women": st.integers(150, 500),
        "clusters": st.integers(1, 30),
        "regions": st.integers(1, 12),
        "missing": st.floats(0, 0.3),
        "scale": st.sampled_from([1e-9, 1e-6, 0.003, 2.5, 40, 1e5]),
    }
)
ESTIMATES = ("proximate_determinants", "fertility_rates", "postpartum_durations")

LABELS = {
    "v025": {1: "Urban", 2: "Rural"},
    "v106": dict(enumerate(["No education", "Primary", "Secondary", "Higher"])),
    "v312": dict(enumerate(["Not using", "Pill", "IUD", "Injections", "Diaphragm", "Condom"])),
    "v405": {0: "No", 1: "Yes"},
    "v502": {0: "Never in union", 1: "Currently in union", 2: "Formerly in union"},
}


def random_survey(number, seed, women, clusters, regions, missing, scale):
    random = np.random.default_rng([seed, number])

    def codes(low, high, missing=0):
        values = random.integers(low, high + 1, women)
        return np.where(random.random(women) < missing, np.nan, values)

    rows = pd.DataFrame(
        {
            "caseid": np.arange(women).astype(str),
            "v005": codes(100_000, 3_000_000),
            "v008": codes(1385, 1392),
            "v021": codes(1, clusters),
            "v024": codes(1, regions, missing),
            "v025": codes(1, 2),
            "v106": codes(0, 3, missing),
            "v190": codes(1, 5, missing),
            "v312": codes(0, 5) * (random.random(women) < 0.3),
            "v502": codes(0, 2),
            **{name: codes(0, 1) for name in ("v404", "v405", "v406")},
        }
    )
    rows["v011"] = rows["v008"] - codes(180, 599)
    date = rows["v008"] - codes(0, 90)
    for index in range(1, 13):
        rows[f"b3_{index:02}"] = date.where(date - rows["v011"] >= 170)
        date = date - codes(9, 110) * (random.random(women) > 0.03)
    return (rows, LABELS), mangled(rows, scale, random)


def mangled(rows, scale, random):
    """Repeated by a join and shuffled, with weights, clusters and codes all numbered anew."""
    rows = rows.loc[rows.index.repeat(random.integers(1, 4, len(rows)))]
    rows = rows.sample(frac=1, random_state=random)
    rows["v005"] *= scale
    rows["v021"] = random.permutation(100)[rows["v021"].astype(int)]
    labels = {}
    for name, own in LABELS.items():
        new = dict(zip(own, (random.permutation(len(own)) + 1).tolist(), strict=True))
        rows[name] = rows[name].map(new)
        labels[name] = {new[code]: label for code, label in own.items()}
    return rows, labels


@seed(20150601)
@settings(
    max_examples=1,
    deadline=None,
    database=None,
    phases=[Phase.generate],
    suppress_health_check=list(HealthCheck),
)
@given(st.lists(SURVEYS, min_size=4, max_size=4).filter(lambda it: it[0] != it[1]))
def test_mangling_changes_no_figure_and_categories_sum_to_the_total(tmp_path_factory, drawn):
    folder, ids, originals = tmp_path_factory.mktemp("surveys"), {}, {}
    for number, parameters in enumerate(drawn):
        pair = random_survey(number, **parameters)
        originals[number] = pair[0][0]
        for letter, (rows, labels) in zip("AB", pair, strict=True):
            country = letter + "WXYZ"[number]
            rows = rows.assign(v000=f"{country}6")
            pyreadstat.write_sav(rows, folder / f"{country}.sav", variable_value_labels=labels)
            ids[letter, number] = f"{country}2015DHS"
    warehouse = tmp_path_factory.mktemp("warehouse") / "random.duckdb"
    fertility_warehouse.load(folder, warehouse)

    results = Results(finished(warehouse), ids)
    for number, rows in originals.items():
        assert results.indices(("A", number)).tfr_observed == close(tfr(rows))
        results.assert_same(("B", number), ("A", number), ESTIMATES)

    sums = frame(
        warehouse,
        """
        select survey_id, window_months, age_start, dimension,
            sum(births) as births, sum(woman_years) as woman_years
        from age_specific_fertility group by all
        """,
    )
    keys = ["survey_id", "window_months", "age_start"]
    parts = sums.merge(sums[sums["dimension"] == "total"], on=keys, suffixes=("", "_total"))
    assert set(parts["dimension"]) == {"total", "residence", "region", "education", "wealth"}
    for name in ("births", "woman_years"):
        np.testing.assert_allclose(parts[name], parts[f"{name}_total"], rtol=1e-9)
