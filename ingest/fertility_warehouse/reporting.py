"""Moved to progress.py."""

from fertility_warehouse.progress import Reporter

__all__ = ["Reporter"]
