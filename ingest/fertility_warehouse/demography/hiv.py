"""An HIV epidemic inside a cohort-component projection. docs/projections.md states its limits."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from fertility_warehouse.demography.arrays import (
    FEMALE,
    Ages,
    Floats,
    Row,
    grow_older,
    share,
)

# Longer times since infection are pooled.
_LONGEST_YEARS = 40
_HIGHEST_ODDS = 1e6
# Where in a step an infection may fall, for averaging survival.
_MOMENTS = (np.arange(20) + 0.5) / 20


@dataclass(frozen=True)
class HivPath:
    """By step. `prevalence` is at the start of each, and has one more value for the last's end."""

    prevalence: Floats
    art_coverage: Floats
    pmtct_coverage: Floats
    years_before_base: int


class NaturalHistory:
    """The seeds hiv_parameters and hiv_age_ratios, on the age groups of one run."""

    def __init__(
        self, parameters: Mapping[str, float], age_ratios: Iterable[Row], ages: Ages
    ) -> None:
        self.parameters = parameters
        self.step = step = int(ages[1])
        self.adults = (ages >= 15) & (ages < 50)
        bands = sorted(age_ratios, key=lambda row: row["age_start"])
        band = np.searchsorted([row["age_start"] for row in bands], ages, side="right") - 1

        def by_age(column: str) -> Floats:
            return np.array([row[column] for row in bands], dtype=float)[band]

        self.untreated_fertility = by_age("untreated_fertility") * parameters["cd4_fertility_ratio"]
        self.treated_fertility = by_age("treated_fertility")
        women = by_age("female_incidence") * parameters["female_to_male_incidence"]
        incidence = np.array([women, by_age("male_incidence")])
        # A cohort spends half of the step in the group that it ends in, and half in the one before.
        self.incidence = (incidence + np.pad(incidence[:, :-1], ((0, 0), (1, 0)))) / 2

        # Untreated shares alive, by age group and steps since infection; then for infected births.
        since = np.arange(_LONGEST_YEARS // step + 1) * step
        infected_at = (ages[:, None] - since[:-1])[..., None]
        years = since[:, None] + step * _MOMENTS
        self.adults_alive = self.adult_survival(years[:-1], infected_at).mean(axis=-1)
        adults_alive_next = self.adult_survival(years[1:], infected_at).mean(axis=-1)
        self.adult_step = share(adults_alive_next, self.adults_alive)
        self.children_alive = self.child_survival(ages[:, None] + step * _MOMENTS).mean(axis=-1)
        self.child_step = np.append(share(self.children_alive[1:], self.children_alive[:-1]), 0)

    def adult_survival(self, years: Floats, infected_at: Ages) -> Floats:
        """Weibull, and shorter for those infected later in life."""
        p = self.parameters
        age = np.clip(infected_at, 15, p["adult_oldest_age"])
        scale = p["adult_scale_intercept"] + p["adult_scale_slope"] * age
        return np.exp(-((years / scale) ** p["adult_shape"]))

    def child_survival(self, years: Floats) -> Floats:
        """A mixture of rapid (exponential) and slow (Weibull) progressors."""
        p = self.parameters
        slow = 0.5 ** ((years / p["child_slow_median"]) ** p["child_slow_shape"])
        rapid = np.exp(-p["child_rapid_rate"] * years)
        return p["child_rapid_share"] * rapid + (1 - p["child_rapid_share"]) * slow

    def treated(self, survival: Floats) -> Floats:
        return survival ** self.parameters["treated_mortality_ratio"]

    def with_coverage(self, survival: Floats, coverage: float) -> Floats:
        return (1 - coverage) * survival + coverage * self.treated(survival)

    def transmission(self, coverage: float) -> float:
        """The share of infected women's children who are infected."""
        p = self.parameters
        return p["transmission_to_child"] * (1 - coverage * (1 - p["treated_transmission_ratio"]))


class Epidemic:
    """The infected, as shares of each sex and age group.

    Deaths from other causes and migration take no account of infection, so they leave the shares
    as they are. `adults` has a third axis, steps since infection; `children` were infected at
    birth, whatever their age now.
    """

    adults: Floats
    children: Floats

    def __init__(self, history: NaturalHistory, path: HivPath, population: Floats) -> None:
        self.history, self.path = history, path
        self.treated_step = history.treated(history.adult_step)
        self._start(population)

    @property
    def infected(self) -> Floats:
        return self.adults.sum(axis=-1) + self.children

    def prevalence(self, population: Floats) -> float:
        """At ages 15-49."""
        adults = population * self.history.adults
        return float(share((self.infected * adults).sum(), adults.sum()))

    def fertility(self, step: int) -> tuple[Floats, Floats]:
        """By age, the births of all women and of the infected, relative to those without HIV."""
        history, coverage = self.history, self.path.art_coverage[step]
        ratio = (1 - coverage) * history.untreated_fertility + coverage * history.treated_fertility
        infected = self.infected[FEMALE]
        return 1 - infected * (1 - ratio), infected * ratio

    def advance(
        self, step: int, population: Floats, survivors: Floats, migrants: Floats
    ) -> tuple[Floats, Floats]:
        """Age the infected, and infect as many more as the next prevalence needs.

        `survivors` are the cohorts at the end of the step had there been no AIDS. Gives the shares
        of them who died of AIDS and who were newly infected.
        """
        history, coverage = self.history, self.path.art_coverage[step]
        cohorts = grow_older(population)
        susceptible = 1 - share(grow_older(self.infected * population), cohorts)

        # Treatment lowers an adult's mortality and stops the clock of the disease.
        adults = self.adults * population[..., None]
        untreated = adults * ((1 - coverage) * history.adult_step)
        adults *= coverage * self.treated_step
        adults[..., 1:] += untreated[..., :-1]
        adults[..., -1] += untreated[..., -1]
        adults = share(grow_older(adults), cohorts[..., None])
        children = self.children * history.with_coverage(history.child_step, coverage)
        children = share(grow_older(children * population), cohorts)
        infected = adults.sum(axis=-1) + children

        # Prevalence is a ratio of two sums that are linear in the level of incidence.
        at_risk = susceptible * history.incidence
        lasting = history.with_coverage(history.adults_alive[:, 0], coverage)
        alive = susceptible + infected
        weight = (survivors + share(migrants, alive)) * history.adults
        target = self.path.prevalence[step + 1]
        shortfall = (weight * (target * alive - infected)).sum()
        gain = (weight * at_risk * (lasting + target * (1 - lasting))).sum()
        new = at_risk * np.clip(share(shortfall, gain), 0, 1 / history.incidence.max())

        adults[..., 0] += new * lasting
        alive -= new * (1 - lasting)
        self.adults, self.children = share(adults, alive[..., None]), share(children, alive)
        return 1 - alive, new

    def infect_births(self, step: int, to_infected_mothers: float) -> tuple[float, float]:
        """The shares of the step's births who die of AIDS before its end, and who are infected."""
        history = self.history
        infected = to_infected_mothers * history.transmission(self.path.pmtct_coverage[step])
        lasting = history.with_coverage(history.children_alive, self.path.art_coverage[step])[0]
        dying = infected * (1 - lasting)
        self.children[:, 0] = infected * lasting / (1 - dying)
        return dying, infected

    def children_dying_by(self, step: int, ages: Floats) -> Floats:
        """The shares of infected births who die of AIDS before these ages."""
        survival = self.history.child_survival(ages)
        return 1 - self.history.with_coverage(survival, self.path.art_coverage[step])

    def _start(self, population: Floats) -> None:
        """Infect the survivors of a constant incidence before the base year, and their children."""
        history, target = self.history, self.path.prevalence[0]
        groups, durations = history.adults_alive.shape
        since = np.arange(durations)
        within_epidemic = np.clip(self.path.years_before_base / history.step - since, 0, 1)
        infected_in = np.maximum(np.arange(groups)[:, None] - since, 0)
        shape = history.incidence[:, infected_in] * history.adults_alive * within_epidemic

        def infect(level: float) -> float:
            """`level` scales the odds of being infected, so that no share passes 1."""
            self.adults = level * shape / (1 + level * shape.sum(axis=-1, keepdims=True))
            self.children = self._first_children(population)
            return self.prevalence(population) - target

        if infect(0) < 0 < infect(_HIGHEST_ODDS):
            from scipy.optimize import brentq

            infect(brentq(infect, 0, _HIGHEST_ODDS, xtol=1e-18))
        else:
            infect(0)

    def _first_children(self, population: Floats) -> Floats:
        """The survivors of births to mothers whose prevalence rose evenly until the base year."""
        history = self.history
        women = population[FEMALE] * history.adults
        mothers = share((self.adults[FEMALE].sum(axis=-1) * women).sum(), women.sum())
        age = (np.arange(len(women)) + 0.5) * history.step
        risen = np.maximum(1 - age / self.path.years_before_base, 0)
        infected = mothers * risen * history.transmission(self.path.pmtct_coverage[0])
        alive = infected * history.children_alive
        return alive / (1 - infected + alive) * (1 - self.adults.sum(axis=-1))
