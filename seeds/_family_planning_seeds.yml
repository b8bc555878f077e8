seeds:
  - name: method_assumptions
    description: One row per method, and one for none, as the costs study classes it. Only supply methods are modern.
    config:
      column_types: {failure_rate: double, years_of_protection: double}
  - name: default_cost_scenarios
    description: The shipped scenarios. The input table cost_scenarios adds to them or overrides them.
    config:
      column_types:
        share_need_met: double
        share_traditional_switching: double
        share_modern_stopping: double
        share_traditional_stopping: double
  - name: default_method_supplies
    description: The shipped factors and prices of each method. The input table method_supplies overrides them cell by cell.
    config:
      column_types:
        units_per_user_year: double
        years_per_acceptor: double
        commodity_cost: double
        consumables_cost: double
