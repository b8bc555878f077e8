"""Fertility and its proximate determinants from DHS and MICS surveys, in one DuckDB file."""
