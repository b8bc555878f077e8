"""The United States' National Survey of Family Growth: its female respondents and pregnancies."""

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes.connector import Connector, Role, Table
from fertility_warehouse.programmes.identity import Sample
from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.reading import Reading

WOMEN = Table(
    "nsfg_women",
    {
        "weight": "finalwgt",
        "interview": "cmintvw",
        "born": "cmbirth",
        "cluster": "secu",
        "sampling_unit": "sampling_unit",
        "stratum": "stratum",
        "parity": "parity",
    },
    keys=(("caseid",),),
)
PREGNANCIES = Table(
    "nsfg_pregnancies", {"index": "pregnancy_index", "date": "datend"}, only=("outcome", 1)
)
# Names in other rounds. Those of 1995 (post_wt, panel, col_str) and of 2006-2010 are recalled.
_ALSO_CALLED = {
    "finalwgt": ("wgtq1q16", "post_wt"),
    "secu": ("secu_r", "panel"),
    "sest": ("col_str",),
    "quitnurs": ("quitnurs1",),
    "fedsolid": ("fedsolid1",),
}


def role(names: Names) -> Role | None:
    if "v008" in names or not names.has_any("cmintvw", "sest", "constat1", "rmarital", "pregordr"):
        return None
    if names.has_any("pregordr", "datend"):
        return "births"
    return "women" if names.has_any("constat1", "parity", "rcurpreg", "pregnum") else "other"


def read(reading: Reading) -> None:
    names, title = reading.women, reading.women.file.title
    if role(names) != "women":
        kind = "pregnancy file" if role(names) == "births" else "file of men, or lacks `parity`"
        raise FertilityError(
            f"{title} is NSFG's {kind}. Load the folder that holds FemResp and FemPreg."
        )
    if not all(name in names for name in ("cmintvw", "cmbirth")):
        raise FertilityError(
            f"{title} has no months of birth or interview (cmbirth, cmintvw), so it can give no "
            "rates. NCHS leaves months out of the public files from 2015: load an earlier round."
        )
    if not (pregnancies := reading.files.one("births")):
        raise FertilityError(
            f"{title} has no births: they are in NSFG's pregnancy file. Put FemPreg and its "
            "dictionary beside it, and load the folder."
        )
    weights = names.matching(r"wgt\d{4}_\d{4}")
    # A file of several rounds' weights does not say which is meant.
    weight = (
        {"finalwgt": (weights[0].lower(), *_ALSO_CALLED["finalwgt"])} if len(weights) == 1 else {}
    )
    names.also_called(_ALSO_CALLED | weight)
    pregnancies.also_called(_ALSO_CALLED)
    for what, name in (("outcomes", "outcome"), ("dates", "datend"), ("numbers born", "nbrnaliv")):
        if name not in pregnancies:
            raise pregnancies.require(what, name)

    reading.sample = Sample(country="US", iso3="USA")
    reading.mothers.expect(pregnancies)
    reading.read_women(reading.by_name(names, WOMEN))
    reading.read_events(pregnancies, PREGNANCIES, reading.by_name(pregnancies, PREGNANCIES))


CONNECTOR = Connector(
    programme="NSFG",
    id_suffix="NSFG",
    role=role,
    read=read,
    keys=(("caseid",),),
    women=WOMEN,
    births=PREGNANCIES,
)
