-- One row per survey, characteristic and category: the weighted distribution of the women interviewed.
with women as (
    select
        women.*,
        methods.method_type,
        -- The Uganda study's list, which leaves out the methods that DHS came to call modern later.
        method_type = 'modern' and method not in ('lam', 'standard_days', 'emergency', 'other_modern')
            as uses_listed_method
    from {{ ref('stg_women') }} as women
    left join {{ ref('contraceptive_methods') }} as methods using (method)
),

traits as (
    select
        survey_id,
        cluster_id,
        weight,
        {{ age_band('12 * age') }} as age_start,
        age_start || '-' || (age_start + 4) as age_group,
        case
            when children_ever_born = 0 then '0'
            when children_ever_born <= 3 then '1-3'
            when children_ever_born <= 6 then '4-6'
            when children_ever_born > 6 then '7+'
        end as children_born,
        education as education_level,
        case union_status
            when 'never' then 'Never in union'
            when 'current' then 'In union'
            when 'former' then 'Formerly in union'
        end as marital_status,
        case
            when last_amenorrhoea_months <= 4 then '0-4 months'
            when last_amenorrhoea_months <= 8 then '5-8 months'
            when last_amenorrhoea_months > 8 then '9+ months'
            when count(last_amenorrhoea_months) over (partition by survey_id) > 0 then 'All other'
        end as amenorrhoea_duration,
        case when uses_listed_method then 'Modern' when method is not null then 'All other' end
            as family_planning
    from women
),

answers as (
    select
        survey_id,
        characteristic,
        category,
        cluster_id,
        weight
    from traits unpivot include nulls (category for characteristic in (
        age_group, children_born, education_level, marital_status, amenorrhoea_duration, family_planning
    ))
),

counts as (
    select
        survey_id,
        characteristic,
        coalesce(answers.category, 'Missing') as category,
        row_number() over (
            partition by survey_id, characteristic
            order by
                list_position([
                    'No education', 'Primary', 'Secondary', 'Higher', 'Never in union', 'In union',
                    'Formerly in union', 'Modern'
                ], answers.category),
                answers.category
        )::integer as category_order,
        sum(weight) as women,
        count(*) as n_unweighted,
        count(distinct cluster_id) as clusters
    from answers
    group by survey_id, characteristic, answers.category
    qualify count(answers.category) over (partition by survey_id, characteristic) > 0
    union all
    select
        survey_id,
        dimension,
        category,
        category_order,
        sum(weight) as women,
        count(*) as n_unweighted,
        count(distinct cluster_id) as clusters
    from {{ ref('int_women_categories') }}
    inner join women using (woman_key)
    group by all
)

select
    survey_id,
    characteristic,
    category,
    category_order,
    women,
    {{ ratio('women', 'sum(women) over whole') }} as share,
    n_unweighted,
    clusters,
    {{ reliability('sum(n_unweighted) over whole') }} as reliability
from counts
window whole as (partition by survey_id, characteristic)
