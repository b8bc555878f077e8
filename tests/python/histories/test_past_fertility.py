"""Rates of the past, against DHS's print and a count of every woman's months."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from support import frame

PRINTED = """
    select 'asfr_' || age_start || '_years_' || replace(period, '-', '_') as quantity, asfr as ours
    from past_fertility where basis = 'period' and dimension = 'total'
    union all
    select 'discontinued_' || reason || '_' || method, rate
    from contraceptive_discontinuation where dimension = 'total'
    union all
    select 'episodes_' || method, episodes
    from contraceptive_discontinuation where dimension = 'total' and reason = 'any'
"""


def test_past_rates_and_discontinuation_to_their_printed_digits(model_warehouse, data):
    printed = pd.read_csv(data / "dhs_model" / "printed.csv", dtype=str)
    both = printed[printed.report_table.isin(["5.3.1", "7.9"])].merge(
        frame(model_warehouse, PRINTED), how="left"
    )
    ours = [f"{row.ours:.{len(row.value.partition('.')[2])}f}" for row in both.itertuples()]
    assert len(both) == 62
    assert ours == list(both.value)


def by_cluster(women, counts):
    """Births and woman-years by cluster and age band, in the months for which `counts` is true."""
    weight, interview, born = (women[[name]].to_numpy() for name in ("v005", "v008", "v011"))
    clusters = pd.factorize(women.v001)[0][:, None]

    def tally(months):
        age = (months - born) // 60 - 3
        kept = counts(months, interview, born) & (months < interview) & (age >= 0) & (age < 7)
        sums = np.zeros((clusters.max() + 1, 7))
        cluster, weights = (np.broadcast_to(each, kept.shape)[kept] for each in (clusters, weight))
        np.add.at(sums, (cluster, age[kept].astype(int)), weights)
        return sums

    return tally(women.filter(regex="^b3_").to_numpy()), tally(interview - np.arange(1, 421)) / 12


def year_of(cmc):
    return 1900 + (cmc - 1) // 12


@pytest.mark.parametrize(
    ("basis", "period", "whole_bands", "counts"),
    [
        ("period", "5-9", 5, lambda month, interview, _: (interview - month - 1) // 60 == 1),
        ("year", "2004", 4, lambda month, *_: year_of(month) == 2004),
        ("cohort", "1980-1984", 3, lambda _, __, born: year_of(born) // 5 == 1980 // 5),
    ],
)
def test_rates_and_jackknife_errors(model_warehouse, recode, basis, period, whole_bands, counts):
    births, years = (it[:, :whole_bands] for it in by_cluster(recode[recode.v025 == 2], counts))
    rates = births.sum(0) / years.sum(0)
    shifts = (births.sum(0) - births) / (years.sum(0) - years) - rates
    factor = 1 - 1 / len(births)
    where = "where category = 'Rural' and basis = ? and period = ?"
    ours = frame(model_warehouse, f"from past_fertility {where} order by age_start", basis, period)
    whole = ours[~ours.is_truncated]
    assert list(whole.asfr) == approx(rates)
    assert list(whole.asfr_se) == approx(np.sqrt(factor * (shifts**2).sum(0)))
    total = frame(model_warehouse, f"from past_tfr {where} and is_highest_age", basis, period)
    assert total.last_age.item() == 14 + 5 * whole_bands
    assert total.tfr.item() == approx(5 * rates.sum())
    assert total.tfr_se.item() == approx(5 * np.sqrt(factor * (shifts.sum(1) ** 2).sum()))


def test_years_are_gregorian_whatever_the_calendar(model_warehouse, rewritten):
    sql = """
        select period, age_start, asfr from past_fertility
        where survey_id = ? and dimension = 'total' and basis <> 'period' order by all
    """
    pd.testing.assert_frame_equal(
        frame(rewritten, sql, "LATER"), frame(model_warehouse, sql, "ZZ2015DHS")
    )


def test_two_surveys_of_the_same_lives_agree_where_they_overlap(rewritten):
    years = frame(rewritten, "from fertility_overlap where basis = 'year' and category = 'Total'")
    years = years.set_index("period_start").sort_index()
    assert set(zip(years.from_survey_id, years.to_survey_id, strict=True)) == {("EARLIER", "LATER")}
    assert list(years.index) == list(range(2000, 2010))
    assert list(years.last_age[[2000, 2005, 2009]]) == [29, 34, 39]
    assert list(years.to_tfr) == approx(list(years.from_tfr))
    assert not years.exceeds_sampling_error.any()


def test_a_sample_that_stops_at_44_is_truncated_a_band_sooner(rewritten):
    sql = """
        select last_age from past_tfr
        where survey_id = 'EARLIER' and category = 'Total' and basis = 'period' and is_highest_age
        order by period_start
    """
    assert list(frame(rewritten, sql).last_age) == [44, 34, 29, 24]


def test_last_births_give_no_past_rates(rewritten):
    rates = frame(
        rewritten, "from past_fertility where survey_id = 'ZZ2015MICS' and basis <> 'cohort'"
    )
    assert len(rates) > 0
    assert rates[["asfr", "births", "cumulative_fertility"]].isna().all(axis=None)
    assert rates.note.str.contains("last_births_only").all()


def test_displacement_is_flagged_with_the_printed_ratios(model_warehouse):
    found = frame(model_warehouse, "from quality_checks where check_name = 'births_displaced'")
    # Table C.4 prints 0.906 and 1.185.
    assert "Births in 2010 are 91%" in found.message.item()
    assert "in 2009 are 119%" in found.message.item()
