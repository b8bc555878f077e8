sources:
  - name: raw
    tables:
      - name: mics_women
        description: One row per row of wm.sav. Variables that moved between rounds have a name of our own; raw.variables gives the file's.
        columns:
          - {name: survey_id, data_type: varchar, description: "The survey."}
          - {name: woman_id, data_type: integer, description: "The woman's row in the women's file, from 1."}
          - {name: hh1, data_type: bigint, description: "Cluster."}
          - {name: hh2, data_type: bigint, description: "Household."}
          - {name: sampling_unit, data_type: bigint, description: "The variable that the user named as the cluster, in place of hh1."}
          - {name: stratum, data_type: bigint, description: "Stratum."}
          - {name: ln, data_type: integer, description: "Line number."}
          - {name: interview_result, data_type: integer, description: "WM7, or WM17 in MICS6."}
          - {name: wmweight, data_type: double, description: "Sampling weight."}
          - {name: wdoi, data_type: integer, description: "Date of interview, century-month code."}
          - {name: wdob, data_type: integer, description: "Date of birth, century-month code."}
          - {name: wdoblc, data_type: integer, description: "Date of the last birth, century-month code."}
          - {name: wdobfc, data_type: integer, description: "Date of the first birth, century-month code."}
          - {name: wdom, data_type: integer, description: "Date of first union, century-month code."}
          - {name: wagem, data_type: double, description: "Age at first union."}
          - {name: ceb, data_type: integer, description: "Children ever born."}
          - {name: csurv, data_type: integer, description: "Living children."}
          - {name: mstatus, data_type: integer, description: "Currently, formerly or never in union."}
          - {name: cp1, data_type: integer, description: "Pregnant."}
          - {name: cp2, data_type: integer, description: "Using a method."}
          - {name: method_letters, data_type: varchar, description: "Letters of the method columns that she marked, in order; each column is in raw.variables as method_a, method_b and so on."}
          - {name: ever_used, data_type: integer, description: "Ever used a method: CP2A, or CP3 in MICS6."}
          - {name: menses_returned, data_type: integer, description: "MN23, or MN35 in MICS6."}
          - {name: last_birth_wanted, data_type: integer, description: "DB1, or DB2 in MICS6."}
          - {name: last_birth_later_or_never, data_type: integer, description: "DB2, or DB4 in MICS6."}
          - {name: pregnancy_wanted, data_type: integer, description: "UN2."}
          - {name: pregnancy_later_or_never, data_type: integer, description: "UN3, or UN4 in MICS6."}
          - {name: wants_child_after_pregnancy, data_type: integer, description: "UN4, or UN5 in MICS6."}
          - {name: wants_child, data_type: integer, description: "Asked if she is not pregnant: UN6, or UN7 in MICS6."}
          - {name: wait_unit, data_type: integer, description: "Preferred wait for a child: UN7U, or UN8U in MICS6."}
          - {name: wait_number, data_type: integer, description: "UN7N, or UN8N in MICS6."}
          - {name: reason_menopause, data_type: varchar, description: "Why she cannot conceive: UN11B, or UN12B in MICS6. It holds its letter, or 1, if she said so."}
          - {name: reason_never_menstruated, data_type: varchar, description: "UN11C, or UN12C in MICS6."}
          - {name: reason_hysterectomy, data_type: varchar, description: "UN11D, or UN12D in MICS6."}
          - {name: reason_long_trying, data_type: varchar, description: "UN11E, or UN12E in MICS6."}
          - {name: reason_too_old, data_type: varchar, description: "UN11H, or UN12H in MICS6."}
          - {name: last_period_unit, data_type: integer, description: "Time since last period: UN13U, or UN14U in MICS6."}
          - {name: last_period_number, data_type: integer, description: "UN13N, or UN14N in MICS6."}
          - {name: first_sex_age, data_type: integer, description: "Age at first sex: SB1."}
          - {name: last_sex_unit, data_type: integer, description: "Time since last sex: SB3U, or SB2U in MICS6."}
          - {name: last_sex_number, data_type: integer, description: "SB3N, or SB2N in MICS6."}
          - {name: hh6, data_type: integer, description: "Urban or rural."}
          - {name: hh7, data_type: integer, description: "Region."}
          - {name: windex5, data_type: integer, description: "Wealth quintile."}
          - {name: welevel, data_type: integer, description: "Education."}
          - {name: religion, data_type: integer, description: "Religion of the household's head."}

      - name: mics_births
        description: One row per row of bh.sav.
        columns:
          - {name: survey_id, data_type: varchar, description: "The survey."}
          - {name: woman_id, data_type: integer, description: "The woman's row in the women's file, from 1."}
          - {name: birth_index, data_type: integer, description: "Position in the history; 1 is the latest."}
          - {name: bh2, data_type: integer, description: "Multiple birth."}
          - {name: bh3, data_type: integer, description: "Sex."}
          - {name: bh4c, data_type: integer, description: "Date of birth, century-month code."}
          - {name: bh4f, data_type: integer, description: "Completeness of the date of birth."}
          - {name: bh5, data_type: integer, description: "Alive."}
          - {name: bh9c, data_type: integer, description: "Age at death, in months."}

      - name: mics_children
        description: One row per row of ch.sav.
        columns:
          - {name: survey_id, data_type: varchar, description: "The survey."}
          - {name: child_id, data_type: integer, description: "The child's row in the file, from 1."}
          - {name: woman_id, data_type: integer, description: "The mother or caretaker, where she is in wm.sav."}
          - {name: hh1, data_type: bigint, description: "Cluster."}
          - {name: interview_result, data_type: integer, description: "UF9, or UF17 in MICS6."}
          - {name: chweight, data_type: double, description: "Sampling weight."}
          - {name: cage, data_type: integer, description: "Age in months."}
          - {name: still_breastfed, data_type: integer, description: "BD3, or BF2 in MICS4."}
          - {name: hh6, data_type: integer, description: "Urban or rural."}
          - {name: hh7, data_type: integer, description: "Region."}
          - {name: windex5, data_type: integer, description: "Wealth quintile."}
          - {name: melevel, data_type: integer, description: "Mother's education."}
          - {name: religion, data_type: integer, description: "Religion of the household's head."}
