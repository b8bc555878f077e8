"""The labels of a simulated DHS recode. Codes follow DHS's standard recode."""

from fertility_warehouse.demo import parameters as p

Labels = dict[int, str]


def _from(first: int, *labels: str) -> Labels:
    return dict(enumerate(labels, first))


NOT_RESIDENT = "Not a dejure resident"
_YES_NO = _from(0, "No", "Yes")
_REGIONS = _from(1, *(region.name for region in p.REGIONS))
_RESIDENCE = _from(1, "Urban", "Rural")
_UNMET_NEED = {
    0: "Never had sex",
    1: "Unmet need for spacing",
    2: "Unmet need for limiting",
    3: "Using for spacing",
    4: "Using for limiting",
    7: "No unmet need",
    8: "Not married and no sex in last 30 days",
    9: "Infecund, menopausal",
}

# Method: code, label, and the code of its type.
METHODS = {
    "none": (0, "Not using", 0),
    "pill": (1, "Pill", 3),
    "iud": (2, "IUD", 3),
    "injectable": (3, "Injections", 3),
    "male_condom": (5, "Male condom", 3),
    "female_sterilization": (6, "Female sterilization", 3),
    "periodic_abstinence": (8, "Periodic abstinence", 2),
    "withdrawal": (9, "Withdrawal", 2),
    "implant": (11, "Implants/Norplant", 3),
}

# Variable: the asset, and its codes from the poorest kind to the best.
ASSETS: dict[str, tuple[str, Labels]] = {
    "v113": (
        "water",
        {
            43: "River/dam/lake",
            32: "Unprotected well",
            21: "Tube well or borehole",
            13: "Public tap/standpipe",
            11: "Piped into dwelling",
        },
    ),
    "v116": (
        "toilet",
        {
            31: "No facility/bush/field",
            23: "Pit latrine without slab/open pit",
            22: "Pit latrine with slab",
            11: "Flush to piped sewer system",
        },
    ),
    "v119": ("electricity", _YES_NO),
    "v120": ("radio", _YES_NO),
    "v121": ("television", _YES_NO),
    "v122": ("refrigerator", _YES_NO),
    "v123": ("bicycle", _YES_NO),
    "v124": ("motorcycle", _YES_NO),
    "v125": ("car", _YES_NO),
    "v127": ("floor", {11: "Earth, sand", 34: "Cement", 33: "Ceramic tiles"}),
    "v128": ("walls", {21: "Bamboo with mud", 33: "Bricks", 31: "Cement"}),
    "v129": ("roof", {12: "Thatch/palm leaf", 31: "Metal", 34: "Ceramic tiles"}),
    "v153": ("telephone", _YES_NO),
    "v161": ("fuel", {8: "Wood", 7: "Charcoal", 2: "LPG"}),
}


def not_resident_code(labels: Labels) -> int:
    return 7 if labels == _YES_NO else 97


# Variable, less any index: its label and those of its values.
VARIABLES: dict[str, tuple[str, Labels]] = {
    "caseid": ("Case identification", {}),
    "v000": ("Country code and phase", {}),
    "v001": ("Cluster number", {}),
    "v002": ("Household number", {}),
    "v003": ("Respondent's line number", {}),
    "v005": ("Women's individual sample weight (6 decimals)", {}),
    "v006": ("Month of interview", {}),
    "v007": ("Year of interview", {}),
    "v008": ("Date of interview (CMC)", {}),
    "v011": ("Date of birth (CMC)", {}),
    "v012": ("Respondent's current age", {}),
    "v015": ("Result of individual interview", {1: "Completed"}),
    "v020": ("Ever-married sample", _from(0, "All woman sample", "Ever married sample")),
    "v021": ("Primary sampling unit", {}),
    "v022": ("Sample strata for sampling errors", {}),
    "v024": ("Region", _REGIONS),
    "v025": ("Type of place of residence", _RESIDENCE),
    "v101": ("Region", _REGIONS),
    "v102": ("Type of place of residence", _RESIDENCE),
    "v106": (
        "Highest educational level",
        _from(0, "No education", "Primary", "Secondary", "Higher"),
    ),
    **{
        name: (f"Household: {asset}", {**labels, not_resident_code(labels): NOT_RESIDENT})
        for name, (asset, labels) in ASSETS.items()
    },
    "v130": ("Religion", _from(1, *p.RELIGIONS)),
    "v131": ("Ethnicity", _from(1, *p.ETHNIC_GROUPS)),
    "v135": ("Usual resident or visitor", _from(1, "Usual resident", "Visitor")),
    "v136": ("Number of household members", {}),
    "v190": ("Wealth index", _from(1, "Poorest", "Poorer", "Middle", "Richer", "Richest")),
    "v191": ("Wealth index factor score (5 decimals)", {}),
    "v201": ("Total children ever born", {}),
    "v212": ("Age of respondent at 1st birth", {}),
    "v213": ("Currently pregnant", _from(0, "No or unsure", "Yes")),
    "v214": ("Duration of current pregnancy", {}),
    "v215": ("Time since last menstrual period", {994: "In menopause", 995: "Before last birth"}),
    "v218": ("Number of living children", {}),
    "v222": ("Last birth to interview (months)", {}),
    "v225": ("Current pregnancy wanted", _from(1, "Then", "Later", "Not at all")),
    "v312": ("Current contraceptive method", {code: text for code, text, _ in METHODS.values()}),
    "v313": (
        "Current use by method type",
        _from(0, "No method", "Folkloric method", "Traditional method", "Modern method"),
    ),
    "v404": ("Currently breastfeeding", _YES_NO),
    "v405": ("Currently amenorrheic", _YES_NO),
    "v406": ("Currently abstaining", _YES_NO),
    "v501": (
        "Current marital status",
        _from(0, "Never in union", "Married", "Living with partner", "Widowed", "Divorced"),
    ),
    "v502": (
        "Currently/formerly/never in union",
        _from(0, "Never in union", "Currently in union", "Formerly in union"),
    ),
    "v509": ("Date of first cohabitation (CMC)", {}),
    "v511": ("Age at first cohabitation", {}),
    "v512": ("Years since first cohabitation", {}),
    "v525": ("Age at first sex", {0: "Not had sex"}),
    "v527": ("Time since last sex", {100: "<1 day ago"}),
    "v528": ("Time since last sex (in days)", {31: "31+ days"}),
    "v529": ("Time since last sex (in months)", {}),
    "v531": ("Age at first sex (imputed)", {0: "Not had sex"}),
    "v536": (
        "Recent sexual activity",
        {
            0: "Never had sex",
            1: "Active in last 4 weeks",
            2: "Not active in last 4 weeks - postpartum abstinence",
            3: "Not active in last 4 weeks - not postpartum abstinence",
        },
    ),
    "v602": (
        "Fertility preference",
        _from(1, "Have another", "Undecided", "No more", "Sterilized", "Declared infecund"),
    ),
    "v603": ("Preferred waiting time for birth of a/another child", {994: "Soon, now"}),
    "v605": (
        "Desire for more children",
        {
            1: "Wants within 2 years",
            2: "Wants after 2+ years",
            4: "Undecided",
            5: "Wants no more",
            6: "Sterilized (respondent or partner)",
            7: "Declared infecund",
        },
    ),
    "v613": ("Ideal number of children", {96: "Non-numeric response"}),
    "v626": ("Unmet need", _UNMET_NEED),
    "v626a": ("Unmet need for contraception (definition 3)", _UNMET_NEED),
    "bidx": ("Birth column number", {}),
    "b0": ("Child is twin", _from(0, "Single birth", "1st of multiple", "2nd of multiple")),
    "b3": ("Date of birth (CMC)", {}),
    "b4": ("Sex of child", _from(1, "Male", "Female")),
    "b5": ("Child is alive", _YES_NO),
    "b6": ("Age at death", {100: "Died on day of birth"}),
    "b7": ("Age at death (months, imputed)", {}),
    "b10": ("Completeness of information", {1: "Month and year"}),
    "b11": ("Preceding birth interval (months)", {}),
    "b19": ("Current age of child in months (months since birth for dead children)", {}),
    "m6": ("Duration of amenorrhea", {96: "Period not returned"}),
    "m7": ("Months of amenorrhea", {}),
    "m10": ("Wanted pregnancy when became pregnant", _from(1, "Then", "Later", "No more")),
    "pidx": ("Pregnancy column number", {}),
    "p0": ("Pregnancy is multiple", _from(0, "Single", "1st of multiple", "2nd of multiple")),
    "p3": ("Date of end of pregnancy (CMC)", {}),
    "p19": ("Months since pregnancy outcome", {}),
    "p32": ("Pregnancy outcome", _from(1, "Live birth", "Stillbirth", "Miscarriage", "Abortion")),
}
