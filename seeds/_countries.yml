seeds:
  - name: countries
    description: >
      One row per country. Names and ISO 3166 codes are those of World Population Prospects 2024
      (© 2024 United Nations, DESA, Population Division; CC BY 3.0 IGO). `dhs_code` is the DHS Program's own
      code, for the countries that it has surveyed, as Arel-Bundock's countrycode lists it. Namibia's
      `iso2` is the text NA.
    config:
      column_types: {iso2: varchar, iso_numeric: integer, dhs_code: varchar}
