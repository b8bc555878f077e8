sources:
  - name: inputs
    tables:
      # Only views read these two, so they belong to no pipeline and an import runs no model.
      - name: aggregate_inputs
        description: One row per case known only from a report's figures. Any subset will do; a ready index is used before the figures behind it.
        config:
          meta: {key: [case_id]}
        columns:
          - name: case_id
            data_type: varchar
            description: Name of the case.
            config: {meta: {required: true}}
          - name: cm
            data_type: double
            description: Index of marriage. Without it, tfr over tmfr.
            config: {meta: {min: 0, max: 1.5}}
          - name: tfr
            data_type: double
            description: Observed total fertility rate.
            config: {meta: {min: 0, max: 15}}
          - name: tmfr
            data_type: double
            description: Total marital fertility rate.
            config: {meta: {min: 0, max: 25}}
          - name: prevalence
            data_type: double
            description: Share of women in union who use a method.
            config: {meta: {min: 0, max: 1}}
          - name: effectiveness
            data_type: double
            description: The users' mean effectiveness.
            config: {meta: {min: 0, max: 1}}
          - name: ppi_months
            data_type: double
            description: Months of postpartum infecundability.
            config: {meta: {min: 0, max: 48}}
          - name: breastfeeding_months
            data_type: double
            description: Months of breastfeeding, from which ppi_months is estimated if it is empty.
            config: {meta: {min: 0, max: 48}}
          - name: total_abortion_rate
            data_type: double
            description: Induced abortions per woman over ages 15-49, not per 1,000 women a year.
            config: {meta: {min: 0, max: 10}}
          - name: cc
            data_type: double
            description: A ready index of contraception.
            config: {meta: {min: 0, max: 1}}
          - name: ci
            data_type: double
            description: A ready index of postpartum infecundability.
            config: {meta: {min: 0, max: 1.1}}
          - name: ca
            data_type: double
            description: A ready index of abortion.
            config: {meta: {min: 0, max: 1}}
          - name: total_fecundity
            data_type: double
            description: Births per woman with no inhibition; empty for that of the variant standard as shipped.
            config: {meta: {min: 5, max: 30}}
          - name: source
            data_type: varchar
            description: Where the figures come from.

      - name: tfr_targets
        description: One row per target TFR. The view target_prevalence gives the prevalence that reaches it in every survey and category.
        config:
          meta: {key: [target], defaults: default_tfr_targets}
        columns:
          - name: target
            data_type: varchar
            description: Name of the target.
            config: {meta: {required: true}}
          - name: target_tfr
            data_type: double
            description: Births per woman.
            config: {meta: {required: true, min: 0.1, max: 15}}
          - name: effectiveness
            data_type: double
            description: Mean effectiveness of all users once the target is reached; empty for that of today's mix.
            config: {meta: {min: 0.01, max: 1}}
          - name: source
            data_type: varchar
            description: Where the target comes from.
