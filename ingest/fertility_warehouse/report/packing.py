"""Turns datasets into the compact text that the page carries. assets/data.js reads it."""

import base64
import gzip
import json
from typing import Any

import duckdb
import pyarrow as pa
import pyarrow.compute as pc

from fertility_warehouse.export.shareable import shareable_tables
from fertility_warehouse.report.datasets import DATASETS, PAIRED, Dataset

# One decimal more than the page ever shows. Cut, not rounded: rounding twice can change a digit.
_SCALE = 10_000


def pack(connection: duckdb.DuckDBPyConnection) -> str:
    """Base64 of gzipped JSON. No label can end the element that holds it."""
    marts = {mart.name: mart.query for mart in shareable_tables(connection, conditions=PAIRED)}
    content = {name: _columns(connection, marts, each) for name, each in DATASETS.items()}
    text = json.dumps(content, separators=(",", ":"), allow_nan=False)
    return base64.b64encode(gzip.compress(text.encode(), compresslevel=6, mtime=0)).decode()


def _columns(
    connection: duckdb.DuckDBPyConnection, marts: dict[str, str], dataset: Dataset
) -> dict[str, Any]:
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
        columns[name] = _encode(column.combine_chunks())
    return columns


def _encode(column: pa.Array) -> dict[str, list[Any]]:
    if pa.types.is_string(column.type):
        coded = column.dictionary_encode()
        return {"texts": coded.dictionary.to_pylist(), "cells": coded.indices.to_pylist()}
    if pa.types.is_floating(column.type):
        # The inner rounding keeps 0.1235, which binary holds as 0.12349999…, whole.
        column = pc.divide(pc.trunc(pc.round(pc.multiply(column, _SCALE), 6)), _SCALE)
    return {"cells": column.to_pylist()}
