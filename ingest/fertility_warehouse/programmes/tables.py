"""Writes one survey's raw tables as Parquet files, with the variables and labels behind them."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from fertility_warehouse import project
from fertility_warehouse.findings import Finding, Severity
from fertility_warehouse.programmes import seeds
from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.values import is_known
from fertility_warehouse.readers.base import CHUNK_ROWS, Variable

_TYPES = {
    "boolean": pa.bool_(),
    "integer": pa.int32(),
    "bigint": pa.int64(),
    "double": pa.float64(),
    "varchar": pa.string(),
}


def column_types(table: str) -> dict[str, str]:
    columns = project.source_tables("raw")[table].columns
    return {column.name: column.data_type for column in columns if column.name != "survey_id"}


@dataclass(frozen=True)
class _Origin:
    variable: Variable
    file: str
    is_mapped: bool


class Tables:
    """A context in which rows are appended to raw tables, a chunk at a time."""

    def __init__(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self._folder = folder
        self._writers: dict[str, pq.ParquetWriter] = {}
        self._filled: set[tuple[str, str]] = set()
        self._in_use: dict[tuple[str, str], set[str]] = defaultdict(set)
        self._origins: dict[tuple[str, str], _Origin] = {}
        self.paths: dict[str, Path] = {}
        self.notices: list[Finding] = []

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
            if data_type in ("integer", "bigint"):
                values = np.where(known, values, 0).astype(_TYPES[data_type].to_pandas_dtype())
            arrays[name] = pa.array(values, _TYPES[data_type], mask=~known)
        self._write(table, pa.table(arrays))

    def describe(self, table: str, variables: Mapping[str, Variable], names: Names) -> None:
        """Say where columns came from. Those that never get a value are left out of `variables`."""
        for column, each in variables.items():
            self._origins[table, column] = _Origin(each, names.file.title, column in names.renamed)

    def mark_filled(self, table: str, name: str) -> None:
        self._filled.add((table, name))

    def has_values(self, table: str, name: str) -> bool:
        return (table, name) in self._filled

    def note(self, name: str, severity: Severity, message: str, *rest: Any, **more: Any) -> None:
        self.notices.append(Finding.of(name, severity, message, *rest, **more))

    def read(self, table: str, columns: Sequence[str]) -> pa.Table:
        """Those of these columns that were written, once the context has ended."""
        if table not in self.paths:
            return pa.table({})
        with pq.ParquetFile(self.paths[table]) as file:
            wanted = [name for name in file.schema_arrow.names if name in columns]
            return file.read(wanted, use_threads=False)

    def of_women(self, woman_ids: np.ndarray, folder: Path) -> "Tables":
        """A copy with only the rows of these women, and of children whose mother is not known."""
        wanted = pa.array(woman_ids, pa.int32())
        with Tables(folder) as part:
            part._origins, part.notices = self._origins, list(self.notices)
            part._filled = {
                (table, name)
                for table, name in self._filled
                if table != "extra_values" and name not in column_types(table)
            }
            for table in self.paths.keys() - {"variables", "value_labels"}:
                with pq.ParquetFile(self.paths[table]) as file:
                    for batch in file.iter_batches(10 * CHUNK_ROWS, use_threads=False):
                        if "woman_id" in batch.schema.names:
                            whose = batch["woman_id"]
                            batch = batch.filter(pc.or_(pc.is_in(whose, wanted), whose.is_null()))
                        part._write(table, pa.table(batch))
        return part

    def _write(self, table: str, batch: pa.Table) -> None:
        for name in batch.column_names:
            if batch[name].null_count < len(batch):
                self.mark_filled(table, name)
            if name in seeds.read_by_label(table):
                self._in_use[table, name].update(map(str, batch[name].unique().to_pylist()))
        if table == "extra_values":
            self._filled.update((table, name) for name in batch["variable"].unique().to_pylist())
        if table not in self._writers:
            self.paths[table] = self._folder / f"{table}.parquet"
            self._writers[table] = pq.ParquetWriter(
                self.paths[table], batch.schema, write_statistics=False
            )
        self._writers[table].write_table(batch)

    def _write_dictionary(self) -> None:
        found = {key: origin for key, origin in self._origins.items() if key in self._filled}
        self._write_rows(
            "variables",
            [
                (*key, it.variable.name, it.variable.label, it.file, it.is_mapped)
                for key, it in found.items()
            ],
        )
        self._write_rows(
            "value_labels",
            [
                (*key, code, label, code in self._in_use[key] if key in self._in_use else None)
                for key, origin in found.items()
                for code, label in origin.variable.value_labels.items()
                if code and label
            ],
        )

    def _write_rows(self, table: str, rows: Collection[tuple[object, ...]]) -> None:
        columns = {
            name: pa.array([row[index] for row in rows], _TYPES[data_type])
            for index, (name, data_type) in enumerate(column_types(table).items())
        }
        self._write(table, pa.table(columns))
