{{ config(materialized='scratch') }}
-- One row per survey: the ages that it covers, and the selections that macros/selections.sql reads.
with signs as (
    select
        signs.*,
        {{ is_overruled('selection') }} as is_overruled,
        replace(
            replace(replace(sign, '{kept}', format('{:,}', kept)), '{ages}', youngest || ' to ' || oldest),
            '{months}',
            coalesce(history_months, 0)::varchar
        ) as seen
    from {{ ref('int_sample_signs') }} as signs
    inner join {{ ref('pending_surveys') }} using (survey_id)
),

found as (
    select
        selection,
        survey_id,
        is_overruled,
        seen,
        next_step,
        split(biases, ' ') as figures,
        withholds and not is_overruled as withholds,
        case
            when is_overruled then signs.seen || ' You overruled this (' || selection || ').'
            when signs.withholds then signs.seen || ' What that biases is withheld (' || selection || ').'
            else signs.seen
        end as note,
        case when spares = 'older_ages' then youngest end as spares_from_age,
        case when spares = 'younger_ages' then oldest end as spares_to_age,
        case when spares = 'months_listed' then history_months else try_cast(spares as integer) end
            as spares_months
    from signs
    union all by name
    -- Any other finding that the user overruled stands in every note.
    select
        survey_id,
        selection,
        true as is_overruled,
        false as withholds,
        (select list_distinct(flatten(list(split(biases, ' ')))) from {{ ref('selections') }}) as figures,
        'You overruled the finding ' || selection || '.' as note
    from {{ ref('pending_surveys') }}
    cross join unnest(json_extract_string(settings, '$.overrule[*]')) as names (selection)
    where selection not in (select known.selection from {{ ref('selections') }} as known)
)

select
    survey_id,
    coalesce(list(found order by selection) filter (where selection is not null), []) as selections,
    -- Figures stop with the last band that is sampled whole. Where they are withheld, every band says so.
    coalesce(
        min(greatest(5 * ((spares_to_age + 1) // 5) - 1, 19))
        filter (where selection = if(is_overruled, 'older_women_dropped', 'stops_before_49')),
        49
    )::integer as last_age,
    count(*) filter (where withholds and selection = 'last_births_only') = 0 as has_birth_history,
    count(*) filter (where withholds and selection = 'ever_married_only') > 0 as seems_ever_married
from {{ ref('pending_surveys') }}
left join found using (survey_id)
group by survey_id
