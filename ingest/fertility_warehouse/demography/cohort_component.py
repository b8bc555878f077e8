"""The cohort-component recursion, for any length of step."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from fertility_warehouse.demography.arrays import FEMALE, SEXES, Ages, Floats, grow_older, share
from fertility_warehouse.demography.hiv import Epidemic

CHILD_AGES = (1, 5)


class Impossible(ValueError):
    """The assumptions cannot be followed."""


@dataclass(frozen=True)
class Schedules:
    """A run's rates. The first axis is the step, but for `ages`."""

    years: Ages
    ages: Ages
    person_years: Floats  # of the life table, by sex and age
    child_mortality: Floats  # by sex, before each of CHILD_AGES
    asfr: Floats
    males_per_female_birth: Floats
    net_migrants_per_year: Floats
    migrants_per_year: (
        Floats | None
    )  # by sex and age; None shares the net number like the population
    limits_emigrants: bool  # to those there are, where the counts were made for another population


@dataclass(frozen=True)
class Step:
    """The population at the start of a step, and the events of the whole step."""

    population: Floats
    next_total: float
    births: float
    deaths: float
    net_migrants: float
    tfr: float
    e0: Floats
    child_mortality: Floats
    aids_deaths: float
    new_infections: float
    living_with_hiv: float
    hiv_prevalence: float
    hiv_incidence: float


def survival_ratios(person_years: Floats, width: int) -> Floats:
    """The share reaching each age group: from birth, from the group below, or into the open one."""
    before = np.concatenate([np.full((2, 1), width), person_years[:, :-1]], axis=1)
    before[:, -1] += person_years[:, -1]
    return share(person_years, before)


def project(base: Floats, schedules: Schedules, epidemic: Epidemic | None) -> Iterator[Step]:
    population = base
    for index in range(len(schedules.years)):
        step, population = _take_step(index, population, schedules, epidemic)
        yield step


def _take_step(
    index: int, population: Floats, schedules: Schedules, epidemic: Epidemic | None
) -> tuple[Step, Floats]:
    width, asfr = int(schedules.ages[1]), schedules.asfr[index]
    survival = survival_ratios(schedules.person_years[index], width)
    cohorts = grow_older(population)
    if schedules.migrants_per_year is None:
        net_migrants = schedules.net_migrants_per_year[index] * width
        migrants = net_migrants * _like_the_population(population, cohorts * survival, net_migrants)
    else:
        migrants = schedules.migrants_per_year[index] * width

    # These two are shares of each cohort.
    aids_risk, new_infections = np.zeros((2, *population.shape))
    living_with_hiv = prevalence = incidence = 0.0
    if epidemic:
        living_with_hiv = (epidemic.infected * population).sum()
        prevalence = epidemic.prevalence(population)
        uninfected = grow_older((1 - epidemic.infected) * population) * survival
        infected_mothers = epidemic.infected_mothers()
        aids_risk, new_infections = epidemic.advance(population, cohorts * survival, migrants)
        infected_mothers = np.array([infected_mothers, epidemic.infected_mothers()])
        adults = epidemic.rates.aged_15_49
        infections = (new_infections * cohorts * survival * adults).sum()
        incidence = float(share(infections, ((uninfected * adults).sum() - infections / 2) * width))

    women = np.array([population, cohorts * survival * (1 - aids_risk) + migrants])[:, FEMALE]
    by_mother = width * asfr * np.maximum(women, 0) / 2
    births = by_mother.sum()
    ratio = schedules.males_per_female_birth[index]
    sex_shares = np.array([1, ratio]) / (1 + ratio)
    cohorts[:, 0] = births * sex_shares

    child_mortality = sex_shares @ schedules.child_mortality[index]
    if epidemic:
        exposed = float(share((by_mother * infected_mothers).sum(), births))
        aids_risk[:, 0], infected = epidemic.infect_births(exposed)
        new_infections[:, 0] = share(np.full(2, infected), survival[:, 0])
        of_aids = infected * epidemic.children_dying_by(np.array(CHILD_AGES, dtype=float))
        child_mortality += (1 - child_mortality) * of_aids

    spared = cohorts * survival
    aids_deaths = (spared * aids_risk).sum()
    if schedules.limits_emigrants:
        migrants = np.maximum(migrants, -spared * (1 - aids_risk))
    following = spared * (1 - aids_risk) + migrants
    _check_not_emptied(following, schedules, index)
    step = Step(
        population=population,
        next_total=following.sum(),
        births=births,
        deaths=(cohorts * (1 - survival)).sum() + aids_deaths,
        net_migrants=migrants.sum(),
        tfr=width * asfr.sum(),
        e0=(schedules.person_years[index] * np.cumprod(1 - aids_risk, axis=1)).sum(axis=1),
        child_mortality=child_mortality,
        aids_deaths=aids_deaths,
        new_infections=(spared * new_infections).sum(),
        living_with_hiv=living_with_hiv,
        hiv_prevalence=prevalence,
        hiv_incidence=incidence,
    )
    return step, following


def _like_the_population(population: Floats, survivors: Floats, net_migrants: float) -> Floats:
    """Migrants have the ages of those present at the start, but cannot leave an empty cohort."""
    weights = population.copy()
    if net_migrants < 0:
        weights[:, 1:] = np.minimum(population, 2 * survivors)[:, 1:]
    return share(weights, weights.sum())


def _check_not_emptied(population: Floats, schedules: Schedules, index: int) -> None:
    if population.min() < 0:
        sex, group = np.argwhere(population < 0)[0]
        raise Impossible(
            f"in the step from {schedules.years[index]}, more {SEXES[sex]}s leave the age group "
            f"{schedules.ages[group]} than it holds. Give net_migrants_per_year in the units of "
            "base_population, and check their ages"
        )
    if not population.any():
        raise Impossible(f"nobody is left after the step from {schedules.years[index]}")
