"""Rules for what the models computed. The bounds are our own judgement of what is plausible."""

from collections.abc import Sequence
from dataclasses import replace

import duckdb
import pandas as pd

from fertility_warehouse.expectations.engine import validate
from fertility_warehouse.expectations.rules import CheckResult, Rule, absent, between, present

SUITE = "results"

# One row per category and variant. A category too small to print is not judged.
_ESTIMATES = """
    select
        survey_id,
        category || ' (' || variant || ')' as label,
        case when dimension = 'total' then tfr_observed end as survey_tfr,
        case when dimension = 'total' and variant = 'standard' then tf_implied end as survey_tf,
        case when dimension = 'total' and tfr_observed is null and variant = 'standard'
            then note end as why_no_tfr,
        case when reliability = 'ok' then tfr_observed end as category_tfr,
        case when reliability = 'ok' then
            case when least(cm, cc, ci, ca) < 0 then least(cm, cc, ci, ca)
            else greatest(cm, cc, ci, ca) end
        end as extreme_index
    from proximate_determinants
    where survey_id in (select unnest(?))
    order by survey_id, dimension, category_order, variant
"""

RULES: tuple[Rule, ...] = (
    between("tfr_possible", "The survey's TFR is at most 15.", "survey_tfr", 0, 15),
    absent("tfr_exists", "The survey gives a TFR.", "why_no_tfr", severity="warning"),
    between(
        "tfr_plausible",
        "The TFR of the survey, and of each large category, is between 0.7 and 10.",
        "category_tfr",
        0.7,
        10,
        severity="warning",
    ),
    between(
        "indices_in_range",
        "In each large category, every index is between 0 and 1.",
        "extreme_index",
        0,
        1,
        severity="warning",
    ),
    between(
        "implied_fecundity",
        "Implied total fecundity is between 10 and 20; Bongaarts' model assumes 15.3.",
        "survey_tf",
        10,
        20,
        severity="warning",
    ),
)

# What a survey goes without, by the column of survey_features that says why.
CONSEQUENCES = {
    "lacks_clusters": "Standard errors cannot be estimated.",
    "lacks_union": "Marriage by age, Cm and Cc cannot be estimated.",
    "lacks_contraception": "The method mix and Cc cannot be estimated.",
    "lacks_amenorrhoea": "Amenorrhoea, insusceptibility and their Ci cannot be estimated.",
    "lacks_abstinence": "Ci uses amenorrhoea in place of insusceptibility.",
    "lacks_breastfeeding": "Breastfeeding cannot be estimated; Ci uses amenorrhoea instead.",
    "lacks_sexual_activity": "Unmarried women's method mix and bongaarts_2015 cannot be estimated.",
    "lacks_months_since_sex": "Unmarried women's need for contraception cannot be estimated.",
    "lacks_pregnancy": "Need for contraception and the variant bongaarts_2015 cannot be estimated.",
    "lacks_parity": "Parity by age and the index of sterility cannot be estimated.",
    "lacks_ideal_children": "The wanted TFR cannot be estimated.",
    "lacks_fertility_preference": "Need for contraception cannot be estimated.",
    "lacks_intention": "Births by intention cannot be estimated.",
    "lacks_unmet_need": "The programme's own unmet need is not shown.",
    "lacks_child_survival": "Child mortality and the wanted TFR cannot be estimated.",
}
# No MICS file has these, so their absence is no news. The results' notes still name it.
NEVER_IN_MICS = ("lacks_ideal_children", "lacks_unmet_need")


def check_results(
    connection: duckdb.DuckDBPyConnection, survey_ids: Sequence[str]
) -> dict[str, list[CheckResult]]:
    """Check the built marts of these surveys."""
    ids = [list(survey_ids)]
    estimates = connection.execute(_ESTIMATES, ids).df()
    summaries = connection.execute(
        "select summaries.*, programme from intermediate.int_survey_summaries as summaries "
        "join raw.surveys using (survey_id) where survey_id in (select unnest(?))",
        ids,
    ).df()
    coverage = {row["survey_id"]: _coverage(row) for _, row in summaries.iterrows()}
    # A rule that holds for all these surveys together need not be run on each.
    together = validate(SUITE, estimates, RULES) if len(survey_ids) > 1 and len(estimates) else []
    passed = {result.check_name: result for result in together if result.result == "passed"}
    return {
        survey_id: _judge(estimates[estimates["survey_id"] == survey_id], passed)
        + coverage.get(survey_id, [])
        for survey_id in survey_ids
    }


def _judge(estimates: pd.DataFrame, passed: dict[str, CheckResult]) -> list[CheckResult]:
    if estimates.empty:
        rule = present("women_remain", "Some women are left to analyse.", "label")
        failed = validate(SUITE, pd.DataFrame({"label": [None]}), [rule])[0]
        return [replace(failed, observed="No woman aged 15-49 has a usable interview.")]
    rows = len(estimates)
    results = {
        name: replace(result, checked_rows=rows, observed=f"0 of {rows:,} rows")
        for name, result in passed.items()
    }
    for result in validate(SUITE, estimates, [rule for rule in RULES if rule.name not in passed]):
        results[result.check_name] = _with_labels(result, estimates)
    return [results[rule.name] for rule in RULES]


def _with_labels(result: CheckResult, estimates: pd.DataFrame) -> CheckResult:
    if not result.rows:
        return result
    labels = ", ".join(estimates.loc[list(result.rows[:3]), "label"])
    return replace(result, observed=f"{result.observed}; in {labels}")


def _coverage(summary: pd.Series) -> list[CheckResult]:
    """What the connectors found missing or doubtful: each sentence of theirs is a warning."""
    results = []
    for column, sentence in summary.items():
        name = str(column)
        if summary["programme"] == "MICS" and name in NEVER_IN_MICS:
            continue
        if name.startswith(("lacks_", "warn_")) and isinstance(sentence, str):
            topic = name.split("_", 1)[1].replace("_", " ")
            rule = (
                f"The file has the variables for {topic}."
                if name.startswith("lacks_")
                else "The file can be read in only one way."
            )
            observed = f"{sentence} {CONSEQUENCES.get(name, '')}".strip()
            results.append(
                CheckResult("coverage", name, rule, "warning", "warning", None, None, observed)
            )
    return results
