-- One row per survey, category and measure.
with estimates as (
    select
        category_id,
        measure,
        max(unweighted_cases) as cases,
        {{ estimates_with_errors(['median_months', 'mean_months', 'mean_24_months']) }}
    from {{ ref('int_duration_replicates') }}
    group by category_id, measure
)

select
    {{ category_columns() }},
    measure,
    months_covered,
    {{ with_limits(['median_months', 'mean_months', 'mean_24_months']) }},
    coalesce(cases, 0) as n_unweighted,
    {{ reliability('n_unweighted') }} as reliability,
    coalesce(lacks_measure, {{ notes(
        'selection_note',
        "case when is_withheld then null
        when mean_months is null then 'Too few recent births: neighbouring months have no weighted cases.'
        when median_months is null then 'No median: the share never falls to one half.' end",
        "case when months_covered < 36 then 'Known only to ' || months_covered || ' months.' end",
        "case when not has_birth_history and measure <> 'breastfeeding'
            then 'Only last births are known, so the duration runs high.' end",
        "case when is_of_living_children then 'Covers living children only, so it runs higher than in DHS.' end",
        why_no_error(['median_months', 'mean_months'])
    ) }}) as note
from {{ ref('int_categories') }} as categories
inner join {{ ref('int_survey_measures') }} using (survey_id)
left join estimates using (category_id, measure)
