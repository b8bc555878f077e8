"""The starter dashboard for Apache Superset."""
