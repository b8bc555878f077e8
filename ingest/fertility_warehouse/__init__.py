"""Fertility and its proximate determinants from DHS and MICS surveys, in one DuckDB file."""

from fertility_warehouse.api import load, query, remove
from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.loading.outcomes import LoadError, LoadResult

__all__ = ["FertilityError", "LoadError", "LoadResult", "UsageError", "load", "query", "remove"]
