"""Rules for what the models computed. The bounds are our own judgement of what is plausible."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import duckdb
import pandas as pd

from fertility_warehouse.expectations.engine import validate
from fertility_warehouse.expectations.rules import Rule, absent, between
from fertility_warehouse.findings import Finding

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

_LOOK = "Check the file's weights and dates."
RULES: tuple[Rule, ...] = (
    between(
        "tfr_possible",
        "The survey's TFR is at most 15.",
        "survey_tfr",
        0,
        15,
        fault="The survey's TFR is {:.1f}, and that of a population is at most 15.",
        next_step=_LOOK,
        is_final=True,
    ),
    absent(
        "tfr_exists",
        "The survey gives a TFR.",
        "why_no_tfr",
        severity="minor",
        fault="The survey gives no TFR.",
        next_step="The note in proximate_determinants says why.",
    ),
    between(
        "tfr_plausible",
        "The TFR of the survey, and of each large category, is between 0.7 and 10.",
        "category_tfr",
        0.7,
        10,
        severity="warning",
        fault="have a TFR below 0.7 or above 10",
        next_step=_LOOK,
    ),
    between(
        "indices_in_range",
        "In each large category, every index is between 0 and 1.",
        "extreme_index",
        0,
        1,
        severity="warning",
        fault="have an index below 0 or above 1",
        next_step="Read their notes in proximate_determinants before you use them.",
    ),
    between(
        "implied_fecundity",
        "Implied total fecundity is between 10 and 20; Bongaarts' model assumes 15.3.",
        "survey_tf",
        10,
        20,
        severity="warning",
        fault="Implied total fecundity is {:.1f}, far from the 15.3 that Bongaarts' model assumes.",
        next_step="The indices explain this TFR poorly, so quote the model TFR with care.",
    ),
)


def check_results(
    connection: duckdb.DuckDBPyConnection, survey_ids: Sequence[str]
) -> dict[str, list[Finding]]:
    """Check the built marts of these surveys, all in one run of the rules."""
    estimates = connection.execute(_ESTIMATES, [list(survey_ids)]).df()
    together = validate(SUITE, estimates, RULES) if len(estimates) else []
    return {
        survey_id: [
            replace(finding, survey_id=survey_id)
            for finding in _judge(estimates[estimates["survey_id"] == survey_id], together)
        ]
        for survey_id in survey_ids
    }


def _judge(estimates: pd.DataFrame, together: Sequence[Finding]) -> Iterator[Finding]:
    """One survey's part of what the rules found."""
    if estimates.empty:
        message = "No woman aged 15-49 has a usable interview."
        yield Finding.of("women_remain", "error", message, _LOOK, suite=SUITE, is_final=True)
        return
    for rule, found in zip(RULES, together, strict=True):
        broken = estimates[estimates.index.isin(found.rows)]
        column = rule.arguments["column"]
        if found.result == "crashed":
            yield found
        elif column in ("category_tfr", "extreme_index"):
            examples = [f"{row[column]:.3g} in {row['label']}" for _, row in broken.iterrows()]
            yield rule.finding(SUITE, len(broken), len(estimates), "rows of results", examples)
        else:
            fault = str(rule.fault).format(*broken[column]) if len(broken) else None
            yield replace(rule, fault=fault).finding(SUITE, len(broken), len(estimates), unit=None)
