"""The shipped figures of every country, edition 1. data/README.md credits their sources.

Raise the edition with the file: a change to this module is what rebuilds users' projections.
"""

from collections.abc import Collection
from pathlib import Path

import pyarrow as pa

FILE = Path(__file__).parent / "data" / "countries.parquet"
SCHEMA = pa.schema(
    [
        ("iso3", pa.string()),
        ("measure", pa.string()),
        ("year", pa.int32()),
        ("sex", pa.string()),
        ("age_start", pa.int32()),
        ("value", pa.float64()),
    ]
)


def read(iso3: Collection[str]) -> pa.Table:
    """The rows of these countries. For none, the file is not opened."""
    if not iso3:
        return SCHEMA.empty_table()
    import pyarrow.parquet as pq

    return pq.read_table(FILE, filters=[("iso3", "in", list(iso3))])
