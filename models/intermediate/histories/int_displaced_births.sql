-- One row per survey whose births seem moved back across a new year, two to six years before it.
-- Questions on recent births start at such a date, in the survey's own calendar, and moving a birth
-- saves asking them. The thresholds are our choice.
with years as (
    select
        survey_id,
        1900 + (births.birth_cmc - 1) // 12 as birth_year,
        sum(weight) as births,
        sum(weight * weight) as variance
    from {{ ref('stg_births') }} as births
    inner join {{ ref('stg_women') }} using (survey_id, woman_id)
    group by all
),

ratios as (
    select
        survey_id,
        this.birth_year,
        this.births,
        this.variance,
        {{ ratio('2 * this.births', 'earlier.births + later.births') }} as year_ratio
    from years as this
    inner join years as earlier using (survey_id)
    inner join years as later using (survey_id)
    where earlier.birth_year = this.birth_year - 1 and later.birth_year = this.birth_year + 1
)

select
    survey_id,
    format(
        'Births in {} are {:.0f}% of the mean of the years on either side, and those in {} are {:.0f}%: '
        || 'some seem to have been dated too early. '
        || 'That makes recent fertility too low, and its fall too steep.',
        inside.birth_year, 100 * inside.year_ratio, outside.birth_year, 100 * outside.year_ratio
    ) as sentence
from ratios as inside
inner join ratios as outside using (survey_id)
inner join {{ ref('int_survey_summaries') }} using (survey_id)
inner join {{ ref('survey_features') }} using (survey_id)
where
    outside.birth_year = inside.birth_year - 1
    and 1900 + (first_cmc - 1) // 12 - inside.birth_year between 2 and 6
    and inside.year_ratio < 0.95 and outside.year_ratio > 1.05
    and outside.births - inside.births > 3 * sqrt(outside.variance + inside.variance)
    and {{ is_withheld(['fertility']) }} is not true
qualify row_number() over (partition by survey_id order by inside.year_ratio - outside.year_ratio) = 1
