sources:
  - name: raw
    tables:
      - name: nsfg_women
        description: One row per row of NSFG's female respondent file. A variable that was renamed between rounds has its name of 2002; raw.variables gives the file's.
        columns:
          - {name: survey_id, data_type: varchar, description: "The survey."}
          - {name: woman_id, data_type: integer, description: "The woman's row in the women's file, from 1."}
          - {name: caseid, data_type: varchar, description: "Case id."}
          - {name: finalwgt, data_type: double, description: "Sampling weight: the women whom she stands for."}
          - {name: sest, data_type: integer, description: "Stratum."}
          - {name: secu, data_type: integer, description: "Cluster, numbered within the stratum."}
          - {name: sampling_unit, data_type: bigint, description: "The variable that the user named as the cluster."}
          - {name: stratum, data_type: bigint, description: "The variable that the user named as the stratum."}
          - {name: cmintvw, data_type: integer, description: "Date of interview, century-month code."}
          - {name: cmbirth, data_type: integer, description: "Date of birth, century-month code."}
          - {name: rmarital, data_type: integer, description: "Marital status, with cohabitation."}
          - {name: mardat01, data_type: integer, description: "Date of first marriage, century-month code."}
          - {name: cohab1, data_type: integer, description: "Date of first cohabitation, century-month code."}
          - {name: parity, data_type: integer, description: "Children ever born."}
          - {name: constat1, data_type: integer, description: "Current method, or why she uses none."}
          - {name: rcurpreg, data_type: integer, description: "Pregnant."}
          - {name: hadsex, data_type: integer, description: "Ever had sex."}
          - {name: vry1stag, data_type: integer, description: "Age at first sex."}
          - {name: sex3mo, data_type: integer, description: "Sex in the last three months."}
          - {name: religion, data_type: integer, description: "Religion."}

      - name: nsfg_pregnancies
        description: One row per row of NSFG's pregnancy file.
        columns:
          - {name: survey_id, data_type: varchar, description: "The survey."}
          - {name: woman_id, data_type: integer, description: "The woman's row in the women's file, from 1."}
          - {name: pregnancy_index, data_type: integer, description: "Position in her history; 1 is the latest to have ended."}
          - {name: outcome, data_type: integer, description: "1 live birth, 2 abortion, 3 stillbirth, 4 miscarriage, 5 ectopic, 6 current."}
          - {name: datend, data_type: integer, description: "Date of the outcome, century-month code."}
          - {name: nbrnaliv, data_type: integer, description: "Babies born alive."}
          - {name: wantresp, data_type: integer, description: "Whether and when she wanted it."}
          - {name: bfeedwks, data_type: integer, description: "Weeks of breastfeeding; 994 is still."}
          - {name: quitnurs, data_type: integer, description: "Has stopped breastfeeding the first baby."}
          - {name: fedsolid, data_type: integer, description: "Has given the first baby other food."}
