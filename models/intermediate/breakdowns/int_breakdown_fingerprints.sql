-- One row per survey with breakdowns of the user's own: text that changes whenever they do.
select
    null::varchar as survey_id,
    null::varchar as fingerprint
where false
