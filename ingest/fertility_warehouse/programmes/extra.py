"""Further variables of the women's file, which the user asks to keep."""

from collections.abc import Mapping, Sequence

import numpy as np

from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.tables import Tables
from fertility_warehouse.programmes.values import Rows, is_known

TABLE = "extra_values"


def describe_kept(names: Names, keep: Sequence[str], tables: Tables) -> dict[str, str]:
    """The file's name for each variable to keep, by the user's name in lower case."""
    kept = {name.lower(): names.chosen(name, "to keep") for name in keep}
    described = names.describe(kept.values())
    tables.describe(TABLE, {key: described[name] for key, name in kept.items()}, names)
    return kept


def append_kept(tables: Tables, rows: Rows, kept: Mapping[str, str]) -> None:
    for variable, name in kept.items():
        codes = rows.text(name)
        known = is_known(codes)
        tables.append(
            TABLE,
            {
                "woman_id": rows.ids[known],
                "variable": np.full(known.sum(), variable, dtype=object),
                "code": codes[known],
            },
        )
