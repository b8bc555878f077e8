"""Women's lives, a month at a time, all women at once.

Time is in months and the interview is at 0, so the past is negative. An event falls anywhere
within its month. All that follows from a conception is drawn at once, and may lie in the future.
"""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from fertility_warehouse.demo import parameters as p
from fertility_warehouse.demo.parameters import Intention, Outcome

# A recode has room for 20 outcomes, and the last may be twins.
_MOST_OUTCOMES = 19
_METHODS = pd.DataFrame(p.METHODS)
_UNPROTECTED = 1 - _METHODS["effectiveness"].to_numpy()
_STOPPING = _METHODS["stopping"].to_numpy()
_CHOICES = _METHODS[["choice_in_2000", "choice_in_2020"]].to_numpy()
_FECUNDABILITY = np.interp(
    np.arange(600) / 12, list(p.FECUNDABILITY), list(p.FECUNDABILITY.values()), left=0
)
_GESTATION = np.array([0, *(p.GESTATION[outcome] for outcome in Outcome)])


class Lives:
    """Each attribute has a value per woman. After `live`, it is her state at the interview."""

    def __init__(self, women: pd.DataFrame, year: int, rng: np.random.Generator) -> None:
        self.rng, self.year, self.count = rng, year, len(women)
        count, cohort = self.count, women["birth_year"].to_numpy()
        self.advantage = women["advantage"].to_numpy()
        self.born = -women["age_months"].to_numpy()

        wait = (p.median_years_at_union(self.advantage, cohort) * 12 - p.YOUNGEST_AGE).round()
        wait = np.ceil(wait * rng.lognormal(0, 0.5, count))
        grown = self.born + p.YOUNGEST_AGE
        never = rng.random(count) < p.NEVER_IN_UNION_SHARE
        self.first_union = np.where(never, np.inf, grown + wait)
        self.dating_from = grown + rng.gamma(5, 10, count)
        self.sterile_from = self.born + 12 * self._draw(p.STERILE_SHARE, count)
        self.fecundity = rng.gamma(6, 1 / 6, count)
        ideal = p.mean_ideal_children(self.advantage, cohort) + women["family_norm"].to_numpy()
        self.ideal_children = np.maximum(1, np.rint(ideal + rng.normal(0, 1.3, count)))
        self.wanted_gap = rng.gamma(6, 4.5, count)
        self.keenness = np.exp(0.55 * self.advantage + women["access"].to_numpy())

        self.in_union = np.zeros(count, bool)
        self.has_partner = np.zeros(count, bool)
        self.method = np.zeros(count, int)
        self.surviving_children = np.zeros(count, int)
        self.outcomes = np.zeros(count, int)
        self.first_sex = np.full(count, np.inf)
        self.last_sex = np.full(count, -np.inf)
        self.pregnant_until = np.full(count, -np.inf)
        self.abstains_until = np.full(count, -np.inf)
        self.amenorrhoeic_until = np.full(count, -np.inf)
        self.spacing_until = np.full(count, -np.inf)
        self._pregnancies: list[dict[str, np.ndarray]] = []

    def live(self) -> pd.DataFrame:
        """Run to the interview. Gives one row per pregnancy, in order of woman and time."""
        for month in range(int(self.born.min()) + p.YOUNGEST_AGE, 0):
            year = self.year + 0.5 + month / 12
            self._change_partners(month)
            self._change_methods(month, year)
            self._conceive(month, year, self._have_sex(month))
        pregnancies = pd.DataFrame(
            {
                name: np.concatenate([batch[name] for batch in self._pregnancies])
                for name in self._pregnancies[0]
            }
        ).sort_values(["woman", "conceived"], ignore_index=True)
        next_conceived = pregnancies.groupby("woman")["conceived"].shift(-1)
        weaned = next_conceived + p.WEANING_AFTER_CONCEPTION - pregnancies["ended"]
        pregnancies["breastfeeding"] = np.fmin(pregnancies["breastfeeding"], weaned)
        return pregnancies

    def wants_no_more(self) -> np.ndarray:
        return self.surviving_children >= self.ideal_children

    def wants_to_wait(self, month: int) -> np.ndarray:
        return (month < self.spacing_until) | ~self.in_union

    def _change_partners(self, month: int) -> None:
        chance = self.rng.random(self.count)
        remarries = (month > self.first_union) & (chance < p.REMARRIAGE)
        stays = self.in_union & (chance >= p.SEPARATION)
        self.in_union = stays | (~self.in_union & remarries) | (month == self.first_union)
        # The other end of the same draw, so that the two kinds of change do not coincide.
        keeps = self.has_partner & (chance < 1 - p.LOSING_A_PARTNER)
        finds = ~self.has_partner & (chance > 1 - p.FINDING_A_PARTNER)
        self.has_partner = ~self.in_union & (month >= self.dating_from) & (keeps | finds)

    def _change_methods(self, month: int, year: float) -> None:
        chance = self.rng.random(self.count)
        no_more = self.wants_no_more()
        needs = (self.in_union | self.has_partner) & (no_more | self.wants_to_wait(month))
        # It takes a woman some years to conclude that she can no longer conceive.
        needs &= month < self.sterile_from + 60
        free = (self.method == p.NO_METHOD) & (month >= self.abstains_until)
        free &= month >= self.pregnant_until
        rate = p.starting_a_method(year) * self.keenness
        rate *= np.where(month < self.amenorrhoeic_until, p.STARTING_WHILE_AMENORRHOEIC, 1)
        starts = np.flatnonzero(needs & free & (chance < rate))
        stops = (~needs | (chance < _STOPPING[self.method])) & (self.method != p.STERILIZATION)
        self.method[stops] = p.NO_METHOD

        progress = min(max((year - 2000) / 20, 0), 1)
        mix = (_CHOICES @ [1 - progress, progress]).cumsum()
        chosen = np.searchsorted(mix, self.rng.random(len(starts)) * mix[-1], side="right")
        chosen[(chosen == p.STERILIZATION) & ~no_more[starts]] = p.NO_METHOD
        self.method[starts] = chosen

    def _have_sex(self, month: int) -> np.ndarray:
        chance = p.SEX_IN_UNION * self.in_union + p.SEX_OUTSIDE_UNION * self.has_partner
        abstains = (self.pregnant_until < month + 1) & (self.abstains_until >= month + 1)
        has_sex = (self.rng.random(self.count) < chance) & ~abstains
        self.last_sex[has_sex] = month
        self.first_sex[has_sex & (self.first_sex > month)] = month
        return np.flatnonzero(has_sex)

    def _conceive(self, month: int, year: float, who: np.ndarray) -> None:
        chance = _FECUNDABILITY[month - self.born[who]] * self.fecundity[who]
        who = who[self.rng.random(len(who)) < chance * _UNPROTECTED[self.method[who]]]
        when = month + self.rng.random(len(who))
        able = (when >= self.amenorrhoeic_until[who]) & (when >= self.abstains_until[who])
        able &= (when < self.sterile_from[who]) & (self.outcomes[who] < _MOST_OUTCOMES)
        who, when = who[able], when[able]

        intention = np.where(self.wants_to_wait(month)[who], Intention.LATER, Intention.THEN)
        intention[self.wants_no_more()[who]] = Intention.NOT_AT_ALL
        pregnancy = self._course(self.advantage[who], intention, year)
        ended = when + _GESTATION[pregnancy["outcome"]]
        self._pregnancies.append(
            {"woman": who, "conceived": when, "ended": ended, "intention": intention, **pregnancy}
        )

        survivors = np.isinf(pregnancy["death_age"]).astype(int)
        survivors += np.isinf(pregnancy["twin_death_age"])
        self.method[who] = p.NO_METHOD
        self.outcomes[who] += 1 + pregnancy["twins"]
        self.surviving_children[who] += survivors
        self.pregnant_until[who] = ended
        self.amenorrhoeic_until[who] = ended + pregnancy["amenorrhoea"]
        delivers = pregnancy["outcome"] <= Outcome.STILLBIRTH
        self.spacing_until[who] = np.where(
            survivors > 0, ended + self.wanted_gap[who], self.spacing_until[who]
        )
        self.abstains_until[who[delivers]] = (ended + pregnancy["abstinence"])[delivers]

    def _course(
        self, advantage: np.ndarray, intention: np.ndarray, year: float
    ) -> dict[str, np.ndarray]:
        """How pregnancies end and what follows. A child who survives has an infinite death age."""
        rng, count = self.rng, len(advantage)
        loss, choice, twinning, *deaths = rng.random((5, count))
        outcome = np.full(count, Outcome.LIVE_BIRTH)
        outcome[loss < p.MISCARRIAGE_SHARE + p.STILLBIRTH_SHARE] = Outcome.STILLBIRTH
        outcome[loss < p.MISCARRIAGE_SHARE] = Outcome.MISCARRIAGE
        outcome[(intention != Intention.THEN) & (choice < p.ABORTION_SHARE)] = Outcome.ABORTION
        live = outcome == Outcome.LIVE_BIRTH
        twins = live & (twinning < p.TWIN_SHARE)

        risk = p.under_five_mortality(advantage, year) * np.where(twins, 2.5, 1)
        first, second = (
            np.where(born, np.where(draw < risk, self._draw(p.DEAD_BY_AGE, count), np.inf), 0)
            for born, draw in zip((live, twins), deaths, strict=True)
        )
        intended = rng.gamma(9, p.mean_breastfeeding(advantage, year) / 9)
        breastfeeding = np.minimum(intended, np.maximum(first, second))
        return {
            "outcome": outcome,
            "twins": twins,
            "death_age": first,
            "twin_death_age": second,
            "breastfeeding": breastfeeding,
            "amenorrhoea": p.SHORTEST_AMENORRHOEA + breastfeeding * rng.beta(2, 2.2, count),
            "abstinence": rng.gamma(1.5, p.mean_abstinence(advantage) / 1.5),
        }

    def _draw(self, share_by_value: Mapping[int, float], count: int) -> np.ndarray:
        """Values from a cumulative distribution that is linear between the given points."""
        shares, values = list(share_by_value.values()), list(share_by_value)
        return np.interp(self.rng.random(count), shares, values)
