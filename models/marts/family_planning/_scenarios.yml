models:
  - name: scenario_outcomes
    description: One row per analysis, category and scenario. A year's pregnancies, deaths and DALYs.
    columns:
      - {name: analysis_id, data_type: varchar, description: '{{ doc("analysis_id") }}'}
      - {name: dimension, data_type: varchar, description: '{{ doc("analysis_dimension") }}'}
      - {name: category, data_type: varchar, description: '{{ doc("category") }}'}
      - {name: category_order, data_type: integer, description: '{{ doc("category_order") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: scenario_order, data_type: integer, description: '{{ doc("scenario_order") }}'}
      - {name: modern_users, data_type: double, description: '{{ doc("modern_users") }}'}
      - {name: traditional_users, data_type: double, description: '{{ doc("traditional_users") }}'}
      - {name: nonusers_at_risk, data_type: double, description: '{{ doc("nonusers_at_risk") }}'}
      - {name: pregnancies, data_type: double, description: "Births, abortions and miscarriages in the year."}
      - {name: intended_pregnancies, data_type: double, description: "Intended births and the miscarriages that go with them."}
      - {name: intended_births, data_type: double, description: "Births not reported as mistimed or unwanted."}
      - {name: unintended_births, data_type: double, description: "Mistimed and unwanted births."}
      - {name: unintended_pregnancies, data_type: double, description: "Unintended births, abortions and the miscarriages that go with them."}
      - {name: births, data_type: double, description: "Live births in the year."}
      - {name: abortions, data_type: double, description: "Induced abortions in the year."}
      - {name: miscarriages, data_type: double, description: "20% of births and 10% of abortions."}
      - {name: maternal_deaths, data_type: double, description: "Maternal deaths, those from abortion included."}
      - {name: abortion_deaths, data_type: double, description: "The maternal deaths that come from abortion."}
      - {name: infant_deaths, data_type: double, description: "Deaths under one year, neonatal deaths included."}
      - {name: neonatal_deaths, data_type: double, description: "Deaths in the first month."}
      - {name: maternal_dalys, data_type: double, description: "DALYs from maternal conditions, abortion included."}
      - {name: abortion_dalys, data_type: double, description: "The maternal DALYs that come from abortion."}
      - {name: perinatal_dalys, data_type: double, description: "DALYs from perinatal conditions."}
      - {name: dalys, data_type: double, description: "Maternal and perinatal DALYs."}
      - {name: unintended_pregnancies_averted, data_type: double, description: '{{ doc("averted") }}'}
      - {name: births_averted, data_type: double, description: '{{ doc("averted") }}'}
      - {name: abortions_averted, data_type: double, description: '{{ doc("averted") }}'}
      - {name: miscarriages_averted, data_type: double, description: '{{ doc("averted") }}'}
      - {name: maternal_deaths_averted, data_type: double, description: '{{ doc("averted") }}'}
      - {name: abortion_deaths_averted, data_type: double, description: '{{ doc("averted") }}'}
      - {name: infant_deaths_averted, data_type: double, description: '{{ doc("averted") }}'}
      - {name: neonatal_deaths_averted, data_type: double, description: '{{ doc("averted") }}'}
      - {name: maternal_dalys_averted, data_type: double, description: '{{ doc("averted") }}'}
      - {name: abortion_dalys_averted, data_type: double, description: '{{ doc("averted") }}'}
      - {name: perinatal_dalys_averted, data_type: double, description: '{{ doc("averted") }}'}
      - {name: dalys_averted, data_type: double, description: '{{ doc("averted") }}'}
      - {name: n_unweighted, data_type: bigint, description: '{{ doc("analysis_n_unweighted") }}'}
      - {name: reliability, data_type: varchar, description: '{{ doc("reliability") }}'}
      - {name: note, data_type: varchar, description: '{{ doc("note") }}'}

  - name: scenario_methods
    description: One row per analysis, region or total, scenario and method that is known to have women at risk.
    columns:
      - {name: analysis_id, data_type: varchar, description: '{{ doc("analysis_id") }}'}
      - {name: dimension, data_type: varchar, description: '{{ doc("analysis_dimension") }}'}
      - {name: category, data_type: varchar, description: '{{ doc("category") }}'}
      - {name: category_order, data_type: integer, description: '{{ doc("category_order") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: scenario_order, data_type: integer, description: '{{ doc("scenario_order") }}'}
      - {name: method, data_type: varchar, description: "The method, or none."}
      - {name: method_type, data_type: varchar, description: "modern, traditional or none. Only supply methods are modern."}
      - {name: women, data_type: double, description: "Women at risk who use it."}
      - {name: failure_rate, data_type: double, description: "Pregnancies per woman-year, before adjustment."}
      - {name: unintended_pregnancies, data_type: double, description: "Their unintended pregnancies in the year."}
      - {name: cost, data_type: double, description: "A year's cost of supplying them."}
      - {name: n_unweighted, data_type: bigint, description: '{{ doc("analysis_n_unweighted") }}'}
      - {name: reliability, data_type: varchar, description: '{{ doc("reliability") }}'}
      - {name: adjusted_failure_rate, data_type: double, description: "Pregnancies per woman-year, after the regions' adjustments."}
      - {name: note, data_type: varchar, description: '{{ doc("note") }}'}

  - name: scenario_costs
    description: One row per analysis, category and scenario. A year's costs, and their return against the scenario current.
    columns:
      - {name: analysis_id, data_type: varchar, description: '{{ doc("analysis_id") }}'}
      - {name: dimension, data_type: varchar, description: '{{ doc("analysis_dimension") }}'}
      - {name: category, data_type: varchar, description: '{{ doc("category") }}'}
      - {name: category_order, data_type: integer, description: '{{ doc("category_order") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: scenario_order, data_type: integer, description: '{{ doc("scenario_order") }}'}
      - {name: currency, data_type: varchar, description: '{{ doc("currency") }}'}
      - {name: contraceptive_cost, data_type: double, description: "Cost of contraception for the women at risk."}
      - {name: maternal_newborn_cost, data_type: double, description: "Cost of care for all births and miscarriages, intended or not."}
      - {name: post_abortion_cost, data_type: double, description: "Cost of care after abortions."}
      - {name: n_unweighted, data_type: bigint, description: '{{ doc("analysis_n_unweighted") }}'}
      - {name: reliability, data_type: varchar, description: '{{ doc("reliability") }}'}
      - {name: total_cost, data_type: double, description: "The sum of the three costs."}
      - {name: extra_contraceptive_cost, data_type: double, description: "Contraceptive cost less that of current."}
      - {name: care_saving, data_type: double, description: "Cost of care under current less that under this scenario."}
      - {name: dalys_averted, data_type: double, description: '{{ doc("averted") }}'}
      - {name: net_saving, data_type: double, description: "care_saving less extra_contraceptive_cost."}
      - {name: saving_per_dollar, data_type: double, description: "care_saving per unit of currency of extra_contraceptive_cost."}
      - {name: cost_per_daly_averted, data_type: double, description: "extra_contraceptive_cost per DALY averted."}
      - {name: net_cost_per_daly_averted, data_type: double, description: "The same after care_saving; negative where the scenario saves money."}
      - {name: note, data_type: varchar, description: '{{ doc("note") }}'}
