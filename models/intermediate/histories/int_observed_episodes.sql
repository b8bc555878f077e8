-- One row per category, episode and method that it counts for: the months of use, from first_month to
-- last_month, that fall 3 to 62 months before the interview. A later failure may not yet be known.
with episodes as (
    select
        woman_key,
        cluster_id,
        weight,
        unnest([episodes.method, 'all_methods']) as counted_method,
        greatest(interview_cmc - 62 - start_cmc, 0) + 1 as first_month,
        least(end_cmc, interview_cmc - 3) - start_cmc + 1 as last_month,
        has_ended and end_cmc <= interview_cmc - 3 and last_month <= 12 as stops,
        coalesce(reason, 'other_reason') as reason,
        is_switch
    from {{ ref('episodes') }} as episodes
    inner join {{ ref('stg_women') }} using (survey_id, woman_id)
    where is_start_known
)

select
    category_id,
    episodes.* exclude (woman_key, counted_method),
    counted_method as method
from episodes
inner join {{ ref('int_women_categories') }} using (woman_key)
where counted_method is not null and first_month <= last_month
