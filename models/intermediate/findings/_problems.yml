# Each has the columns table_name, source_file, source_row, column_name, severity and message.
# A new error refuses an import whole; warnings are shown.
models:
  - name: variant_problems
    description: One row per fault in the imported variants.
  - name: effectiveness_problems
    description: One row per fault in the imported effectiveness sets.
  - name: abortion_rate_problems
    description: One row per imported abortion rate that would not be used.
  - name: aggregate_problems
    description: One row per case of aggregate_inputs that contradicts itself or falls short of a model TFR.
  - name: dimension_problems
    description: One row per fault in the names of the user's breakdowns, or in a crossing of two.
  - name: breakdown_problems
    description: One row per fault in the table breakdowns, and per survey in which women are left in no category.
  - name: breakdown_category_problems
    description: One row per fault in the table breakdown_categories.
  - name: wealth_index_problems
    description: One row per fault in the table wealth_indices, and per thing that an index leaves out.
