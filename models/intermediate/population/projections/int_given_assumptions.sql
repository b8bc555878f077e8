-- One row per run, assumption and year that gives it.
unpivot {{ source('inputs', 'projection_assumptions') }}
on columns(* exclude (run_id, year, source_file, source_row))
into name assumption value value
