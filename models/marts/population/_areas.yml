models:
  - name: projected_areas
    description: One row per set, year and area. The areas in a parent sum to it, and the top level to the national total.
    columns:
      - {name: area_set, data_type: varchar, description: "The division of the country, as named in the input table area_sets."}
      - {name: year, data_type: integer, description: "{{ doc('projection_year') }}"}
      - {name: area, data_type: varchar, description: The area.}
      - {name: parent_area, data_type: varchar, description: The area that it lies in; null at the top level.}
      - {name: level, data_type: integer, description: "1 at the top level, 2 for the areas within those, and so on."}
      - {name: method, data_type: varchar, description: "growth if exponential, linear, or ratio for a constant share of the parent."}
      - {name: census_growth_rate, data_type: double, description: "Exponential growth a year between the censuses, before prorating; null without a first count."}
      - {name: share_of_parent, data_type: double, description: Its share of the level above.}
      - {name: population, data_type: double, description: "{{ doc('population') }}"}
      - {name: rounded_population, data_type: bigint, description: "The same in whole numbers, rounded so that they too sum exactly."}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: projected_area_groups
    description: >
      One row per set that names a run, year, area and planning group. The areas of a level sum to the run's group,
      and the group All ages is the area's total.
    columns:
      - {name: area_set, data_type: varchar, description: "The division of the country, as named in the input table area_sets."}
      - {name: year, data_type: integer, description: "{{ doc('projection_year') }}"}
      - {name: area, data_type: varchar, description: The area.}
      - {name: parent_area, data_type: varchar, description: The area that it lies in; null at the top level.}
      - {name: level, data_type: integer, description: "1 at the top level, 2 for the areas within those, and so on."}
      - {name: planning_group, data_type: varchar, description: "All ages, or a group of projected_planning_groups."}
      - {name: female_population, data_type: double, description: Its females; null in a set of males.}
      - {name: male_population, data_type: double, description: Its males; null in a set of females.}
      - {name: population, data_type: double, description: Those of the two that the set counts.}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}
