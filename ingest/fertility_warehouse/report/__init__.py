"""Pages for people to read: the report, and dbt's lineage and dictionary."""
