"""Any survey that its user has prepared, as tables with the columns and words of `microdata`."""

import re

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes.connector import Connector, Role, Table
from fertility_warehouse.programmes.dates import FORMS, Dates, has_date
from fertility_warehouse.programmes.identity import Sample
from fertility_warehouse.programmes.marks import Answers
from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.reading import Reading

BREAKDOWNS = ("total", "residence", "region", "education", "wealth")
WOMEN = Table(
    "plain_women",
    {
        "weight": "weight",
        "interview": "interview_cmc",
        "born": "birth_cmc",
        "age": "age",
        "sampling_unit": "cluster_id",
        "stratum": "stratum_id",
        "region": "region",
        "parity": "children_ever_born",
        "method": "method",
        **{f"factor_{name}": f"factor_{name}" for name in BREAKDOWNS},
    },
    keys=(("own_id",),),
)
BIRTHS = Table(
    "plain_births",
    {"index": "birth_index", "date": "birth_cmc", "age_at_death": "age_at_death_months"},
)
_DATES = ("interview_cmc", "birth_cmc")


def role(names: Names) -> Role | None:
    """A table of births may repeat its mothers' columns. Then its name or its own ones tell."""
    name = names.file.title.rpartition(", sheet ")[2].lower()
    is_of_births = name.startswith("birth") or names.has_any("birth_index", "is_alive")
    if has_date(names, "interview") and not is_of_births:
        return "women"
    return "births" if "woman_id" in names and has_date(names, "birth") else None


def read(reading: Reading) -> None:
    names, title = reading.women, reading.women.file.title
    if role(names) != "women":
        raise FertilityError(
            f"{title} has no date of interview (interview_cmc), or is a table of births. Load the "
            "folder that holds both women and births; `fertility template plain` writes them empty."
        )
    if not (own_id := names.find("woman_id")):
        raise names.require("id for each woman", "woman_id")
    if not (births := reading.files.one("births")):
        raise FertilityError(
            f"{title} has no table of births with it, with woman_id and birth_cmc. Load the "
            "folder that holds both, or name that file with --births."
        )
    reading.marks.of_sample, reading.marks.sample_of = ["survey_id"], _sample
    reading.mothers.expect(births)

    dates = {
        "interview_cmc": Dates.find(names, "interview", "date of interview"),
        "birth_cmc": Dates.find(names, "birth", "date of the woman's birth"),
    }
    reading.read_women(
        reading.by_name(names, WOMEN, but=_DATES) | {"own_id": own_id},
        [name for each in dates.values() for name in each.names],
        lambda rows: {column: each.read(rows) for column, each in dates.items()},
        derived=_DATES,
    )
    born = Dates.find(births, "birth", "dates of births")
    # Births are ranked by date, since people number them from either end.
    found = reading.by_name(births, BIRTHS, but=(*_DATES, "birth_index"))
    reading.read_events(
        births, BIRTHS, found, born.names, lambda rows: {"birth_cmc": born.read(rows)}
    )


def _sample(answers: Answers) -> Sample:
    if not answers:
        return Sample()
    _, label = answers["survey_id"]
    survey_id = re.sub(r"[^A-Za-z0-9_.-]+", "_", label).strip("_.-")[:64]
    return Sample(f"survey_id is {label[:30]!r}", survey_id or None)


CONNECTOR = Connector(
    programme="plain",
    id_suffix=None,
    role=role,
    read=read,
    keys=(("survey_id", "woman_id"), ("woman_id",)),
    women=WOMEN,
    births=BIRTHS,
    other_names=[f"{stem}_{form}" for stem in ("interview", "birth") for form in FORMS],
    expects_words=True,
)
