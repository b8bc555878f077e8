"""What reading a survey gives. Apart, so that receiving it does not import pandas."""

from dataclasses import dataclass
from pathlib import Path

from fertility_warehouse.findings import Finding


@dataclass
class Extract:
    """Each of `tables` has its raw table's columns, less survey_id and those the files lack."""

    survey_id: str
    programme: str
    phase: int | None
    country_code: str | None
    year: int
    calendar_offset_months: int
    rows_read: int
    tables: dict[str, Path]
    notices: list[Finding]
    # The number of surveys that its source pools.
    parts: int = 1
    # The country, where the user or the file names it beyond doubt.
    iso3: str | None = None
