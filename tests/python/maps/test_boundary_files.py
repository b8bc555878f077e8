"""Files of boundaries, as far as the rows that they give. No warehouse is needed."""

import gzip
import json

import pytest
import shapely

import fertility_warehouse as fw
from fertility_warehouse.inputs.boundaries import Choices, read_boundaries
from fertility_warehouse.inputs.sheets import split_paths
from fertility_warehouse.report.outlines import SIZE, outlines
from maps.shape_files import dhs_fields, layer, square, write_geojson, write_zip

PERU = {"name": "Lima", "iso3": "PER"}
UTM = 'PROJCS["WGS_1984_UTM_Zone_18S",GEOGCS["GCS_WGS_1984"]]'


def read(path, **choices):
    of_tables, of_boundaries = split_paths([path])
    return read_boundaries(of_boundaries, Choices(**choices), of_tables)


def names(path, **choices):
    return [(row["boundary_set"], row["name"]) for row in read(path, **choices).rows]


def shape(path):
    [row] = read(path).rows
    return shapely.from_geojson(row["geometry"])


def test_a_dhs_download_gives_a_set_for_each_survey_and_level_zipped_or_not(tmp_path):
    first = [
        (dhs_fields("Tillabéri", 2012, iso="NE", code="NI", label="tillaberi"), square(1, 14)),
        (dhs_fields("Niamey", 2006, iso="NULL", code="NI"), square(2, 13)),
    ]
    second = [(dhs_fields("Kollo", 2012, 2, iso="NE", code="NI"), square(2, 13))]
    files = layer("shps/sdr_subnational_boundaries", first, prj='GEOGCS["GCS_WGS_1984"]')
    files |= layer("shps/sdr_subnational_boundaries2", second)
    files |= {"__MACOSX/shps/._sdr_subnational_boundaries.shp": "", "notes.txt": ""}
    rows = read(write_zip(tmp_path / "sdr.zip", files)).rows
    assert [
        (row["boundary_set"], row["year"], row["name"], row["other_names"]) for row in rows
    ] == [
        ("NER 2012 DHS level 1", 2012, "Tillabéri", "tillaberi"),
        ("NER 2006 DHS level 1", 2006, "Niamey", None),
        ("NER 2012 DHS level 2", 2012, "Kollo", None),
    ]
    (tmp_path / "sdr" / "shps").mkdir(parents=True)
    for name, content in layer("shps/sdr_subnational_boundaries2", second).items():
        (tmp_path / "sdr" / name).write_bytes(content)
    for path in ("sdr", "sdr/shps/sdr_subnational_boundaries2.shp"):
        assert names(tmp_path / path) == [("NER 2012 DHS level 2", "Kollo")]


@pytest.mark.parametrize(
    ("fields", "country", "name"),
    [
        ({"GID_0": "UGA", "NAME_1": "Gulu", "NAME_2": "Aswa", "VARNAME_2": "NA"}, "UGA", "Aswa"),
        ({"shapeGroup": "NAM", "shapeName": "Kunene", "shapeISO": "NA-KU"}, "NAM", "Kunene"),
        ({"adm0_a3": "SDS", "name": "Jonglei", "region": "Upper Nile"}, "SSD", "Jonglei"),
        ({"ADM0_PCODE": "ML", "ADM0_FR": "Mali", "ADM1_FR": "Ségou"}, "MLI", "Ségou"),
    ],
)
def test_the_fields_of_other_publishers(tmp_path, fields, country, name):
    plain = write_geojson(tmp_path / "areas.json", (fields, square(0, 0)))
    packed = tmp_path / "areas (1).geojson.gz"
    packed.write_bytes(gzip.compress(b"\xef\xbb\xbf" + plain.read_bytes()))
    assert names(plain) == names(packed) == [(f"{country} areas", name)]


def test_a_zip_of_every_level_gives_regions_and_districts(tmp_path):
    files, fields = {}, {"GID_0": "UGA", "NAME_0": "Uganda"}
    for level in range(4):
        fields = {f"NAME_{level}": f"Area {level}"} | fields
        files |= layer(f"gadm_{level}", [(fields, square(32, 1))])
    path = write_zip(tmp_path / "gadm.zip", files)
    assert names(path) == [("UGA gadm_1", "Area 1"), ("UGA gadm_2", "Area 2")]
    assert [note.severity for note in read(path).notes] == ["info", "info"]


@pytest.mark.parametrize(
    ("name", "encoding", "companions", "chosen"),
    [
        ("Huánuco", "cp1252", {}, None),
        ("Huánuco", "utf-8", {"cpg": "1252"}, None),
        ("Чуй", "cp1251", {"cpg": "ANSI 1251"}, None),
        ("Şırnak", "iso8859-9", {"cpg": "88599"}, None),
        ("عدن", "cp1256", {}, "cp1256"),
    ],
)
def test_names_in_any_encoding(tmp_path, name, encoding, companions, chosen):
    files = layer("a", [(PERU | {"name": name}, square(0, 0))], encoding, **companions)
    assert names(write_zip(tmp_path / "a.zip", files), encoding=chosen) == [("PER a", name)]


def test_she_names_the_field_and_the_country_where_the_file_does_not(tmp_path):
    path = write_geojson(tmp_path / "a.geojson", ({"UF": "Pernambuco", "ISO": "PE"}, square(0, 0)))
    with pytest.raises(fw.FertilityError, match=r"--name-field one of UF \(Pernambuco\)"):
        read(path)
    with pytest.raises(fw.FertilityError, match="Name it with --country"):
        read(path, name_field="uf")
    assert names(path, name_field="uf", country="Brazil") == [("BRA a", "Pernambuco")]


def test_country_picks_one_of_several(tmp_path):
    features = [(PERU, square(0, 0)), ({"name": "Beni", "iso3": "BOL"}, square(1, 0))]
    path = write_geojson(tmp_path / "a.geojson", *features)
    assert names(path, country="bolivia") == [("BOL a", "Beni")]
    with pytest.raises(fw.FertilityError, match="no shape of CHL, only of BOL, PER"):
        read(path, country="Chile")


def test_features_of_one_name_are_one_shape_unless_their_codes_differ(tmp_path):
    features = [
        ({"name": "Maputo", "iso3": "MOZ", "iso_3166_2": code}, square(west, 0))
        for west, code in enumerate(("MZ-L", "MZ-L", "MZ-MPM"))
    ]
    rows = read(write_geojson(tmp_path / "a.geojson", *features)).rows
    areas = {row["name"]: shapely.from_geojson(row["geometry"]).area for row in rows}
    assert areas == {"Maputo (MZ-L)": 2, "Maputo (MZ-MPM)": 1}


@pytest.mark.parametrize("direction", [1, -1])
def test_holes_and_islands_whichever_way_rings_wind(tmp_path, direction):
    shell, lake, island = (square(at, at, 10 - 2 * at)[::direction] for at in (0, 2, 4))
    files = layer("a", [(PERU, lake, island, shell, square(20, 0))])
    assert shape(write_zip(tmp_path / "a.zip", files)).area == 100 - 36 + 4 + 1
    [polygon] = shape(write_geojson(tmp_path / "a.geojson", (PERU, shell, lake))).geoms
    assert polygon.area == 100 - 36
    assert polygon.exterior.is_ccw
    assert not polygon.interiors[0].is_ccw


def test_a_ring_that_crosses_itself_keeps_both_halves(tmp_path):
    bow = [[0, 0], [2, 2], [2, 0], [0, 2]]
    assert shape(write_geojson(tmp_path / "a.geojson", (PERU, bow))).area == 2


@pytest.mark.parametrize("east", [-179, 181])
def test_a_shape_across_the_antimeridian_is_stored_in_two_and_drawn_in_one(tmp_path, east):
    ring = [[179, -61], [east, -61], [east, -59], [179, -59]]
    stored = shape(write_geojson(tmp_path / "a.geojson", (PERU, ring)))
    assert sorted(part.bounds for part in stored.geoms) == [
        (-180, -61, -179, -59),
        (179, -61, 180, -59),
    ]
    [drawn] = outlines([shapely.to_geojson(stored)])
    [[shell]] = drawn["polygons"]
    # At 60 degrees, one of longitude is half one of latitude.
    assert shapely.Polygon(shell).bounds == (0, 0, SIZE / 2, SIZE)


def test_detail_goes_but_neighbours_still_meet_and_a_speck_stays(tmp_path):
    border = [[5 + (i % 2) * 1e-4 + (i // 500 % 2), i / 500] for i in range(5001)]
    features = [
        (PERU | {"name": "West"}, [[0, 10], [0, 0], *border]),
        (PERU | {"name": "East"}, [[10, 10], [10, 0], *border]),
        (PERU | {"name": "Speck"}, square(11, 0, 0.001)),
    ]
    texts = [row["geometry"] for row in read(write_geojson(tmp_path / "a.json", *features)).rows]
    west, east, speck = shapely.from_geojson(texts)
    assert shapely.get_num_coordinates(west) < 250
    assert (
        (west | east).area == pytest.approx(west.area + east.area) == pytest.approx(100, abs=0.01)
    )
    assert speck.area > 0
    assert all(each["polygons"] for each in outlines(texts))


def _cut(files):
    return files | {"a.shp": files["a.shp"][:130]}


REFUSED = {
    "projected, as WGS_1984_UTM_Zone_18S": layer("a", [(PERU, square(0, 0))], prj=UTM),
    "not in degrees": layer("a", [(PERU, square(280_000, 8_600_000))]),
    "lacks its .dbf": {"a.shp": layer("a", [(PERU, square(0, 0))])["a.shp"]},
    "a.shp in a.zip is damaged": _cut(layer("a", [(PERU, square(0, 0))])),
    "use `fertility load`": {"PEIR6IFL.DTA": "survey"},
    "TopoJSON": {"a.json": '{"type": "Topology"}'},
    "cut short": {"a.geojson": '{"type": "FeatureCollection", "features": [{'},
    "holds no shapes": {"a.geojson": '{"type": "FeatureCollection", "features": []}'},
    **{
        message: {
            "a.geojson": json.dumps({"type": "Feature", "properties": PERU, "geometry": geometry})
        }
        for message, geometry in {
            "no polygon with a name": {"type": "Point", "coordinates": [0, 0]},
            "not pairs of numbers": {"type": "Polygon", "coordinates": square(0, 0)},
            "not a GeoJSON geometry": {"type": "Polygon"},
        }.items()
    },
}


@pytest.mark.parametrize("message", REFUSED)
def test_a_file_that_cannot_be_used_says_why_and_makes_no_warehouse(tmp_path, message):
    with pytest.raises(fw.FertilityError, match=message):
        fw.import_inputs(write_zip(tmp_path / "a.zip", REFUSED[message]), tmp_path / "new.duckdb")
    assert not (tmp_path / "new.duckdb").exists()
