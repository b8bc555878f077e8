"""The quantities of the reference data's expected.csv files, as queries on the marts."""

import csv
import re

from fertility_warehouse.warehouse import database

_RATES = "fertility_rates where window_months ="
_STANDARD = "proximate_determinants where variant = 'standard'"
_MIX = "contraceptive_mix where population ="
_QUERIES = {
    r"(tfr|tfr_se|gfr)": rf"\1 from {_RATES} 36",
    r"tfr_(\d+)_months": rf"tfr from {_RATES} \1",
    r"asfr_(\d+)": r"asfr from age_specific_fertility where window_months = 36 and age_start = \1",
    r"(\w+)\.(c[mcia](?:_se)?)": r"\2 from proximate_determinants where variant = '\1'",
    r"(mean|median)_([a-z]+)(_se)?": r"\1_months\3 from postpartum_durations where measure = '\2'",
    r"in_union(_se)?": rf"share_in_union\1 from {_STANDARD}",
    r"in_union_(\d+)": r"share_in_union from age_specific_marriage where age_start = \1",
    r"u(_se)?": rf"prevalence\1 from {_STANDARD}",
    r"total_abortion_rate": rf"total_abortion_rate from {_STANDARD}",
    r"u_all_women": rf"prevalence from {_MIX} 'all_women' and method = 'pill'",
    r"use_all_women\.(\w+)": rf"share_of_women from {_MIX} 'all_women' and method = '\1'",
    r"use[._](\w+)": rf"share_of_women from {_MIX} 'in_union' and method = '\1'",
    r"children_ever_born_(\d+)": "children_ever_born from age_specific_parity "
    r"where age_start = \1",
    r"under_five_mortality_10_years": "under_five_mortality from child_mortality "
    "where window_months = 120",
    r"brass_q2_west": "qx from brass_child_mortality "
    "where family = 'west' and sex = 'both' and child_age = 2",
    r"unmet_limiting_in_union": "unmet_limiting from contraceptive_need "
    "where population = 'in_union' and definition = 'study'",
    r"tfr_change": "to_tfr - from_tfr from (select *, to_survey_id as survey_id "
    "from fertility_change) where variant = 'standard' and determinant = 'marriage'",
}
_OUR_METHODS = {"foam_jelly": "foam_or_jelly", "other": "other_traditional"}


def rows(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def misses(warehouse, expected, tolerance):
    """Each expected row that the warehouse does not give. An empty value asks for no number."""
    with database.connect(warehouse) as connection:
        found = [(row, _figure(connection, row)) for row in expected]
    return [
        f"{row['survey_id']} {row['category']} {row['quantity']}: {value} for {row['value']!r}"
        for row, value in found
        if not _agrees(value, row["value"], tolerance)
    ]


def _figure(connection, row):
    stem, dot, last = row["quantity"].rpartition(".")
    quantity = stem + dot + _OUR_METHODS.get(last, last)
    if counted := {"women": "woman_id", "clusters": "cluster_id"}.get(quantity):
        query = (
            f"select count(distinct {counted}) from microdata.women "
            f"where survey_id = $1 and $2 <> '' and $3 = {_category(row['dimension'])}"
        )
    else:
        query = next(
            m.expand(to) for it, to in _QUERIES.items() if (m := re.fullmatch(it, quantity))
        )
        query = f"select {query} and survey_id = $1 and dimension = $2 and category = $3"
    found = connection.execute(query, [row["survey_id"], row["dimension"], row["category"]])
    return (found.fetchone() or [None])[0]


def _category(dimension):
    return "'Total'" if dimension == "total" else dimension


def _agrees(value, text, tolerance):
    """To the printed digit, or within the tolerance if that is wider."""
    if not text or value is None:
        return not text and value is None
    half_a_digit = 0.5 * 10.0 ** -len(text.partition(".")[2]) if "." in text else 0
    return abs(value - float(text)) <= max(half_a_digit, tolerance * max(1, abs(float(text))))
