"""A simulation as a DHS women's recode, in Stata's format."""

from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from fertility_warehouse.demo import dhs_labels as labels
from fertility_warehouse.demo.parameters import DAYS_IN_MONTH, Intention, Outcome
from fertility_warehouse.demo.simulation import Simulation

Columns = dict[str, Any]

# Preference: v602, v603, v605.
_PREFERENCES = {
    "soon": (1, 994, 1),
    "later": (1, 203, 2),
    "undecided": (2, np.nan, 4),
    "no_more": (3, np.nan, 5),
    "sterilized": (4, np.nan, 6),
    "infecund": (5, np.nan, 7),
}


def recode(simulation: Simulation, country: str = "XA", phase: int = 7) -> pd.DataFrame:
    """One row per woman. Phase 6 adds v626a, 7 adds b19, and 8 the pregnancy history."""
    women = simulation.women
    # Before DHS-8, the postpartum questions are about the last live birth.
    asked = Outcome.STILLBIRTH if phase >= 8 else Outcome.LIVE_BIRTH
    last = simulation.latest(simulation.outcomes[simulation.outcomes["outcome"] <= asked])
    columns = _background(women) | _reproduction(simulation, last) | _union_and_sex(women, last)
    columns |= _first_and_last_birth(simulation, phase) | _preferences(women, last, phase)
    numbers = dict(sorted(columns.items())) | _birth_history(simulation, phase)
    if phase >= 8:
        numbers |= _pregnancy_history(simulation)
    keys = zip(women["cluster"], women["household"], women["line"], strict=True)
    return pd.DataFrame(
        {
            "caseid": [f"{cluster:8}{household:4}{line:3}" for cluster, household, line in keys],
            "v000": f"{country}{phase}",
            **{name: _integers(values) for name, values in numbers.items()},
        }
    )


def write(table: pd.DataFrame, path: Path) -> None:
    """Write any rows and columns of a recode. The same table always gives the same bytes."""
    known = {
        name: labels.VARIABLES[stem]
        for name in table.columns
        if (stem := name.split("_")[0]) in labels.VARIABLES
    }
    table.to_stata(
        path,
        write_index=False,
        version=114,
        data_label="Simulated women of a fictional country",
        time_stamp=datetime(2000, 1, 1),
        variable_labels={name: label for name, (label, _) in known.items()},
        value_labels={name: dict(values.items()) for name, (_, values) in known.items() if values},
    )


def _integers(values: Any) -> pd.arrays.IntegerArray:
    """In the smallest of Stata's types, whose top codes mean missing."""
    numbers = np.asarray(values, float)
    missing = np.isnan(numbers)
    numbers = np.floor(np.where(missing, 0, numbers))
    top = np.abs(numbers).max()
    kind = np.int8 if top <= 100 else np.int16 if top <= 32_740 else np.int32
    return pd.arrays.IntegerArray(numbers.astype(kind), missing)


def _background(women: pd.DataFrame) -> Columns:
    residence = 2 - women["urban"]
    columns = {
        "v001": women["cluster"],
        "v002": women["household"],
        "v003": women["line"],
        "v005": (women["weight"] * 1e6).round(),
        "v006": (women["interview_cmc"] - 1) % 12 + 1,
        "v007": (women["interview_cmc"] - 1) // 12 + 1900,
        "v008": women["interview_cmc"],
        "v011": women["birth_cmc"],
        "v012": women["age_months"] // 12,
        "v015": np.ones(len(women)),
        "v020": np.zeros(len(women)),
        "v021": women["cluster"],
        "v022": women["stratum"],
        "v024": women["region"],
        "v025": residence,
        "v101": women["region"],
        "v102": residence,
        "v106": women["education"],
        "v130": women["religion"],
        "v131": women["ethnic_group"],
        "v135": 1 + women["is_visitor"],
        "v136": women["members"],
        "v190": women["wealth"],
        "v191": women["wealth_score"] * 1e5,
    }
    for name, (asset, kinds) in labels.ASSETS.items():
        codes = np.array(list(kinds))[women[asset]]
        columns[name] = np.where(women["is_visitor"], labels.not_resident_code(kinds), codes)
    return columns


def _still(last: pd.DataFrame, state: str) -> pd.Series:
    return last[state] > last["months_ago"]


def _time_since(months: Any) -> np.ndarray:
    """DHS's code for a length of time: 100 plus days, 300 plus months or 400 plus years."""
    return np.select(
        [months < 1, months < 12], [100 + months * DAYS_IN_MONTH, 300 + months], 400 + months / 12
    )


def _reproduction(simulation: Simulation, last: pd.DataFrame) -> Columns:
    women = simulation.women
    method = pd.DataFrame(labels.METHODS, index=["code", "label", "type"]).T.loc[women["method"]]
    menopausal = (women["preference"] == "infecund") & (women["age_months"] >= 40 * 12)
    since_period = women["months_pregnant"].fillna(women["interview_day"] * 0.9)
    return {
        "v201": women["children_ever_born"],
        "v213": women["is_pregnant"],
        "v214": women["months_pregnant"],
        "v215": np.select(
            [_still(last, "amenorrhoea"), menopausal], [995, 994], _time_since(since_period)
        ),
        "v218": women["living_children"],
        "v225": women["pregnancy_intention"],
        "v312": method["code"],
        "v313": method["type"],
        "v404": _still(simulation.latest(simulation.births), "breastfeeding"),
        "v405": _still(last, "amenorrhoea"),
        "v406": _still(last, "abstinence"),
    }


def _birth_times(births: pd.DataFrame, phase: int) -> pd.Series:
    """In months. From DHS-7, intervals are measured between days."""
    return births["ended"] if phase >= 7 else births["cmc"]


def _first_and_last_birth(simulation: Simulation, phase: int) -> Columns:
    women, births = simulation.women, simulation.births
    first = births.groupby("woman")["cmc"].min().reindex(women.index)
    interview = 0 if phase >= 7 else women["interview_cmc"]
    return {
        "v212": (first - women["birth_cmc"]) / 12,
        "v222": interview - _birth_times(simulation.latest(births), phase),
    }


def _union_and_sex(women: pd.DataFrame, last: pd.DataFrame) -> Columns:
    status = [women["in_union"], women["ever_in_union"]]
    months = women["months_since_sex"]
    days = np.floor(months * DAYS_IN_MONTH)
    age_at_first_sex = ((women["age_months"] + women["first_sex"]) / 12).fillna(0)
    return {
        "v501": np.select(status, [2 - women["is_formal"], 3 + women["is_formal"]], 0),
        "v502": np.select(status, [1, 2], 0),
        "v509": women["interview_cmc"] + women["first_union"],
        "v511": (women["age_months"] + women["first_union"]) / 12,
        "v512": -women["first_union"] / 12,
        "v525": age_at_first_sex,
        "v527": _time_since(months),
        "v528": np.where(months >= 1, 31, days),
        "v529": months,
        "v531": age_at_first_sex,
        "v536": np.select([months.isna(), days < 28, _still(last, "abstinence")], [0, 1, 2], 3),
    }


def _preferences(women: pd.DataFrame, last: pd.DataFrame, phase: int) -> Columns:
    codes = pd.DataFrame(_PREFERENCES, index=["v602", "v603", "v605"]).T.loc[women["preference"]]
    need = _unmet_need(women, last)
    return {
        **{name: codes[name] for name in codes.columns},
        "v613": women["ideal_children"].fillna(96),
        **dict.fromkeys(["v626", "v626a"] if phase >= 6 else ["v626"], need),
    }


def _unmet_need(women: pd.DataFrame, last: pd.DataFrame) -> np.ndarray:
    """The outline of DHS's definition. Infecundity is declared, not inferred from the history."""
    preference, months = women["preference"], women["months_since_sex"]
    limits = preference.isin(["no_more", "sterilized"])
    postpartum = _still(last, "amenorrhoea") & (last["months_ago"] < 24)
    intention = women["pregnancy_intention"].fillna(last["intention"].where(postpartum))
    rules: list[tuple[pd.Series, Any]] = [
        (women["method"] != "none", 3 + limits),
        (~women["in_union"] & months.isna(), 0),
        (~women["in_union"] & (months >= 1), 8),
        (intention == Intention.THEN, 7),
        (intention.notna(), intention - 1),
        (preference == "infecund", 9),
        (preference == "soon", 7),
    ]
    return np.select([when for when, _ in rules], [code for _, code in rules], 1 + limits)


def _wide(rows: pd.DataFrame, columns: Columns, women: int, slots: int, digits: int) -> Columns:
    """A column for each position in the history, the latest first."""
    position = rows.groupby("woman").cumcount().to_numpy()
    kept = position < slots
    wide: Columns = {}
    for name, values in columns.items():
        grid = np.full((slots, women), np.nan)
        grid[position[kept], rows["woman"].to_numpy()[kept]] = np.asarray(values, float)[kept]
        wide |= {f"{name}_{slot + 1:0{digits}}": grid[slot] for slot in range(slots)}
    return wide


def _birth_history(simulation: Simulation, phase: int) -> Columns:
    births, women = simulation.births, len(simulation.women)
    died = births["death_age"].mask(births["is_alive"])
    times = _birth_times(births, phase)
    # A twin's interval is from the delivery before, which is two rows on for the second-born.
    by_mother = times.groupby(births["woman"])
    before = by_mother.shift(-1).mask(births["multiple"] == 2, by_mother.shift(-2))
    history = {
        "bidx": births.groupby("woman").cumcount() + 1,
        "b0": births["multiple"],
        "b3": births["cmc"],
        "b4": 2 - births["is_boy"],
        "b5": births["is_alive"],
        "b6": np.select(
            [died < 1, died < 24], [100 + died * DAYS_IN_MONTH, 200 + died], 300 + died / 12
        ),
        "b7": died.mask(died >= 24, died // 12 * 12),
        "b10": np.ones(len(births)),
        "b11": times - before,
    }
    if phase >= 7:
        history["b19"] = births["months_ago"]
    recent = births[births["months_ago"] < (36 if phase >= 8 else 60)]
    maternity = {
        "m6": recent["amenorrhoea"].mask(_still(recent, "amenorrhoea"), 96),
        "m7": np.minimum(recent["amenorrhoea"], recent["months_ago"]),
        "m10": recent["intention"],
    }
    return _wide(births, history, women, 20, 2) | _wide(recent, maternity, women, 6, 1)


def _pregnancy_history(simulation: Simulation) -> Columns:
    outcomes = simulation.outcomes
    history = {
        "pidx": outcomes.groupby("woman").cumcount() + 1,
        "p0": outcomes["multiple"],
        "p3": outcomes["cmc"],
        "p19": outcomes["months_ago"],
        "p32": outcomes["outcome"],
    }
    return _wide(outcomes, history, len(simulation.women), 20, 2)
