"""Conventions for the arrays of a projection: sex is the first axis, age group the second."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ages = NDArray[np.int64]
Row = Mapping[str, Any]

SEXES = ("female", "male")
FEMALE, MALE = 0, 1


def rows(relation: Any) -> Iterator[dict[str, Any]]:
    """The rows of a DuckDB relation, by column name."""
    names = relation.columns
    return (dict(zip(names, row, strict=True)) for row in relation.fetchall())


def grow_older(counts: Floats) -> Floats:
    """Move everyone up one age group. The first is left empty; the open one keeps its own."""
    older = np.zeros_like(counts)
    older[:, 1:] = counts[:, :-1]
    older[:, -1] += counts[:, -1]
    return older


def share(part: Floats, whole: Floats) -> Floats:
    """Zero where the whole is empty."""
    return part / np.where(whole > 0, whole, np.inf)
