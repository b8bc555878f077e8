"""The constants of the HIV model, from its seeds, on the age groups of one run."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from fertility_warehouse.demography.arrays import SEXES, Ages, Floats, Row, share

FIRST_ADULT_AGE = 15
# An infected adult's states, and the seed's column of death rates in each.
UNTREATED, JUST_TREATED, LONG_TREATED = 0, 1, 3
_MORTALITY = (
    "untreated_mortality",
    "mortality_first_6_months",
    "mortality_next_6_months",
    "mortality_after_a_year",
)
# Where in a step a birth may fall, for averaging survival.
_MOMENTS = (np.arange(20) + 0.5) / 20


@dataclass(frozen=True)
class HivSeeds:
    """The rows of the seeds hiv_parameters, hiv_age_ratios, hiv_stages and hiv_treatment_years."""

    parameters: Mapping[str, float]
    age_ratios: Sequence[Row]
    stages: Sequence[Row]
    treatment_years: Sequence[Row]


class HivRates:
    """Arrays are by sex and age group, then by state and by CD4 stage, the highest count first."""

    def __init__(self, seeds: HivSeeds, run: Row, ages: Ages) -> None:
        self.parameters = p = {
            name: value if run.get(f"hiv_{name}") is None else run[f"hiv_{name}"]
            for name, value in seeds.parameters.items()
        }
        self.ages, self.step = ages, int(ages[1])
        self.aged_15_49 = np.tile((ages >= FIRST_ADULT_AGE) & (ages < 50), (2, 1)).astype(float)

        ratios = seeds.age_ratios
        self.incidence = np.array([_by_age(ratios, f"{sex}_incidence", ages) for sex in SEXES])
        self.untreated_fertility = _by_age(ratios, "untreated_fertility", ages)
        self.untreated_fertility *= p["cd4_fertility_ratio"]
        self.treated_fertility = _by_age(ratios, "treated_fertility", ages)

        self.lowest_cd4 = np.unique([row["lowest_cd4"] for row in seeds.stages])[::-1]
        self.infected_into = self._by_stage(seeds.stages, "share_of_infections")
        self.infected_into /= self.infected_into.sum(axis=-1, keepdims=True)
        self._years = sorted(seeds.treatment_years, key=lambda row: row["year"])
        self.mortality = np.stack([self._by_stage(seeds.stages, name) for name in _MORTALITY], 2)
        # Treatment stops the disease, or with a run's own ratio only slows it.
        self.has_own_ratio = run["hiv_treated_mortality_ratio"] is not None
        pace = np.full((len(_MORTALITY), 1), run["hiv_treated_mortality_ratio"] or 0.0)
        pace[UNTREATED] = 1
        self.progression = self._by_stage(seeds.stages, "progression")[:, :, None] * pace
        if self.has_own_ratio:
            self.mortality = self.mortality[:, :, :JUST_TREATED] * pace

        # Without treatment: the shares of infected births alive in each group, and a step later.
        self.children_alive = self.child_survival(ages[:, None] + self.step * _MOMENTS).mean(-1)
        self.child_step = np.append(share(self.children_alive[1:], self.children_alive[:-1]), 0)

    def mortality_ratios(self, year: float) -> Floats:
        """By state: treatment has grown better over the years."""
        row = self._in(year)
        return np.array([1, row["first_year_ratio"], row["first_year_ratio"], row["later_ratio"]])

    def first_eligible_stage(self, year: float) -> int:
        return int((self.lowest_cd4 >= (self._in(year)["eligible_below_cd4"] or np.inf)).sum())

    def child_survival(self, years: Floats) -> Floats:
        """A mixture of rapid (exponential) and slow (Weibull) progressors."""
        p = self.parameters
        slow = 0.5 ** ((years / p["child_slow_median"]) ** p["child_slow_shape"])
        rapid = np.exp(-p["child_rapid_rate"] * years)
        return p["child_rapid_share"] * rapid + (1 - p["child_rapid_share"]) * slow

    def with_coverage(self, survival: Floats, coverage: float) -> Floats:
        """Children's survival when a share of them is treated."""
        treated = survival ** self.parameters["treated_mortality_ratio"]
        return (1 - coverage) * survival + coverage * treated

    def transmission(self, coverage: float) -> float:
        """The share of infected women's children who are infected."""
        p = self.parameters
        return p["transmission_to_child"] * (1 - coverage * (1 - p["treated_transmission_ratio"]))

    def _in(self, year: float) -> Row:
        return self._years[int(np.clip(year - self._years[0]["year"], 0, len(self._years) - 1))]

    def _by_stage(self, rows: Sequence[Row], column: str) -> Floats:
        def of(sex: str, cd4: int) -> Floats:
            chosen = [row for row in rows if (row["sex"], row["lowest_cd4"]) == (sex, cd4)]
            return _by_age(chosen, column, self.ages)

        return np.array([[of(sex, cd4) for cd4 in self.lowest_cd4] for sex in SEXES]).swapaxes(1, 2)


def _by_age(rows: Sequence[Row], column: str, ages: Ages) -> Floats:
    """Ages below the first band take its value."""
    bands = sorted(rows, key=lambda row: row["age_start"])
    band = np.searchsorted([row["age_start"] for row in bands], ages, side="right") - 1
    return np.array([row[column] for row in bands], dtype=float)[np.maximum(band, 0)]
