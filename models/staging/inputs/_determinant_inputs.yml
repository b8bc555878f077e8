sources:
  - name: inputs
    tables:
      - name: variants
        description: One row per way of running the Bongaarts model. An empty cell takes the value of the variant standard as shipped, or of stover_1998 under that model.
        config:
          meta: {pipeline: surveys, key: [variant], defaults: default_variants}
        columns:
          - name: variant
            data_type: varchar
            description: Its name. The name of a shipped variant overrides that variant.
            config: {meta: {required: true}}
          - name: model
            data_type: varchar
            description: aggregate, stover_1998, age_specific or bongaarts_2015. The last three set their own Cm rule, and the last two their total fecundity.
            config: {meta: {values: [aggregate, stover_1998, age_specific, bongaarts_2015]}}
          - name: window_months
            data_type: integer
            description: Months before the interview over which fertility is measured.
            config: {meta: {min: 1, max: 120}}
          - name: cm_rule
            data_type: varchar
            description: How Cm is computed; see the methods page.
            config: {meta: {values: [bongaarts, all_births, union_births, marital_tfr]}}
          - name: effectiveness_set
            data_type: varchar
            description: A set of the table effectiveness, or own_failure_rates for each survey's own.
          - name: ppi_measure
            data_type: varchar
            description: The measure of postpartum infecundability.
            config:
              meta:
                values:
                  - mean_insusceptibility
                  - median_insusceptibility
                  - mean_amenorrhoea
                  - mean_amenorrhoea_24_months
                  - median_amenorrhoea
                  - mean_reported_amenorrhoea
                  - mean_breastfeeding
                  - median_breastfeeding
          - name: total_fecundity
            data_type: double
            description: Births per woman with no inhibition.
            config: {meta: {min: 5, max: 30}}
          - name: abortion_rule
            data_type: varchar
            description: any takes a supplied rate, else the pregnancy history; supplied takes only the first; none sets Ca to 1.
            config: {meta: {values: [any, supplied, none]}}
          - name: uses_sterility
            data_type: boolean
            description: Whether the index of sterility enters the product.
          - name: source
            data_type: varchar
            description: What it follows.

      - name: effectiveness
        description: One row per effectiveness set and method. A set needs every method, or a row for the method any_other.
        config:
          meta: {pipeline: surveys, key: [effectiveness_set, method], group: effectiveness_set, defaults: default_effectiveness}
        columns:
          - name: effectiveness_set
            data_type: varchar
            description: Name of the set.
            config: {meta: {required: true}}
          - name: method
            data_type: varchar
            description: A method as contraceptive_mix names it, or any_other.
            config: {meta: {required: true}}
          - name: effectiveness
            data_type: double
            description: Share of conceptions that it prevents, 0 to 1.
            config: {meta: {required: true, min: 0, max: 1}}
          - name: source
            data_type: varchar
            description: Where the figure comes from.

      - name: abortion_rates
        description: One row per survey, or per survey and category. A category with no row of its own takes the survey's.
        config:
          meta: {pipeline: surveys, key: [survey_id, dimension, category], group: survey_id}
        columns:
          - name: survey_id
            data_type: varchar
            description: A loaded survey.
            config: {meta: {required: true}}
          - name: dimension
            data_type: varchar
            description: The breakdown; empty for the whole survey.
            config: {meta: {default: total}}
          - name: category
            data_type: varchar
            description: Its category; empty for the whole survey.
            config: {meta: {default: Total}}
          - name: total_abortion_rate
            data_type: double
            description: Induced abortions per woman over ages 15-49, not per 1,000 women a year.
            config: {meta: {required: true, min: 0, max: 10}}
          - name: source
            data_type: varchar
            description: Where the rate comes from. It is shown beside Ca.
            config: {meta: {required: true}}
