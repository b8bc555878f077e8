"""What is true in Imaginaria. Every number is illustrative: none is an estimate or has a source.

Times are in months and chances are monthly, unless a name says otherwise.
"""

from enum import IntEnum
from typing import NamedTuple

import numpy as np


class Region(NamedTuple):
    name: str
    population_share: float
    urban_share: float
    development: float
    religion_shares: tuple[float, ...]


DAYS_IN_MONTH = 30.4375

RELIGIONS = ("River faith", "Mountain faith", "Sun faith", "No religion")
ETHNIC_GROUPS = ("Lake people", "Hill people", "Plains people")
REGIONS = (
    Region("Capital", 0.10, 1.00, 0.5, (0.40, 0.30, 0.20, 0.10)),
    Region("North", 0.20, 0.10, -0.5, (0.20, 0.65, 0.12, 0.03)),
    Region("East", 0.28, 0.14, -0.2, (0.45, 0.20, 0.30, 0.05)),
    Region("South", 0.24, 0.22, 0.2, (0.60, 0.15, 0.20, 0.05)),
    Region("West", 0.18, 0.16, 0.0, (0.35, 0.30, 0.30, 0.05)),
)
WOMEN_PER_CLUSTER = 25
URBAN_OVERSAMPLING = 1.6


class Method(NamedTuple):
    name: str
    effectiveness: float  # The share of conceptions that it prevents.
    stopping: float
    choice_in_2000: float
    choice_in_2020: float


METHODS = (
    Method("none", 0.0, 0.0, 0.0, 0.0),
    Method("female_sterilization", 1.0, 0.0, 0.02, 0.02),
    Method("iud", 0.99, 0.008, 0.01, 0.03),
    Method("implant", 0.995, 0.010, 0.01, 0.16),
    Method("injectable", 0.97, 0.028, 0.32, 0.42),
    Method("pill", 0.93, 0.035, 0.24, 0.14),
    Method("male_condom", 0.90, 0.045, 0.12, 0.12),
    Method("periodic_abstinence", 0.78, 0.030, 0.16, 0.06),
    Method("withdrawal", 0.80, 0.035, 0.12, 0.05),
)
NO_METHOD, STERILIZATION = 0, 1
# Relative to the chance of starting a method once menses have returned.
STARTING_WHILE_AMENORRHOEIC = 0.25


class Outcome(IntEnum):
    LIVE_BIRTH = 1
    STILLBIRTH = 2
    MISCARRIAGE = 3
    ABORTION = 4


class Intention(IntEnum):
    THEN = 1
    LATER = 2
    NOT_AT_ALL = 3


YOUNGEST_AGE = 13 * 12
NEVER_IN_UNION_SHARE = 0.02
SEPARATION, REMARRIAGE = 0.0017, 0.011
# Partners outside a union.
FINDING_A_PARTNER, LOSING_A_PARTNER = 0.035, 0.09
# The chance of sex in a month, in a union and with another partner.
SEX_IN_UNION, SEX_OUTSIDE_UNION = 0.86, 0.55

# The chance of conceiving in a month with sex and no method, by age in years.
FECUNDABILITY = {13: 0.02, 16: 0.14, 20: 0.17, 30: 0.14, 35: 0.11, 40: 0.07, 45: 0.03, 50: 0.005}
STERILE_SHARE = {13: 0.0, 14: 0.02, 25: 0.04, 30: 0.08, 35: 0.16, 40: 0.33, 45: 0.65, 51: 1.0}

# Shares of pregnancies. Only unintended ones are aborted.
MISCARRIAGE_SHARE, STILLBIRTH_SHARE, ABORTION_SHARE, TWIN_SHARE = 0.12, 0.02, 0.14, 0.016
GESTATION = {
    Outcome.LIVE_BIRTH: 9.0,
    Outcome.STILLBIRTH: 8.0,
    Outcome.MISCARRIAGE: 3.0,
    Outcome.ABORTION: 2.5,
}
BOYS_SHARE = 0.51
# Of the children who die before five, the share dead by each age.
DEAD_BY_AGE = {0: 0.0, 1: 0.32, 12: 0.66, 24: 0.82, 60: 1.0}
SHORTEST_AMENORRHOEA = 1.5
WEANING_AFTER_CONCEPTION = 2.0

# In what follows, `advantage` sums up a woman's schooling, wealth and place: about -1.5 to 2.5.


def median_years_at_union(advantage: np.ndarray, birth_year: np.ndarray) -> np.ndarray:
    return np.clip(18.0 + 1.1 * advantage + 0.035 * (birth_year - 1980), 15.5, 27)


def mean_ideal_children(advantage: np.ndarray, birth_year: np.ndarray) -> np.ndarray:
    return np.clip(5.1 - 0.7 * advantage - 0.03 * (birth_year - 1980), 2, 8)


def starting_a_method(year: float) -> float:
    """For an average woman who has a partner and does not want a child now."""
    return float(np.interp(year, [1975, 1995, 2005, 2020, 2040], [0.002, 0.015, 0.04, 0.17, 0.25]))


def under_five_mortality(advantage: np.ndarray, year: float) -> np.ndarray:
    return np.interp(year, [1970, 2000, 2020], [0.21, 0.145, 0.06]) * np.exp(-0.25 * advantage)


def mean_breastfeeding(advantage: np.ndarray, year: float) -> np.ndarray:
    return np.clip(np.interp(year, [1990, 2020], [22.0, 19.5]) - 1.8 * advantage, 8, 30)


def mean_abstinence(advantage: np.ndarray) -> np.ndarray:
    return 4.5 * np.exp(-0.15 * advantage)
