# The queries behind the dashboard. They read marts alone, so they also run on an export.
# Where a query has `reliability`, its numbers are blanked in the rows marked `suppress`.
# One with `place` lists a filter's choices.

# Every query may read these. Labels carry the warnings, since every chart shows its labels.
common: |
  with named_surveys as (
      select
          survey_id,
          year,
          case
              when survey_id in (select survey_id from quality_checks where check_name = 'country_in_doubt') then survey_id
              else coalesce(iso3, country_code, survey_id)
          end as country,
          -- XA is the demo's country, and ZZ that of DHS's model survey.
          regexp_matches(upper(concat(survey_id, ' ', source_file)), '(^| )(XA|ZZ)([0-9]{4}|IR)') as is_simulated,
          survey_id
          || case when is_simulated then ' (simulated)' else '' end
          || case when last_age < 49 then ' (ages 15-' || last_age || ')' else '' end as survey
      from surveys
  ),

  -- Superset sorts an axis by its text, hence the numbers.
  named_groups as (
      select
          survey_id,
          dimension,
          category,
          case dimension when 'total' then 'All women' else printf('%s %2d. %s', dimension, category_order, category) end as women
      from fertility_rates
      where window_months = 36
  ),

  measures as (
      select survey_id, country, year, survey, ppi_measure
      from named_surveys join proximate_determinants using (survey_id)
      where dimension = 'total' and variant = 'standard'
  ),

  -- The automatic choice is a variant whose postpartum measure both surveys have.
  named_pairs as (
      select
          earlier.survey_id as from_survey_id,
          later.survey_id as to_survey_id,
          earlier.survey || ' to ' || later.survey as surveys,
          -1000 * later.year - earlier.year as place,
          choice,
          case
              when choice <> '(automatic)' then choice
              when earlier.ppi_measure <> later.ppi_measure then 'amenorrhoea'
              else 'standard'
          end as variant
      from measures as earlier
      join measures as later using (country)
      cross join (select variant as choice from proximate_determinants union select '(automatic)') as choices
  ),

  grades (reliability, warning) as (
      values ('ok', ''), ('caution', ' (few cases)'), ('suppress', ' (too few cases)')
  ),

  named_runs as (
      select
          run_id,
          description,
          note,
          -- No mart says which survey a run starts from.
          run_id || case
              when run_id like 'imaginaria%'
                  or exists (select 1 from named_surveys where is_simulated and contains(concat(run_id, description), survey_id))
                  or (pattern_source = 'survey' and (select bool_and(is_simulated) from named_surveys))
                  then ' (simulated)'
              else ''
          end as run
      from projections
      where is_projected
  ),

  -- A plan is a run, shown with the run that it is set against.
  plans as (
      select run_id, run as plan, reference_run_id
      from named_runs
      left join (select distinct run_id, reference_run_id from family_planning_impact) as goals using (run_id)
  )

datasets:
  survey_choices: |
    select survey as "Survey", dimension as "Breakdown", -year as place
    from named_surveys join named_groups using (survey_id)

  pair_choices: |
    select surveys as "Surveys", choice as "Choice", place
    from fertility_trends join named_pairs using (from_survey_id, to_survey_id, variant)
    where dimension = 'total' and quantity = 'tfr_observed'

  plan_choices: |
    select plan as "Plan", (reference_run_id is null)::int as place from plans

  country_rates: |
    select chosen.survey as "Survey", other.survey || warning as "Round", reliability, tfr as "TFR"
    from named_surveys as chosen
    join named_surveys as other using (country)
    join fertility_rates as rates on rates.survey_id = other.survey_id
    join grades using (reliability)
    where dimension = 'total' and window_months = 36

  rates: |
    select
        survey as "Survey", dimension as "Breakdown", women || warning as "Women", reliability,
        tfr as "TFR", tfr_lower as "Lower", tfr_upper as "Upper", wanted_tfr as "Wanted TFR", coalesce(note, '') as "Note"
    from fertility_rates
    join named_surveys using (survey_id)
    join named_groups using (survey_id, dimension, category)
    join grades using (reliability)
    where window_months = 36

  # A point on a line has no label to warn with, so those of few cases go too.
  age_rates: |
    select
        survey as "Survey", dimension as "Breakdown", women as "Women",
        age_start || '-' || (age_start + 4) as "Age",
        case when reliability = 'ok' then 1000 * asfr end as "Births per 1,000 women"
    from age_specific_fertility
    join named_surveys using (survey_id)
    join named_groups using (survey_id, dimension, category)
    where window_months = 36

  determinants: |
    select
        survey as "Survey", dimension as "Breakdown", variant as "Variant", women || warning as "Women", reliability,
        cm as "Cm", cc as "Cc", ci as "Ci", ca as "Ca", case when uses_sterility then cs end as "Cs",
        tfr_model as "Model TFR", tfr_observed as "Observed TFR", coalesce(note, '') as "Note"
    from proximate_determinants
    join named_surveys using (survey_id)
    join named_groups using (survey_id, dimension, category)
    join grades using (reliability)

  inhibition: |
    select
        survey as "Survey", dimension as "Breakdown", variant as "Variant", women || warning as "Women", reliability,
        determinant as "Determinant", births_averted as "Births averted"
    from fertility_inhibition
    join named_surveys using (survey_id)
    join named_groups using (survey_id, dimension, category)
    join grades using (reliability)

  tfr_change: |
    select
        surveys as "Surveys", choice as "Choice", dimension as "Breakdown", variant as "Variant",
        women || warning as "Women", reliability,
        from_value as "Earlier", to_value as "Later", change as "Change", change_lower as "Lower", change_upper as "Upper",
        coalesce(note, '') as "Note"
    from (select *, to_survey_id as survey_id from fertility_trends) as trends
    join named_pairs using (from_survey_id, to_survey_id, variant)
    join named_groups using (survey_id, dimension, category)
    join grades using (reliability)
    where quantity = 'tfr_observed'

  contributions: |
    select
        surveys as "Surveys", choice as "Choice", dimension as "Breakdown", variant as "Variant",
        women || warning as "Women", reliability,
        case determinant when 'residual' then '' else determinant_order || '. ' end || determinant || case
            when ppi_measures_differ and determinant in ('postpartum', 'residual') then ' (not comparable)' else ''
        end as "Determinant",
        contribution as "Contribution", contribution_lower as "Lower", contribution_upper as "Upper", coalesce(note, '') as "Note"
    from (select *, to_survey_id as survey_id from fertility_change) as changes
    join named_pairs using (from_survey_id, to_survey_id, variant)
    join named_groups using (survey_id, dimension, category)
    join grades using (reliability)

  plan_runs: |
    select plan as "Plan", run as "Run", description as "Description", coalesce(note, '') as "Note"
    from plans join named_runs on named_runs.run_id in (plans.run_id, reference_run_id)

  plan_years: |
    select
        plan as "Plan", run as "Run", year::varchar as "Year",
        population as "Population", summary.tfr as "TFR", prevalence as "Prevalence"
    from projection_summary as summary
    left join projected_determinants using (run_id, year)
    join named_runs using (run_id)
    join plans on summary.run_id in (plans.run_id, reference_run_id)

  plan_users: |
    select plan as "Plan", year::varchar as "Year", method as "Method", users as "Users"
    from family_planning_years join plans using (run_id)

  plan_impact: |
    select
        plan as "Plan", year::varchar as "Year", extra_users as "Extra users",
        cumulative_births_averted as "Births", cumulative_unintended_pregnancies_averted as "Unintended pregnancies",
        cumulative_maternal_deaths_averted as "Maternal deaths", cumulative_infant_deaths_averted as "Infant deaths",
        coalesce(note, '') as "Note"
    from family_planning_impact join plans using (run_id)
