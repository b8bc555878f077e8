"""A simulation as the women's, birth history and children's files of MICS6, in SPSS's format."""

from pathlib import Path

import numpy as np
import pandas as pd
import pyreadstat

from fertility_warehouse.demo import parameters as p
from fertility_warehouse.demo.parameters import Intention
from fertility_warehouse.demo.simulation import Simulation

NOT_INTERVIEWED_SHARE = 0.04

_YES_NO = {1: "YES", 2: "NO", 9: "NO RESPONSE"}
_LATER = {1: "LATER", 2: "NO MORE"}
_WISH = {1: "HAVE ANOTHER CHILD", 2: "NO MORE / NONE", 8: "UNDECIDED / DK"}
_RESULT = {1: "COMPLETED", 2: "NOT AT HOME", 3: "REFUSED"}
_EDUCATION = dict(enumerate(["Pre-primary or none", "Primary", "Secondary", "Higher"]))
_METHODS = {
    "A": ("female_sterilization", "Female sterilization"),
    "B": ("male_sterilization", "Male sterilization"),
    "C": ("iud", "IUD"),
    "D": ("injectable", "Injectables"),
    "E": ("implant", "Implants"),
    "F": ("pill", "Pill"),
    "G": ("male_condom", "Male condom"),
    "H": ("female_condom", "Female condom"),
    "L": ("periodic_abstinence", "Periodic abstinence / Rhythm"),
    "M": ("withdrawal", "Withdrawal"),
    "X": ("other_traditional", "Other"),
}
_VARIABLES: dict[str, tuple[str, dict]] = {
    "HH1": ("Cluster number", {}),
    "HH2": ("Household number", {}),
    "LN": ("Line number", {}),
    "HH6": ("Area", {1: "Urban", 2: "Rural"}),
    "HH7": ("Region", {code: region.name for code, region in enumerate(p.REGIONS, 1)}),
    "windex5": (
        "Wealth index quintile",
        dict(enumerate(["Poorest", "Second", "Middle", "Fourth", "Richest"], 1)),
    ),
    "religion": ("Religion of household head", dict(enumerate(p.RELIGIONS, 1))),
    "WM17": ("Result of woman's interview", _RESULT),
    "WM6M": ("Month of interview", {}),
    "WM6Y": ("Year of interview", {}),
    "WB4": ("Age of woman", {}),
    "WDOI": ("Date of interview women (CMC)", {}),
    "WDOB": ("Date of birth of woman (CMC)", {}),
    "WDOBLC": ("Date of birth of last child (CMC)", {}),
    "CEB": ("Children ever born", {}),
    "CSURV": ("Children surviving", {}),
    "MSTATUS": (
        "Marital/Union status of woman",
        {
            1: "Currently married/in union",
            2: "Formerly married/in union",
            3: "Never married/in union",
        },
    ),
    "DB2": ("Wanted last child then", _YES_NO),
    "DB4": ("Wanted child later or did not want more children", _LATER),
    "MN35": ("Menstrual period returned since the birth of child", _YES_NO),
    "MN36": ("Ever breastfeed", _YES_NO),
    "CP1": ("Currently pregnant", _YES_NO),
    "CP2": ("Currently using a method to avoid pregnancy", _YES_NO),
    **{
        f"CP4{letter}": (f"Current method: {label}", {letter: label.upper(), "?": "NO RESPONSE"})
        for letter, (_, label) in _METHODS.items()
    },
    "UN2": ("Wanted to get pregnant at that time", _YES_NO),
    "UN4": ("Wanted baby later or did not want more children", _LATER),
    "UN5": ("Would like another child after the one expected", _WISH),
    "UN7": ("Would like to have a child", {**_WISH, 3: "SAYS SHE CANNOT GET PREGNANT"}),
    "UN8U": ("How long to wait for a child (unit)", {1: "MONTHS", 2: "YEARS", 9: "SPECIAL"}),
    "UN8N": ("How long to wait for a child (number)", {93: "DOES NOT WANT TO WAIT"}),
    "SB2U": ("Time since last sex (unit)", {1: "DAYS", 2: "WEEKS", 3: "MONTHS", 4: "YEARS"}),
    "SB2N": ("Time since last sex (number)", {}),
    "welevel": ("Education", _EDUCATION),
    "wmweight": ("Women's sample weight", {}),
    "BHLN": ("Birth history line number", {}),
    "BH2": ("Twins", {1: "SINGLE", 2: "MULTIPLE"}),
    "BH3": ("Sex of child", {1: "BOY", 2: "GIRL"}),
    "BH4C": ("Date of birth of child (CMC)", {}),
    "BH5": ("Still alive", _YES_NO),
    "BH9C": ("Age at death months (imputed)", {}),
    "UF4": ("Mother / Caretaker's line number", {}),
    "UF17": ("Result of interview for children under 5", _RESULT),
    "CAGE": ("Age (months)", {}),
    "BD2": ("Child ever been breastfed", _YES_NO),
    "BD3": ("Child still being breastfed", _YES_NO),
    "melevel": ("Mother's education", _EDUCATION),
    "chweight": ("Children's sample weight", {}),
}
# Where an SPSS header says when the file was written.
_STAMP_OFFSET, _STAMP = 92, b"01 Jan 0000:00:00"


def tables(simulation: Simulation, seed: int) -> dict[str, pd.DataFrame]:
    """wm, bh and ch. Some women are not interviewed: they keep a row in wm, with no answers."""
    women = simulation.women
    interviewed = np.random.default_rng(seed).random(len(women)) >= NOT_INTERVIEWED_SHARE
    household = pd.DataFrame(
        {
            "HH1": women["cluster"],
            "HH2": women["household"],
            "LN": women["line"],
            "HH6": 2 - women["urban"],
            "HH7": women["region"],
            "windex5": women["wealth"],
            "religion": women["religion"],
        }
    )
    wm = household.assign(WM17=2 - interviewed).join(_answers(simulation)[interviewed])
    wm["wmweight"] = women["weight"] * interviewed / women["weight"][interviewed].mean()
    for letter, (method, _) in _METHODS.items():
        wm[f"CP4{letter}"] = np.where(interviewed & (women["method"] == method), letter, "")

    births = simulation.births[interviewed[simulation.births["woman"]]].iloc[::-1]
    births = births.sort_values("woman", kind="stable", ignore_index=True)
    mothers = wm.iloc[births["woman"]].reset_index(drop=True)
    bh = mothers[[*household.columns, "WDOI", "WDOB", "welevel", "wmweight"]].assign(
        BHLN=births.groupby("woman").cumcount() + 1,
        BH2=1 + (births["multiple"] > 0),
        BH3=2 - births["is_boy"],
        BH4C=births["cmc"],
        BH5=2 - births["is_alive"],
        BH9C=np.floor(births["death_age"].mask(births["is_alive"])),
    )
    ch = mothers[household.columns].assign(
        UF4=mothers["LN"],
        UF17=1,
        CAGE=np.floor(births["months_ago"]),
        BD2=pd.Series(1, births.index).where(births["months_ago"] < 36),
        BD3=(2 - births["is_breastfed"]).where(births["months_ago"] < 36),
        melevel=mothers["welevel"],
        chweight=mothers["wmweight"],
    )[births["is_alive"] & (births["months_ago"] < 60)]
    # Children are listed after the household's women.
    ch["LN"] = ch.groupby(["HH1", "HH2"]).cumcount() + women["line"].max() + 1
    return {"wm": wm, "bh": bh, "ch": ch}


def write(files: dict[str, pd.DataFrame], folder: Path) -> None:
    """The same tables always give the same bytes, so that a second load knows the files."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, table in files.items():
        path = folder / f"{name}.sav"
        known = {column: _VARIABLES[column] for column in table.columns}
        pyreadstat.write_sav(
            table,
            path,
            file_label="Simulated women of a fictional country",
            column_labels={column: label for column, (label, _) in known.items()},
            variable_value_labels={column: codes for column, (_, codes) in known.items() if codes},
            row_compress=True,
        )
        with path.open("r+b") as file:
            file.seek(_STAMP_OFFSET)
            file.write(_STAMP)


def _answers(simulation: Simulation) -> pd.DataFrame:
    women, last = simulation.women, simulation.latest(simulation.births)
    recent = last["months_ago"] < 24
    unintended = recent & (last["intention"] != Intention.THEN)
    return pd.DataFrame(
        {
            "WM6M": (women["interview_cmc"] - 1) % 12 + 1,
            "WM6Y": (women["interview_cmc"] - 1) // 12 + 1900,
            "WB4": women["age_months"] // 12,
            "WDOI": women["interview_cmc"],
            "WDOB": women["birth_cmc"],
            "WDOBLC": last["cmc"],
            "CEB": women["children_ever_born"],
            "CSURV": women["living_children"],
            "MSTATUS": np.select([women["in_union"], women["ever_in_union"]], [1, 2], 3),
            "DB2": (1 + unintended).where(recent),
            "DB4": (last["intention"] - 1).where(unintended),
            "MN35": (1 + (last["amenorrhoea"] > last["months_ago"])).where(recent),
            "MN36": pd.Series(1, women.index).where(recent),
            "CP1": 2 - women["is_pregnant"],
            "CP2": (1 + (women["method"] == "none")).mask(women["is_pregnant"]),
            **_preferences(women),
            **_last_sex(women["months_since_sex"]),
            "welevel": women["education"],
        }
    )


def _preferences(women: pd.DataFrame) -> dict[str, pd.Series]:
    preference, pregnant = women["preference"], women["is_pregnant"]
    wish = preference.map({"soon": 1, "later": 1, "no_more": 2, "infecund": 3, "undecided": 8})
    intention = women["pregnancy_intention"]
    return {
        "UN2": intention.clip(upper=2),
        "UN4": (intention - 1).where(intention > Intention.THEN),
        "UN5": wish.where(pregnant),
        "UN7": wish.mask(pregnant),
        "UN8U": preference.map({"soon": 9, "later": 2}),
        "UN8N": preference.map({"soon": 93, "later": 3}),
    }


def _last_sex(months: pd.Series) -> dict[str, np.ndarray]:
    days = months * p.DAYS_IN_MONTH
    units = [days < 7, months < 1, months < 12, months >= 12]
    return {
        "SB2U": np.select(units, [1, 2, 3, 4], np.nan),
        "SB2N": np.floor(np.select(units, [days, days / 7, months, months / 12], np.nan)),
    }
