"""The warehouse against what only the simulation knows. Run with -s to see the figures."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from fertility_warehouse.demo import dhs, mics, parameters
from fertility_warehouse.demo.simulation import simulate
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse import running
from fertility_warehouse.warehouse.change import change
from support import finished, frame
from warehouses import BREAKDOWNS, building, load_as, without

WOMEN, YEAR = 30_000, 2016
SAMPLES, CLUSTERS_IN_A_SAMPLE = 300, 40
# The same women, with dates in months, with dates in days, and in MICS's files.
BY_MONTH, BY_DAY, MICS = "XM2016DHS", "XD2016DHS", "XC2016MICS"
# DHS's mean exceeds the area under the curve by the midpoint of the first group.
FIRST_MIDPOINT = {BY_MONTH: 0.75, BY_DAY: 1.0}
# How often a correct estimate may fall outside a test's bounds.
FALSE_ALARM = 0.001
Z = stats.norm.isf(FALSE_ALARM / 2)


@pytest.fixture(scope="module")
def population():
    return simulate(WOMEN, YEAR, seed=1)


@pytest.fixture(scope="module")
def warehouse(population, tmp_path_factory):
    folder = tmp_path_factory.mktemp("files")
    paths = {BY_MONTH: folder / "months.dta", BY_DAY: folder / "days.dta", MICS: folder / MICS}
    for survey, phase in ((BY_MONTH, 6), (BY_DAY, 7)):
        dhs.write(without(dhs.recode(population, survey[:2], phase), *BREAKDOWNS), paths[survey])
    tables = mics.tables(population, seed=1)
    mics.write({name: without(it, *BREAKDOWNS) for name, it in tables.items()}, paths[MICS])
    with building(folder / "truth.duckdb", variants=["standard"]) as begun:
        assert load_as(begun, paths) == {}
    return finished(folder / "truth.duckdb")


def total(warehouse, table, survey, condition):
    where = f"survey_id = ? and dimension = 'total' and {condition}"
    return frame(warehouse, f"select * from {table} where {where}", survey).iloc[0]


def recovers(what, row, column, truth, excess=0.0):
    estimate, error = row[column] - excess, row[f"{column}_se"]
    print(f"\n{row['survey_id']} {what}: truth {truth:.3f}, {estimate:.3f} (SE {error:.3f})")
    assert 0 < error < 0.03 * truth
    assert estimate == pytest.approx(truth, abs=Z * error)


def true_tfr(population):
    """By walking through the 36 calendar months before each interview."""
    women, births = population.women, population.births
    weight, interview = women["weight"].to_numpy(), women["interview_cmc"].to_numpy()
    mother = births["woman"].to_numpy()
    born, months = np.zeros(10), np.zeros(10)
    for back in range(1, 37):
        band = (women["age_months"].to_numpy() - back) // 60
        months += np.bincount(band, weight, 10)
        delivered = mother[births["cmc"] == interview[mother] - back]
        born += np.bincount(band[delivered], weight[delivered], 10)
    return 5 * (born[3:] / (months[3:] / 12)).sum()


def deliveries(population, months=36):
    """Each with the full length of what followed it, which an interview cuts short."""
    pregnancies = population.pregnancies
    recent = pregnancies[
        (pregnancies["outcome"] == parameters.Outcome.LIVE_BIRTH)
        & pregnancies["ended"].between(-months, 0)
    ].join(population.women[["weight", "advantage"]], on="woman")
    return recent.assign(insusceptibility=recent[["amenorrhoea", "abstinence"]].max(axis=1))


def median(values, weights):
    return np.quantile(values, 0.5, weights=weights, method="inverted_cdf")


@pytest.mark.parametrize("survey", [BY_MONTH, BY_DAY])
def test_a_census_gives_the_true_tfr_and_prevalence(warehouse, population, survey):
    row = total(warehouse, "proximate_determinants", survey, "variant = 'standard'")
    in_union = population.women[population.women["in_union"]]
    prevalence = np.average(in_union["method"] != "none", weights=in_union["weight"])
    print(f"\n{survey}: TFR {true_tfr(population):.4f}, prevalence {prevalence:.4f}")
    assert row["tfr_observed"] == pytest.approx(true_tfr(population), rel=1e-6)
    assert row["prevalence"] == pytest.approx(prevalence, rel=1e-6)


@pytest.mark.parametrize(("survey", "tolerance"), [(BY_DAY, 1e-6), (MICS, 0.003)])
def test_each_method_has_its_true_share(warehouse, population, survey, tolerance):
    # MICS misses 4% of the women at random, which gives the largest share an SE near 0.0005.
    in_union = population.women[population.women["in_union"]]
    truth = in_union.groupby("method")["weight"].sum().drop("none") / in_union["weight"].sum()
    found = frame(
        warehouse,
        "select method, share_of_women from contraceptive_mix where survey_id = ? "
        "and dimension = 'total' and population = 'in_union'",
        survey,
    ).set_index("method")["share_of_women"]
    assert len(truth) == len(parameters.METHODS) - 1
    assert found[truth.index].to_dict() == pytest.approx(truth.to_dict(), abs=tolerance)


@pytest.mark.parametrize("survey", [BY_MONTH, BY_DAY])
@pytest.mark.parametrize("measure", ["amenorrhoea", "abstinence", "insusceptibility"])
def test_current_status_recovers_the_mean_of_completed_durations(
    warehouse, population, survey, measure
):
    recent = deliveries(population)
    lengths = recent[measure].clip(upper=36)
    if measure == "abstinence":
        lengths = parameters.mean_abstinence(recent["advantage"])
    row = total(warehouse, "postpartum_durations", survey, f"measure = '{measure}'")
    truth = np.average(lengths, weights=recent["weight"])
    recovers(f"mean {measure}", row, "mean_months", truth, FIRST_MIDPOINT[survey])


@pytest.mark.parametrize("survey", [BY_MONTH, BY_DAY, MICS])
def test_current_status_recovers_the_median_of_amenorrhoea(warehouse, population, survey):
    recent = deliveries(population)
    row = total(warehouse, "postpartum_durations", survey, "measure = 'amenorrhoea'")
    truth = median(recent["amenorrhoea"], recent["weight"])
    recovers("median amenorrhoea", row, "median_months", truth)


@pytest.mark.parametrize("survey", [BY_MONTH, BY_DAY, MICS])
def test_current_status_recovers_the_median_of_breastfeeding(warehouse, population, survey):
    # Old enough that every child near the median has been weaned, or has outlasted it.
    children = population.births.join(population.women["weight"], on="woman")
    children = children[children["months_ago"].between(18, 36)]
    if survey == MICS:
        children = children[children["is_alive"]]
    lengths = children[["breastfeeding", "death_age"]].min(axis=1)
    row = total(warehouse, "postpartum_durations", survey, "measure = 'breastfeeding'")
    truth = median(lengths, children["weight"])
    recovers("median breastfeeding", row, "median_months", truth)


def upstream(models, name):
    """A model, and all that it is made from."""
    by_name, names = {model.name: model for model in models}, [name]
    for each in names:
        names += [need for need in by_name[each].needs if need not in names]
    return [by_name[each] for each in names]


@pytest.fixture(scope="module")
def samples(warehouse, population):
    """The TFR of many samples of the census's clusters, drawn with replacement."""
    rng = np.random.default_rng(1)
    draws = pd.DataFrame(
        {
            "sample": np.repeat([f"S{number}" for number in range(SAMPLES)], CLUSTERS_IN_A_SAMPLE),
            "draw": np.tile(np.arange(1, CLUSTERS_IN_A_SAMPLE + 1), SAMPLES),
            "v001": rng.choice(
                population.women["cluster"].unique(), SAMPLES * CLUSTERS_IN_A_SAMPLE
            ),
        }
    )
    # Straight into schema raw: reading and checking so many files would take minutes.
    with change(warehouse, Reporter()) as draft:
        with draft.connect() as connection:
            connection.register("draws", draws)
            connection.execute(f"""
                create temp table drawn as
                select sample, draw, woman_id as original, v005, v008, v011,
                    row_number() over (partition by sample) as id
                from raw.dhs_women join draws using (v001) where survey_id = '{BY_DAY}';

                insert into raw.dhs_women by name
                select sample as survey_id, id as woman_id, draw as v021, v005, v008, v011
                from drawn;

                insert into raw.dhs_births by name
                select sample as survey_id, id as woman_id, bidx, b3
                from raw.dhs_births join drawn on woman_id = original
                where survey_id = '{BY_DAY}' and b3 >= v008 - 60;

                insert into raw.variables
                select variables.* replace (sample as survey_id)
                from raw.variables, (select distinct sample from drawn)
                where survey_id = '{BY_DAY}' and variable in ('v005', 'v008', 'v011', 'v021', 'b3');

                insert into raw.surveys
                select surveys.* replace (sample as survey_id, size as rows_read)
                from raw.surveys, (select sample, count(*) as size from drawn group by all)
                where survey_id = '{BY_DAY}';
            """)
        with draft.connect() as connection, pytest.MonkeyPatch.context() as patch:
            patch.setenv("FERTILITY_BATCH_WOMEN", str(SAMPLES * WOMEN))
            running.run(connection, upstream(draft.built.models(), "fertility_rates"), Reporter())
            return connection.execute("""
                select tfr, tfr_se, tfr_lower, tfr_upper from fertility_rates
                where survey_id like 'S%' and dimension = 'total' and window_months = 36
            """).df()


def test_95_percent_limits_cover_the_true_tfr(samples, population):
    truth = true_tfr(population)
    covered = ((samples["tfr_lower"] <= truth) & (truth <= samples["tfr_upper"])).sum()
    fewest, most = stats.binom.interval(1 - FALSE_ALARM, SAMPLES, 0.95)
    print(f"\n{covered} of {len(samples)} limits cover {truth:.3f}; bounds {fewest} to {most}")
    assert len(samples) == SAMPLES
    assert fewest <= covered <= most


def test_the_estimates_centre_on_the_truth_and_spread_as_their_errors_say(samples, population):
    spread, error = samples["tfr"].std(), np.sqrt((samples["tfr_se"] ** 2).mean())
    print(f"\nmean TFR {samples['tfr'].mean():.3f}, SD {spread:.3f}, RMS of the SEs {error:.3f}")
    truth = true_tfr(population)
    assert samples["tfr"].mean() == pytest.approx(truth, abs=Z * spread / np.sqrt(SAMPLES))
    low, high = stats.chi2.interval(1 - FALSE_ALARM, SAMPLES - 1)
    assert low < (SAMPLES - 1) * (spread / error) ** 2 < high
