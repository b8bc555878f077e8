"""The numerical methods behind the dbt Python models."""
