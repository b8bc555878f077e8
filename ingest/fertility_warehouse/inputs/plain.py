"""The tables of a survey in plain files, as a user fills them in."""

from dataclasses import replace

from fertility_warehouse import project
from fertility_warehouse.project import Column, SourceTable

TEMPLATES = {"plain": ("women", "births"), "women": ("women",), "births": ("births",)}

_ID = Column("woman_id", "varchar", "Any id for her, the same in both tables.", {"required": True})
_REQUIRED = ("weight", "interview_cmc", "birth_cmc")
# The load makes these itself, or can do without them.
_LEFT_OUT = (
    *("survey_id", "woman_id", "own_id", "birth_index"),
    *("education_level", "region_code", "religion_code"),
)
_HOLDS = {"women": "One row per woman interviewed.", "births": "One row per live birth."}


def table(name: str) -> SourceTable:
    stored = project.source_tables("raw")[f"plain_{name}"]
    first = [_required(each) for each in stored.columns if each.name in _REQUIRED]
    rest = [each for each in stored.columns if each.name not in (*_REQUIRED, *_LEFT_OUT)]
    return replace(stored, name=name, description=_HOLDS[name], columns=(_ID, *first, *rest))


def _required(column: Column) -> Column:
    words = column.description
    if (event := column.name.removesuffix("_cmc")) != column.name:
        words += f" Or give {event}_date, as 2015-06-30, or {event}_year and {event}_month."
    return replace(column, description=words, meta={"required": True})
