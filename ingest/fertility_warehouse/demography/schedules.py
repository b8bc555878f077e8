"""A run's tables by age, as int_projected_runs gives them, at the years of its steps."""

from dataclasses import dataclass

import numpy as np

from fertility_warehouse.demography.arrays import Ages, Floats, Row


@dataclass(frozen=True)
class Schedule:
    """`values` by year, sex and age group. A cell that is not given is zero."""

    ages: Ages
    values: Floats

    @classmethod
    def at(cls, years: Ages, cells: Row) -> "Schedule":
        """Linear between the years that `cells` give, and held outside them."""
        given_years, year = np.unique(cells["year"], return_inverse=True)
        ages, age = np.unique(cells["age_start"], return_inverse=True)
        given = np.zeros((len(given_years), 2, len(ages)))
        given[year, np.array(cells["is_male"], dtype=int), age] = cells["value"]
        weights = [np.interp(years, given_years, unit) for unit in np.eye(len(given_years))]
        return cls(ages, np.einsum("gy,gsa->ysa", weights, given))

    @property
    def shares(self) -> Floats:
        """Each cell's part of its year's sum."""
        return self.values / self.values.sum(axis=(1, 2), keepdims=True)
