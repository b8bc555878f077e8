"""The columns that the rules test. Each is tallied as it is made, so that few are held at once."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from fertility_warehouse.expectations.microdata.survey import FACTORS, Survey, known, numbers
from fertility_warehouse.expectations.microdata.tallies import Tally, tally

Measures = Iterator[tuple[str, Tally]]
RECENT_MONTHS = 36
# Below this, a file can lack never-married women, or second births, by chance.
_TINY_FILE = 100


def _flags(flags: np.ndarray, unit: str = "women") -> Tally:
    return tally(flags.astype(np.int8), unit, examples=False)


def _of_survey(value: float) -> Tally:
    return tally(np.array([int(value)]), None, examples=False)


def of_women(survey: Survey) -> Measures:
    interviewed, women = survey.interviewed, survey.women
    if survey.rows.has("result"):
        yield "is_interviewed", _flags(survey.is_interviewed)
    yield "women_with_weight", _of_survey((women["weight"] > 0).sum())
    keys = survey.read(survey.layout.women, ["woman_id", *survey.layout.key])
    keys = keys[keys["woman_id"].isin(interviewed["id"])].drop(columns="woman_id").dropna()
    yield "is_repeated", _flags(keys.duplicated().to_numpy())
    del keys
    yield from _weights(survey)

    ages = survey.ages[survey.is_interviewed]
    yield "age", tally(ages, "women")
    yield "plausible_age", tally(np.where((ages >= 10) & (ages <= 69), ages, np.nan), "women")
    if not women.count:
        return
    interview = women["interview"]
    yield "months_from_median_interview", tally(interview - np.median(interview), "women")
    since_birthday = interview - women["born"] - 12 * women["age"]
    yield "months_since_birthday", tally(since_birthday, "women", examples=False)
    if women.has("cluster") or women.has("sampling_unit"):
        yield "has_cluster", _flags(_has_cluster(women["sampling_unit"], women["cluster"]))
    yield "parity", tally(women["parity"], "women")
    yield from _sample(survey)
    yield from _methods(survey)


def _has_cluster(units: np.ndarray, clusters: np.ndarray) -> np.ndarray:
    uses_units = known(units).sum() >= 0.95 * known(clusters).sum()
    return known(units if uses_units else clusters)


def _weights(survey: Survey) -> Measures:
    weights = survey.interviewed["weight"]
    # Signs and rounded ratios stand for the weights, of which there can be one for each woman.
    yield "weight", tally(np.sign(weights), "women")
    yield "negative_weight", tally(np.sign(weights), "women", examples=False)
    weights = survey.women["weight"]
    yield "is_weightless", _flags(weights == 0)
    if not (weights > 0).any():
        return
    yield "weight_over_median", tally(np.ceil(weights / np.median(weights[weights > 0])), "women")
    part = "region" if survey.women.has("region") else "older_region"
    if survey.women.has(part):
        labels = survey.labels_of(survey.layout.women, survey.layout.of_women[part])
        totals = pd.Series(weights).groupby(survey.women[part]).sum()
        codes = (f"{code:.0f}" for code in totals.index)
        names = np.where(totals > 0, "", [labels.get(code, code) for code in codes])
        yield "weightless_region", tally(names.astype(object), "regions")


def _sample(survey: Survey) -> Measures:
    women = survey.women
    # A factor that is zero throughout was not calculated.
    factors = [np.nan_to_num(women[name]) for name in FACTORS if (women[name] > 0).any()]
    if factors:
        yield "lowest_factor", tally(np.minimum.reduce(factors).clip(max=100).round(), "women")
    is_ever_married = (women["ever_married"] == 1).any() or any((f > 100).any() for f in factors)
    if women.has("union") and not is_ever_married and women.count >= _TINY_FILE:
        # Codes may have been moved by their labels, but three of them are three statuses.
        statuses = set(np.unique(women["union"])) & {0, 1, 2, 3}
        yield "never_married", _of_survey(0 in statuses or len(statuses) > 2)


def _methods(survey: Survey) -> Measures:
    women = survey.women
    if (women["method"] < 98).any():
        yield "has_method", _flags(women["method"][women["union"] == 1] < 98, "women in union")
    if survey.programme == "MICS":
        answers = survey.read("mics_women", ["woman_id", "cp2", "method_letters"])
        named = answers["method_letters"].notna() & (answers["method_letters"] != "")
        if named.any():
            users = (numbers(answers["cp2"]) == 1) & (survey.position_of(answers["woman_id"]) >= 0)
            yield "names_method", _flags(named.to_numpy(dtype=bool)[users], "users")


def of_births(survey: Survey) -> Measures:
    women, births, mothers = survey.women, survey.births, survey.mothers
    if not women.count:
        return
    dates = births["date"]
    months_ago = women["interview"][mothers] - dates
    yield "recent_births", _of_survey(((months_ago >= 0) & (months_ago <= RECENT_MONTHS)).sum())
    yield "months_ago", tally(months_ago, "births", examples=False)
    yield "mothers_age", tally((dates - women["born"][mothers]) // 12, "births")
    lost = months_ago - births["months_from_days"]
    yield "months_lost_to_days", tally(lost, "births", examples=False)
    at_death = births["age_at_death"]
    # An age at death in years is rounded, and can pass the interview by some months.
    since = (months_ago - at_death + np.where(at_death >= 24, 11, 1))[at_death <= 600]
    yield "months_since_death", tally(since, "deaths", examples=False)
    del lost, at_death, since
    if births.has("index"):
        order = np.lexsort((births["index"], mothers))
        gaps = -np.diff(dates[order])[np.diff(mothers[order]) == 0]
        yield "months_before_previous", tally(gaps, "births", examples=False)
    yield from _against_parity(survey, months_ago)
    if survey.programme == "DHS":
        outcomes = survey.read("dhs_pregnancies", ["woman_id", "p3"])
        whose = survey.position_of(outcomes["woman_id"])
        dates, whose = numbers(outcomes["p3"])[whose >= 0], whose[whose >= 0]
        is_dated = (dates >= women["born"][whose]) & (dates <= women["interview"][whose])
        yield "is_pregnancy_dated", _flags(is_dated, "outcomes")


def _against_parity(survey: Survey, months_ago: np.ndarray) -> Measures:
    women = survey.women
    listed = np.bincount(survey.mothers, minlength=women.count)
    parity = np.where(women["parity"] <= 40, women["parity"], np.nan)
    has_parity, longest = known(parity).any(), listed.max()
    is_tiny = survey.programme == "DHS" and listed.sum() < _TINY_FILE
    # As has_birth_history in survey_features.
    has_history = longest > 1 or (not (parity > 1).any() if has_parity else is_tiny)
    if survey.has_history_file:  # The reader has already told of a missing bh.sav.
        yield "has_history", _of_survey(has_history)
    if not has_history:
        yield "has_last_birth", _flags(listed[parity > 0] > 0, "mothers")
        return

    earlier = np.bincount(survey.mothers, months_ago > RECENT_MONTHS, minlength=women.count)
    fills_columns = (listed == longest) & (survey.programme == "DHS")
    if has_parity:
        is_cut_off = fills_columns & (parity > listed) & (earlier > 0)
        unexplained = np.where(is_cut_off, 0, parity - listed)
        yield "unexplained_births", tally(unexplained, "women", examples=False)
    else:
        # In a whole history, few mothers have as many births as the one who has most.
        is_heaped = fills_columns.sum() > max(0.02 * (listed > 0).sum(), 10)
        is_cut_off = fills_columns & is_heaped
    yield "is_cut_off", _flags(is_cut_off)


def of_children(survey: Survey) -> Measures:
    if survey.programme != "MICS":
        return
    children = survey.read("mics_children", ["interview_result", "chweight", "cage"])
    result, weight, age = (numbers(children[name]) for name in children)
    is_interviewed = (result == 1) | ~known(result)
    yield "is_interviewed", _flags(is_interviewed, "children")
    yield "is_usable", _flags(((weight >= 0) & (age >= 0) & (age < 72))[is_interviewed], "children")
