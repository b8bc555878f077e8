-- One row per census or survey category and age group. A survey's rates are by age at the birth.
with censuses as (
    select * from {{ source('inputs', 'census_fertility') }}
    where census_id not in (select survey_id from {{ ref('surveys') }})
    qualify count(*) over (partition by census_id) = 7
),

rates as (
    {{ in_usual_window(ref('age_specific_fertility')) }}
)

select
    census_id as source_id,
    null as survey_id,
    'total' as dimension,
    'Total' as category,
    1 as category_order,
    age_start,
    mean_parity,
    asfr,
    6 as usual_shift_months,
    false as is_of_last_births,
    null::bigint as n_unweighted,
    'ok' as reliability,
    null as parity_note
from censuses
union all
select
    survey_id as source_id,
    survey_id,
    dimension,
    category,
    parity.category_order,
    age_start,
    children_ever_born,
    asfr,
    0 as usual_shift_months,
    window_months = 12 as is_of_last_births,
    parity.n_unweighted,
    -- As for the TFR, few women aged 45-49 do not disqualify the whole.
    case
        when age_start = 45 then 'ok'
        else {{ worse_reliability('parity.reliability', 'rates.reliability') }}
    end as reliability,
    case when parity.n_unweighted > 0 then parity.note end as parity_note
from {{ ref('age_specific_parity') }} as parity
inner join rates using (survey_id, dimension, category, age_start)
inner join {{ ref('surveys') }} as samples using (survey_id)
-- A sample that stops inside a group has only its younger women.
where age_start + 4 <= samples.last_age
