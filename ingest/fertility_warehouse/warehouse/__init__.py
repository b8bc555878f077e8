"""The warehouse file: its format, safe changes to it, and the runs of dbt that fill it."""
