models:
  - name: projected_areas
    description: One row per set, year and area. The areas in a parent sum to it, and the top level to the national total.
    columns:
      - {name: area_set, data_type: varchar, description: "The division of the country, as named in the input table area_sets."}
      - {name: year, data_type: integer, description: "{{ doc('projection_year') }}"}
      - {name: area, data_type: varchar, description: The area.}
      - {name: parent_area, data_type: varchar, description: The area that it lies in; null at the top level.}
      - {name: level, data_type: integer, description: "1 at the top level, 2 for the areas within those, and so on."}
      - {name: method, data_type: varchar, description: "growth, or ratio for a constant share of the parent."}
      - {name: census_growth_rate, data_type: double, description: "Exponential growth a year between the censuses, before prorating; null for ratio."}
      - {name: share_of_parent, data_type: double, description: Its share of the level above.}
      - {name: population, data_type: double, description: "{{ doc('population') }}"}
      - {name: rounded_population, data_type: bigint, description: "The same in whole numbers, rounded so that they too sum exactly."}
