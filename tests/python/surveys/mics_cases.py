"""Rewrites of the model survey in MICS5's layout. Each takes copies of wm, bh and ch, by name."""

import numpy as np

CASES = {}
# The cases that keep breakdowns other than residence and region.
SOCIAL_BREAKDOWNS = {
    **dict.fromkeys(["mics5", "mics4", "mics6"], ("education", "wealth")),
    **dict.fromkeys(["odd_mics", "mixed_education"], ("education",)),
}


def case(function):
    CASES[function.__name__] = function
    return function


@case
def mics5(files):
    pass


@case
def mics4(files):
    files["ch"].rename({"BD2": "BF1", "BD3": "BF2"})
    files["bh"].rename({"BH4C": "CCDOB"})
    women = files["wm"]
    women.reverse("HH6", [1, 2], "Urbain|Rural")
    women.reverse("MN23", [1, 2], "Oui|Non")
    women.reverse("welevel", [1, 2, 3, 4], "Aucun|Primaire|Secondaire 1er cycle|Supérieur")


@case
def mics6(files):
    women, children = files["wm"], files["ch"]
    methods = {name: name.replace("CP3", "CP4") for name in women.rows if name.startswith("CP3")}
    women.rename({"WM7": "WM17", "MN23": "MN35", "WM4": "WM3", **methods})
    children.rename({"UF9": "UF17", "UF6": "UF4"})
    # In this round these names are other questions.
    women.rows = women.rows.assign(CP3=1.0, MN23=2.0)
    for file, name in ((women, "welevel"), (children, "melevel")):
        file.rows[name] -= 1
        file.labels[name] = dict(enumerate(["Pre-primary or none", "Primary", "Lower secondary"]))
        file.labels[name][3] = "Higher"
    # The real files label each method's column, and not its letter.
    for name in methods.values():
        women.titles[name] = f"Current method: {women.labels.pop(name)[name[-1]]}"


@case
def women_only(files):
    del files["bh"], files["ch"]


@case
def odd_mics(files):
    women = files["wm"]
    del women.labels["welevel"], women.labels["CP3N"]
    women.rows.loc[women.rows["CP3D"] == "D", "CP3G"] = "G"
    women.rows.loc[women.rows["CP3F"] == "F", ["CP3F", "CP3N"]] = ["", "N"]
    women.rows["wmweight"] *= 1234


@case
def mixed_education(files):
    files["wm"].labels["welevel"][1] = "Non-standard curriculum"
    files["wm"].labels["welevel"][2] = "None/Primary"
    files["wm"].rows["MN23"] = np.nan


@case
def short_ever_married_mics(files):
    women = files["wm"].rows
    women["MSTATUS"] = women["MSTATUS"].replace(3, 2)
    women.loc[::2, "MN23"] = np.nan
    files["ch"].rows.loc[::2, "BD3"] = np.nan
