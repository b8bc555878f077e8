models:
  - name: episodes
    description: One row per run of one method in a contraceptive calendar.
    columns:
      - {name: survey_id, data_type: varchar, description: "The survey."}
      - {name: woman_id, data_type: integer, description: "The woman: her row in the women's file, from 1."}
      - {name: start_cmc, data_type: integer, description: "The first month of use in the calendar, as a century-month code in the survey's calendar."}
      - {name: end_cmc, data_type: integer, description: "The last month of use, or the month of the interview."}
      - {name: method, data_type: varchar, description: "A method as contraceptive_mix names it; null if it is missing or has a country's own code."}
      - {name: is_start_known, data_type: boolean, description: "False if it was under way when the calendar opens."}
      - {name: has_ended, data_type: boolean, description: "She had stopped by the interview."}
      - {name: reason, data_type: varchar, description: "failure, wanted_pregnancy, other_fertility, side_effects, more_effective, other_method_reason or other_reason; null if none is recorded."}
      - {name: is_switch, data_type: boolean, description: "She began another method in the next month, or a month later if she wanted a more effective one."}
