-- One row per pair of a country's surveys, the earlier first.
with regions as (
    select
        survey_id,
        list(category order by category_order) as regions
    from {{ ref('respondents') }}
    where characteristic = 'region' and category <> 'Missing'
    group by survey_id
),

surveys as (
    select
        *,
        [{{ label_key('region') }} for region in regions if not regexp_full_match(region, '-?[0-9]+')]
            as region_keys,
        -- A code that no country has, such as the model survey's, pairs with itself.
        case when rival_country is null then coalesce(iso3, country_code) end as country_key
    from {{ ref('int_survey_summaries') }}
    left join regions using (survey_id)
)

select
    earlier.survey_id as from_survey_id,
    later.survey_id as to_survey_id,
    earlier.country_code,
    earlier.iso3,
    earlier.year as from_year,
    later.year as to_year,
    least(earlier.last_age, later.last_age) as last_age,
    earlier.last_age <> later.last_age as last_ages_differ,
    not coalesce(earlier.country_key = later.country_key, false) as is_paired_by_code,
    {% for one, other in [('earlier', 'later'), ('later', 'earlier')] -%}
    array_to_string([
        region for region in {{ one }}.regions
        if not list_contains({{ other }}.region_keys, {{ label_key('region') }})
    ], ', ') as only_in_{{ one }},
    {% endfor -%}
    'These regions have no pair: ' || nullif(concat_ws(
        '; ',
        nullif(only_in_earlier, '') || ' in ' || earlier.survey_id,
        nullif(only_in_later, '') || ' in ' || later.survey_id
    ), '') || '.' as unpaired_regions,
    row_number() over (
        partition by later.survey_id order by earlier.median_interview_year desc, earlier.survey_id desc
    ) = 1 as is_previous_round
from surveys as earlier
inner join surveys as later
    on
        earlier.median_interview_year < later.median_interview_year
        or (
            earlier.median_interview_year = later.median_interview_year
            and earlier.survey_id < later.survey_id
        )
where
    earlier.country_key = later.country_key
    -- The first release paired surveys by their two letters, and its pairs are kept.
    or (
        earlier.is_of_first_release and later.is_of_first_release
        and earlier.country_code = later.country_code
    )
