sources:
  - name: raw
    tables:
      - name: plain_women
        description: One row per row of a plain table of women, or of an IPUMS-DHS extract. An answer in words is stored as a code, and raw.value_labels has its words.
        columns:
          - {name: survey_id, data_type: varchar, description: "The survey."}
          - {name: woman_id, data_type: integer, description: "The woman's row in the women's file, from 1."}
          - {name: own_id, data_type: varchar, description: "The file's own id for her."}
          - {name: cluster_id, data_type: bigint, description: "Primary sampling unit."}
          - {name: stratum_id, data_type: bigint, description: "Stratum."}
          - {name: household_id, data_type: varchar, description: "Household."}
          - {name: weight, data_type: double, description: "Sampling weight, in any unit."}
          - {name: interview_cmc, data_type: integer, description: "Month of interview, as a century-month code."}
          - {name: birth_cmc, data_type: integer, description: "Her month of birth."}
          - {name: age, data_type: integer, description: "Age, to check the dates against."}
          - {name: residence, data_type: integer, description: "Urban, Rural, or another kind of area."}
          - {name: region, data_type: integer, description: "Region, by name."}
          - {name: region_code, data_type: integer, description: "A number that orders the regions."}
          - {name: education, data_type: integer, description: "No education, Primary, Secondary or Higher."}
          - {name: education_level, data_type: integer, description: "The same, and preferred where both are given."}
          - {name: wealth, data_type: integer, description: "Poorest, Poorer, Middle, Richer or Richest."}
          - {name: religion, data_type: integer, description: "Religion, by name."}
          - {name: religion_code, data_type: integer, description: "A number that orders the religions."}
          - {name: factor_total, data_type: double, description: "All-women factor of an ever-married sample: total."}
          - {name: factor_residence, data_type: double, description: "All-women factor of an ever-married sample: residence."}
          - {name: factor_region, data_type: double, description: "All-women factor of an ever-married sample: region."}
          - {name: factor_education, data_type: double, description: "All-women factor of an ever-married sample: education."}
          - {name: factor_wealth, data_type: double, description: "All-women factor of an ever-married sample: wealth."}
          - {name: union_status, data_type: integer, description: "never, current or former."}
          - {name: children_ever_born, data_type: integer, description: "Live births."}
          - {name: living_children, data_type: integer, description: "Children alive."}
          - {name: ideal_children, data_type: integer, description: "Ideal number of children."}
          - {name: method, data_type: integer, description: "A method such as pill or male_condom, or none. Empty if she was not asked."}
          - {name: is_pregnant, data_type: integer, description: "Pregnant: yes or no."}
          - {name: is_breastfeeding, data_type: integer, description: "Breastfeeding: yes or no."}
          - {name: is_amenorrhoeic, data_type: integer, description: "Menses have not returned since her latest delivery: yes or no."}
          - {name: is_abstaining, data_type: integer, description: "Sex has not resumed since her latest delivery: yes or no."}
          - {name: last_amenorrhoea_months, data_type: integer, description: "Months of amenorrhoea that she reports after her last birth."}
          - {name: had_sex_last_month, data_type: integer, description: "Sex in the last 30 days: yes or no."}
          - {name: had_sex_last_3_months, data_type: integer, description: "Sex in the last three months: yes or no."}
          - {name: pregnancy_intention, data_type: integer, description: "Of the current pregnancy: then, later or not_at_all."}
          - {name: last_birth_intention, data_type: integer, description: "Of the last birth: then, later or not_at_all."}
          - {name: fertility_preference, data_type: integer, description: "soon, later, unsure_when, undecided, no_more, sterilized or infecund."}
          - {name: unmet_need, data_type: integer, description: "unmet_spacing, unmet_limiting, using_spacing, using_limiting, no_need, not_sexually_active or infecund."}
          - {name: has_ever_had_sex, data_type: integer, description: "She has had sex: yes or no."}
          - {name: age_at_first_union, data_type: integer, description: "Completed years when she first married or lived with a partner."}
          - {name: age_at_first_sex, data_type: integer, description: "Completed years at first sex."}
          - {name: is_first_sex_undated, data_type: integer, description: "She was asked her age at first sex, and her answer is missing or inconsistent: yes or no."}
          - {name: age_at_first_birth, data_type: integer, description: "Completed years at her first birth, where the file states it."}
          - {name: had_sex_last_4_weeks, data_type: integer, description: "Sex in the last 28 days: yes or no."}
          - {name: is_menopausal, data_type: integer, description: "Neither pregnant nor amenorrhoeic, and without a period for six months or more: yes or no."}
          - {name: months_pregnant, data_type: integer, description: "Months of the current pregnancy."}

      - name: plain_births
        description: One row per live birth to a woman of plain_women.
        columns:
          - {name: survey_id, data_type: varchar, description: "The survey."}
          - {name: woman_id, data_type: integer, description: "The woman's row in the women's file, from 1."}
          - {name: birth_index, data_type: integer, description: "Position in her history; 1 is the latest."}
          - {name: birth_cmc, data_type: integer, description: "Month of birth, as a century-month code."}
          - {name: is_multiple, data_type: integer, description: "One of twins or more: yes or no."}
          - {name: sex, data_type: integer, description: "female or male."}
          - {name: is_alive, data_type: integer, description: "Alive at interview: yes or no."}
          - {name: age_at_death_months, data_type: integer, description: "Completed months at death."}
          - {name: intention, data_type: integer, description: "then, later or not_at_all."}
          - {name: interval_months, data_type: integer, description: "Months since the delivery before. If empty, it comes from the dates."}
          - {name: is_date_complete, data_type: integer, description: "Both month and year of birth were reported, not imputed: yes or no."}
