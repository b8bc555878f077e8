"""A simulated survey: what each woman would answer, before any programme's codes."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from fertility_warehouse.demo import parameters as p
from fertility_warehouse.demo.households import sample_women
from fertility_warehouse.demo.lives import Lives
from fertility_warehouse.demo.parameters import Outcome


@dataclass(frozen=True)
class Simulation:
    """Times are in months from the interview. `woman` is a position in `women`."""

    women: pd.DataFrame
    # Every conception, with the full length of what follows it, even past the interview.
    pregnancies: pd.DataFrame
    # The pregnancies that have ended, a row for each twin, each woman's latest first.
    outcomes: pd.DataFrame

    @property
    def births(self) -> pd.DataFrame:
        return self.outcomes[self.outcomes["outcome"] == Outcome.LIVE_BIRTH]

    def latest(self, outcomes: pd.DataFrame) -> pd.DataFrame:
        """Each woman's latest of these outcomes; a row of nulls if she has none."""
        return outcomes.drop_duplicates("woman").set_index("woman").reindex(self.women.index)


def simulate(women: int, year: int, seed: int) -> Simulation:
    """Sample `women` aged 15-49, interviewed from March to August of `year`."""
    if women < 2:
        raise ValueError("A survey needs at least two women.")
    rng = np.random.default_rng([seed, year])
    sample = sample_women(women, year, rng)
    lives = Lives(sample, year, rng)
    pregnancies = lives.live()
    outcomes = _outcomes(sample, pregnancies, rng)
    answers = _answers(lives, pregnancies, outcomes, rng)
    return Simulation(pd.concat([sample, answers], axis=1), pregnancies, outcomes)


def _outcomes(
    women: pd.DataFrame, pregnancies: pd.DataFrame, rng: np.random.Generator
) -> pd.DataFrame:
    ended = pregnancies[pregnancies["ended"] < 0]
    twins = ended[ended["twins"]]
    rows = pd.concat(
        [
            ended.assign(multiple=ended["twins"].astype(int)),
            twins.assign(multiple=2, death_age=twins["twin_death_age"]),
        ]
    ).drop(columns=["twins", "twin_death_age"])
    rows = rows.sort_values(
        ["woman", "ended", "multiple"], ascending=[True, False, False], ignore_index=True
    )
    interview = (women["interview_cmc"] + women["interview_day"]).to_numpy()[rows["woman"]]
    rows["months_ago"] = -rows["ended"]
    rows["cmc"] = np.floor(interview + rows["ended"]).astype(int)
    rows["is_boy"] = rng.random(len(rows)) < p.BOYS_SHARE
    rows["is_alive"] = rows["death_age"] > rows["months_ago"]
    rows["is_breastfed"] = rows["is_alive"] & (rows["breastfeeding"] > rows["months_ago"])
    return rows


def _answers(
    lives: Lives, pregnancies: pd.DataFrame, outcomes: pd.DataFrame, rng: np.random.Generator
) -> pd.DataFrame:
    count = lives.count
    births = outcomes[outcomes["outcome"] == Outcome.LIVE_BIRTH]
    current = pregnancies[pregnancies["ended"] >= 0].set_index("woman").reindex(range(count))
    ever_in_union = lives.first_union < 0
    has_had_sex = lives.first_sex < 0
    return pd.DataFrame(
        {
            "in_union": lives.in_union,
            "ever_in_union": ever_in_union,
            "first_union": np.where(ever_in_union, lives.first_union, np.nan),
            "is_formal": rng.random(count) < 0.75,
            "first_sex": np.where(has_had_sex, lives.first_sex, np.nan),
            "months_since_sex": np.where(has_had_sex, -lives.last_sex - rng.random(count), np.nan),
            "method": np.array([method.name for method in p.METHODS])[lives.method],
            "children_ever_born": np.bincount(births["woman"], minlength=count),
            "living_children": np.bincount(births["woman"][births["is_alive"]], minlength=count),
            "is_pregnant": current["conceived"].notna(),
            "months_pregnant": np.ceil(-current["conceived"]),
            "pregnancy_intention": current["intention"],
            "ideal_children": np.where(rng.random(count) < 0.04, np.nan, lives.ideal_children),
            "preference": np.select(
                [
                    lives.method == p.STERILIZATION,
                    (lives.sterile_from < -60) & (lives.method == p.NO_METHOD) & ever_in_union,
                    lives.wants_no_more(),
                    rng.random(count) < 0.04,
                    lives.wants_to_wait(0),
                ],
                ["sterilized", "infecund", "no_more", "undecided", "later"],
                "soon",
            ),
            "is_visitor": rng.random(count) < 0.02,
        }
    )
