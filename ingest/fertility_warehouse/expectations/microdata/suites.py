"""The rules. Each tests a column that measures.py names; {braces} are the file's variables."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from fertility_warehouse.expectations.rules import Rule, between, one_of, present

# An error, unless so few rows break it that results barely move.
FEW: dict[str, Any] = {"tolerated_share": 0.01}
WARN: dict[str, Any] = {"severity": "warning"}
MINOR: dict[str, Any] = {"severity": "minor"}
_SAVE_APART = "If the file pools surveys, save each to a file of its own."
_CHECK_DATES = "Check that they are century-month codes, in one calendar."

# fmt: off
WOMEN = (
    one_of("interview_completed", "The interview was completed ({result} is 1).",
           "is_interviewed", [1], **MINOR,
           fault="have no completed interview ({result}), and are left out"),
    between("women_remain", "Some women aged 15-49 can be counted.",
            "women_with_weight", 1, None, is_final=True,
            fault="No woman aged 15-49 has a completed interview, dates and a weight above zero.",
            next_step="Check {weight}, {interview} and {born}."),
    between("key_unique", "No two women have the same {key}.",
            "is_repeated", None, 0, **FEW,
            fault="have the {key} of another, with other dates or weight", next_step=_SAVE_APART),
    between("line_unique", "Few women share a region, cluster, household and line.",
            "shares_line", None, 0, tolerated_share=0.1,
            fault="have the cluster, household and line of another", next_step=_SAVE_APART),
    between("only_women", "People who were not asked about pregnancy have had children.",
            "unasked_mothers", 1, None,
            fault="Many people aged 30 or more have no answer on pregnancy ({pregnant}), and not "
                  "one of them has a birth: they seem to be men.",
            next_step="Remove the men, or add a column `sex`."),
    present("weight_present", "She has a weight ({weight}).",
            "weight", **FEW, fault="have no weight ({weight}), and are left out",
            next_step="Name the weight of all women with --weight."),
    between("weight_not_negative", "Her weight ({weight}) is not negative.",
            "negative_weight", 0, None, is_final=True,
            fault="have a negative weight ({weight})", next_step="Name another with --weight."),
    between("weight_not_zero", "Her weight ({weight}) is not zero.",
            "is_weightless", None, 0, **WARN,
            fault="have a weight ({weight}) of zero, and add nothing to any estimate"),
    between("weight_not_extreme", "Her weight ({weight}) is at most 100 times the median.",
            "weight_over_median", None, 100, **WARN,
            fault="have a weight ({weight}) over 100 times the median"),
    one_of("region_has_weight", "Each region has weights above zero.",
           "weightless_region", [""], **WARN,
           fault="have only weights of zero, so they have no estimates and are not in the total",
           next_step="If the file has another weight for them, load a copy with --weight."),
    present("dates_present", "Her dates of interview and birth ({interview}, {born}) are given.",
            "age", **FEW, fault="lack a date ({interview} or {born}), and are left out",
            next_step="Fill in the dates, or remove those rows."),
    between("interview_in_fieldwork", "Her interview is within 36 months of the median one.",
            "months_from_median_interview", -36, 36, **FEW,
            fault="were interviewed ({interview}) over 36 months from the median interview",
            next_step=_SAVE_APART),
    between("age_plausible", "Her dates ({interview}, {born}) make her 10 to 69 years old.",
            "age", 10, 69, **FEW,
            fault="are not aged 10 to 69 by {interview} and {born}, and are left out",
            next_step=_CHECK_DATES),
    between("age_15_to_49", "She is 15 to 49 years old.",
            "plausible_age", 15, 49, **MINOR,
            fault="are not aged 15 to 49, and are left out as in DHS and MICS tables"),
    between("age_matches_dates", "Her age ({age}) agrees with her dates.",
            "months_since_birthday", 0, 12, **WARN,
            fault="have an age ({age}) that their dates contradict; the dates are used"),
    one_of("cluster_present", "She has a cluster ({cluster}).",
           "has_cluster", [1], tolerated_share=0.05,
           fault="have no cluster ({cluster}), and add nothing to standard errors",
           next_step="Name another variable with --cluster."),
    between("all_women_factors", "Her all-women factors are at least 1, which DHS writes as 100.",
            "lowest_factor", 100, None, **FEW,
            fault="have an all-women factor that is missing or too low, and is taken as 1",
            next_step="Export the factors as the survey released them."),
    between("non_users_present", "Some women use no method ({method}).",
            "non_users", 1, None,
            fault="Every woman with an answer in {method} uses a method.",
            next_step="Give non-users their code (0, or the word none), or restore the labels."),
    one_of("user_names_method", "A woman who uses contraception ({is_user}) names a method.",
           "names_method", [1], tolerated_share=0.1,
           fault="name no method, and count as using none",
           next_step="Export the file again with every method's column kept."),
    between("parity_plausible", "She has borne 0 to 30 children ({parity}).",
            "parity", 0, 30, **FEW, fault="have not borne 0 to 30 children by {parity}",
            next_step="Empty the codes that stand for a missing answer."),
)

BIRTHS = (
    between("births_remain", "Some births are in the three years before the interview.",
            "recent_births", 1, None, is_final=True,
            fault="No birth has a date ({date}) in the three years before the interview.",
            next_step=_CHECK_DATES),
    present("birth_date_present", "The birth has a date ({date}).",
            "months_ago", **FEW, fault="have no date ({date}), and are left out",
            next_step="Export the imputed dates, as the survey released them."),
    between("birth_before_interview", "The birth ({date}) is not after the interview.",
            "months_ago", 0, None, **FEW,
            fault="are dated ({date}) after the interview, and are left out",
            next_step=_CHECK_DATES),
    between("mother_old_enough", "The mother was at least 10 years old at the birth.",
            "mothers_age", 10, None, **FEW, fault="are to a mother aged under 10",
            next_step=_CHECK_DATES),
    between("births_in_order", "A woman's births are listed from the latest.",
            "months_before_previous", 0, None, **MINOR,
            fault="are out of order, and were sorted by date"),
    one_of("last_birth_dated", "A mother's last birth has a date ({date}).",
           "has_last_birth", [1], **WARN,
           fault="have no date of the last birth ({date}), which is not counted"),
    between("age_in_days_matches_date", "A birth's {months_from_days} agrees with its date.",
            "months_lost_to_days", 0, 1, **WARN,
            fault="have a date that contradicts {months_from_days}, which durations use"),
    between("death_before_interview", "A child died at an age that it could have reached.",
            "months_since_death", 0, None, **WARN,
            fault="are at an age ({age_at_death}) that the child could not yet have reached"),
    one_of("pregnancy_dated", "A pregnancy's outcome has a date in her life, up to the interview.",
           "is_pregnancy_dated", [1], **FEW,
           fault="of pregnancies have no date in her life up to the interview, and are left out",
           next_step=_CHECK_DATES),
)

CHILDREN = (
    one_of("child_interview_completed", "The child's questionnaire was completed.",
           "is_interviewed", [1], **MINOR,
           fault="have no completed questionnaire, and are left out of breastfeeding"),
    one_of("child_has_weight_and_age", "The child has a weight and an age.",
           "is_usable", [1], **WARN,
           fault="have no weight or no age, and are left out of breastfeeding"),
)
# fmt: on


class _Names(dict[str, str]):
    """A rule that names a part which the programme lacks has nothing to check, and is not run."""

    def __missing__(self, part: str) -> str:
        return part


def worded(rules: Sequence[Rule], names: Mapping[str, str]) -> list[Rule]:
    def filled(rule: Rule) -> dict[str, Any]:
        texts = {name: getattr(rule, name) for name in ("description", "fault", "next_step")}
        return {name: text.format_map(_Names(names)) for name, text in texts.items() if text}

    return [replace(rule, **filled(rule)) for rule in rules]
