# macros/findings.sql has their columns.
models:
  - name: determinant_findings
    description: One row per fault in the imported variants, and per doubtful case of aggregate_inputs.
  - name: effectiveness_findings
    description: One row per fault in the imported effectiveness sets.
  - name: abortion_rate_findings
    description: One row per imported abortion rate that would not be used.
  - name: survey_id_findings
    description: One row per imported row that names a survey which is not loaded.
  - name: dimension_findings
    description: One row per fault in the names of the user's breakdowns, or in a crossing of two.
  - name: breakdown_findings
    description: One row per fault in the table breakdowns, and per survey in which women are left in no category.
  - name: breakdown_category_findings
    description: One row per fault in the table breakdown_categories.
  - name: wealth_index_findings
    description: One row per fault in the table wealth_indices, and per thing that an index leaves out.
