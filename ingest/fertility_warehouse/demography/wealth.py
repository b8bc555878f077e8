"""The first principal component of household items, on their correlation matrix."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

# The indicators that some households have, and how many households have just those.
Pattern = tuple[Sequence[str], int]


class Loading(NamedTuple):
    """`coefficient` is what having the indicator adds to a household's score."""

    indicator: str
    share: float
    loading: float
    coefficient: float
    variance_share: float


def first_component(patterns: Iterable[Pattern], directions: Mapping[str, int]) -> list[Loading]:
    """Loadings of unit length, for the indicators that vary.

    A component has no sign of its own; it is turned to agree with `directions`, which are
    positive for signs of wealth and negative for signs of poverty.
    """
    patterns = list(patterns)
    names = sorted({name for held, _ in patterns for name in held})
    counts = np.array([count for _, count in patterns])
    has = np.array([[name in held for name in names] for held, _ in patterns], dtype=np.int64)
    # Whole numbers up to here, so that the order of the patterns cannot change the result.
    both = (has.T * counts) @ has / counts.sum()
    varying = np.flatnonzero(np.diag(both) < 1)
    if not varying.size:
        return []
    names, both = [names[i] for i in varying], both[np.ix_(varying, varying)]
    shares = np.diag(both)
    spread = np.sqrt(shares * (1 - shares))
    variances, vectors = np.linalg.eigh(
        (both - np.outer(shares, shares)) / np.outer(spread, spread)
    )
    loadings = vectors[:, -1]
    if loadings @ [directions.get(name, 0) for name in names] < 0:
        loadings = -loadings
    explained = float(variances[-1]) / len(names)
    return [
        Loading(name, float(share), float(loading), float(loading / deviation), explained)
        for name, share, loading, deviation in zip(names, shares, loadings, spread, strict=True)
    ]


def pooled_loadings(
    rows: Iterable[tuple[str, str, Sequence[str], int]], directions: Mapping[str, int]
) -> list[tuple[object, ...]]:
    """One component for each index and country, from (dimension, country, indicators, count)."""
    pools: dict[tuple[str, str], list[Pattern]] = {}
    for dimension, country, held, count in rows:
        pools.setdefault((dimension, country), []).append((held, count))
    return [
        (*pool, *loading)
        for pool in sorted(pools)
        for loading in first_component(pools[pool], directions)
    ]
