models:
  - name: census_age_ratios
    description: One row per census and five-year age group.
    columns:
      - {name: census_id, data_type: varchar, description: "{{ doc('census_id') }}"}
      - {name: age_start, data_type: integer, description: First age of the five-year group. The last is open.}
      - {name: female_population, data_type: double, description: Females counted.}
      - {name: male_population, data_type: double, description: Males counted.}
      - {name: males_per_100_females, data_type: double, description: The sex ratio.}
      - {name: female_age_ratio, data_type: double, description: 100 times the group over the mean of its two neighbours; null unless both are closed groups.}
      - {name: male_age_ratio, data_type: double, description: The same for males.}

  - name: census_accuracy
    description: One row per census, with the UN's scores over its closed groups under age 75. Lower is more regular.
    columns:
      - {name: census_id, data_type: varchar, description: "{{ doc('census_id') }}"}
      - {name: female_age_ratio_score, data_type: double, description: Mean distance of the age ratios from 100.}
      - {name: male_age_ratio_score, data_type: double, description: The same for males.}
      - {name: sex_ratio_score, data_type: double, description: Mean change in the sex ratio from one group to the next.}
      - {name: age_sex_accuracy_index, data_type: double, description: The two age ratio scores plus three times the sex ratio score.}

  - name: smoothed_population
    description: One row per census that has a stable population, sex and five-year age group. Each sex keeps its total.
    columns:
      - {name: census_id, data_type: varchar, description: "{{ doc('census_id') }}"}
      - {name: sex, data_type: varchar, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: First age of the five-year group. The last is open.}
      - {name: reported_population, data_type: double, description: As counted.}
      - {name: stable_population, data_type: double, description: "The stable population, scaled to the same total."}
      - {name: smoothed_population, data_type: double, description: From the line fitted to the logits of the cumulated shares.}
      - {name: alpha, data_type: double, description: The line's intercept.}
      - {name: beta, data_type: double, description: Its slope.}
      - {name: growth_rate, data_type: double, description: The stable population's growth a year.}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}
