models:
  - name: women
    description: "One row per woman aged 15-49 with a completed interview. Backgrounds have the words of the marts' categories; null is their Missing."
    columns:
      - {name: survey_id, data_type: varchar, description: "The survey."}
      - {name: woman_id, data_type: integer, description: "The woman: her row in the women's file, from 1."}
      - {name: cluster_id, data_type: bigint, description: "Primary sampling unit."}
      - {name: household_id, data_type: varchar, description: "Identifies her household within the survey."}
      - {name: weight, data_type: double, description: "Sampling weight, near 1 on average."}
      - {name: interview_cmc, data_type: integer, description: "Month of interview, as a century-month code in the survey's calendar."}
      - {name: birth_cmc, data_type: integer, description: "Her month of birth, in the same calendar."}
      - {name: age, data_type: integer, description: "Completed years at interview."}
      - {name: residence, data_type: varchar, description: "Urban, Rural, or a further kind of area under the survey's own label."}
      - {name: region, data_type: varchar, description: "The survey's own label."}
      - {name: region_code, data_type: integer, description: "Its code, which orders the regions."}
      - {name: education, data_type: varchar, description: "No education, Primary, or Secondary or higher."}
      - {name: education_level, data_type: varchar, description: "No education, Primary, Secondary or Higher."}
      - {name: wealth, data_type: varchar, description: "Poorest, Poorer, Middle, Richer or Richest."}
      - {name: religion, data_type: varchar, description: "The survey's own label."}
      - {name: religion_code, data_type: integer, description: "Its code, which orders the religions."}
      - {name: factor_total, data_type: double, description: "Women represented by each respondent: 1 in an all-women sample, the all-women factor in an ever-married one; null where that factor is absent."}
      - {name: factor_residence, data_type: double, description: "The same, by residence."}
      - {name: factor_region, data_type: double, description: "The same, by region."}
      - {name: factor_education, data_type: double, description: "The same, by education."}
      - {name: factor_wealth, data_type: double, description: "The same, by wealth."}
      - {name: union_status, data_type: varchar, description: "never, current or former."}
      - {name: children_ever_born, data_type: integer, description: "Live births."}
      - {name: living_children, data_type: integer, description: "Children alive."}
      - {name: ideal_children, data_type: integer, description: "Ideal number of children; null for an answer that is not a number."}
      - {name: method, data_type: varchar, description: "A method such as pill or male_condom, or none; null if she was not asked."}
      - {name: is_pregnant, data_type: boolean, description: "Pregnant at interview."}
      - {name: is_breastfeeding, data_type: boolean, description: "Breastfeeding at interview; null where a children's file has that instead."}
      - {name: is_amenorrhoeic, data_type: boolean, description: "Menses have not returned since her latest delivery."}
      - {name: is_abstaining, data_type: boolean, description: "Sex has not resumed since her latest delivery."}
      - {name: last_amenorrhoea_months, data_type: integer, description: "Months of amenorrhoea after a last birth in the past five years, as she reports them."}
      - {name: had_sex_last_month, data_type: boolean, description: "Sex in the last 30 days."}
      - {name: had_sex_last_3_months, data_type: boolean, description: "Sex in the last three months."}
      - {name: pregnancy_intention, data_type: varchar, description: "Of the current pregnancy: then, later or not_at_all."}
      - {name: last_birth_intention, data_type: varchar, description: "Of the last birth: then, later or not_at_all."}
      - {name: fertility_preference, data_type: varchar, description: "soon (within two years), later, unsure_when, undecided, no_more, sterilized or infecund."}
      - {name: unmet_need, data_type: varchar, description: "The programme's own class: unmet_spacing, unmet_limiting, using_spacing, using_limiting, no_need, not_sexually_active or infecund."}
      - {name: stratum_id, data_type: bigint, description: "Her cluster's stratum, as the standard errors use it."}
      - {name: has_ever_had_sex, data_type: boolean, description: "She has had sex."}
      - {name: age_at_first_union, data_type: integer, description: "Completed years when she first married or lived with a partner."}
      - {name: age_at_first_sex, data_type: integer, description: "Completed years at first sex."}
      - {name: is_first_sex_undated, data_type: boolean, description: "She was asked her age at first sex, and her answer is missing or inconsistent."}
      - {name: age_at_first_birth, data_type: integer, description: "Completed years at her first birth, where the file states it."}
      - {name: had_sex_last_4_weeks, data_type: boolean, description: "Sex in the last 28 days."}
      - {name: is_menopausal, data_type: boolean, description: "Neither pregnant nor amenorrhoeic, and without a period for six months or more."}
      - {name: months_pregnant, data_type: integer, description: "Months of the current pregnancy."}

  - name: births
    description: "One row per live birth to a woman of the table women. Twins are two rows."
    columns:
      - {name: survey_id, data_type: varchar, description: "The survey."}
      - {name: woman_id, data_type: integer, description: "The woman: her row in the women's file, from 1."}
      - {name: birth_index, data_type: integer, description: "1 is her latest."}
      - {name: birth_cmc, data_type: integer, description: "Month of birth, in the survey's calendar."}
      - {name: months_ago, data_type: integer, description: "Completed months since the birth, from dates in days where the file has them. Rates use birth_cmc."}
      - {name: is_multiple, data_type: boolean, description: "One of twins or more."}
      - {name: sex, data_type: varchar, description: "female or male."}
      - {name: is_alive, data_type: boolean, description: "Alive at interview."}
      - {name: age_at_death_months, data_type: integer, description: "Completed months at death."}
      - {name: intention, data_type: varchar, description: "then, later or not_at_all; asked only of recent births."}
      - {name: interval_months, data_type: integer, description: "Months since the delivery before; null for a first delivery."}
      - {name: is_date_complete, data_type: boolean, description: "Both month and year of birth were reported, not imputed."}

  - name: deliveries
    description: "One row per delivery in the 36 months before the interview; a multiple delivery once. Stillbirths count where there is a pregnancy history."
    columns:
      - {name: survey_id, data_type: varchar, description: "The survey."}
      - {name: woman_id, data_type: integer, description: "The woman: her row in the women's file, from 1."}
      - {name: months_ago, data_type: integer, description: "Completed months since the delivery, 0 to 35."}
      - {name: is_latest, data_type: boolean, description: "No pregnancy of hers has ended since."}

  - name: abortions
    description: "One row per induced abortion in a pregnancy history."
    columns:
      - {name: survey_id, data_type: varchar, description: "The survey."}
      - {name: woman_id, data_type: integer, description: "The woman: her row in the women's file, from 1."}
      - {name: abortion_cmc, data_type: integer, description: "Its month, in the survey's calendar."}

  - name: children
    description: "One row per child under 36 months, for breastfeeding: every child born or, where a survey has a children's file, the living."
    columns:
      - {name: survey_id, data_type: varchar, description: "The survey."}
      - {name: child_id, data_type: bigint, description: "Identifies the child within the survey."}
      - {name: woman_id, data_type: integer, description: "The mother, where she is in the table women."}
      - {name: cluster_id, data_type: bigint, description: "Primary sampling unit."}
      - {name: weight, data_type: double, description: "Sampling weight."}
      - {name: age_months, data_type: integer, description: "Completed months since birth, 0 to 35."}
      - {name: is_breastfed, data_type: boolean, description: "Breastfed at interview."}
      - {name: residence, data_type: varchar, description: "Urban, Rural, or a further kind of area under the survey's own label."}
      - {name: region, data_type: varchar, description: "The survey's own label."}
      - {name: education, data_type: varchar, description: "No education, Primary, or Secondary or higher."}
      - {name: wealth, data_type: varchar, description: "Poorest, Poorer, Middle, Richer or Richest."}
      - {name: religion, data_type: varchar, description: "The survey's own label."}

  - name: exposure
    description: "One row per woman and age band in which she lived for part of the 36 months before her interview. A rate is sum(weight * births) / sum(weight * woman_years); in an ever-married sample, multiply the years by the group's factor in women. A band for which the marts give no rate has no rows."
    columns:
      - {name: survey_id, data_type: varchar, description: "The survey."}
      - {name: woman_id, data_type: integer, description: "The woman: her row in the women's file, from 1."}
      - {name: age_start, data_type: integer, description: "First age of the five-year band."}
      - {name: age_group, data_type: varchar, description: "The band, such as 15-19."}
      - {name: weight, data_type: double, description: "Sampling weight, near 1 on average."}
      - {name: births, data_type: integer, description: "Her births in the band, in months 1 to 36 before the interview."}
      - {name: woman_years, data_type: double, description: "Her years in the band in those months, unweighted."}

  - name: kept_values
    description: "One row per woman and further variable that was kept with --keep or for a breakdown, where she has an answer."
    columns:
      - {name: survey_id, data_type: varchar, description: "The survey."}
      - {name: woman_id, data_type: integer, description: "The woman: her row in the women's file, from 1."}
      - {name: variable, data_type: varchar, description: "Its name in the file, in lower case."}
      - {name: code, data_type: varchar, description: "Her answer as the file has it."}
      - {name: label, data_type: varchar, description: "The label of that answer, or else the answer itself."}
