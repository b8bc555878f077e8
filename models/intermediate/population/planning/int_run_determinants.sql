-- One row per run and year: the paths of its determinants, beside those with which its TFR is known.
-- That is at the survey's date, unless the user gives the base year's TFR.
with runs as (
    select * from {{ ref('int_projected_runs') }}
    where survey_is_loaded or has_determinants
),

effectiveness as (
    select
        method,
        effectiveness
    from {{ ref('effectiveness') }}
    inner join {{ ref('variants') }} using (effectiveness_set)
    where variant = 'standard'
),

paths as (
    select
        run_id,
        year,
        {% for name in [
            'tfr', 'contraceptive_prevalence', 'contraceptive_effectiveness', 'share_need_met', 'share_in_union',
            'ppi_months', 'total_abortion_rate', 'prevalence_not_in_union'
        ] -%}
        max(value) filter (assumption = '{{ name }}') as {{ name }},
        {% endfor -%}
        sum(value * effectiveness) filter (assumption = 'mix') as effectiveness_of_mix
    from {{ ref('int_run_paths') }}
    left join effectiveness using (method)
    group by all
),

years as (
    select
        paths.*,
        runs.* exclude (run_id),
        list_contains(given_assumptions, 'contraceptive_effectiveness') as has_effectiveness,
        contraceptive_prevalence + coalesce(share_need_met * survey_unmet_need, 0) as prevalence,
        case
            when has_effectiveness then contraceptive_effectiveness
            else coalesce(effectiveness_of_mix, contraceptive_effectiveness)
        end as effectiveness
    from paths
    inner join runs using (run_id)
),

-- A user's effectiveness or abortion rate corrects the survey's. A difference in the others is a change.
known as (
    select
        run_id,
        tfr as known_tfr,
        {% for name in ['prevalence', 'share_in_union', 'ppi_months'] -%}
        coalesce(case when starts_from_survey then survey_{{ name }} end, {{ name }}) as known_{{ name }},
        {% endfor -%}
        coalesce(
            case when starts_from_survey and not has_effectiveness then survey_effectiveness end,
            effectiveness
        ) as known_effectiveness,
        total_abortion_rate as known_abortion_rate
    from years
    where year = case when starts_from_survey then survey_year else base_year end
)

select * from years
inner join known using (run_id)
where year between base_year and end_year
