"""The models again, in NumPy, straight from a DHS recode: one woman a row, and no sums by cluster.

A replicate is the same calculation with one cluster's weights set to zero.
"""

import numpy as np

EFFECTIVENESS = {
    **{1: 0.935, 2: 0.983, 3: 0.976, 5: 0.897, 6: 0.995, 7: 0.9985},
    **{8: 0.757, 9: 0.791, 10: 0.774, 11: 0.976, 13: 0.774},
    **{4: 0.85, 14: 0.897, 15: 0.85, 17: 0.85},
}
FECUNDITY = np.array([511, 682, 641, 549, 414, 205, 59]) / 1000
FECUND = np.array([0.98, 0.98, 0.97, 0.96, 0.89, 0.75, 0.48])
FECUNDITY_2015 = np.array([679, 631, 588, 514, 380, 192, 60]) / 1000
ADJUSTMENT_2015 = np.array([0.62, 0.81, 0.99, 1.08, 1.14, 1.26, 1.62])


class Survey:
    def __init__(self, women):
        self.women = women
        self.weight = women["v005"].to_numpy() / 1e6
        self.cluster = women["v021"].to_numpy()
        self.interview = women[["v008"]].to_numpy(float)
        self.born = women[["v011"]].to_numpy(float)
        self.age = self._by_band(self.interview, True)
        self.years = self._by_band(self.interview - np.arange(1, 37), True) / 12
        self.births = self._in_window(self._history("b3"), True)

        if "p32_01" in women:
            dates, outcomes = self._history("p3"), self._history("p32")
            self.abortions = self._in_window(dates, outcomes == 4)
            months = np.where(outcomes <= 2, self._history("p19"), np.nan)
            self.first_midpoint = 1
        else:
            self.abortions = 0 * self.births
            months = self.interview - self._history("b3")
            self.first_midpoint = 0.75
        self.insusceptible = ((women["v405"] == 1) | (women["v406"] == 1)).to_numpy()
        self.deliveries, self.latest = np.zeros((2, len(women), 18))
        for row, own in enumerate(months):
            for order, month in enumerate(sorted(set(own[own < 36]))):
                self.deliveries[row, int(month // 2)] += 1
                self.latest[row, int(month // 2)] += order == 0

        self.in_union = (women["v502"] == 1).to_numpy()
        self.user = (women["v312"] > 0).to_numpy()
        self.protection = np.array([EFFECTIVENESS[code] if code else 0 for code in women["v312"]])
        pregnant_or_active = ((women["v213"] == 1) | (women["v528"] <= 30)).to_numpy()
        self.exposed = self.in_union | self.user | self.insusceptible | pregnant_or_active

    def _history(self, stem):
        return self.women.filter(regex=f"^{stem}_").to_numpy(float)

    def _by_band(self, dates, counts):
        band = np.floor((dates - self.born - 180) / 60)
        return np.stack([((band == k) & counts).sum(axis=1) for k in range(7)], axis=1)

    def _in_window(self, dates, counts):
        ago = self.interview - dates
        return self._by_band(dates, (ago >= 1) & (ago <= 36) & counts)

    def indices(self, weight, model="aggregate", abortion_rate=None):
        def by_age(values):
            return (weight * values) @ self.age

        f = weight @ self.births / (weight @ self.years)
        tfr = 5 * f.sum()
        if abortion_rate is None:
            abortion_rate = 5 * (weight @ self.abortions / (weight @ self.years)).sum()
        p = (weight * self.insusceptible) @ self.latest / (weight @ self.deliveries)
        i = self.first_midpoint * (1 + 2 * p[0]) + 2 * p[1:].sum()
        m = by_age(self.in_union) / by_age(1)
        u = by_age(self.in_union & self.user).sum() / by_age(self.in_union).sum()
        protected = by_age(self.in_union * self.protection)
        averted, cc_by_age, tf = 0.4 * (1 + u), None, 15.3

        if model == "aggregate":
            g = f / m
            g[0] = 0.75 * g[1]
            cm, cc = f.sum() / g.sum(), 1 - 1.08 * protected.sum() / by_age(self.in_union).sum()
        else:
            if model == "age_specific":
                ff, cc_by_age = FECUNDITY, 1 - protected / by_age(self.in_union) / FECUND
            else:
                ff, m = FECUNDITY_2015, by_age(self.exposed) / by_age(1)
                use = by_age(self.user) / by_age(self.exposed)
                overlap = by_age(self.user & self.insusceptible) / by_age(self.exposed)
                e = by_age(self.protection) / by_age(self.user)
                cc_by_age = 1 - ADJUSTMENT_2015 * (use - overlap) * e
                averted = 14 / (18.5 + i)
            cm = np.average(m, weights=cc_by_age * ff)
            cc, tf = np.average(cc_by_age, weights=ff), 5 * ff.sum()

        ci, ca = 20 / (18.5 + i), tfr / (tfr + averted * abortion_rate)
        ever = (self.women["v502"] > 0).to_numpy()
        childless = by_age(ever & (self.women["v201"] == 0).to_numpy())[6] / by_age(ever)[6]
        return {
            **{"cm": cm, "cc": cc, "ci": ci, "ca": ca, "cs": (7.63 - 11 * childless) / 7.3},
            "tfr_observed": tfr,
            "tf_implied": tfr / (cm * cc * ci * ca),
            "tfr_model": tf * cm * cc * ci * ca,
            "cm_by_age": m,
            "cc_by_age": cc_by_age,
        }

    def jackknife_variance(self, statistic):
        """Of `statistic(weights)`, dropping each cluster in turn."""
        clusters = np.unique(self.cluster)
        replicates = np.array([statistic(self.weight * (self.cluster != c)) for c in clusters])
        k = len(clusters)
        return (k - 1) / k * ((replicates - statistic(self.weight)) ** 2).sum(axis=0)


def births_averted(found):
    """Wang's split, among marriage, contraception, postpartum infecundability and abortion."""
    indices = np.array([found[name] for name in ("cm", "cc", "ci", "ca")])
    gap = found["tfr_model"] / indices.prod() - found["tfr_model"]
    return gap * np.log(indices) / np.log(indices).sum()


def contributions(before, after):
    """Of marriage, contraception, postpartum, abortion and the residual to the change in TFR."""
    first, second = before["tfr_observed"], after["tfr_observed"]
    mean = (second - first) / np.log(second / first)
    factors = ("cm", "cc", "ci", "ca", "tf_implied")
    return np.array([mean * np.log(after[name] / before[name]) for name in factors])
