"""Prevalence and treatment over time, back to the epidemic's start. Year 2000.0 is 1 July 2000."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from fertility_warehouse.demography.arrays import Floats, Row


@dataclass(frozen=True)
class Line:
    """Straight between its points, and level outside them."""

    years: Floats
    values: Floats

    def at(self, year: float) -> float:
        return float(np.interp(year, self.years, self.values))


@dataclass(frozen=True)
class HivPath:
    prevalence: Line
    art_coverage: Line
    pmtct_coverage: Line

    @classmethod
    def of(cls, run: Row, rates: Sequence[Row], parameters: Mapping[str, float]) -> "HivPath":
        """From the rates of the run's steps, and whatever it gives for earlier years."""
        step = run["step_years"]

        def known(name: str) -> dict[float, float]:
            earlier = run["schedules"].get(name, {"year": [], "value": []})
            points = dict(zip(earlier["year"], earlier["value"], strict=True))
            return dict(sorted(points.items())) | {row["year"]: row[name] for row in rates}

        def coverage(name: str) -> Line:
            """A step's coverage is that of its middle. Before the first, it has risen evenly."""
            points = known(name)
            years = np.array(list(points)) + step / 2
            began = min(parameters["treatment_start_year"], years[0] - step)
            return Line(np.append(began, years), np.array([0, *points.values()]))

        prevalence = known("hiv_prevalence")
        prevalence[rates[-1]["year"] + step] = rates[-1]["next_hiv_prevalence"]
        return cls(
            _from_nothing(prevalence, parameters["start_year"]),
            coverage("art_coverage"),
            coverage("pmtct_coverage"),
        )


def _from_nothing(points: Mapping[float, float], start: float) -> Line:
    """Lead up to the points by a cubic that starts level at zero, and meets their first slope."""
    years, values = np.array(list(points)), np.array(list(points.values()))
    span = max(years[0] - start, 1)
    passed = np.arange(span) / span
    slope = span * (values[1] - values[0]) / (years[1] - years[0])
    # Beyond these slopes the cubic would go below zero, or far above anything that is given.
    slope = np.clip(slope, -3 * values[0], 3 * values[0])
    earlier = values[0] * passed**2 * (3 - 2 * passed) + slope * passed**2 * (passed - 1)
    return Line(np.append(years[0] - span * (1 - passed), years), np.append(earlier, values))
