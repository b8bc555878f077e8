models:
  - name: region_boundaries
    description: One row per survey and region, with its outline, and per shape that is in none of its regions. Only for countries whose boundaries are imported.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: dimension, data_type: varchar, description: "region, or a breakdown of your own whose categories are places."}
      - {name: category, data_type: varchar, description: "The region, as the other marts name it; null for a shape that is in no region."}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: shapes, data_type: varchar, description: "The names of its shapes in the boundaries, with | between them; null if it has none."}
      - {name: is_unmatched, data_type: boolean, description: "The region has no shape, or the shape no region, and no row of region_shapes says that this is right."}
      - {name: boundary_set, data_type: varchar, description: "The set of boundaries that the survey is drawn with."}
      - {name: boundary_year, data_type: integer, description: "The year of the survey that the set was drawn for, if its file says."}
      - {name: geojson, data_type: varchar, description: "A GeoJSON MultiPolygon in longitude and latitude, which holds the polygons of all its shapes."}
