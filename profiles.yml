fertility_warehouse:
  target: local
  outputs:
    local:
      type: duckdb
      # `fertility` points this at its working copy. Plain dbt writes to the file directly.
      path: "{{ env_var('FERTILITY_DBT_DATABASE', 'fertility.duckdb') }}"
      # `fertility` holds the database open itself, so that it can close it after a run.
      keep_open: "{{ env_var('FERTILITY_DBT_KEEP_OPEN', 'True') | as_bool }}"
      # DuckDB runs one model while Python compiles the next.
      threads: 2
      config_options:
        # BI drivers embed DuckDB 1.x, which refuses the default format of 2.x.
        storage_compatibility_version: v1.0.0
        autoinstall_known_extensions: false
        memory_limit: "{{ env_var('FERTILITY_MEMORY_LIMIT', '1GB') }}"
      attach:
        - path: ":memory:"
          alias: fertility_scratch
