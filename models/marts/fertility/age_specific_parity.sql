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
    inner join {{ ref('int_women_categories') }} using (survey_id, woman_id)
    group by all
)

select
    {{ category_columns() }},
    age_start,
    women,
    {{ ratio('born', 'reporting_born') }} as children_ever_born,
    {{ ratio('living', 'reporting_living') }} as children_living,
    coalesce(cases, 0) as n_unweighted,
    {{ reliability('n_unweighted') }} as reliability,
    case
        when children_ever_born is null then coalesce(lacks_parity, sample_note, 'No women of this age.')
        when children_living is null then 'The survey has no count of living children.'
    end as note
from {{ ref('int_categories') }} as categories
inner join {{ ref('survey_features') }} using (survey_id)
cross join {{ ref('age_bands') }}
left join sums using (category_id, age_start)
