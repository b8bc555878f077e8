models:
  - name: projected_determinants
    description: One row per calendar year of each run that names a survey or gives a determinant. What its TFR rests on.
    columns:
      - &run_id {name: run_id, data_type: varchar, description: "{{ doc('run_id') }}"}
      - &year {name: year, data_type: integer, description: "Women are counted on 1 July of this year; events and supplies are those of the next twelve months."}
      - {name: tfr, data_type: double, description: The TFR of a step that starts in this year.}
      - {name: prevalence, data_type: double, description: "Share of women in union who use a method; under a path of the TFR, the share that it needs."}
      - {name: effectiveness, data_type: double, description: The users' mean effectiveness.}
      - {name: share_in_union, data_type: double, description: Share of women aged 15-49 who are in union.}
      - {name: ppi_months, data_type: double, description: Months of postpartum infecundability; null if never measured or given.}
      - {name: total_abortion_rate, data_type: double, description: "Abortions per woman. With no path, the rate that keeps Ca as it was."}
      - {name: prevalence_not_in_union, data_type: double, description: Share of other women who use a method. It does not move the TFR.}
      - {name: lowest_tfr, data_type: double, description: The TFR if every woman in union used this year's mix of methods.}
      - {name: highest_tfr, data_type: double, description: The TFR if none used a method.}
      - &note {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: family_planning_years
    description: One row per run, calendar year and method that the run uses. Its users, their supplies and the cost.
    columns:
      - *run_id
      - *year
      - {name: method, data_type: varchar, description: A method as contraceptive_mix names it.}
      - {name: users, data_type: double, description: "Women who use it, in union or not."}
      - {name: users_in_union, data_type: double, description: Those in union.}
      - {name: acceptors, data_type: double, description: Insertions or operations; null for a method that is not long-acting.}
      - {name: commodities, data_type: double, description: "Units needed, such as cycles of pills, doses, condoms, implants or operations."}
      - {name: cyp, data_type: double, description: Couple-years of protection that those units give.}
      - {name: cost, data_type: double, description: "Their cost at the prices of method_supplies, by default in US dollars of 2015."}
      - *note

  - name: family_planning_impact
    description: One row per run that has a reference_run_id, and year that both cover. What it averts and what more it costs, in the year and so far.
    columns:
      - *run_id
      - {name: reference_run_id, data_type: varchar, description: The run that it is set against.}
      - *year
      - {name: extra_users, data_type: double, description: Its users of any method less the reference's.}
      - {name: births_averted, data_type: double, description: The reference's births less its own.}
      - {name: unintended_pregnancies_averted, data_type: double, description: The further pregnancies that its women would have with the reference's contraception.}
      - {name: abortions_averted, data_type: double, description: The reference's abortions less its own.}
      - {name: maternal_deaths_averted, data_type: double, description: The reference's maternal deaths less its own.}
      - {name: infant_deaths_averted, data_type: double, description: The same for deaths under age one among the year's births.}
      - {name: extra_cyp, data_type: double, description: Its couple-years of protection less the reference's.}
      - {name: extra_cost, data_type: double, description: Its cost of the methods that have a price less the reference's.}
      - {name: cumulative_births_averted, data_type: double, description: &so_far "The sum from the first year that both runs cover to this one, inclusive."}
      - {name: cumulative_unintended_pregnancies_averted, data_type: double, description: *so_far}
      - {name: cumulative_abortions_averted, data_type: double, description: *so_far}
      - {name: cumulative_maternal_deaths_averted, data_type: double, description: *so_far}
      - {name: cumulative_infant_deaths_averted, data_type: double, description: *so_far}
      - {name: cumulative_extra_cyp, data_type: double, description: *so_far}
      - {name: cumulative_extra_cost, data_type: double, description: *so_far}
      - *note
