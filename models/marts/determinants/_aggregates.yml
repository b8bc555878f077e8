models:
  - name: aggregate_determinants
    description: One row per case of the input aggregate_inputs, with the Bongaarts model run on a report's figures.
    columns:
      - {name: case_id, data_type: varchar, description: "Name of the case."}
      - {name: cm, data_type: double, description: "Index of marriage: as given, else the TFR over the total marital fertility rate."}
      - {name: cc, data_type: double, description: "Index of contraception: as given, else from prevalence and effectiveness."}
      - {name: ci, data_type: double, description: "Index of postpartum infecundability: as given, else from ppi_months."}
      - {name: ca, data_type: double, description: "Index of abortion: as given, else from the abortion rate, else 1 by assumption."}
      - {name: index_product, data_type: double, description: "The product of the four indices."}
      - {name: total_fecundity, data_type: double, description: "Births per woman with no inhibition."}
      - {name: tfr_model, data_type: double, description: "Total fecundity times the product of the indices."}
      - {name: tfr_observed, data_type: double, description: "The TFR as given, else cm times tmfr."}
      - {name: tf_implied, data_type: double, description: "The observed TFR over the product of the indices."}
      - {name: total_marital_fertility, data_type: double, description: "As given, else the observed TFR over Cm."}
      - {name: total_natural_fertility, data_type: double, description: "Total marital fertility over Cc and Ca."}
      - {name: births_averted_marriage, data_type: double, description: "Births per woman that time out of union averts, by Wang's split."}
      - {name: births_averted_contraception, data_type: double, description: "The same for contraception."}
      - {name: births_averted_postpartum, data_type: double, description: "The same for postpartum infecundability."}
      - {name: births_averted_abortion, data_type: double, description: "The same for induced abortion."}
      - {name: prevalence, data_type: double, description: "Share of women in union who use a method, as given."}
      - {name: effectiveness, data_type: double, description: "The users' mean effectiveness, as given."}
      - {name: ppi_months, data_type: double, description: "Months of postpartum infecundability: as given, else estimated from breastfeeding."}
      - {name: breastfeeding_months, data_type: double, description: "Months of breastfeeding, as given."}
      - {name: total_abortion_rate, data_type: double, description: "Induced abortions per woman, as given."}
      - {name: has_contradiction, data_type: boolean, description: "Whether the inputs disagree by more than rounding explains; note says how."}
      - {name: source, data_type: varchar, description: "Where the figures come from."}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: target_prevalence
    description: One row per target TFR, survey, category and variant of the aggregate model, with the prevalence that would reach the target if the other indices stayed as they are.
    columns:
      - {name: target, data_type: varchar, description: "Name of the target: replacement, or one of the input tfr_targets."}
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: variant, data_type: varchar, description: "{{ doc('variant') }}"}
      - {name: target_tfr, data_type: double, description: "The TFR to reach."}
      - {name: tfr_observed, data_type: double, description: "The survey's TFR."}
      - {name: tfr_model, data_type: double, description: "The model's TFR."}
      - {name: prevalence, data_type: double, description: "Share of women in union who use a method now."}
      - {name: effectiveness, data_type: double, description: "Mean effectiveness at the target: the target's own, else that of today's mix."}
      - {name: is_reachable, data_type: boolean, description: "Whether any prevalence takes the observed TFR to the target."}
      - {name: prevalence_needed, data_type: double, description: "The prevalence that takes the observed TFR to the target; null if none does."}
      - {name: prevalence_change, data_type: double, description: "prevalence_needed less prevalence."}
      - {name: prevalence_needed_model, data_type: double, description: "The prevalence that takes the model's TFR to the target; null if none does."}
      - {name: lowest_tfr, data_type: double, description: "What the observed TFR would become if every woman in union used a method."}
      - {name: n_unweighted, data_type: bigint, description: "{{ doc('n_unweighted') }}"}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}
