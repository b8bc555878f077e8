"""Life tables from death rates in abridged or single ages, many at a time."""

from dataclasses import dataclass

import numpy as np

from fertility_warehouse.demography.arrays import Ages, Floats

# Coale and Demeny's years lived by those who die at ages 0 and 1-4, as (intercept, slope on m0,
# value from m0 = 0.107). Preston, Heuveline and Guillot (2001, p. 48), as the R package MortCast
# quotes them.
_HIGH_INFANT_MORTALITY = 0.107
_CHILD_YEARS = {
    "female": ((0.053, 2.8, 0.35), (1.522, -1.518, 1.361)),
    "male": ((0.045, 2.684, 0.33), (1.651, -2.816, 1.352)),
}
# Greville's formula fails at very high rates. This is the value under a constant rate of 1.
_FEWEST_YEARS_OF_FIVE = 0.97

# The mean of the density proportional to exp(slope * u) on 0..1, for looking up the slope.
_SLOPES = np.linspace(-40, 40, 4000)
_MEANS = -1 / np.expm1(-_SLOPES) - 1 / _SLOPES


@dataclass(frozen=True)
class LifeTables:
    """One table a row, with a radix of 1. The last age group is open."""

    ages: Ages
    mx: Floats
    ax: Floats
    lx: Floats
    tx: Floats

    @property
    def e0(self) -> Floats:
        return self.tx[:, 0]

    def dying_by(self, age: int) -> Floats:
        """The probability of dying before `age`, which must start an age group."""
        return 1 - self.lx[:, list(self.ages).index(age)]

    def person_years(self, ages: Ages) -> Floats:
        """Years lived in the groups that start at `ages`, the last of them open."""
        closed = ages < self.ages[-1]
        last_rate = self.mx[:, -1:]
        in_open_group = self.tx[:, -1:] * np.exp(-last_rate * (ages[~closed] - self.ages[-1]))
        years_ahead = np.hstack([self._years_ahead(ages[closed]), in_open_group])
        return -np.diff(years_ahead, append=0)

    def _years_ahead(self, ages: Ages) -> Floats:
        """T(x) inside closed groups.

        A group's deaths rise or fall exponentially with age, at the slope that gives its ax.
        So the group keeps its survivors and person-years, and survival never exceeds 1.
        """
        group = np.searchsorted(self.ages, ages, side="right") - 1
        width = np.diff(self.ages)[group]
        passed = (ages - self.ages[group]) / width
        ax, survivors = self.ax[:, group], self.lx[:, group + 1]
        slope = np.interp(ax / width, _MEANS, _SLOPES)
        slope = np.where(np.abs(slope) < 1e-3, 1e-3, slope)

        def lived_by_the_dying(start: Floats | float) -> Floats:
            return (1 - start) * np.exp(slope) - (np.exp(slope) - np.exp(slope * start)) / slope

        deaths = self.lx[:, group] - survivors
        return (
            self.tx[:, group + 1]
            + survivors * width * (1 - passed)
            + deaths * ax * lived_by_the_dying(passed) / lived_by_the_dying(0.0)
        )


def from_rates(ages: Ages, mx: Floats, sex: str) -> LifeTables:
    """`mx` has one row a table; `ages` is 0, 1, 5, 10 ... or 0, 1, 2 ..."""
    width, closed = np.diff(ages), mx[:, :-1]
    ax = _years_lived_by_the_dying(width, mx, sex)
    qx = width * closed / (1 + (width - ax) * closed)
    lx = np.hstack([np.ones((len(mx), 1)), np.cumprod(1 - qx, axis=1)])
    lived = np.hstack([lx[:, :-1] * (width - (width - ax) * qx), lx[:, -1:] / mx[:, -1:]])
    return LifeTables(ages, mx, ax, lx, np.cumsum(lived[:, ::-1], axis=1)[:, ::-1])


def child_years(m0: Floats, sex: str, group: int = 0) -> Floats:
    """Years lived by those who die at age 0 (group 0) or at 1-4 (group 1)."""
    intercept, slope, ceiling = _CHILD_YEARS[sex][group]
    return np.where(m0 < _HIGH_INFANT_MORTALITY, intercept + slope * m0, ceiling)


def _years_lived_by_the_dying(width: Ages, mx: Floats, sex: str) -> Floats:
    rates = np.maximum(mx, 1e-12)
    ax = np.tile(width / 2, (len(mx), 1))
    ax[:, 0] = child_years(mx[:, 0], sex)
    if width[1] > 1:
        ax[:, 1] = child_years(mx[:, 0], sex, group=1)
        # Greville's formula, from age 15: below it the rates are not near an exponential.
        rise = np.log(rates[:, 5:] / rates[:, 3:-2]) / 10
        greville = 2.5 - 25 / 12 * (rates[:, 4:-1] - rise)
        ax[:, 4:] = np.clip(greville, _FEWEST_YEARS_OF_FIVE, 5 - _FEWEST_YEARS_OF_FIVE)
    # At 1 / mx nobody would survive the group.
    return np.minimum(ax, 0.99 / rates[:, :-1])
