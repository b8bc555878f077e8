"""The rules. Each tests a column that measures.py names; {braces} are the file's variables."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from fertility_warehouse.expectations.rules import Rule, between, one_of, present

# An error, unless so few rows break it that results barely move.
FEW: dict[str, Any] = {"tolerated_share": 0.01}
WARN: dict[str, Any] = {"severity": "warning"}

# fmt: off
WOMEN = (
    one_of("interview_completed",
           "The interview was completed ({result} is 1). Other women are left out.",
           "is_interviewed", [1], **WARN),
    between("women_remain",
            "Some women aged 15-49 have a completed interview, dates and a weight above zero.",
            "women_with_weight", 1, None),
    between("key_unique",
            "No two women have the same {key}. Each row counts, so remove any that is a copy.",
            "is_repeated", None, 0, **FEW),
    present("weight_present",
            "She has a weight ({weight}). Women without one are left out.",
            "weight", **FEW),
    between("weight_not_negative",
            "Her weight ({weight}) is not negative.",
            "negative_weight", 0, None),
    between("weight_not_zero",
            "Her weight ({weight}) is not zero. Such a woman adds nothing to any estimate.",
            "is_weightless", None, 0, **WARN),
    between("weight_not_extreme",
            "Her weight ({weight}) is at most 100 times the median.",
            "weight_over_median", None, 100, **WARN),
    one_of("region_has_weight",
           "Each region has weights above zero. One with none has no estimates and is not in the "
           "total; if the file has another weight for it, load a copy with --weight.",
           "weightless_region", [""], **WARN),
    present("dates_present",
            "Her dates of interview and birth ({interview}, {born}) are given. Women without them "
            "are left out.",
            "age", **FEW),
    between("interview_in_fieldwork",
            "Her interview ({interview}) is within 36 months of the median interview.",
            "months_from_median_interview", -36, 36, **FEW),
    between("age_plausible",
            "Her dates ({interview}, {born}) are century-month codes that make her 10 to 69 years "
            "old. Other women are left out.",
            "age", 10, 69, **FEW),
    between("age_15_to_49",
            "She is 15 to 49 years old. Other women are left out, as in DHS and MICS tables.",
            "plausible_age", 15, 49, **WARN),
    between("age_matches_dates",
            "Her age ({age}) agrees with her dates. The dates are used.",
            "months_since_birthday", 0, 12, **WARN),
    one_of("cluster_present",
           "She has a cluster ({cluster}). Women without one count, but add nothing to "
           "standard errors.",
           "has_cluster", [1], tolerated_share=0.05),
    between("all_women_factors",
            "Her all-women factors (awfactt and the like) are in hundredths, 100 or more. A lower "
            "or missing one is taken as 100.",
            "lowest_factor", 100, None, **FEW),
    between("never_married_included",
            "A sample of all women has some who were never in union. One with none is taken as "
            "ever-married, and gives rates only with DHS's awfact variables.",
            "never_married", 1, None, **WARN),
    one_of("method_present",
           "A woman in union has a current method ({method}), or 0 for none. A missing answer "
           "counts as no method; if only a subsample was asked, load that subsample.",
           "has_method", [1], tolerated_share=0.1),
    one_of("user_names_method",
           "A woman who uses contraception (CP2) names a method. If not, she counts as using none.",
           "names_method", [1], tolerated_share=0.1),
    between("parity_plausible",
            "She has borne 0 to 30 children ({parity}).",
            "parity", 0, 30, **FEW),
)

BIRTHS = (
    between("births_remain",
            "Some births have a date ({date}) in the three years before the interview.",
            "recent_births", 1, None),
    one_of("birth_history",
           "There is a birth history. With the last birth alone, rates cover 12 months and run "
           "slightly low, and postpartum durations run high; load {history} if you have it.",
           "has_history", [1], **WARN),
    present("birth_date_present",
            "The birth has a date ({date}). Births without one are left out.",
            "months_ago", **FEW),
    between("birth_before_interview",
            "The birth ({date}) is not after the interview. Later ones are left out.",
            "months_ago", 0, None, **FEW),
    between("mother_old_enough",
            "The mother was at least 10 years old at the birth. One before her own is left out.",
            "mothers_age", 10, None, **FEW),
    between("births_in_order",
            "A woman's births are listed from the latest. They are sorted by date.",
            "months_before_previous", 0, None, **WARN),
    between("history_matches_parity",
            "Her history lists as many births as she has had ({parity}), or is cut off only before "
            "the last three years. Rates count those listed: load {history}, with all its rows.",
            "unexplained_births", 0, 0, tolerated_share=0.02),
    between("history_is_whole",
            "Her history is not cut off by the number of columns in the file. Wanted fertility "
            "and child mortality need the earlier births: load {history}.",
            "is_cut_off", None, 0, **WARN),
    one_of("last_birth_dated",
           "A mother's last birth has a date ({date}). Otherwise it is not counted.",
           "has_last_birth", [1], **WARN),
    between("age_in_days_matches_date",
            "The months since the birth from dates in days ({months_from_days}) agree with its "
            "date. Postpartum durations use the former.",
            "months_lost_to_days", 0, 1, **WARN),
    between("death_before_interview",
            "A child's age at death ({age_at_death}) is not above the age it would be now.",
            "months_since_death", 0, None, **WARN),
    one_of("pregnancy_dated",
           "A pregnancy's outcome has a date (p3) in her life up to the interview. Others are left "
           "out.",
           "is_pregnancy_dated", [1], **FEW),
)

CHILDREN = (
    one_of("child_interview_completed",
           "The child's questionnaire was completed. Other children are left out of breastfeeding.",
           "is_interviewed", [1], **WARN),
    one_of("child_has_weight_and_age",
           "The child has a weight (chweight) and an age (CAGE). Others are left out of "
           "breastfeeding.",
           "is_usable", [1], **WARN),
)
# fmt: on


class _Names(dict[str, str]):
    """A rule that names a variable of the other programme has nothing to check, and is not run."""

    def __missing__(self, part: str) -> str:
        return part


def worded(rules: Sequence[Rule], names: Mapping[str, str]) -> list[Rule]:
    return [replace(rule, description=rule.description.format_map(_Names(names))) for rule in rules]
