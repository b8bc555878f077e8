"""The columns that the rules test. Each is tallied as it is made, so that few are held at once."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from fertility_warehouse.expectations.microdata.survey import Survey, known
from fertility_warehouse.expectations.microdata.tallies import Tally, tally
from fertility_warehouse.programmes import seeds

Measures = Iterator[tuple[str, Tally]]
RECENT_MONTHS = 36
# So many women, none of them a non-user or so many over 30 and none a mother, are not chance.
_MANY_WOMEN, _MANY_OLDER = 100, 30


def _flags(flags: np.ndarray, unit: str = "women") -> Tally:
    return tally(flags.astype(np.int8), unit, examples=False)


def _of_survey(value: float) -> Tally:
    return tally(np.array([int(value)]), None, examples=False)


def of_women(survey: Survey) -> Measures:
    women = survey.women
    if survey.rows.has("result"):
        yield "is_interviewed", _flags(survey.is_interviewed)
    yield "women_with_weight", _of_survey((women["weight"] > 0).sum())
    yield from _keys(survey)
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


def _keys(survey: Survey) -> Measures:
    """By the best key that the file has. A place in a household can repeat in a true sample."""
    table = survey.connector.women
    for key, measure in zip(table.keys, ("is_repeated", "shares_line"), strict=False):
        keys = survey.read(table.name, ["woman_id", *key])
        keys = keys[keys["woman_id"].isin(survey.interviewed["id"])][list(key)].dropna()
        if len(keys):
            yield measure, _flags(keys.duplicated().to_numpy())
            return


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
        labels = survey.labels_of(survey.connector.women.name, survey.women.parts[part])
        totals = pd.Series(weights).groupby(survey.women[part]).sum()
        codes = (f"{code:.0f}" for code in totals.index)
        names = np.where(totals > 0, "", [labels.get(code, code) for code in codes])
        yield "weightless_region", tally(names.astype(object), "regions")


def _sample(survey: Survey) -> Measures:
    women = survey.women
    is_ever_married = women["union"] != 0
    # A factor that is zero throughout was not calculated.
    factors = [women[part] for part in women.parts if part.startswith("factor_")]
    factors = [it * (100 if np.nanmin(it[it > 0]) < 50 else 1) for it in factors if (it > 0).any()]
    if factors:
        lowest = np.nan_to_num(np.minimum.reduce(factors))[is_ever_married]
        yield "lowest_factor", tally(lowest.clip(max=100).round(), "women")
    is_older = women["interview"] - women["born"] >= 360
    unasked = np.flatnonzero(~known(women["pregnant"]) & is_older & is_ever_married)
    if women.has("pregnant") and len(unasked) >= _MANY_OLDER:
        yield "unasked_mothers", _of_survey(np.isin(unasked, survey.mothers).sum())


def _methods(survey: Survey) -> Measures:
    women = survey.women
    if known(women["method"]).sum() >= _MANY_WOMEN:
        labels = survey.labels_of(survey.connector.women.name, women.parts["method"])
        none = [int(code) for code, it in labels.items() if seeds.meaning("method", it) == "none"]
        # Where a user has mapped some other variable, SQL says that its labels fit no method.
        if none or not labels or women.parts["method"] not in survey.mapped:
            yield "non_users", _of_survey(np.isin(women["method"], [0, *none]).sum())
    if "method_letters" in women.parts and (named := women.is_filled("method_letters")).any():
        yield "names_method", _flags(named[women["is_user"] == 1], "users")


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
    if survey.has_last_births_only:
        is_dated = np.bincount(mothers, minlength=women.count) > 0
        is_mother = (women["parity"] > 0) & (women["parity"] <= 40)
        yield "has_last_birth", _flags(is_dated[is_mother], "mothers")
    if table := survey.connector.pregnancies:
        outcomes = survey.all_of(table)
        whose = survey.position_of(outcomes["id"])
        dates, whose = outcomes["date"][whose >= 0], whose[whose >= 0]
        is_dated = (dates >= women["born"][whose]) & (dates <= women["interview"][whose])
        yield "is_pregnancy_dated", _flags(is_dated, "outcomes")


def of_children(survey: Survey) -> Measures:
    if not (table := survey.connector.children):
        return
    children = survey.all_of(table)
    result, weight, age = children["result"], children["weight"], children["age"]
    is_interviewed = (result == 1) | ~known(result)
    yield "is_interviewed", _flags(is_interviewed, "children")
    yield "is_usable", _flags(((weight >= 0) & (age >= 0) & (age < 72))[is_interviewed], "children")
