"""What each chart should show, read from the marts without the dashboard's queries."""

import math
from dataclasses import dataclass

from support import frame


@dataclass(frozen=True)
class View:
    """What the filters hold. A warehouse may have no earlier survey and no plan."""

    survey: str
    earlier: str = ""
    variant_compared: str = ""
    plan: str = ""
    reference: str = ""


def queries(view):
    """By chart. Text must be found in a figure's labels; a named number is a table's column."""
    sound = "dimension in ('total', 'education') and reliability <> 'suppress'"
    group = """
        if(dimension = 'total', 'All women', category),
        if(reliability = 'caution', '(few cases)', '')
    """
    survey = f"survey_id = '{view.survey}' and {sound}"
    pair = f"""
        from_survey_id = '{view.earlier}' and to_survey_id = '{view.survey}'
        and variant = '{view.variant_compared}' and {sound}
    """
    runs = f"run_id in ('{view.plan}', '{view.reference}')"
    return {
        "TFR in the country's surveys": """
            select survey_id, tfr from fertility_rates
            where dimension = 'total' and window_months = 36
        """,
        "TFR by group": f"""
            select survey_id, {group}, tfr from fertility_rates
            where {survey} and window_months = 36
        """,
        "Births per 1,000 women a year, by age (small samples left out)": f"""
            select survey_id, {group}, age_start || '-', 1000 * asfr from age_specific_fertility
            where {survey} and window_months = 36 and reliability = 'ok'
        """,
        "TFR with its limits": f"""
            select survey_id, {group},
                tfr "TFR", tfr_lower "Lower", tfr_upper "Upper", wanted_tfr "Wanted TFR"
            from fertility_rates where {survey} and window_months = 36
        """,
        "Births per woman that each determinant averts": f"""
            select survey_id, {group}, determinant, births_averted from fertility_inhibition
            where {survey} and variant = 'standard'
        """,
        "Indices": f"""
            select survey_id, {group}, variant, cm "Cm", cc "Cc", ci "Ci", ca "Ca",
                tfr_model "Model TFR", tfr_observed "Observed TFR"
            from proximate_determinants where {survey} and variant = 'standard'
        """,
        "Each determinant's part in the change, in births per woman": f"""
            select from_survey_id, to_survey_id, {group}, determinant, contribution
            from fertility_change where {pair}
        """,
        "Change in the TFR": f"""
            select from_survey_id, to_survey_id, {group}, variant, from_value "Earlier",
                to_value "Later", change "Change", change_lower "Lower", change_upper "Upper"
            from fertility_trends where {pair} and quantity = 'tfr_observed'
        """,
        "The parts with their limits": f"""
            select from_survey_id, to_survey_id, {group}, variant, determinant,
                contribution "Contribution", contribution_lower "Lower", contribution_upper "Upper"
            from fertility_change where {pair}
        """,
        "Population": f"select run_id, year::text, population from projection_summary where {runs}",
        "Births per woman": f"select run_id, year::text, tfr from projection_summary where {runs}",
        "Use among women in union": f"""
            select run_id, year::text, prevalence from projected_determinants where {runs}
        """,
        "Users by method": f"""
            select run_id, year::text, method, users from family_planning_years
            where run_id = '{view.plan}'
        """,
        "Extra users, and what the plan has averted up to each year": f"""
            select run_id, year::text, extra_users "Extra users",
                cumulative_births_averted "Births",
                cumulative_unintended_pregnancies_averted "Unintended pregnancies",
                cumulative_maternal_deaths_averted "Maternal deaths",
                cumulative_infant_deaths_averted "Infant deaths"
            from family_planning_impact where run_id = '{view.plan}'
        """,
        "Assumptions": f"select run_id, description, note from projections where {runs}",
    }


def figures(rows):
    """Each number with its row's text and its column's name. A row of text alone counts as 0."""
    for row in rows:
        labels = [value for value in row.values() if isinstance(value, str)]
        numbers = {name: value for name, value in row.items() if isinstance(value, int | float)}
        if len(labels) == len(row):
            yield labels, "", 0
        yield from ((labels, name, it) for name, it in numbers.items() if not math.isnan(it))


def assert_charts_match(charts, warehouse, view):
    """The charts hold the marts' figures, under the right labels, and no others."""
    assert sorted(charts) == sorted(queries(view))
    for title, query in queries(view).items():
        shown = [(" ".join([*labels, name]), it) for labels, name, it in figures(charts[title])]
        assert all("(simulated)" in text for text, _ in shown), title
        for labels, name, value in figures(frame(warehouse, query).to_dict("records")):
            words = [*labels, name] if name[:1].isupper() else labels
            matches = [
                (text, number)
                for text, number in shown
                if math.isclose(number, value, rel_tol=1e-9, abs_tol=1e-9)
                and all(word in text for word in words)
            ]
            assert matches, (title, words, value)
            shown.remove(matches[0])
        assert shown == [], title
