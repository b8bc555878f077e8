# macros/findings.sql has its columns.
models:
  - name: boundary_findings
    description: One row per survey with regions or shapes left over, and per row of region_shapes that cannot be used.
