"""Moving counts between age groups and single years of age."""

import numpy as np

from fertility_warehouse.demography.arrays import Ages, Floats


def single_years(ages: Ages, counts: Floats) -> Floats:
    """Split the groups on the last axis, keeping each group's total and the open group.

    The counts are the differences of a cubic spline through the cumulated population. A group in
    which that would go below zero takes a monotone cubic instead.
    """
    if len(ages) == ages[-1] + 1:
        return counts
    # Importing SciPy takes longer than most runs, and many need no splitting.
    from scipy.interpolate import CubicSpline, PchipInterpolator

    younger = np.cumsum(counts, axis=-1) - counts
    every_age = np.arange(ages[-1] + 1)
    smooth = np.diff(CubicSpline(ages, younger, axis=-1)(every_age))
    monotone = np.maximum(np.diff(PchipInterpolator(ages, younger, axis=-1)(every_age)), 0)
    widths = np.diff(ages)
    dips = np.repeat(np.minimum.reduceat(smooth, ages[:-1], axis=-1) < 0, widths, axis=-1)
    empty = np.repeat(counts[..., :-1] == 0, widths, axis=-1)
    closed = np.where(empty, 0, np.where(dips, monotone, smooth))
    return np.concatenate([closed, counts[..., -1:]], axis=-1)


def regroup(ages: Ages, counts: Floats, new_ages: Ages) -> Floats:
    """Counts for the groups that start at `new_ages`, split only if they must be."""
    if np.isin(new_ages, ages).all():
        return np.add.reduceat(counts, np.searchsorted(ages, new_ages), axis=-1)
    return np.add.reduceat(single_years(ages, counts), new_ages, axis=-1)


def spread_evenly(starts: Ages, width: int, amounts: Floats, new_ages: Ages) -> Floats:
    """Share each amount among the years of its group, then sum into the groups of `new_ages`."""
    years = starts[:, None] + np.arange(width)
    group = np.searchsorted(new_ages, years, side="right") - 1
    return amounts @ (group[..., None] == np.arange(len(new_ages))).mean(axis=1)
