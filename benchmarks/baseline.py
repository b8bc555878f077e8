"""R: a plain pyreadstat loop over the needed columns. Prints its seconds, start-up left out."""

import re
import sys
import time

import pandas  # noqa: F401  (pyreadstat would import it inside the loop)
import pyreadstat

from fertility_warehouse import project


def needed_columns(path: str) -> list[str]:
    """The file's variables that the warehouse stores. b3_01 is one of b3."""
    stored = {
        column.name
        for table in project.source_tables("raw").values()
        if table.name.startswith("dhs_")
        for column in table.columns
    }
    _, metadata = pyreadstat.read_dta(path, metadataonly=True)
    return [name for name in metadata.column_names if re.sub(r"_\d+$", "", name) in stored]


def main(paths: list[str]) -> None:
    columns = needed_columns(paths[0])
    start = time.perf_counter()
    for path in paths:
        pyreadstat.read_dta(path, usecols=columns)
    print(time.perf_counter() - start)


if __name__ == "__main__":
    main(sys.argv[1:])
