"""The regions and outlines of the report's maps. assets/maps.js draws them."""

import json
from collections import defaultdict

import duckdb
import pyarrow as pa

from fertility_warehouse.export.shareable import shareable_tables
from fertility_warehouse.report.selection import chosen

_MART = "region_boundaries"
_CHOSEN = f"{chosen('survey_id', 'surveys')} and {chosen('dimension', 'dimensions')}"
_OUTLINES = pa.schema({"layout": pa.int32(), "shapes": pa.string(), "outline": pa.string()})


def register(connection: duckdb.DuckDBPyConnection) -> None:
    """Make `map_regions` and `map_outlines` known to the datasets, if the warehouse has the mart.

    Surveys that divide a set of boundaries alike have one `layout`, and share its outlines.
    """
    if not connection.execute(f"from duckdb_views() where view_name = '{_MART}'").fetchall():
        return
    [mart] = shareable_tables(connection, [_MART], conditions={_MART: _CHOSEN})
    regions = connection.sql(mart.query).to_arrow_table()
    rows = regions.select(["survey_id", "dimension", "shapes"]).to_pylist()
    maps: dict[tuple[str, str], dict[str, int]] = defaultdict(dict)
    for number, row in enumerate(rows):
        if row["shapes"]:
            maps[row["survey_id"], row["dimension"]][row["shapes"]] = number

    layouts: dict[tuple[str, ...], int] = {}
    layout_of, drawn = {}, []
    for key, numbers in maps.items():
        names = sorted(numbers)
        texts = [regions["geojson"][numbers[name]].as_py() for name in names]
        is_new = (alike := (*names, *texts)) not in layouts
        layout_of[key] = layouts.setdefault(alike, len(layouts))
        if is_new:
            drawn += [
                {"layout": layout_of[key], "shapes": name, "outline": outline}
                for name, outline in zip(names, _outlines(texts), strict=True)
            ]
    column = [layout_of.get((row["survey_id"], row["dimension"])) for row in rows]
    connection.register(
        "map_regions",
        regions.drop_columns("geojson").append_column("layout", pa.array(column, pa.int32())),
    )
    connection.register("map_outlines", pa.Table.from_pylist(drawn, _OUTLINES))


def _outlines(texts: list[str]) -> list[str]:
    from fertility_warehouse.report.outlines import outlines

    return [json.dumps(each, separators=(",", ":")) for each in outlines(texts)]
