"""An HIV epidemic inside a cohort-component projection. docs/hiv.md states its limits."""

import numpy as np

from fertility_warehouse.demography.arrays import FEMALE, Floats, grow_older, share
from fertility_warehouse.demography.hiv_path import HivPath
from fertility_warehouse.demography.hiv_rates import (
    FIRST_ADULT_AGE,
    JUST_TREATED,
    LONG_TREATED,
    UNTREATED,
    HivRates,
)

# Adults move in tenths of a year, as in Spectrum.
_TICK = 0.1
_YEARS_IN_EARLY_STATE = 0.5


class Epidemic:
    """The infected, as shares of each sex and age group.

    Deaths from other causes and migration take no account of infection, so they leave the shares
    as they are. `adults` is also by state and CD4 stage; `children` are under 15.
    """

    def __init__(self, rates: HivRates, path: HivPath, base_year: int, population: Floats) -> None:
        """Follow the epidemic from its start, as if the ages had always been the base year's."""
        self.rates, self.path = rates, path
        self.adults, self.children = np.zeros_like(rates.mortality), np.zeros_like(population)
        steps = int(np.ceil((base_year - path.prevalence.years[0]) / rates.step))
        self.year = base_year - steps * rates.step
        mothers = population[FEMALE] * rates.aged_15_49[FEMALE]
        for _ in range(steps):
            # As migrants, who die of nothing, the same people are there at the end of each step.
            self.advance(population, np.zeros_like(population), population)
            self.infect_births(float(share(self.infected_mothers() @ mothers, mothers.sum())))

    @property
    def infected(self) -> Floats:
        return self.adults.sum(axis=(2, 3)) + self.children

    def prevalence(self, population: Floats) -> float:
        """At ages 15-49."""
        adults = population * self.rates.aged_15_49
        return float(share((self.infected * adults).sum(), adults.sum()))

    def infected_mothers(self) -> Floats:
        """By age, the share of births that are to infected women."""
        women = self.adults[FEMALE].sum(axis=-1)
        untreated, treated = women[:, UNTREATED], women[:, JUST_TREATED:].sum(axis=-1)
        births = untreated * self.rates.untreated_fertility + treated * self.rates.treated_fertility
        return share(births, 1 - untreated - treated + births)

    def advance(
        self, population: Floats, survivors: Floats, migrants: Floats
    ) -> tuple[Floats, Floats]:
        """Take a step, infecting and treating as many as the path needs.

        `survivors` are the cohorts at the end of the step had there been no AIDS. Gives the shares
        of them who died of AIDS and who were newly infected.
        """
        rates, cohorts = self.rates, grow_older(population)
        healthy = 1 - share(grow_older(self.infected * population), cohorts)
        adults = grow_older(self.adults * population[..., None, None])
        adults = share(adults, cohorts[..., None, None])
        children = self.children * rates.with_coverage(rates.child_step, self._coverage(0.5))
        children = share(grow_older(children * population), cohorts)
        infections = np.zeros_like(population)

        ticks = round(rates.step / _TICK)
        for tick in range(1, ticks + 1):
            passed, year = tick / ticks, self.year + tick * _TICK
            self._sicken(adults, passed, year)
            infected = adults.sum(axis=(2, 3)) + children
            at_end = survivors + share(migrants, healthy + infected)
            people = cohorts + passed * (np.maximum(at_end, 0) - cohorts)
            new = self._new_infections(healthy, infected, people, passed, year)
            healthy, infections = healthy - new, infections + new
            adults[:, :, UNTREATED] += new[..., None] * _of_cohorts(rates.infected_into, passed)
            self._treat(adults, people, year)

        self._come_of_age(adults, children)
        alive = healthy + adults.sum(axis=(2, 3)) + children
        self.adults, self.children = share(adults, alive[..., None, None]), share(children, alive)
        self.year += rates.step
        return 1 - alive, infections

    def infect_births(self, to_infected_mothers: float) -> tuple[float, float]:
        """Of the last step's births, the shares who died of AIDS in it, and who were infected."""
        rates = self.rates
        protected = self.path.pmtct_coverage.at(self.year - rates.step / 2)
        infected = to_infected_mothers * rates.transmission(protected)
        lasting = rates.with_coverage(rates.children_alive, self._coverage(-0.5))[0]
        dying = infected * (1 - lasting)
        self.children[:, 0] = infected * lasting / (1 - dying)
        return dying, infected

    def children_dying_by(self, ages: Floats) -> Floats:
        """Of the last step's infected births, the shares who die of AIDS before these ages."""
        return 1 - self.rates.with_coverage(self.rates.child_survival(ages), self._coverage(-0.5))

    def _coverage(self, steps_ahead: float) -> float:
        return self.path.art_coverage.at(self.year + steps_ahead * self.rates.step)

    def _sicken(self, adults: Floats, passed: float, year: float) -> None:
        """Deaths, falls in CD4 count, and time on treatment."""
        mortality = _of_cohorts(self.rates.mortality, passed)
        if not self.rates.has_own_ratio:
            mortality *= self.rates.mortality_ratios(year)[:, None]
            # The tables would have treatment kill those who start it while still well.
            first_year = mortality[:, :, JUST_TREATED:LONG_TREATED]
            np.minimum(first_year, mortality[:, :, :JUST_TREATED], out=first_year)
            # Within a stage the sickest are treated first, so the rest die less as coverage grows.
            mortality[:, :, UNTREATED] *= share(adults[:, :, UNTREATED], adults.sum(axis=2))
        falling = _TICK * adults * _of_cohorts(self.rates.progression, passed)
        adults -= _TICK * mortality * adults + falling
        adults[..., 1:] += falling[..., :-1]
        settling = _TICK * adults[:, :, JUST_TREATED:LONG_TREATED] / _YEARS_IN_EARLY_STATE
        adults[:, :, JUST_TREATED:LONG_TREATED] -= settling
        adults[:, :, JUST_TREATED + 1 :] += settling

    def _new_infections(
        self, healthy: Floats, infected: Floats, people: Floats, passed: float, year: float
    ) -> Floats:
        """As many as bring prevalence to its path. The sex ratio holds for ages 15-49 together."""
        counted = people * _of_cohorts(self.rates.aged_15_49, passed)
        at_risk = healthy * _of_cohorts(self.rates.incidence, passed)
        mean_risk = share((at_risk * counted).sum(axis=1), (healthy * counted).sum(axis=1))
        by_sex = np.array([self.rates.parameters["female_to_male_incidence"], 1])
        at_risk *= share(by_sex, mean_risk)[:, None]
        shortfall = counted * (self.path.prevalence.at(year) * (healthy + infected) - infected)
        return np.clip(at_risk * share(shortfall.sum(), (at_risk * counted).sum()), 0, healthy)

    def _treat(self, adults: Floats, people: Floats, year: float) -> None:
        """Start or stop as many as bring coverage to its path."""
        counts = adults * people[..., None, None]
        treated = counts[:, :, JUST_TREATED:].sum()
        places = self.path.art_coverage.at(year) * counts.sum() - treated
        if places < 0:
            stopping = adults[:, :, JUST_TREATED:] * -places / treated
            adults[:, :, JUST_TREATED:] -= stopping
            adults[:, :, UNTREATED] += stopping.sum(axis=2)
        elif places > 0:
            starting = adults[:, :, UNTREATED] * self._chosen(counts[:, :, UNTREATED], places, year)
            adults[:, :, UNTREATED] -= starting
            adults[:, :, JUST_TREATED] += starting

    def _chosen(self, untreated: Floats, places: float, year: float) -> Floats:
        """By stage, the share who start: of the eligible, partly by their risk of death."""
        waiting = untreated.sum(axis=(0, 1))
        deaths = (untreated * self.rates.mortality[:, :, UNTREATED]).sum(axis=(0, 1))
        eligible = np.arange(len(waiting)) >= self.rates.first_eligible_stage(year)
        by_number, by_risk = (share(eligible * x, eligible @ x) for x in (waiting, deaths))
        weight = self.rates.parameters["priority_by_mortality"]
        taken = np.minimum(places * (by_number + weight * (by_risk - by_number)), waiting)
        # Places that are left go to the lowest counts, eligible or not.
        rest = waiting - taken
        sicker = rest.sum() - np.cumsum(rest)
        return share(taken + np.clip(places - taken.sum() - sicker, 0, rest), waiting).clip(max=1)

    def _come_of_age(self, adults: Floats, children: Floats) -> None:
        grown, coverage = self.rates.ages >= FIRST_ADULT_AGE, self._coverage(1)
        stage = (self.rates.lowest_cd4 > self.rates.parameters["cd4_at_15"]).sum()
        adults[:, grown, UNTREATED, stage] += (1 - coverage) * children[:, grown]
        adults[:, grown, LONG_TREATED, stage] += coverage * children[:, grown]
        children[:, grown] = 0


def _of_cohorts(by_age: Floats, passed: float) -> Floats:
    """As a step passes, a cohort moves from the group below into the one that it ends in."""
    below = np.concatenate([by_age[:, :1], by_age[:, :-1]], axis=1)
    return below + passed * (by_age - below)
