"""The model survey as the files that these tests load."""

import numpy as np
import pandas as pd

ETHIOPIAN_OFFSET = 92


def without_classes_of_need(women):
    """As an Ethiopian survey, dated in that calendar, which has no v626a."""
    women = women.drop(columns="v626a").assign(v000="ET6", v007=2007)
    dates = ["v008", "v011", "v017", "v509", *women.filter(regex="^b3_")]
    return women.assign(**{name: women[name] - ETHIOPIAN_OFFSET for name in dates})


def five_years_earlier(women):
    """The same lives as an earlier survey would have found them. Its oldest women are 44."""
    interview = women.v008 - 60
    births = women.filter(regex="^b3_").to_numpy()
    latest_first = -np.sort(-np.where(births <= interview.to_numpy()[:, None], births, np.nan))
    history = pd.DataFrame(latest_first, columns=women.filter(regex="^b3_").columns)
    earlier = women[["v000", "v001", "v005", "v011", "v025"]].assign(v008=interview).join(history)
    return earlier[earlier.v008 - earlier.v011 >= 180]


def as_mics6(women):
    """wm.sav, with MICS6's names and codes for the answers that decide unmet need."""
    pregnant, is_recent = women.v213 == 1, women.v008 - women.b3_01 < 24
    asked_of_wishes = ~pregnant & (women.v605 != 6)
    methods = dict(zip("ABCDEFGHIJKLM", [6, 7, 2, 3, 11, 1, 5, 14, 4, 15, 13, 8, 9], strict=True))
    letter = women.v312.map({code: it for it, code in methods.items()} | {0: ""}).fillna("X")
    yes_then, later_or_never = {1: 1, 2: 2, 3: 2, 9: 9}, {2: 1, 3: 2}
    return pd.DataFrame(
        {
            "HH1": women.v001,
            "HH2": women.index + 1,
            "LN": 1,
            "WM17": 1,
            "wmweight": women.v005 / 1e6,
            "WDOI": women.v008,
            "WDOB": women.v011,
            "WDOBLC": women.b3_01,
            "WDOM": women.v509,
            "MSTATUS": women.v502.replace(0, 3),
            "CP1": np.where(pregnant, 1, 2),
            "CP2": pd.Series(np.where(letter == "", 2, 1)).mask(pregnant),
            "CP3": pd.Series(np.where(women.v302a > 0, 1, 2)).where(letter == ""),
            **{f"CP4{it}": letter.where(letter == it, "") for it in [*methods, "X"]},
            "MN35": women.m6_1.map({96: 2, 97: 9, 99: 9}).fillna(1).where(is_recent),
            "DB2": women.m10_1.map(yes_then).where(is_recent),
            "DB4": women.m10_1.map(later_or_never).where(is_recent),
            "UN2": women.v225.map(yes_then),
            "UN4": women.v225.map(later_or_never),
            "UN7": women.v605.map({1: 1, 2: 1, 3: 1, 4: 8, 5: 2, 7: 3, 9: 9}).where(
                asked_of_wishes
            ),
            "UN8U": women.v605.map({1: 9, 2: 2, 3: 9}).where(asked_of_wishes),
            "UN8N": women.v605.map({1: 93, 2: 3, 3: 98}).where(asked_of_wishes),
            "UN12B": np.where(women.v3a08d == 1, "B", ""),
            "UN14U": women.v215 // 100,
            "UN14N": women.v215.replace({994: 993, 995: 994, 996: 995}) % 100,
            "SB2U": women.v527.replace(996, 401) // 100,
            "SB2N": women.v527.replace(996, 401) % 100,
        }
    )
