"""Peru's ENDES on Natural Earth's departments, from the import to the page."""

import csv
import json
import shutil

import openpyxl
import pytest
import shapely

import fertility_warehouse as fw
from fertility_warehouse.inputs import parsing, sheets, storing
from fertility_warehouse.warehouse import database
from maps.shape_files import dhs_fields, layer, square, write_zip
from report.pages import carried, edited, report, run
from support import built_once, frame, write_tables

MARKUP = "</script><img src=x>"


@pytest.fixture(scope="module")
def imported(data, tmp_path_factory):
    """The warehouse, and what the import printed."""
    peru = built_once(tmp_path_factory, "peru", "load", data / "real" / "peru_endes_2012")
    copy = shutil.copy(peru, tmp_path_factory.mktemp("peru") / "peru.duckdb")
    world = data / "countries" / "admin1.geojson.gz"
    return copy, fw.import_inputs(world, copy, country="Peru")


@pytest.fixture
def peru(imported, tmp_path):
    return shutil.copy(imported[0], tmp_path / "peru.duckdb")


def outlines(warehouse):
    rows = frame(warehouse, "from region_boundaries where category is not null")
    return dict(zip(rows["category"], shapely.from_geojson(rows["geojson"]), strict=True))


def test_every_department_matches_and_a_row_settles_the_capital(imported, peru, tmp_path):
    told, warned = map(str, imported[1].findings)
    assert told == "PE2012DHS by region: 25 of 25 have a shape in PER admin1."
    assert "no region for shapes of PER admin1: Lima Province." in warned
    cusco, san_juan_de_lurigancho = shapely.Point(-71.97, -13.52), shapely.Point(-76.97, -11.97)
    assert outlines(peru)["Cusco"].contains(cusco)
    assert not outlines(peru)["Lima"].contains(san_juan_de_lurigancho)

    rows = write_tables(tmp_path / "rows", {"region_shapes": "region,shape\nLima,Lima Province"})
    assert fw.import_inputs(rows, peru).warnings == []
    assert any(part.contains(san_juan_de_lurigancho) for part in outlines(peru)["Lima"].geoms)


def test_the_surveys_own_shapefile_takes_over_until_it_is_removed(peru, tmp_path):
    features = [
        (dhs_fields(name.upper(), 2012), *(part.exterior.coords[::-1] for part in shape.geoms))
        for name, shape in outlines(peru).items()
    ]
    path = tmp_path / "sdr.zip"
    write_zip(path, layer("shps/sdr_subnational_boundaries", features, "cp1252"))
    assert "25 of 25 have a shape in PER 2012 DHS level 1" in run(
        "import", path, "--warehouse", peru
    )
    assert "coordinates" not in run("inputs", "boundaries", "--warehouse", peru)

    fw.remove_inputs(warehouse=peru, file="sdr.zip")
    assert set(frame(peru, "from region_boundaries")["boundary_set"]) == {"PER admin1"}


def test_a_set_is_replaced_whole_and_an_outline_too_long_for_excel_is_not_cut_short(peru, tmp_path):
    islands = [[square(-80 + i % 100 / 10, -10 + i // 100 / 10, 0.05)] for i in range(2500)]
    geometry = json.dumps({"type": "MultiPolygon", "coordinates": islands})
    with (tmp_path / "boundaries.csv").open("w", newline="") as file:
        rows = [
            ("boundary_set", "country", "name", "geometry"),
            ("PER admin1", "PE", "Ica", geometry),
        ]
        csv.writer(file).writerows(rows)
    [(table, sheet)] = sheets.find_sheets([tmp_path / "boundaries.csv"])
    with database.connect_writable(peru) as connection:
        change = storing.merge(connection, table, parsing.parse_sheet(table, sheet)[0], False)
    assert (change.changed, change.removed) == (1, 25)
    run("export", tmp_path / "a.xlsx", "--table", "region_boundaries", "--warehouse", peru)
    sheet = openpyxl.load_workbook(tmp_path / "a.xlsx")["region_boundaries"]
    assert "Too long" in next(row[-1] for row in sheet.values if row[2] == "Ica")
    with pytest.raises(fw.FertilityError, match="too long for Excel"):
        fw.write_template("boundaries", tmp_path / "b.xlsx", peru)


def test_the_map_and_its_table(data, imported, tmp_path, visit):
    copy = tmp_path / "edited.duckdb"
    with edited(imported[0], copy) as connection:
        connection.execute(
            """update indicators set value = null, lower = null, upper = null
            where category = 'Piura';
            insert into inputs.boundaries by name
            select * replace ('BOL' as country, 'BOL' as boundary_set) from inputs.boundaries"""
        )
        connection.execute("update inputs.boundaries set name = ? where name = 'Ica'", [MARKUP])
    path = report(copy, tmp_path)
    assert len(carried(path)["map_outlines"]) == 26

    page = visit(path)
    # Callao's 273 women are too few for a TFR.
    with (data / "real" / "expected.csv").open(encoding="utf-8") as file:
        expected = {
            row["category"]: f"{float(row['value']):.1f}"
            for row in csv.DictReader(file)
            if (row["survey_id"], row["dimension"], row["quantity"])
            == ("PE2012DHS", "region", "tfr")
        } | {"Callao": "*", "Piura": "–"}
    cells = {
        name: row["Total fertility rate"].split()[0] for name, row in page.table("map").items()
    }
    assert len(expected) == 25
    assert {name: cells[name].strip("[]") for name in expected} == expected

    fills = dict(
        page.tab.locator("#map .mark-shape path").evaluate_all(
            "paths => paths.map(it => [it.__data__.datum.name, it.getAttribute('fill')])"
        )
    )
    keys = page.tab.locator("#map .legend li").evaluate_all(
        """keys => keys.map(key => [
            "#" + getComputedStyle(key.firstChild).backgroundColor.match(/\\d+/g)
                .map(part => Number(part).toString(16).padStart(2, "0")).join(""),
            key.textContent])"""
    )
    assert "Ica" not in fills
    for name in expected.keys() - {"Ica"}:
        words = dict(keys)[fills[name]].split()
        assert words[0] == expected[name] or words[0] < expected[name] <= words[2], name
    notes = page.texts("#map .notes li")
    assert "Not drawn, for want of a shape: Ica." in notes
    assert f"Shapes that match no region: {MARKUP}, Lima Province." in notes

    page.choose(map_figure="Infant mortality over ten years", map_find="Callao")
    assert page.title("map").startswith("Infant mortality")
    assert page.tab.locator("#map .mark-shape").count() == 2


def test_the_demo_has_a_shape_for_every_region(demo_warehouse):
    rows = frame(demo_warehouse, "from region_boundaries")
    assert len(rows) == 4 * 5
    assert not rows["is_unmatched"].any()
