# Each has the columns table_name, source_file, source_row, column_name, severity and message.
# A new error refuses an import whole; warnings are shown.
models:
  - name: variant_problems
    description: One row per fault in the imported variants.
  - name: effectiveness_problems
    description: One row per fault in the imported effectiveness sets.
