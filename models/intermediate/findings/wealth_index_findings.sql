{{ config(materialized='view') }}
-- One row per fault in the table wealth_indices, and per thing that an index leaves out.
with indices as (
    select * replace (upper(country_code) as country_code) from {{ source('inputs', 'wealth_indices') }}
),

rounds as (
    select
        indices.*,
        surveys.survey_id,
        respondents.category,
        respondents.n_unweighted
    from indices
    left join {{ source('raw', 'surveys') }} as surveys
        on indices.country_code = surveys.country_code
            and surveys.year between coalesce(first_year, 0) and coalesce(last_year, 9999)
    left join {{ ref('respondents') }} as respondents
        on surveys.survey_id = respondents.survey_id and indices.dimension = respondents.characteristic
)

select
    {{ row_finding('wealth_indices', 'rich_share') }},
    'poor_share and rich_share leave no household for the middle.' as message,
    'Lower one.' as next_step
from indices
where coalesce(poor_share, 1 / 3) + coalesce(rich_share, 1 / 3) >= 1
union all by name
select
    {{ row_finding('wealth_indices', 'last_year') }},
    'it is before first_year.' as message
from indices
where last_year < first_year
union all by name
select
    {{ row_finding('wealth_indices', 'country_code') }},
    dimension || ' has two rows for ' || country_code || '.' as message,
    'Keep one.' as next_step
from indices
qualify count(*) over (partition by dimension, country_code) > 1
union all by name
select
    {{ row_finding('wealth_indices', 'country_code', 'warning') }},
    case
        when survey_id is null
            then 'no loaded survey is of ' || country_code || ' in these years, so it has no effect yet.'
        when category is null
            then survey_id || ' has no ' || dimension || ': its women''s file has no household items to pool.'
        else n_unweighted || ' women of ' || survey_id || ' are shown as Missing in ' || dimension
            || ': little is known of their households, as when the only respondent is a visitor.'
    end as message
from rounds
where coalesce(category, 'Missing') = 'Missing'
union all by name
select
    {{ row_finding('wealth_indices', 'items', 'warning') }},
    dimension || ' leaves out ' || string_agg(item, ', ' order by item) || '.' as message,
    'The table wealth_index_items says why.' as next_step
from indices
inner join {{ ref('wealth_index_items') }} using (dimension, country_code)
where not is_used
group by source_file, source_row, dimension
union all by name
select
    {{ row_finding('wealth_indices', 'poor_share', 'warning') }},
    'so many households have the same items that ' || dimension || ' has only the groups '
    || string_agg(distinct category, ' and ' order by category) || '.' as message,
    'Set items to all.' as next_step
from rounds
where category <> 'Missing'
group by source_file, source_row, dimension
having count(distinct category) < 3
