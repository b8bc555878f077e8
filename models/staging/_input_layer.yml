# The input layer: every survey programme is a connector to these models.
# Null means not asked or not known, and shares leave her out;
# survey_features says when a whole topic is absent.
models:
  - name: stg_surveys
    description: One row per survey, with what its connector knows of its design.
    columns:
      - {name: survey_id, data_type: varchar, description: "The survey."}
      - {name: programme, data_type: varchar, description: "Its programme, for messages."}
      - {name: declares_all_women, data_type: boolean, description: "The file says that it samples all women."}
      - {name: is_ever_married_sample, data_type: boolean, description: "The file says that it samples only women ever in union."}
      - {name: has_dhs_country_code, data_type: boolean, description: "Its two letters are from DHS's list of countries, and not ISO's."}
      - {name: gfr_age_end, data_type: integer, description: "The last age in the GFR of the programme's reports."}
      - {name: amenorrhoea_months_known, data_type: integer, description: "Months after a delivery for which amenorrhoea is asked: 36 or 24."}
      - {name: has_childrens_file, data_type: boolean, description: "Breastfeeding comes from a file of living children."}
      - {name: asks_intention_of_last_birth_only, data_type: boolean, description: "Only the last delivery is asked about."}
      - {name: intention_months, data_type: integer, description: "Months for which intention is asked; null to tell it from the answers."}
      - {name: variables, data_type: "map(varchar, varchar)", description: "The programme's variables for each topic of survey_features. A topic that it never asks has no entry."}
      - {name: next_steps, data_type: "map(varchar, varchar)", description: "What to do where a topic is missing, if the connector can say."}
      - {name: warnings, data_type: "map(varchar, varchar)", description: "The connector's findings, by check name; null where one does not apply."}

  - name: stg_women
    description: One row per woman aged 15-49 with a completed interview.
    columns:
      - {name: survey_id, data_type: varchar, description: "The survey."}
      - {name: woman_id, data_type: integer, description: "The woman's row in the women's file, from 1."}
      - {name: cluster_id, data_type: bigint, description: "Primary sampling unit."}
      - {name: stratum_id, data_type: bigint, description: "The stratum that the file or the user gives. int_strata has those in use."}
      - {name: household_id, data_type: varchar, description: "Identifies her household within the survey."}
      - {name: eligible_in_household, data_type: integer, description: "Women in her household who were eligible for interview."}
      - {name: is_in_subsample, data_type: boolean, description: "Interviewed in a module for one woman a household; null if the module's own weight is in use."}
      - {name: weight, data_type: double, description: "Sampling weight, near 1 on average."}
      - {name: interview_cmc, data_type: integer, description: "Month of interview, as a century-month code in the survey's calendar."}
      - {name: birth_cmc, data_type: integer, description: "Her month of birth, in the same calendar."}
      - {name: age, data_type: integer, description: "Completed years at interview."}
      - {name: residence, data_type: varchar, description: "Urban or Rural."}
      - {name: region, data_type: varchar, description: "The survey's own label."}
      - {name: region_code, data_type: integer, description: "Its code, which orders the regions."}
      - {name: education, data_type: varchar, description: "No education, Primary, Secondary or Higher."}
      - {name: wealth, data_type: varchar, description: "Poorest, Poorer, Middle, Richer or Richest."}
      - {name: religion, data_type: varchar, description: "The survey's own label."}
      - {name: religion_code, data_type: integer, description: "Its code, which orders the religions."}
      - {name: factor_total, data_type: double, description: "Women represented by each respondent: 1 in an all-women sample, the all-women factor in an ever-married one; null where that factor is absent."}
      - {name: factor_residence, data_type: double, description: "The same, by residence."}
      - {name: factor_region, data_type: double, description: "The same, by region."}
      - {name: factor_education, data_type: double, description: "The same, by education."}
      - {name: factor_wealth, data_type: double, description: "The same, by wealth."}
      - {name: factor_other, data_type: double, description: "The same for any other breakdown: 1, or null in an ever-married sample."}
      - {name: union_status, data_type: varchar, description: "never, current or former."}
      - {name: children_ever_born, data_type: integer, description: "Live births."}
      - {name: living_children, data_type: integer, description: "Children alive."}
      - {name: ideal_children, data_type: integer, description: "Ideal number of children; null for an answer that is not a number."}
      - {name: is_asked_ideal_children, data_type: boolean, description: "She was asked her ideal, whether or not she gave a number."}
      - {name: method, data_type: varchar, description: "A method of the seed contraceptive_methods, or none. A refusal is none, as in DHS tables; null if she was not asked."}
      - {name: method_code, data_type: varchar, description: "The method's code in the file: a number in DHS, a letter in MICS."}
      - {name: is_pregnant, data_type: boolean, description: "Pregnant at interview."}
      - {name: is_breastfeeding, data_type: boolean, description: "Breastfeeding at interview; DHS only."}
      - {name: is_amenorrhoeic, data_type: boolean, description: "Menses have not returned since her latest delivery."}
      - {name: is_abstaining, data_type: boolean, description: "Sex has not resumed since her latest delivery."}
      - {name: last_amenorrhoea_months, data_type: integer, description: "Months of amenorrhoea after a last birth in the past five years, as she reports them."}
      - {name: had_sex_last_month, data_type: boolean, description: "Sex in the last 30 days."}
      - {name: had_sex_last_3_months, data_type: boolean, description: "Sex in the last three months."}
      - {name: has_ever_had_sex, data_type: boolean, description: "Null unless the file can also say no."}
      - {name: pregnancy_intention, data_type: varchar, description: "Of the current pregnancy: then, later or not_at_all."}
      - {name: last_birth_intention, data_type: varchar, description: "Of the last birth: then, later or not_at_all."}
      - {name: fertility_preference, data_type: varchar, description: "soon (within two years), later, unsure_when, undecided, no_more, sterilized or infecund."}
      - {name: unmet_need, data_type: varchar, description: "The programme's own class: unmet_spacing, unmet_limiting, using_spacing, using_limiting, no_need, not_sexually_active or infecund."}
      - {name: age_at_first_union, data_type: integer, description: "Completed years when she first married or lived with a partner."}
      - {name: age_at_first_sex, data_type: integer, description: "Completed years at first sex."}
      - {name: is_first_sex_undated, data_type: boolean, description: "She was asked her age at first sex, and her answer is missing or inconsistent."}
      - {name: age_at_first_birth, data_type: integer, description: "Completed years at her first birth, where the file states it."}
      - {name: had_sex_last_4_weeks, data_type: boolean, description: "Sex in the last 28 days."}
      - {name: is_menopausal, data_type: boolean, description: "Neither pregnant nor amenorrhoeic, and without a period for six months or more."}
      - {name: months_pregnant, data_type: integer, description: "Months of the current pregnancy."}
      - &woman_key {name: woman_key, data_type: integer, description: "Numbers the women of one run, since joins on one number are quicker. No connector gives it, and no table stores it."}

  - name: stg_births
    description: One row per live birth to a woman of the model women. Twins are two rows.
    columns:
      - {name: survey_id, data_type: varchar, description: "The survey."}
      - {name: woman_id, data_type: integer, description: "The woman's row in the women's file, from 1."}
      - *woman_key
      - {name: birth_index, data_type: integer, description: "1 is her latest."}
      - {name: position, data_type: integer, description: "The file's own number for her live births, in either direction. A gap shows that a birth was removed."}
      - {name: birth_cmc, data_type: integer, description: "Month of birth, in the survey's calendar."}
      - {name: months_ago, data_type: integer, description: "Completed months since the birth, from dates in days where the file has them. Rates use birth_cmc."}
      - {name: is_dated_in_days, data_type: boolean, description: "months_ago comes from dates in days."}
      - {name: is_multiple, data_type: boolean, description: "One of twins or more."}
      - {name: sex, data_type: varchar, description: "female or male."}
      - {name: is_alive, data_type: boolean, description: "Alive at interview."}
      - {name: age_at_death_months, data_type: integer, description: "Completed months at death."}
      - {name: intention, data_type: varchar, description: "then, later or not_at_all; asked only of recent births."}
      - {name: interval_months, data_type: integer, description: "Months since the delivery before; null for a first delivery."}
      - {name: is_date_complete, data_type: boolean, description: "Both month and year of birth were reported, not imputed."}

  - name: stg_pregnancies
    description: One row per dated outcome in a pregnancy history. Twins are two rows.
    columns:
      - {name: survey_id, data_type: varchar, description: "The survey."}
      - {name: woman_id, data_type: integer, description: "The woman's row in the women's file, from 1."}
      - {name: outcome_cmc, data_type: integer, description: "Month of the outcome, in the survey's calendar."}
      - {name: months_ago, data_type: integer, description: "Completed months since then, from dates in days where the file has them."}
      - {name: is_dated_in_days, data_type: boolean, description: "months_ago comes from dates in days."}
      - {name: is_multiple, data_type: boolean, description: "One of twins or more."}
      - {name: outcome, data_type: varchar, description: "live_birth, stillbirth, miscarriage or abortion."}

  - name: stg_deliveries
    description: One row per delivery in the 36 months before the interview; a multiple delivery once. Stillbirths count where there is a pregnancy history.
    columns:
      - {name: survey_id, data_type: varchar, description: "The survey."}
      - {name: woman_id, data_type: integer, description: "The woman's row in the women's file, from 1."}
      - {name: months_ago, data_type: integer, description: "Completed months since the delivery, 0 to 35."}
      - {name: is_latest, data_type: boolean, description: "Her latest delivery."}

  - name: stg_abortions
    description: One row per induced abortion in a pregnancy history.
    columns:
      - {name: survey_id, data_type: varchar, description: "The survey."}
      - {name: woman_id, data_type: integer, description: "The woman's row in the women's file, from 1."}
      - {name: abortion_cmc, data_type: integer, description: "Its month, in the survey's calendar."}

  - name: stg_children
    description: One row per child under 36 months, for breastfeeding. DHS counts every child born; MICS counts living children.
    columns:
      - {name: survey_id, data_type: varchar, description: "The survey."}
      - {name: child_id, data_type: bigint, description: "Identifies the child within the survey."}
      - {name: woman_id, data_type: integer, description: "The mother, where she is in the model women."}
      - {name: cluster_id, data_type: bigint, description: "Primary sampling unit."}
      - {name: weight, data_type: double, description: "Sampling weight."}
      - {name: age_months, data_type: integer, description: "Completed months since birth, 0 to 35."}
      - {name: is_breastfed, data_type: boolean, description: "Breastfed at interview."}
      - {name: residence, data_type: varchar, description: "Urban or Rural."}
      - {name: region, data_type: varchar, description: "The survey's own label."}
      - {name: region_code, data_type: integer, description: "Its code, which orders the regions."}
      - {name: education, data_type: varchar, description: "No education, Primary, Secondary or Higher."}
      - {name: wealth, data_type: varchar, description: "Poorest, Poorer, Middle, Richer or Richest."}
      - {name: religion, data_type: varchar, description: "The survey's own label."}
      - {name: religion_code, data_type: integer, description: "Its code, which orders the religions."}

  - name: survey_features
    description: One row per survey, with the columns of stg_surveys and what its files can tell. A lacks_ column is null when the topic is there, and otherwise a sentence that names what is missing.
    columns:
      - {name: survey_id, data_type: varchar, description: "The survey."}
      - {name: selections, description: "The selections that the file shows, for the macros of selections.sql."}
      - {name: last_age, data_type: integer, description: "The last age that figures cover."}
      - {name: seems_ever_married, data_type: boolean, description: "Every woman has been in union, and the file does not say whom it samples."}
      - {name: has_ages_in_days, data_type: boolean, description: "Months since a delivery come from dates in days."}
      - {name: has_birth_history, data_type: boolean, description: "False where only the last birth is known."}
      - {name: has_pregnancy_history, data_type: boolean, description: "Stillbirths and abortions are recorded."}
      - {name: lacks_clusters, data_type: varchar, description: "No standard errors."}
      - {name: lacks_union, data_type: varchar, description: "No union status."}
      - {name: lacks_contraception, data_type: varchar, description: "No current method."}
      - {name: lacks_amenorrhoea, data_type: varchar, description: "No amenorrhoea status."}
      - {name: lacks_abstinence, data_type: varchar, description: "No postpartum abstinence status."}
      - {name: lacks_breastfeeding, data_type: varchar, description: "No breastfeeding status."}
      - {name: lacks_sexual_activity, data_type: varchar, description: "No time since last sex."}
      - {name: lacks_months_since_sex, data_type: varchar, description: "No sex in the last three months can be told."}
      - {name: lacks_pregnancy, data_type: varchar, description: "No pregnancy status."}
      - {name: lacks_parity, data_type: varchar, description: "No count of children ever born."}
      - {name: lacks_ideal_children, data_type: varchar, description: "No ideal number of children."}
      - {name: lacks_fertility_preference, data_type: varchar, description: "No desire for more children."}
      - {name: lacks_intention, data_type: varchar, description: "No intention of births."}
      - {name: lacks_pregnancy_intention, data_type: varchar, description: "No intention of current pregnancies."}
      - {name: lacks_unmet_need, data_type: varchar, description: "No class of unmet need."}
      - {name: lacks_child_survival, data_type: varchar, description: "No survival status or age at death of children."}
      - {name: has_reported_amenorrhoea, data_type: boolean, description: "Mothers report their months of amenorrhoea."}
      - {name: why_no_infecundity, data_type: varchar, description: "Why Stover's infecund women cannot be told."}
      - {name: why_no_exposure, data_type: varchar, description: "Why Bongaarts' exposure to sex cannot be told."}
      - {name: warnings, data_type: "map(varchar, varchar)", description: "Sentences that the user should see, by check name; null where one does not apply."}
