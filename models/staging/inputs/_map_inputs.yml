sources:
  - name: inputs
    tables:
      - name: boundaries
        description: One row per named shape. Importing a GeoJSON file or a shapefile fills it, and replaces each set that the file holds.
        config:
          meta: {key: [boundary_set, country, name], group: boundary_set, replaces_groups: true}
        columns:
          - name: boundary_set
            data_type: varchar
            description: Names the shapes that together divide a country.
            config: {meta: {required: true}}
          - name: country
            data_type: varchar
            description: Its name or ISO code.
            config: {meta: {required: true, country: or_own_code}}
          - name: year
            data_type: integer
            description: The year of the survey that the set was drawn for, if any.
            config: {meta: {min: 1900, max: 2200}}
          - name: name
            data_type: varchar
            description: The shape's name.
            config: {meta: {required: true}}
          - name: other_names
            data_type: varchar
            description: Its other spellings, with | between them.
          - name: geometry
            data_type: varchar
            description: A GeoJSON Polygon or MultiPolygon, in degrees of longitude and latitude.
            config: {meta: {required: true, geometry: true}}

      - name: region_shapes
        description: One row per shape that belongs to a region of another name. The region also keeps the shape of its own name, unless a row gives that away.
        config:
          meta: {key: [region, shape, survey_id, country, dimension], group: survey_id}
        columns:
          - name: region
            data_type: varchar
            description: The region as the survey names it; empty if the shape is in no region.
          - name: shape
            data_type: varchar
            description: The shape's name in boundaries; empty if the region has no shape.
          - name: survey_id
            data_type: varchar
            description: Only this survey, where it overrides rows for all; empty for all.
          - name: country
            data_type: varchar
            description: Only this country's surveys; empty for all.
            config: {meta: {country: or_own_code}}
          - name: dimension
            data_type: varchar
            description: The breakdown that the region is a category of.
            config: {meta: {default: region}}
          - name: boundary_set
            data_type: varchar
            description: Draws the survey with this set; empty for the set that fits best.
