-- One row per survey, category and age at interview. In a sample of ever-married women,
-- the never-married are taken to be childless.
with sums as (
    select
        category_id,
        age_start,
        sum(weight * factor) as women,
        sum(weight * children_ever_born) as born,
        sum(weight * factor) filter (where children_ever_born is not null) as reporting_born,
        sum(weight * living_children) as living,
        sum(weight * factor) filter (where living_children is not null) as reporting_living,
        count(*) as cases
    from {{ ref('int_women_status') }}
    inner join {{ ref('int_women_categories') }} using (woman_key)
    group by all
),

cells as (
    select
        {{ category_columns() }},
        category_id,
        age_start,
        coalesce(lacks_parity, sample_note, 'No women of this age.') as why_no_parity,
        {{ is_withheld(['parity'], ages_of_band()) }} as is_withheld,
        {{ selection_note(['parity'], ages_of_band()) }} as selection_note
    from {{ ref('int_categories') }} as categories
    inner join {{ ref('survey_features') }} using (survey_id)
    inner join {{ ref('age_bands') }} on age_start < last_age
)

select
    {{ category_columns() }},
    age_start,
    women,
    case when not is_withheld then {{ ratio('born', 'reporting_born') }} end as children_ever_born,
    case when not is_withheld then {{ ratio('living', 'reporting_living') }} end as children_living,
    coalesce(cases, 0) as n_unweighted,
    {{ reliability('n_unweighted') }} as reliability,
    {{ notes(
        "case when is_withheld then null
        when children_ever_born is null then why_no_parity
        when children_living is null then 'The survey has no count of living children.' end",
        'selection_note'
    ) }} as note
from cells as categories
left join sums using (category_id, age_start)
