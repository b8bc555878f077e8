models:
  - name: analysis_women
    description: One row per analysis and category. Its women today, by union status, risk and method.
    columns:
      - {name: analysis_id, data_type: varchar, description: '{{ doc("analysis_id") }}'}
      - {name: dimension, data_type: varchar, description: '{{ doc("analysis_dimension") }}'}
      - {name: category, data_type: varchar, description: '{{ doc("category") }}'}
      - {name: category_order, data_type: integer, description: '{{ doc("category_order") }}'}
      - {name: women_15_49, data_type: double, description: "Women aged 15-49."}
      - {name: women_15_44, data_type: double, description: "Women aged 15-44."}
      - {name: women_in_union, data_type: double, description: "Women aged 15-49 in union."}
      - {name: women_not_in_union, data_type: double, description: "Women aged 15-49 not in union."}
      - {name: not_at_risk, data_type: double, description: "Women not at risk of unintended pregnancy."}
      - {name: modern_users, data_type: double, description: '{{ doc("modern_users") }}'}
      - {name: traditional_users, data_type: double, description: '{{ doc("traditional_users") }}'}
      - {name: nonusers_at_risk, data_type: double, description: '{{ doc("nonusers_at_risk") }}'}
      - {name: modern_users_spacing, data_type: double, description: "Modern users who are spacing births."}
      - {name: modern_users_limiting, data_type: double, description: "Modern users who are limiting births."}
      - {name: traditional_users_spacing, data_type: double, description: "Traditional users who are spacing births."}
      - {name: traditional_users_limiting, data_type: double, description: "Traditional users who are limiting births."}
      - {name: nonusers_spacing, data_type: double, description: "Non-users at risk who are spacing births."}
      - {name: nonusers_limiting, data_type: double, description: "Non-users at risk who are limiting births."}
      - {name: n_unweighted, data_type: bigint, description: '{{ doc("analysis_n_unweighted") }}'}
      - {name: reliability, data_type: varchar, description: '{{ doc("reliability") }}'}
      - {name: note, data_type: varchar, description: '{{ doc("note") }}'}

  - name: analysis_pregnancies
    description: One row per analysis and region, and their total. Today's pregnancies, and the adjustment of the failure rates.
    columns:
      - {name: analysis_id, data_type: varchar, description: '{{ doc("analysis_id") }}'}
      - {name: dimension, data_type: varchar, description: '{{ doc("analysis_dimension") }}'}
      - {name: category, data_type: varchar, description: '{{ doc("category") }}'}
      - {name: category_order, data_type: integer, description: '{{ doc("category_order") }}'}
      - {name: births, data_type: double, description: "Live births in the year."}
      - {name: intended_births, data_type: double, description: "Births not reported as mistimed or unwanted."}
      - {name: unintended_births, data_type: double, description: "Mistimed and unwanted births."}
      - {name: mistimed_births, data_type: double, description: "Births wanted later."}
      - {name: unwanted_births, data_type: double, description: "Births not wanted at all."}
      - {name: abortions, data_type: double, description: "Induced abortions in the year."}
      - {name: miscarriages, data_type: double, description: "20% of births and 10% of abortions."}
      - {name: pregnancies, data_type: double, description: "Births, abortions and miscarriages in the year."}
      - {name: intended_pregnancies, data_type: double, description: "Intended births and the miscarriages that go with them."}
      - {name: unintended_pregnancies, data_type: double, description: "Unintended births, abortions and the miscarriages that go with them."}
      - {name: share_pregnancies_unintended, data_type: double, description: "Unintended pregnancies over all pregnancies."}
      - {name: unadjusted_unintended_pregnancies, data_type: double, description: "Women at risk times the failure rates before adjustment."}
      - {name: failure_rate_ratio, data_type: double, description: "Unintended pregnancies over the unadjusted count."}
      - {name: n_unweighted, data_type: bigint, description: '{{ doc("analysis_n_unweighted") }}'}
      - {name: reliability, data_type: varchar, description: '{{ doc("reliability") }}'}
      - {name: note, data_type: varchar, description: '{{ doc("note") }}'}

  - name: service_costs
    description: One row per analysis and service. The cost of a user-year of a method, or of care for one client.
    columns:
      - {name: analysis_id, data_type: varchar, description: '{{ doc("analysis_id") }}'}
      - {name: service, data_type: varchar, description: "A method, any_other, or a service of care."}
      - {name: year, data_type: integer, description: "Year of the prices."}
      - {name: currency, data_type: varchar, description: '{{ doc("currency") }}'}
      - {name: studies, data_type: bigint, description: "Costing studies averaged."}
      - {name: simple_direct_cost, data_type: double, description: "Plain mean of the studies, for comparison."}
      - {name: direct_cost, data_type: double, description: "Mean of the studies, weighted by recency."}
      - {name: unit_cost, data_type: double, description: "Direct and indirect cost. The scenarios use this."}
      - {name: note, data_type: varchar, description: '{{ doc("note") }}'}
