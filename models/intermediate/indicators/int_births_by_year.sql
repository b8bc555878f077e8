-- One row per category, recent year and figure on the births that the histories date to it, or to all years
-- up to it. These describe the sample's reporting, and have no error.
with surveys as (
    select
        survey_id,
        calendar_offset_months,
        {{ year_of('first_cmc') }} as first_year,
        {{ year_of('last_cmc') }} as last_year,
        {{ is_withheld(['fertility']) }} as is_withheld,
        {{ selection_note(['fertility']) }} as selection_note
    from {{ ref('survey_features') }}
    inner join {{ ref('int_survey_summaries') }} using (survey_id)
),

{% set sums = ['births', 'complete', 'with_flag', 'boys', 'girls', 'n_unweighted'] %}
years as (
    select
        category_id,
        {{ year_of('births.birth_cmc') }} as birth_year,
        sum(weight) as births,
        sum(weight * is_date_complete::integer) as complete,
        sum(weight) filter (where is_date_complete is not null) as with_flag,
        sum(weight * (sex = 'male')::integer) as boys,
        sum(weight * (sex = 'female')::integer) as girls,
        count(*) as n_unweighted
    from {{ ref('stg_births') }} as births
    inner join {{ ref('stg_women') }} using (survey_id, woman_key)
    inner join {{ ref('int_women_categories') }} using (woman_key)
    inner join surveys using (survey_id)
    group by all
),

spans as (
    select
        category_id,
        last_year - back as year,
        prefix,
        {{ summed(sums) }}
    from {{ ref('int_categories') }}
    inner join surveys using (survey_id)
    cross join range({{ years_listed() }} + 1) as steps (back)
    inner join years using (category_id)
    cross join (values (''), ('years_to_')) as kinds (prefix)
    where birth_year = year or (birth_year < year and prefix <> '')
    group by all
),

figures as (
    select
        {{ category_columns() }},
        spans.*,
        is_withheld,
        selection_note,
        spans.births as births_in,
        {{ ratio('spans.complete', 'spans.with_flag') }} as birth_date_complete,
        {{ ratio('spans.boys', 'spans.girls') }} as sex_ratio_at_birth,
        -- A year in which interviews had begun is not whole, so it is no neighbour.
        case
            when year + 1 < first_year
                then 2 * spans.births / nullif(coalesce(earlier.births, 0) + coalesce(later.births, 0), 0)
        end as birth_year_ratio
    from spans
    inner join {{ ref('int_categories') }} as categories on spans.category_id = categories.category_id
    inner join surveys on categories.survey_id = surveys.survey_id
    left join years as earlier
        on spans.category_id = earlier.category_id and spans.year - 1 = earlier.birth_year
    left join years as later on spans.category_id = later.category_id and spans.year + 1 = later.birth_year
)

select
    survey_id,
    dimension,
    category,
    category_order,
    measure || '_' || prefix || year as indicator,
    case when not is_withheld then figure end as value,
    n_unweighted::bigint as n_unweighted,
    {{ reliability('n_unweighted') }} as reliability,
    case
        when is_withheld or figure is not null then selection_note
        when measure = 'birth_year_ratio' then 'It needs whole years with births on both sides.'
        when measure = 'birth_date_complete' then 'The survey does not say which dates were imputed.'
        else 'No child is known to be a girl.'
    end as note
from figures
unpivot include nulls (
    figure for measure in (births_in, birth_date_complete, sex_ratio_at_birth, birth_year_ratio)
)
where prefix = '' or measure <> 'birth_year_ratio'
