"""Writes made-up boundaries, in the forms that publishers issue."""

import io
import json
import zipfile

import shapefile


def square(west, south, side=1):
    """A closed ring, anticlockwise."""
    east, north = west + side, south + side
    return [[west, south], [east, south], [east, north], [west, north], [west, south]]


def write_geojson(path, *features):
    """Each feature is its properties, then the rings of one polygon."""
    collection = [
        {
            "type": "Feature",
            "properties": own,
            "geometry": {"type": "Polygon", "coordinates": rings},
        }
        for own, *rings in features
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": collection}), "utf-8")
    return path


def layer(name, features, encoding="utf-8", **companions):
    """The files of a shapefile, by name. Rings are written as they are given."""
    files = {ending: io.BytesIO() for ending in ("shp", "shx", "dbf")}
    with shapefile.Writer(**files, encoding=encoding) as writer:
        for field, value in features[0][0].items():
            writer.field(field, *(("C", 80) if isinstance(value, str) else ("N", 18, 6)))
        for fields, *rings in features:
            writer.record(**fields)
            writer.poly(rings)
    written = {ending: file.getvalue() for ending, file in files.items()} | companions
    return {f"{name}.{ending}": content for ending, content in written.items()}


def write_zip(path, files):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def dhs_fields(name, year, level=1, iso="PE", code="PE", label="NULL"):
    return {
        **{"ISO": iso, "DHSCC": code, "SVYTYPE": "DHS", "SVYYEAR": year},
        **{"DHSREGEN": name, "DHSREGSP": "NULL", "LEVELRNK": level, "REGNAME": label},
    }
