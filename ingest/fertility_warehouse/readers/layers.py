"""The features of a GeoJSON file or a shapefile: their fields, and their polygons."""

import codecs
import json
import re
import struct
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from typing import Any

import shapefile
from shapely import MultiPolygon

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.readers import polygons
from fertility_warehouse.readers.bundles import Bundle, suffix
from fertility_warehouse.readers.text import Decoder

MAX_BYTES = 1 << 30

_POLYGONS = (shapefile.POLYGON, shapefile.POLYGONM, shapefile.POLYGONZ)
# DHS writes NULL in an empty field, and GADM writes NA.
_EMPTY = ("NULL", "NA")


@dataclass(frozen=True)
class Feature:
    """`shape` is worked out only when it is called: most of a file may not be wanted."""

    number: int
    fields: dict[str, str]
    shape: Callable[[], MultiPolygon]


def read_layer(bundle: Bundle, name: str, encoding: str | None = None) -> list[Feature]:
    read = _shapefile if suffix(name) == ".shp" else _geojson
    return read(bundle, name, encoding)


def _geojson(bundle: Bundle, name: str, encoding: str | None) -> list[Feature]:
    title, raw = bundle.title(name), _bytes(bundle, name)
    is_wide = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    text = Decoder(title, "utf-16" if is_wide else encoding)(raw).removeprefix("\ufeff")
    try:
        content = json.loads(text, strict=False)
    except (ValueError, RecursionError) as error:
        raise FertilityError(
            f"{title} is not GeoJSON, or has been cut short ({error}). Download it again."
        ) from error
    kind = content.get("type") if isinstance(content, dict) else None
    found = (
        [content] if kind == "Feature" else kind == "FeatureCollection" and content.get("features")
    )
    if not (isinstance(found, list) and all(isinstance(each, dict) for each in found)):
        what = "TopoJSON" if kind == "Topology" else "not a collection of GeoJSON features"
        raise FertilityError(f"{title} is {what}. Save the boundaries as GeoJSON or a shapefile.")
    return [
        Feature(
            number,
            _fields(each.get("properties")),
            partial(polygons.from_geojson, each.get("geometry") or {"type": None}),
        )
        for number, each in enumerate(found, 1)
    ]


def _shapefile(bundle: Bundle, name: str, encoding: str | None) -> list[Feature]:
    title = bundle.title(name)
    base = PurePosixPath(name.lower()).with_suffix("")
    parts = {
        suffix(each): each
        for each in bundle.names
        if PurePosixPath(each.lower()).with_suffix("") == base
    }
    if ".dbf" not in parts:
        raise FertilityError(f"{title} lacks its .dbf file, which holds the names. Add it.")
    system, page = (
        _bytes(bundle, parts[end]).decode("utf-8-sig", "replace") if end in parts else ""
        for end in (".prj", ".cpg")
    )
    if projected := re.match(r'\s*PROJ(?:CS|CRS)\s*\[\s*"([^"]*)', system, re.IGNORECASE):
        raise FertilityError(
            f"{title} is projected, as {projected[1]}. Save it in longitude and latitude, as "
            "WGS 84 (EPSG:4326), with QGIS for example."
        )
    decode = Decoder(title, encoding, _code_page(page))
    try:
        with (
            _fetched(bundle, name).open("rb") as shp,
            _fetched(bundle, parts[".dbf"]).open("rb") as dbf,
            warnings.catch_warnings(action="ignore"),
        ):
            # Latin-1 keeps each byte, for the decoder to read.
            reader = shapefile.Reader(shp=shp, dbf=dbf, encoding="latin-1")
            if reader.shapeType not in _POLYGONS:
                raise FertilityError(f"{title} holds no polygons. Import the file of the areas.")
            records = reader.iterRecords(deleted_as_None=True)
            pairs = list(zip(reader.iterShapes(), records, strict=True))
    except (shapefile.ShapefileException, struct.error, ValueError, LookupError) as error:
        raise FertilityError(f"{title} is damaged or cut short. Download it again.") from error

    def decoded(value: Any) -> Any:
        return decode(value.encode("latin-1")) if isinstance(value, str) else value

    return [
        Feature(
            number,
            _fields({decoded(key): decoded(value) for key, value in record.as_dict().items()}),
            partial(_polygons, shape),
        )
        for number, (shape, record) in enumerate(pairs, 1)
        if record is not None
    ]


def _polygons(shape: Any) -> MultiPolygon:
    starts = list(shape.parts) if shape.points else []
    ends = [*starts[1:], None]
    return polygons.from_rings(shape.points[a:b] for a, b in zip(starts, ends, strict=False))


def _code_page(text: str) -> str | None:
    """A .cpg file says UTF-8, 1252, ANSI 1251 or 88591."""
    if number := re.fullmatch(r"(?:ANSI|OEM)?\s*(8859-?)?(\d+)", text.strip(), re.IGNORECASE):
        return f"{'iso8859-' if number[1] else 'cp'}{number[2]}"
    return text.strip() or None


def _fields(given: Any) -> dict[str, str]:
    fields = {}
    for name, value in given.items() if isinstance(given, dict) else ():
        if isinstance(value, float) and value.is_integer():
            value = int(value)
        text = "" if value is None else " ".join(str(value).replace("\0", "").split())
        fields[name] = "" if text in _EMPTY else text.encode(errors="replace").decode()
    return fields


def _bytes(bundle: Bundle, name: str) -> bytes:
    return _fetched(bundle, name).read_bytes()


def _fetched(bundle: Bundle, name: str) -> Path:
    path = bundle.fetch(name)
    if path.stat().st_size > MAX_BYTES:
        raise FertilityError(
            f"{bundle.title(name)} is over {MAX_BYTES >> 30} GiB, which is the limit for "
            "boundaries. Save one country's regions as a file of their own."
        )
    return path
