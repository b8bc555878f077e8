"""A small analysis with no survey, and copies of it that each lack or add an input."""

import pandas as pd

from costs.cost_support import AT_RISK

ANALYSIS = {
    "year": 2008,
    "share_women_15_49": 0.25,
    "share_women_15_44": 0.2,
    "abortions_per_1000_women": 20,
    "maternal_deaths_per_100000_births": 500,
    "deaths_per_100000_abortions": 1000,
    "infant_deaths_per_1000_births": 80,
    "neonatal_deaths_per_1000_births": 30,
    "maternal_dalys": 900,
    "abortion_dalys": 300,
    "perinatal_dalys": 6000,
    "indirect_cost_ratio": 0.5,
}
REGIONS = pd.DataFrame(
    [
        ["Hill", 40000, 1000, 500, 2000, 250, 0.3, None],
        ["Lake", 20000, 0, 0, 1000, 250, 0.25, 40],
    ],
    columns=[
        "region",
        "population",
        *AT_RISK,
        "births_per_1000_women_15_44",
        "share_births_unintended",
        "abortions_per_1000_women",
    ],
    dtype=object,
).to_dict("records")
METHODS = [
    {"method": "pill", "users": 3},
    {"method": "iud", "users": 1},
    {"method": "withdrawal", "users": 7, "failure_rate": 0.2},
]
COSTS = [
    {"service": "pill", "study": "A", "study_year": 1995, "direct_cost": 4},
    {"service": "pill", "study": "B", "study_year": 2008, "direct_cost": 10, "excluded_cost": 2},
    {"service": "iud", "study": "B", "study_year": 2008, "direct_cost": 12},
    {"service": "repair", "study": "B", "study_year": 2008, "direct_cost": 40},
    *(
        {
            "service": "delivery",
            "study": "A",
            "study_year": 1995,
            "facility": facility,
            "direct_cost": cost,
            "share_of_clients": share,
        }
        for facility, cost, share in [("clinic", 20, 0.75), ("hospital", 68, 0.25)]
    ),
]
CARE = [
    {"service": "delivery", "outcome": "birth", "share_treated": 0.5},
    {"service": "repair", "outcome": "abortion", "share_treated": 0.25},
]
DEFLATORS = [{"year": 1995, "deflator": 80}, {"year": 2008, "deflator": 100}]
SMALL = {
    "cost_analyses": [ANALYSIS],
    "analysis_regions": REGIONS,
    "analysis_methods": METHODS,
    "unit_costs": COSTS,
    "care_services": CARE,
    "price_deflators": DEFLATORS,
}
CASES = {
    "small": {},
    "one_region_lacks_abortions": {
        "cost_analyses": [ANALYSIS | {"abortions_per_1000_women": None}]
    },
    "no_abortion_deaths": {"cost_analyses": [ANALYSIS | {"deaths_per_100000_abortions": None}]},
    "no_indirect_costs": {"cost_analyses": [ANALYSIS | {"indirect_cost_ratio": None}]},
    "no_mix": {"analysis_methods": []},
    "no_iud_cost": {"unit_costs": [row for row in COSTS if row["service"] != "iud"]},
    "any_other": {
        "unit_costs": [
            row | {"service": "any_other"} if row["service"] == "iud" else row for row in COSTS
        ]
    },
    "no_care_cost": {"unit_costs": [row for row in COSTS if row["service"] != "repair"]},
    "no_share_of_women": {
        "cost_analyses": [ANALYSIS | {"share_women_15_49": None, "share_women_15_44": None}]
    },
    "no_deflator": {"price_deflators": DEFLATORS[1:]},
    "miscarriage_care": {"care_services": [*CARE, CARE[1] | {"outcome": "miscarriage"}]},
    "nobody_at_risk": {"analysis_regions": [REGIONS[1] | {"nonusers_at_risk": 0}]},
    "bare": {name: [] for name in SMALL}
    | {"cost_analyses": [{"year": 2008}], "analysis_regions": [{"region": "Hill"}]},
}
