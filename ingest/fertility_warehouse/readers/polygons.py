"""Rings of longitude and latitude as valid polygons, and those as the text that is stored."""

import json
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import shapely
from shapely import MultiPolygon, Polygon
from shapely.affinity import translate
from shapely.geometry import mapping
from shapely.geometry.base import BaseGeometry

Ring = Sequence[Sequence[float]]

# Five decimals of a degree are about a metre.
_DECIMALS = 5
# Detail finer than this share of a country's width is not kept.
_DETAIL = 1 / 2000
_WORLD = shapely.box(-180, -90, 180, 90)


class BadShape(ValueError):
    """Its text completes a sentence about the shape."""


def from_geojson(geometry: Any) -> MultiPolygon:
    """Empty for points and lines. Rings may wind either way."""
    try:
        kind = geometry["type"]
        if kind == "GeometryCollection":
            return joined(map(from_geojson, geometry["geometries"]))
        if kind not in ("Polygon", "MultiPolygon"):
            return MultiPolygon()
        parts = [geometry["coordinates"]] if kind == "Polygon" else geometry["coordinates"]
        rings = [[_inside(ring) for ring in part] for part in parts if part]
    except (TypeError, KeyError) as error:
        raise BadShape("is not a GeoJSON geometry") from error
    return joined(shell - joined(holes) if holes else shell for shell, *holes in rings)


def from_rings(rings: Iterable[Ring]) -> MultiPolygon:
    """A shapefile's rings. One inside another is a hole, whichever way its maker wound it."""
    areas = np.array([_inside(ring) for ring in rings], object)
    inner, outer = shapely.STRtree(areas).query(areas, "within")
    is_nested = shapely.area(areas[inner]) < shapely.area(areas[outer])
    depths = np.bincount(inner[is_nested], minlength=len(areas))
    whole = MultiPolygon()
    for depth in np.unique(depths):
        level = joined(areas[depths == depth])
        whole = joined([whole - level] if depth % 2 else [whole, level])
    return whole


def joined(shapes: Iterable[BaseGeometry]) -> MultiPolygon:
    filled = [each for each in shapes if not each.is_empty]
    whole = filled[0] if len(filled) == 1 else shapely.union_all(filled)
    parts = shapely.get_parts(shapely.get_parts(whole))
    return MultiPolygon([part for part in parts if isinstance(part, Polygon)])


def simplified(shapes: Sequence[BaseGeometry], tolerance: float) -> list[MultiPolygon]:
    """Neighbours keep a common border, and no shape vanishes."""
    simpler = map(_repaired, shapely.coverage_simplify(shapes, tolerance))
    return [
        joined([old if new.is_empty else new]) for old, new in zip(shapes, simpler, strict=True)
    ]


def as_texts(shapes: Sequence[MultiPolygon]) -> list[str]:
    """A country's shapes, with no more detail than a map of it needs."""
    width = float(np.sqrt(shapely.area(shapes).sum()))
    return [as_text(shape) for shape in simplified(shapes, width * _DETAIL)]


def as_text(shape: MultiPolygon) -> str:
    """GeoJSON as RFC 7946 has it: outer rings run anticlockwise, and none crosses 180°."""
    on_grid = shapely.set_precision(shape, 10**-_DECIMALS)
    kept = shapely.normalize(joined([shape if on_grid.is_empty else on_grid]))
    rounded = shapely.transform(shapely.orient_polygons(kept), lambda xy: xy.round(_DECIMALS))
    return json.dumps(mapping(rounded), separators=(",", ":"))


def checked_text(text: str) -> str:
    """A cell's GeoJSON, as it is stored."""
    try:
        shape = from_geojson(json.loads(text))
    except json.JSONDecodeError:
        raise BadShape("it is not GeoJSON, or has been cut short") from None
    except BadShape as error:
        raise BadShape(f"it {error}") from None
    if shape.is_empty:
        raise BadShape("it holds no polygon")
    return as_text(shape)


def _inside(ring: Ring) -> BaseGeometry:
    """What a ring encloses, cut in two if it crosses the 180th meridian."""
    try:
        points = np.array([point[:2] for point in ring], float).reshape(len(ring), 2)
    except (ValueError, TypeError, KeyError) as error:
        raise BadShape("has coordinates that are not pairs of numbers") from error
    if len(points) < 3:
        return Polygon()
    if not (np.abs(points) <= (360.01, 90.01)).all():
        raise BadShape(
            "is not in degrees of longitude and latitude. Save it as WGS 84 (EPSG:4326), "
            "with QGIS for example"
        )
    points = np.vstack([points, points[:1]])
    unwrapped = np.unwrap(points[:, 0], period=360)
    # A ring round a pole does not close when it is unwrapped.
    if abs(unwrapped[0] - unwrapped[-1]) < 180 and np.abs(points[:, 1]).max() < 89:
        points[:, 0] = unwrapped
    area = _repaired(Polygon(points))
    if np.abs(points[:, 0]).max() <= 180:
        return area
    return joined(_repaired(translate(area, turn)) & _WORLD for turn in (-360, 0, 360))


def _repaired(shape: BaseGeometry) -> BaseGeometry:
    if shape.is_valid:
        return shape
    return shapely.make_valid(shape, method="structure", keep_collapsed=False)
