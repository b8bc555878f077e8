-- One row per woman of a pending survey and breakdown of the user's own.
select
    null::varchar as survey_id,
    null::integer as woman_id,
    null::varchar as dimension,
    null::varchar as category,
    null::integer as category_order,
    null::double as factor
where false
