"""Life tables that have a given life expectancy at birth."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from fertility_warehouse.demography import life_table
from fertility_warehouse.demography.arrays import Ages, Floats, Row
from fertility_warehouse.demography.life_table import LifeTables

_STANDARD_AGES = np.arange(111)
# That of the UN's model life tables, one of which the standard was fitted to.
_STANDARD_RANGE = (20, 90)


class Unreachable(ValueError):
    """The tables cannot give the life expectancy asked for."""


@dataclass(frozen=True)
class Family:
    """One sex of a family of model life tables, with a row of rates for each level."""

    sex: str
    levels: Floats
    ages: Ages
    mx: Floats

    def tables(self, e0: Floats) -> LifeTables:
        """Interpolate the logarithms of the rates between the levels on either side."""
        _check_range(e0, self.levels[0], self.levels[-1])
        log_mx = np.log(np.maximum(self.mx, 1e-12))
        if len(self.levels) == 1:
            return life_table.from_rates(self.ages, np.repeat(self.mx, len(e0), axis=0), self.sex)
        below = np.clip(np.searchsorted(self.levels, e0) - 1, 0, len(self.levels) - 2)
        lower, gap = log_mx[below], log_mx[below + 1] - log_mx[below]

        def at(weight: Floats) -> LifeTables:
            return life_table.from_rates(self.ages, np.exp(lower + weight[:, None] * gap), self.sex)

        return _with_life_expectancy(at, e0, start=0.5)


@dataclass(frozen=True)
class LogitStandard:
    """Brass's one-parameter system, which scales the standard's odds of dying by each age."""

    sex: str
    odds: Floats

    @classmethod
    def from_heligman_pollard(cls, row: Row) -> "LogitStandard":
        a, b, c, d, e, f, g, h = (row[name] for name in "abcdefgh")
        age = _STANDARD_AGES
        hump = d * np.exp(-e * np.log(np.maximum(age, 1e-9) / f) ** 2)
        odds_in_year = a ** ((age + b) ** c) + hump + g * h**age
        return cls(row["sex"], np.concatenate([[0], np.cumprod(1 + odds_in_year) - 1]))

    def tables(self, e0: Floats) -> LifeTables:
        _check_range(e0, *_STANDARD_RANGE)

        def at(alpha: Floats) -> LifeTables:
            lx = 1 / (1 + np.exp(2 * alpha[:, None]) * self.odds)
            qx = 1 - lx[:, 1:] / lx[:, :-1]
            ax = np.full_like(qx, 0.5)
            ax[:, 0] = life_table.child_years(qx[:, 0], self.sex)
            return life_table.from_rates(_STANDARD_AGES, qx / (1 - (1 - ax) * qx), self.sex)

        return _with_life_expectancy(at, e0, start=0.0)


# By family and sex. The family None is the built-in standard.
Models = dict[tuple[str | None, str], Family | LogitStandard]


def read_models(families: Iterable[Row], standards: Iterable[Row]) -> Models:
    """From the rows of int_life_table_families and of the seed mortality_standard."""
    models: Models = {
        (None, row["sex"]): LogitStandard.from_heligman_pollard(row) for row in standards
    }
    for row in families:
        models[row["family"], row["sex"]] = Family(
            row["sex"], np.array(row["levels"]), np.array(row["ages"]), np.array(row["mx"])
        )
    return models


def _check_range(e0: Floats, lowest: float, highest: float) -> None:
    if outside := [value for value in e0 if not lowest <= round(value, 9) <= highest]:
        raise Unreachable(
            f"the life expectancy {outside[0]:g} is outside the tables, "
            f"from {lowest:g} to {highest:g}. Correct it"
        )


def _with_life_expectancy(
    tables_at: Callable[[Floats], LifeTables], e0: Floats, start: float
) -> LifeTables:
    """Newton's method on every row at once, with steps of at most 1."""
    parameter, nudge = np.full(len(e0), start), 1e-5
    for _ in range(40):
        tables = tables_at(parameter)
        error = tables.e0 - e0
        if np.abs(error).max() < 1e-7:
            return tables
        slope = (tables_at(parameter + nudge).e0 - tables.e0) / nudge
        if not slope.all():
            break
        parameter = parameter - np.clip(error / slope, -1, 1)
    missed = e0[np.abs(error).argmax()]
    raise Unreachable(
        f"the model life tables do not give a life expectancy of {missed:g}. "
        "Check that their rates belong to their levels"
    )
