"""Further variables of the women's file, which the user asks to keep."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from fertility_warehouse.programmes.files import open_survey
from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.sources import Source
from fertility_warehouse.programmes.tables import Tables
from fertility_warehouse.programmes.values import Rows, is_known, read_rows

TABLE = "extra_values"


def read_variables(
    source: Source, settings: Settings, names: Sequence[str], workdir: Path
) -> dict[str, Path]:
    """Parquet files of extra_values, variables and value_labels, for these variables alone.

    Women are known by their row, so the caller must first see that the source's hash is unchanged.
    """
    with (
        open_survey(source, settings.encoding, workdir, women_only=True) as files,
        Tables(workdir) as tables,
    ):
        if kept := find_kept(Names(files.women, settings.rename), names):
            described = files.women.describe(list(dict.fromkeys(kept.values())))
            tables.describe(TABLE, {key: described[name] for key, name in kept.items()})
            for rows in read_rows(files.women, list(kept.values())):
                append_kept(tables, rows, kept)
    return tables.paths


def find_kept(names: Names, keep: Sequence[str]) -> dict[str, str]:
    """The file's name for each variable to keep, by the user's name in lower case."""
    return {name.lower(): names.chosen(name, "to keep") for name in keep}


def append_kept(tables: Tables, rows: Rows, kept: Mapping[str, str]) -> None:
    for variable, name in kept.items():
        codes = rows.text(name)
        known = is_known(codes)
        if known.any():
            tables.mark_filled(TABLE, variable)
        tables.append(
            TABLE,
            {
                "woman_id": rows.ids[known],
                "variable": np.full(known.sum(), variable, dtype=object),
                "code": codes[known],
            },
        )
