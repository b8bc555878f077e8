"""Need and mortality from a DHS recode's own variables, sharing nothing with the models."""

from itertools import pairwise

import numpy as np
import pandas as pd

# By v312. In the model survey 13 is lactational amenorrhoea and 17 another modern method.
FAILURE = {0: 0.4, 1: 0.065, 2: 0.017, 3: 0.024, 4: 0.15, 5: 0.103, 6: 0.005, 7: 0.0015, 8: 0.243}
FAILURE |= {9: 0.209, 10: 0.226, 11: 0.024, 13: 0.226, 14: 0.103, 15: 0.15, 17: 0.15}
TRADITIONAL = [8, 9, 10, 13]


def strict_need(woman):
    when = woman.v527
    recent_sex = 100 <= when <= 190 or 200 <= when <= 212 or 300 <= when <= 302
    if not (woman.v502 == 1 or recent_sex or woman.v528 <= 30 or woman.v529 < 3):
        return None
    if woman.v312 in (6, 7):
        return "limiting"
    if woman.v213 == 1:
        return {2: "spacing", 3: "limiting"}.get(woman.v225)
    if woman.v405 == 1 and woman.m10_1 in (1, 2, 3):
        return {2: "spacing", 3: "limiting"}.get(woman.m10_1)
    return {2: "spacing", 3: "spacing", 4: "spacing", 5: "limiting", 6: "limiting"}.get(woman.v605)


def classified(women):
    using = women.v312.between(1, 98)
    strict = pd.Series(map(strict_need, women.itertuples()), women.index, dtype=object)
    of_users = np.where(women.v605.isin([5, 6, 7]) | women.v312.isin([6, 7]), "limiting", "spacing")
    return women.assign(
        weight=women.v005 / 1e6,
        use=np.select([~using, women.v312.isin(TRADITIONAL)], ["unmet", "traditional"], "modern"),
        study_strict=strict,
        study=strict.where(~using, of_users),
        programme=women.v626a.map({1: "spacing", 2: "limiting", 3: "spacing", 4: "limiting"}),
        failure=women.v312.where(using, 0).map(FAILURE),
    )


def mortality(women, window):
    """Chances of dying by 1, 12 and 60 months, from DHS's three cohorts of each age segment."""
    born, died = (women.filter(regex=f"^{name}_").to_numpy(float) for name in ("b3", "b7"))
    end, weight = women[["v008"]].to_numpy(float), women[["v005"]].to_numpy(float)
    start, limits, alive, dead_by = end - window, [0, 1, 3, 6, 12, 24, 36, 48, 60], 1, {}
    for low, high in pairwise(limits):
        early = (start - high <= born) & (born < start - low)
        whole = (start - low <= born) & (born < end - high)
        late = (end - high <= born) & (born < end - low)
        deaths = weight * ((low <= died) & (died < high)) * (early / 2 + whole + late)
        entered = weight * ~(died < low) * (early / 2 + whole + late / 2)
        alive *= 1 - deaths.sum() / entered.sum()
        dead_by[high] = 1 - alive
    return [dead_by[1], dead_by[12], dead_by[60]]
