seeds:
  - name: household_items
    description: One row per item of a wealth index. An item with no variable is not in the women's file.
    config:
      column_types: {item: varchar, variable: varchar, is_in_study: boolean}
  - name: household_item_kinds
    description: >
      One row per item and kind of answer. Codes for water and toilets change between DHS phases, so
      the first label_pattern that matches decides, and code_pattern only if none does. direction is 1
      for a sign of wealth and -1 for one of poverty; it only says which end of the index is rich.
    config:
      column_types: {kind: varchar, match_order: integer, label_pattern: varchar, code_pattern: varchar, direction: integer}
