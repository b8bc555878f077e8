"""DHS's variables, by the part that each plays. models/staging/dhs/_sources.yml lists them all."""

from fertility_warehouse.programmes.connector import Table

WOMEN = Table(
    "dhs_women",
    {
        "result": "v015",
        "weight": "v005",
        "interview": "v008",
        "born": "v011",
        "age": "v012",
        "cluster": "v001",
        "sampling_unit": "v021",
        "stratum": "stratum",
        "region": "v024",
        "older_region": "v101",
        "parity": "v201",
        "union": "v502",
        "method": "v312",
        "pregnant": "v213",
        **{f"factor_{letter}": f"awfact{letter}" for letter in "turew"},
    },
    keys=(("caseid",), ("v024", "v001", "v002", "v003"), ("v001", "v002", "v003")),
)
BIRTHS = Table(
    "dhs_births", {"index": "bidx", "date": "b3", "months_from_days": "b19", "age_at_death": "b7"}
)
PREGNANCIES = Table("dhs_pregnancies", {"index": "pidx", "date": "p3", "months_from_days": "p19"})

_SINGLE = {"^(singl|simple|unic|uniq|sencill)": 0}
_BEFORE_LAST_BIRTH = "before last (birth|preg)|avant la derniere|antes del? (la )?ultim"
_NO_PERIOD = {"^hysterect": 993, "menopaus": 994, _BEFORE_LAST_BIRTH: 995, "^never menstr": 996}
_WITHIN_FOUR_WEEKS = r"^(within|in) (the )?(last )?(4|four) weeks"


def _in_units(**units: int) -> dict[str, int]:
    """DHS labels only the first of each unit, as in 101 "Days: 1"."""
    return {f"^{unit}s? {n}$": 100 * code + n for unit, code in units.items() for n in (0, 1)}


# The English labels are those of DHS's model survey; the others are our own wording, unverified.
LABEL_CODES = {
    "v015": {"^complet": 1},
    "v020": {"^(all|tod[ao]s|tou)": 0, "^ever|alguna vez|non celib": 1},
    "v044": {"not selected|(no|non|nao) selec": 0, "(and|y|et|e) (interv|entrev|enquet)": 1},
    "v215": _in_units(day=1, week=2, month=3, year=4) | {"^day of interv": 100} | _NO_PERIOD,
    "v226": _NO_PERIOD,
    "v302": {"^never": 0},
    "v302a": {"^(no|non|nao)$": 0},
    "v375a": {"^menopaus": 23},
    "v3a08d": {"^(no|non|nao)$": 0, "^(yes|oui|si|sim)$": 1},
    "v313": {"^(no|aucun|ningun|nenhum)": 0, "^fol[kc]": 1, "^tradi": 2, "^modern": 3},
    "v525": {"^(not|never) had": 0},
    "v527": _in_units(day=1, week=2, month=3, year=4)
    | {_WITHIN_FOUR_WEEKS: 995, _BEFORE_LAST_BIRTH: 996},
    "v528": {"^31 ": 31, _WITHIN_FOUR_WEEKS: 95, _BEFORE_LAST_BIRTH: 96},
    "v529": {_WITHIN_FOUR_WEEKS: 995, _BEFORE_LAST_BIRTH: 996},
    "v531": {"^(not|never) had": 0},
    "v536": {"^never had": 0, "^active": 1, "^not active.* not post": 3, "^not active": 2},
    "v603": _in_units(month=1, year=2) | {"^soon": 994},
    "b0": _SINGLE,
    "b10": {"^month year and day": 0, "^month and year": 1},
    "m6": {"^period not ret": 96, "^inconsist": 97, "^don t know": 98, "^missing": 99},
    "p0": _SINGLE,
}
