"""Spells out dashboard.yml as Superset's charts, filters and grid."""

import json
from collections.abc import Callable
from typing import Any

Node = dict[str, Any]
# Gives the UUID of a kind of thing and its name.
Identify = Callable[[str, str], str]

_GRID_COLUMNS = 12


def charts(definition: Node) -> list[Node]:
    return [chart for tab in definition["tabs"].values() for row in tab["rows"] for chart in row]


def chart_parameters(chart: Node) -> Node:
    number_format = chart.get("format", ".2f")
    if columns := chart.get("columns"):
        return {
            "viz_type": "table",
            "query_mode": "raw",
            "all_columns": columns,
            "order_by_cols": [json.dumps([name, True]) for name in columns],
            "column_config": {name: {"d3NumberFormat": number_format} for name in columns},
            "show_cell_bars": False,
            "allow_render_html": False,
            "row_limit": 10_000,
        }
    kind = "bar" if "bar" in chart else "line"
    return {
        "viz_type": f"echarts_timeseries_{kind}",
        "x_axis": chart["x"],
        "x_axis_sort": "name" if "series" in chart else chart["x"],
        "x_axis_sort_asc": True,
        "metrics": [chart[kind]],
        "groupby": chart.get("series", []),
        "truncate_metric": True,
        "show_empty_columns": True,
        "sort_series_type": "name",
        "sort_series_ascending": True,
        "show_legend": "series" in chart,
        "legendType": "plain",
        "show_value": kind == "bar",
        "y_axis_format": number_format,
        "rich_tooltip": True,
        # Rates of different groups have no sum.
        "showTooltipTotal": False,
        "showTooltipPercentage": False,
        "row_limit": 10_000,
        **chart.get("options", {}),
    }


def position(definition: Node, identify: Identify) -> Node:
    """The grid, as a flat table of nodes. An import replaces each `chartId`."""
    nodes: Node = {"DASHBOARD_VERSION_KEY": "v2"}

    def add(parent: str | None, kind: str, name: str = "", **meta: object) -> str:
        key = f"{kind}-{name}" if name else f"{kind}_ID"
        parents = [*nodes[parent]["parents"], parent] if parent else []
        nodes[key] = {"id": key, "type": kind, "parents": parents, "children": [], "meta": meta}
        if parent:
            nodes[parent]["children"].append(key)
        return key

    tabs = add(add(None, "ROOT"), "TABS", "all")
    for name, tab in definition["tabs"].items():
        page = add(tabs, "TAB", name, text=name)
        top = add(page, "ROW", name, background="BACKGROUND_TRANSPARENT")
        add(top, "MARKDOWN", name, code=tab["note"], width=_GRID_COLUMNS, height=10)
        for row in tab["rows"]:
            line = add(page, "ROW", str(len(nodes)), background="BACKGROUND_TRANSPARENT")
            for chart in row:
                add(
                    line,
                    "CHART",
                    str(len(nodes)),
                    chartId=len(nodes),
                    uuid=identify("chart", chart["title"]),
                    sliceName=chart["title"],
                    width=_GRID_COLUMNS // len(row),
                    height=45 if "columns" in chart else 70,
                )
    return nodes


def native_filter(choice: Node, identify: Identify) -> Node:
    column, default = choice["column"], choice.get("default")
    chosen = {
        "filterState": {"value": default},
        "extraFormData": {"filters": [{"col": column, "op": "IN", "val": default}]},
    }
    return {
        "id": f"NATIVE_FILTER-{column}",
        "name": choice.get("name", column),
        "type": "NATIVE_FILTER",
        "filterType": "filter_select",
        "targets": [
            {"datasetUuid": identify("dataset", choice["dataset"]), "column": {"name": column}}
        ],
        "scope": {"rootPath": [f"TAB-{tab}" for tab in choice["tabs"]], "excluded": []},
        "cascadeParentIds": [],
        "defaultDataMask": chosen if default else {"filterState": {}, "extraFormData": {}},
        "sortMetric": choice.get("first"),
        "requiredFirst": not default,
        "controlValues": {
            "enableEmptyFilter": bool(default),
            "defaultToFirstItem": not default,
            "multiSelect": len(default or ()) > 1,
            "sortAscending": True,
            "searchAllOptions": True,
            "creatable": False,
        },
    }
