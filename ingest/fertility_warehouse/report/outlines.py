"""A country's regions as they lie on the page: flat, simplified, and in whole numbers."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from shapely import MultiPolygon, Polygon
from shapely.affinity import translate

from fertility_warehouse.readers.polygons import joined, simplified

# The longer side of a map. A pixel is about four of these units.
SIZE = 2000
_TOLERANCE = 3
_SMALLEST_AREA = 12


def outlines(texts: Sequence[str]) -> list[dict[str, Any]]:
    """For each GeoJSON MultiPolygon: its `polygons`, and the `centre` and `room` for a label.

    x runs east and y south, from 0. A degree of longitude has its length at the middle latitude.
    """
    regions = [shapely.get_parts(shapely.from_geojson(text)) for text in texts]
    edge = _western_edge(np.concatenate(regions))
    shapes = [
        joined(translate(part, 360) if part.bounds[0] < edge else part for part in parts)
        for parts in regions
    ]
    west, south, east, north = shapely.total_bounds(shapes)
    stretch = np.array([np.cos(np.radians((south + north) / 2)), -1])
    scale = stretch * SIZE / max((east - west) * stretch[0], north - south)
    flat = [shapely.transform(shape, lambda xy: (xy - (west, north)) * scale) for shape in shapes]
    return [_outline(shape) for shape in simplified(flat, _TOLERANCE)]


def _western_edge(parts: np.ndarray) -> float:
    """The map begins after the widest stretch with no land, so that Fiji is drawn in one piece."""
    bounds = shapely.bounds(parts)
    starts, _, ends, _ = bounds[bounds[:, 0].argsort()].T
    reached = np.maximum.accumulate(ends)
    gaps = starts - np.append(reached[-1] - 360, reached[:-1])
    return float(starts[gaps.argmax()])


def _outline(shape: MultiPolygon) -> dict[str, Any]:
    largest, *others = sorted(shape.geoms, key=lambda part: -part.area)
    parts = [
        # A hole winds against its shell, or SVG would fill it.
        shapely.orient_polygons(Polygon(part.exterior, [it for it in part.interiors if _shows(it)]))
        for part in (largest, *(each for each in others if _shows(each.exterior)))
    ]
    radius = shapely.maximum_inscribed_circle(parts[0], _TOLERANCE)
    return {
        "polygons": [[_whole(ring) for ring in shapely.get_rings(part)] for part in parts],
        "centre": _whole(radius)[0],
        "room": round(radius.length),
    }


def _shows(ring: shapely.LinearRing) -> bool:
    return Polygon(ring).area >= _SMALLEST_AREA


def _whole(line: shapely.Geometry) -> list[list[int]]:
    return shapely.get_coordinates(line).round().astype(int).tolist()
