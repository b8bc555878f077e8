"""Writes one survey's raw tables as Parquet files, with the variables and labels behind them."""

import re
from collections.abc import Collection, Mapping
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from fertility_warehouse import project
from fertility_warehouse.expectations.rules import CheckResult
from fertility_warehouse.programmes.values import is_known
from fertility_warehouse.readers.base import Variable

_TYPES = {
    "integer": pa.int32(),
    "bigint": pa.int64(),
    "double": pa.float64(),
    "varchar": pa.string(),
}
_NOT_APPLICABLE = re.compile(r"\s*na\s*-", re.IGNORECASE)


def column_types(table: str) -> dict[str, str]:
    columns = project.source_tables("raw")[table].columns
    return {column.name: column.data_type for column in columns if column.name != "survey_id"}


def was_asked(variable: Variable) -> bool:
    """DHS keeps a question that a country did not ask, and begins its label with "NA - "."""
    return not _NOT_APPLICABLE.match(variable.label or "")


class Tables:
    """A context in which rows are appended to raw tables, a chunk at a time."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._writers: dict[str, pq.ParquetWriter] = {}
        self._filled: set[tuple[str, str]] = set()
        self._variables: dict[tuple[str, str], Variable] = {}
        self.paths: dict[str, Path] = {}
        self.notices: list[CheckResult] = []

    def __enter__(self) -> "Tables":
        return self

    def __exit__(self, error: type[BaseException] | None, *_: object) -> None:
        try:
            if error is None:
                self._write_dictionary()
        finally:
            for writer in self._writers.values():
                writer.close()

    def append(self, table: str, columns: Mapping[str, np.ndarray]) -> None:
        """Every chunk of a table must have the same columns."""
        arrays = {}
        for name, data_type in column_types(table).items():
            if name not in columns:
                continue
            values, known = columns[name], is_known(columns[name])
            if known.any():
                self.mark_filled(table, name)
            if data_type in ("integer", "bigint"):
                values = np.where(known, values, 0).astype(_TYPES[data_type].to_pandas_dtype())
            arrays[name] = pa.array(values, _TYPES[data_type], mask=~known)
        batch = pa.table(arrays)
        if table not in self._writers:
            self.paths[table] = self._folder / f"{table}.parquet"
            self._writers[table] = pq.ParquetWriter(
                self.paths[table], batch.schema, write_statistics=False
            )
        self._writers[table].write_table(batch)

    def describe(self, table: str, variables: Mapping[str, Variable]) -> None:
        """Say where columns came from. Those that never get a value are left out of `variables`."""
        self._variables.update({(table, name): each for name, each in variables.items()})

    def mark_filled(self, table: str, name: str) -> None:
        self._filled.add((table, name))

    def has_values(self, table: str, name: str) -> bool:
        return (table, name) in self._filled

    def warn(
        self, name: str, rule: str, observed: str, rows: int | None = None, of: int | None = None
    ) -> None:
        self.notices.append(
            CheckResult("files", name, rule, "warning", "warning", rows, of, observed)
        )

    def _write_dictionary(self) -> None:
        found = [(*key, each) for key, each in self._variables.items() if key in self._filled]
        self._append_rows(
            "variables", [(table, name, each.name, each.label) for table, name, each in found]
        )
        self._append_rows(
            "value_labels",
            [
                (table, name, code, label)
                for table, name, each in found
                for code, label in each.value_labels.items()
                if code and label
            ],
        )

    def _append_rows(self, table: str, rows: Collection[tuple[str | None, ...]]) -> None:
        self.append(
            table,
            {
                name: np.array([row[index] for row in rows], dtype=object)
                for index, name in enumerate(column_types(table))
            },
        )
