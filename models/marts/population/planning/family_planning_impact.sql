-- One row per run that names a reference, and year that both cover.
{% set compared = [
    'births_averted', 'unintended_pregnancies_averted', 'abortions_averted', 'maternal_deaths_averted',
    'infant_deaths_averted', 'extra_cyp', 'extra_cost'
] %}
with programmes as (
    select
        run_id,
        year,
        sum(users) as users,
        {{ complete_sum('cyp') }} as cyp,
        case when count(cyp) = count(*) then sum(cost) end as cost,
        list(method) filter (cost is null and cyp is not null) as unpriced
    from {{ ref('family_planning_years') }}
    group by all
),

maternal as (
    select
        run_id,
        year,
        value / 1e5 as maternal_deaths_per_birth
    from {{ ref('int_run_paths') }}
    where assumption = 'maternal_deaths_per_100000_births'
),

years as (
    select
        *,
        births * {{ ratio('total_abortion_rate', 'tfr') }} as abortions,
        births * infant_mortality_per_1000 / 1000 as infant_deaths,
        {{ index_of_contraception('prevalence', 'effectiveness') }} as cc
    from {{ ref('int_run_people') }}
    left join {{ ref('projected_determinants') }} using (run_id, year)
    left join programmes using (run_id, year)
    left join maternal using (run_id, year)
),

pairs as (
    select
        run.run_id,
        runs.reference_run_id,
        run.year,
        run.users - reference.users as extra_users,
        reference.births - run.births as births_averted,
        -- What the run's own women would conceive with the reference's contraception: a difference in
        -- marriage or in the number of women averts births, but not unintended pregnancies.
        {{ pregnancies('run.births', 'coalesce(run.abortions, 0)') }}
        * {{ ratio('reference.cc - run.cc', 'run.cc') }} as unintended_pregnancies_averted,
        reference.abortions - run.abortions as abortions_averted,
        reference.births * coalesce(reference.maternal_deaths_per_birth, run.maternal_deaths_per_birth)
        - run.births * run.maternal_deaths_per_birth as maternal_deaths_averted,
        reference.infant_deaths - run.infant_deaths as infant_deaths_averted,
        run.cyp - reference.cyp as extra_cyp,
        run.cost - reference.cost as extra_cost,
        list_sort(list_distinct(list_concat(run.unpriced, reference.unpriced))) as unpriced,
        {{ notes(
            'run.note',
            "case when extra_cyp is null then 'Users and costs need the prevalence and method mix of both runs.' end",
            "case when abortions_averted is null and (run.abortions is not null or run.tfr is null)
                then 'Abortions need a total_abortion_rate in both runs.' end",
            "case when run.abortions is null and unintended_pregnancies_averted is not null
                then 'Unintended pregnancies leave out those that end in abortion.' end",
            "case
                when maternal_deaths_averted is null then 'No maternal_deaths_per_100000_births is known.'
                when not list_contains(given_assumptions, 'maternal_deaths_per_100000_births')
                    then 'Maternal mortality is the World Bank''s, held after its last year.'
            end"
        ) }} as pair_note
    from {{ ref('int_projected_runs') }} as runs
    inner join years as run using (run_id)
    inner join years as reference on runs.reference_run_id = reference.run_id and run.year = reference.year
)

select
    * exclude (unpriced, pair_note),
    {% for column in compared -%}
    case when count({{ column }}) over so_far = count(*) over so_far then sum({{ column }}) over so_far end
        as cumulative_{{ column }},
    {% endfor -%}
    {{ notes(
        'pair_note',
        "case when len(unpriced) > 0
            then 'Costs leave out ' || array_to_string(unpriced, ', ') || ', for want of a price.' end"
    ) }} as note
from pairs
window so_far as (partition by run_id order by year)
order by run_id, year
