"""Who is sampled: clusters, households and the women in them, before their lives are simulated."""

import numpy as np
import pandas as pd

from fertility_warehouse.demo import parameters as p

# The living standard above which a household tends to have each thing, or each better kind of it.
ASSETS = {
    "water": (-1.0, 0.0, 1.0, 2.0),
    "toilet": (-1.2, 0.4, 2.1),
    "floor": (0.6, 2.4),
    "walls": (0.0, 1.3),
    "roof": (-0.3, 2.7),
    "fuel": (1.0, 2.5),
    "electricity": (1.2,),
    "radio": (-0.3,),
    "television": (1.5,),
    "refrigerator": (2.3,),
    "bicycle": (0.7,),
    "motorcycle": (1.9,),
    "car": (3.0,),
    "telephone": (3.2,),
}


def sample_women(count: int, year: int, rng: np.random.Generator) -> pd.DataFrame:
    """One row per woman, in order of cluster and household."""
    clusters = _clusters(max(2, round(count / p.WOMEN_PER_CLUSTER)), year, rng)
    cluster = np.sort(np.arange(count) % len(clusters))
    starts_household = (rng.random(count) < 0.78) | (np.diff(cluster, prepend=-1) > 0)
    households = _households(clusters.iloc[cluster[starts_household]], year, rng)
    women = households.iloc[starts_household.cumsum() - 1].reset_index(drop=True)
    women["line"] = women.groupby(["cluster", "household"]).cumcount() + 2
    women["members"] += women.groupby(["cluster", "household"])["line"].transform("max")
    women["weight"] /= women["weight"].mean()

    ages = np.arange(15 * 12, 50 * 12)
    growing = np.exp(-0.034 * ages / 12)
    women["age_months"] = rng.choice(ages, count, p=growing / growing.sum())
    women["birth_cmc"] = women["interview_cmc"] - women["age_months"]
    women["birth_year"] = 1900 + (women["birth_cmc"] - 1) // 12
    # How much of the month had passed at the interview.
    women["interview_day"] = rng.random(count)

    schooling = 0.6 * women["standard"] + 0.035 * (women["birth_year"] - 1980)
    education = np.digitize(schooling + rng.normal(0, 0.8, count), [-0.7, 0.9, 2.3])
    women["education"] = np.minimum(education, np.where(women["age_months"] < 19 * 12, 2, 3))
    women["advantage"] = 0.45 * (women["education"] - 1) + 0.4 * women["standard"]
    return women


def _clusters(count: int, year: int, rng: np.random.Generator) -> pd.DataFrame:
    """Small regions and towns are oversampled, and the weights undo it."""
    regions = pd.DataFrame(p.REGIONS)
    urban_share = regions["urban_share"].to_numpy()
    split = np.column_stack([1 - urban_share, urban_share])
    population = (regions[["population_share"]].to_numpy() * split).ravel()
    effort = split * [1, p.URBAN_OVERSAMPLING]
    sampled = (effort / effort.sum(axis=1, keepdims=True)).ravel() / len(regions)
    stratum = np.searchsorted(sampled.cumsum(), (np.arange(count) + rng.random()) / count)
    region, urban = np.divmod(stratum, 2)
    development = regions["development"].to_numpy()[region]
    return pd.DataFrame(
        {
            "cluster": np.arange(1, count + 1),
            "stratum": stratum + 1,
            "region": region + 1,
            "urban": urban == 1,
            "weight": population[stratum] / sampled[stratum] * rng.lognormal(0, 0.25, count),
            "interview_cmc": (year - 1900) * 12 + rng.integers(3, 9, count),
            "standard": development + 1.2 * urban - 0.3 + rng.normal(0, 0.45, count),
            # What neighbours share beyond their living standard.
            "access": rng.normal(0, 0.45, count),
            "family_norm": rng.normal(0, 0.5, count),
            "religion": _religions(region, rng),
            "ethnic_group": (region + (rng.random(count) < 0.3)) % len(p.ETHNIC_GROUPS) + 1,
        }
    )


def _religions(region: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    shares = np.cumsum([each.religion_shares for each in p.REGIONS], axis=1)[region, :-1]
    return (rng.random((len(region), 1)) > shares).sum(axis=1) + 1


def _households(places: pd.DataFrame, year: int, rng: np.random.Generator) -> pd.DataFrame:
    homes = places.reset_index(drop=True)
    count = len(homes)
    homes["household"] = homes.groupby("cluster").cumcount() + 1
    homes["members"] = rng.poisson(2.8, count)
    homes["standard"] += rng.normal(0, 0.6, count)
    own_religion = _religions(homes["region"].to_numpy() - 1, rng)
    homes["religion"] = np.where(rng.random(count) < 0.5, homes["religion"], own_religion)

    means = homes["standard"].to_numpy() + 0.04 * (year - 2010)
    for asset, thresholds in ASSETS.items():
        homes[asset] = np.digitize(means + rng.normal(0, 0.7, count), thresholds)
    score = homes[list(ASSETS)].sum(axis=1) + rng.normal(0, 0.2, count)
    homes["wealth_score"] = (score - score.mean()) / score.std()
    ranked = homes.sort_values("wealth_score")["weight"]
    homes["wealth"] = (5 * (ranked.cumsum() - ranked / 2) / ranked.sum()).astype(int) + 1
    return homes
