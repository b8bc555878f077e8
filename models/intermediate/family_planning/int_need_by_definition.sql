-- The rows of int_need_sums once for each definition of need.
with definitions as (
    select
        * exclude (study_need, strict_need, programme_need, note),
        unnest(['study', 'study_strict', 'programme']) as definition,
        unnest([study_need, strict_need, programme_need]) as need,
        unnest([note, note, programme_note]) as need_note
    from {{ ref('int_need_sums') }}
)

select
    definitions.* exclude (need_note, programme_note),
    -- The programme's own tables count lactational amenorrhoea and standard days as modern.
    coalesce(case when definition = 'programme' then printed.method_type end, methods.method_type)
        as method_type,
    need_note as note
from definitions
left join {{ ref('method_assumptions') }} as methods using (method)
left join {{ ref('contraceptive_methods') }} as printed using (method)
