"""Turns datasets into the compact text that the page carries. assets/data.js reads it."""

import base64
import gzip
import json
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import duckdb
import pyarrow as pa
import pyarrow.compute as pc

from fertility_warehouse.export.shareable import shareable_tables
from fertility_warehouse.report.datasets import DATASETS, NARROWED, Dataset

_LARGEST_EXACT = 2**53


def pack(connection: duckdb.DuckDBPyConnection) -> dict[str, str]:
    """Each part by its name, as base64 of gzipped JSON. No label can end the element that holds it.

    The page unpacks the part `common` as it opens, and a survey's parts when they are needed.
    """
    marts = {mart.name: mart.query for mart in shareable_tables(connection, conditions=NARROWED)}
    parts: dict[str, list[str]] = defaultdict(list)
    for name, dataset in DATASETS.items():
        if dataset.since_mart and dataset.since_mart not in marts:
            continue
        for part, rows in _parts(_rows(connection, marts, dataset), dataset):
            columns = {each: _encode(rows, each, dataset.decimals) for each in rows.column_names}
            text = json.dumps(columns, separators=(",", ":"), allow_nan=False)
            parts[part].append(f'"{name}":{text}')
    return {part: _compressed(f"{{{','.join(texts)}}}") for part, texts in parts.items()}


def _rows(
    connection: duckdb.DuckDBPyConnection, marts: dict[str, str], dataset: Dataset
) -> pa.Table:
    # A mart's name stands for what an export would let out of it.
    named = [f"{name} as ({marts[name]})" for name in marts if name in dataset.source.split()]
    prefix = f"with {', '.join(named)}" if named else ""
    table = connection.sql(
        f"{prefix} select {dataset.labels}, {dataset.values} "
        f"from {dataset.source} order by {dataset.labels}"
    ).to_arrow_table()
    labels = dataset.labels.split(", ")
    columns = {}
    for name in table.column_names:
        column = table[name]
        # An export keeps a suppressed row's note, which can tell how large its estimate is.
        if "reliability" in labels and name not in labels:
            hidden = pc.fill_null(pc.equal(table["reliability"], "suppress"), False)
            column = pc.if_else(hidden, None, column)
        columns[name] = column
    return pa.table(columns)


def _parts(rows: pa.Table, dataset: Dataset) -> Iterator[tuple[str, pa.Table]]:
    if dataset.part == "common":
        yield "common", rows
        return
    surveys = pc.run_end_encode(rows.column(0).combine_chunks())
    start = 0
    for survey_id, end in zip(
        surveys.values.to_pylist(), surveys.run_ends.to_pylist(), strict=True
    ):
        yield f"{dataset.part}:{survey_id}" if survey_id else "common", rows[start:end]
        start = end


def _encode(rows: pa.Table, name: str, decimals: int) -> dict[str, Any]:
    """Each text once, and fractions as whole numbers of 1 / `scale`.

    Limits lie evenly around their estimate. So the lower is kept as its distance, and the upper as
    what the same distance misses it by, which takes half the room and loses nothing.
    """
    column = rows[name]
    if pa.types.is_string(column.type):
        coded = column.combine_chunks().dictionary_encode()
        return {"texts": coded.dictionary.to_pylist(), "cells": coded.indices.to_pylist()}
    if not pa.types.is_floating(column.type):
        return {"cells": column.to_pylist()}

    def cut(name: str) -> pa.ChunkedArray:
        # Cut, since rounding twice can change a digit. The inner rounding keeps 0.1235, which
        # binary holds as 0.12349999…, whole.
        return pc.trunc(pc.round(pc.multiply(rows[name], 10**decimals), 6))

    cells, estimate = cut(name), name.rpartition("_")[0]
    number: dict[str, Any] = {"scale": 10**decimals}
    if name in (f"{estimate}_lower", f"{estimate}_upper") and estimate in rows.column_names:
        distance = pc.subtract(cut(estimate), cut(f"{estimate}_lower"))
        mirrored = pc.add(cut(estimate), distance)
        cells = distance if name.endswith("_lower") else pc.subtract(cells, mirrored)
        number["around"] = estimate
    if (pc.max(pc.abs(cells)).as_py() or 0) < _LARGEST_EXACT:
        cells = cells.cast(pa.int64())
    return number | {"cells": cells.to_pylist()}


def _compressed(text: str) -> str:
    return base64.b64encode(gzip.compress(text.encode(), compresslevel=6, mtime=0)).decode()
