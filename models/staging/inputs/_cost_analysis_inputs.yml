sources:
  - name: inputs
    tables:
      - name: cost_analyses
        description: One row per analysis of the costs and benefits of contraception. Its rates hold in every region that gives none of its own.
        config:
          meta: {pipeline: family_planning, key: [analysis_id], group: analysis_id}
        columns:
          - &analysis_id
            name: analysis_id
            data_type: varchar
            description: Name of the analysis.
            config: {meta: {required: true}}
          - name: survey_id
            data_type: varchar
            description: A loaded survey. Leave it empty to work from the counts in analysis_regions alone.
          - name: year
            data_type: integer
            description: The year that the population and the prices belong to.
            config: {meta: {required: true, min: 1950, max: 2150}}
          - name: run_id
            data_type: varchar
            description: A projection run that gives the women of that year. Give one of run_id, population and women_15_49, or sizes in analysis_regions.
          - &population
            name: population
            data_type: double
            description: People of both sexes and all ages, not in thousands. Needs the analysis's share_women_15_49.
            config: {meta: {min: 0}}
          - &women_15_49
            name: women_15_49
            data_type: double
            description: Women aged 15-49, not in thousands.
            config: {meta: {min: 0}}
          - name: share_women_15_49
            data_type: double
            description: Women aged 15-49 as a share of the population, 0 to 1.
            config: {meta: {min: 0.01, max: 1}}
          - name: share_women_15_44
            data_type: double
            description: Women aged 15-44 as a share of the population. If empty, the projection's or the survey's ages are used.
            config: {meta: {min: 0.01, max: 1}}
          - name: need_definition
            data_type: varchar
            description: Who in the survey is at risk; a definition of the table contraceptive_need.
            config: {meta: {values: [study, study_strict, programme], default: study}}
          - &gfr
            name: births_per_1000_women_15_44
            data_type: double
            description: The general fertility rate. If empty, the survey's.
            config: {meta: {min: 1, max: 500}}
          - &unintended
            name: share_births_unintended
            data_type: double
            description: Share of births that were mistimed or unwanted, 0 to 1. If empty, the survey's.
            config: {meta: {min: 0, max: 1}}
          - &ratio
            name: failure_rate_ratio
            data_type: double
            description: A known adjustment of the failure rates, in place of share_births_unintended. If empty, it is solved for.
            config: {meta: {min: 0.01, max: 10}}
          - &abortions
            name: abortions_per_1000_women
            data_type: double
            description: Induced abortions a year per 1,000 women aged 15-49.
            config: {meta: {min: 0, max: 300}}
          - &maternal
            name: maternal_deaths_per_100000_births
            data_type: double
            description: The maternal mortality ratio, deaths from abortion included.
            config: {meta: {min: 0, max: 10000}}
          - &abortion_deaths
            name: deaths_per_100000_abortions
            data_type: double
            description: Women's deaths per 100,000 induced abortions.
            config: {meta: {min: 0, max: 10000}}
          - &infant
            name: infant_deaths_per_1000_births
            data_type: double
            description: Infant mortality. If empty, the survey's over ten years.
            config: {meta: {min: 0, max: 500}}
          - &neonatal
            name: neonatal_deaths_per_1000_births
            data_type: double
            description: Neonatal mortality. If empty, the survey's over ten years.
            config: {meta: {min: 0, max: 500}}
          - name: maternal_dalys
            data_type: double
            description: DALYs from all maternal conditions, abortion included, in the whole area in that year.
            config: {meta: {min: 0}}
          - name: abortion_dalys
            data_type: double
            description: The part of maternal_dalys that comes from abortion.
            config: {meta: {min: 0}}
          - name: perinatal_dalys
            data_type: double
            description: DALYs from perinatal conditions in the whole area in that year.
            config: {meta: {min: 0}}
          - name: indirect_cost_ratio
            data_type: double
            description: Programme and system costs per unit of direct cost; 0.5 adds half. Give 0 if the unit costs include them.
            config: {meta: {min: 0, max: 20}}
          - name: currency
            data_type: varchar
            description: The one currency of all its unit costs.
            config: {meta: {default: USD}}
          - &source
            name: source
            data_type: varchar
            description: Where the figures come from.

      - name: analysis_regions
        description: One row per analysis and region. With a survey it is optional, and overrides the survey and the analysis; without one, it holds the counts.
        config:
          meta: {pipeline: family_planning, key: [analysis_id, region], group: analysis_id}
        columns:
          - *analysis_id
          - name: region
            data_type: varchar
            description: A region as the survey names it. With no survey, any name.
            config: {meta: {required: true}}
          - *population
          - *women_15_49
          - name: women_15_44
            data_type: double
            description: Women aged 15-44. If empty, the analysis's or the survey's share of those aged 15-49.
            config: {meta: {min: 0}}
          - name: modern_users
            data_type: double
            description: Women at risk of unintended pregnancy who use a modern method. Give all three counts or none.
            config: {meta: {min: 0}}
          - name: traditional_users
            data_type: double
            description: Women at risk who use a traditional method.
            config: {meta: {min: 0}}
          - name: nonusers_at_risk
            data_type: double
            description: Women at risk who use no method.
            config: {meta: {min: 0}}
          - name: births
            data_type: double
            description: Live births in the year, in place of a general fertility rate.
            config: {meta: {min: 0}}
          - *gfr
          - *unintended
          - *ratio
          - *abortions
          - *maternal
          - *abortion_deaths
          - *infant
          - *neonatal
          - *source

      - name: analysis_methods
        description: One row per analysis and method, to give the method mix of counted users or to replace a failure rate.
        config:
          meta: {pipeline: family_planning, key: [analysis_id, method], group: analysis_id}
        columns:
          - *analysis_id
          - name: method
            data_type: varchar
            description: A method as contraceptive_mix names it, or none.
            config: {meta: {required: true}}
          - name: users
            data_type: double
            description: Its users, on any scale. They divide the modern_users and traditional_users of analysis_regions among methods.
            config: {meta: {min: 0}}
          - name: failure_rate
            data_type: double
            description: Pregnancies per woman-year before adjustment, 0 to 1. If empty, the costs study's.
            config: {meta: {min: 0, max: 1}}
          - *source

      - name: cost_scenarios
        description: One row per scenario of contraceptive use. Every analysis runs every scenario.
        config:
          meta: {pipeline: family_planning, key: [scenario], defaults: default_cost_scenarios}
        columns:
          - name: scenario
            data_type: varchar
            description: Its name. The name of a shipped scenario overrides it, except current.
            config: {meta: {required: true}}
          - name: share_need_met
            data_type: double
            description: Share of non-users at risk who take up a modern method, 0 to 1.
            config: {meta: {min: 0, max: 1, default: 0}}
          - name: share_traditional_switching
            data_type: double
            description: Share of traditional users who switch to a modern method. If empty, share_need_met.
            config: {meta: {min: 0, max: 1}}
          - name: share_modern_stopping
            data_type: double
            description: Share of modern users who stop.
            config: {meta: {min: 0, max: 1, default: 0}}
          - name: share_traditional_stopping
            data_type: double
            description: Share of traditional users who stop.
            config: {meta: {min: 0, max: 1, default: 0}}
          - *source
