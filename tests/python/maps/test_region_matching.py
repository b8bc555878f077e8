"""Which shapes a survey's regions get. Rows go straight into a copy of the demo, to be quick."""

import shutil

import pytest
import shapely

from fertility_warehouse.readers.polygons import as_text
from fertility_warehouse.warehouse import database

REGIONS = ["Capital", "North", "East", "South", "West"]
SAME = {name: name for name in REGIONS}


class Warehouse:
    def __init__(self, connection):
        self.sql = connection.execute

    def add_set(self, name, shapes, year=None, country="XA"):
        """Squares in a row. A shape's other names follow a colon."""
        for west, text in enumerate(shapes):
            shape, _, others = text.partition(":")
            geometry = as_text(shapely.MultiPolygon([shapely.box(west, 0, west + 1, 1)]))
            self._add(
                "boundaries",
                boundary_set=name,
                country=country,
                year=year,
                name=shape,
                other_names=others or None,
                geometry=geometry,
            )

    def add_row(self, **row):
        self._add("region_shapes", **{"dimension": "region"} | row)

    def _add(self, table, **row):
        marks = ", ".join("?" * len(row))
        self.sql(f"insert into inputs.{table} ({', '.join(row)}) values ({marks})", [*row.values()])

    def shapes(self, survey_id="XA2016DHS", dimension="region"):
        found = self.sql(
            "select category, shapes from region_boundaries "
            "where survey_id = ? and dimension = ? and category is not null",
            [survey_id, dimension],
        )
        return dict(found.fetchall())

    def sets(self):
        sql = "select distinct survey_id, boundary_set from region_boundaries order by 1"
        return [name for _, name in self.sql(sql).fetchall()]

    def findings(self):
        found = self.sql(
            "select message from intermediate.boundary_findings "
            "where table_name = 'region_shapes' or message like 'XA2016DHS%'"
        )
        return sorted(message for (message,) in found.fetchall())


@pytest.fixture(scope="module")
def connection(demo_warehouse, tmp_path_factory):
    copy = shutil.copy(demo_warehouse, tmp_path_factory.mktemp("matching") / "copy.duckdb")
    with database.connect_writable(copy) as connection:
        connection.execute("delete from inputs.boundaries")
        yield connection


@pytest.fixture
def warehouse(connection):
    connection.begin()
    yield Warehouse(connection)
    connection.rollback()


def test_names_match_across_accents_case_and_punctuation_but_are_never_guessed(warehouse):
    warehouse.add_set("a", ["CAPİTAL", "Nørth", "E-ast.", "Southern", "Ouest:Occident|West"])
    warehouse.add_set("abroad", REGIONS, country="PER")
    assert warehouse.shapes() == {
        **{"Capital": "CAPİTAL", "North": "Nørth", "East": "E-ast."},
        **{"South": None, "West": "Ouest"},
    }
    assert warehouse.findings() == [
        "XA2016DHS has no region for shapes of a: Southern.",
        "XA2016DHS has no shape in a for South.",
    ]


def test_a_name_comes_before_another_spelling_and_a_tie_is_left_to_the_user(warehouse):
    warehouse.add_set(
        "a", ["Capital", "City:Capital", "A:North", "B:North", "C:East|West", "South"]
    )
    assert warehouse.shapes() == SAME | {"North": None, "East": None, "West": None}


def test_rows_settle_a_region_of_several_shapes_one_of_none_and_a_shape_in_none(warehouse):
    warehouse.add_set("a", ["North", "Far North", "Est", "South", "West", "Lake"])
    warehouse.add_row(region="north", shape="FAR NORTH")
    warehouse.add_row(region="East", shape="Est", country="XA")
    warehouse.add_row(region="Capital")
    warehouse.add_row(shape="Lake")
    assert warehouse.shapes() == SAME | {
        "North": "Far North | North",
        "East": "Est",
        "Capital": None,
    }
    assert warehouse.findings() == []
    [(text,)] = warehouse.sql(
        "select distinct geojson from region_boundaries where category = 'North'"
    ).fetchall()
    assert shapely.union_all(shapely.from_geojson(text).geoms).equals(shapely.box(0, 0, 2, 1))


def test_a_district_that_moved_between_rounds(warehouse):
    warehouse.add_set("a", [*REGIONS, "Marches"])
    warehouse.add_row(region="North", shape="Marches")
    warehouse.add_row(region="West", shape="Marches", survey_id="XA2006DHS")
    assert warehouse.shapes("XA2006DHS") == SAME | {"West": "Marches | West"}
    assert warehouse.shapes("XA2016DHS") == SAME | {"North": "Marches | North"}


def test_a_survey_takes_the_set_drawn_for_it_else_the_best_fit_unless_a_row_names_one(warehouse):
    warehouse.add_set("2006", REGIONS[:4], 2006)
    warehouse.add_set("2016 districts", ["Capital", *"abcdefgh"], 2016)
    warehouse.add_set("2017", REGIONS, 2017)
    warehouse.add_set("any year", REGIONS)
    warehouse.add_row(survey_id="XA2021MICS", boundary_set="any year")
    assert warehouse.sets() == ["2006", "2017", "2017", "any year"]
    assert warehouse.findings() == []


def test_a_breakdown_of_her_own_is_mapped_if_its_categories_are_places(warehouse):
    warehouse.sql(
        """insert into fertility_rates
        select * replace ('zone' as dimension, 'Zone ' || category as category)
        from fertility_rates where dimension = 'region'"""
    )
    warehouse.add_set("a", [*REGIONS, "Urban", "Rural"])
    assert warehouse.shapes(dimension="zone") == warehouse.shapes(dimension="residence") == {}
    warehouse.add_set("zones", [f"Zone {name}" for name in REGIONS])
    assert warehouse.shapes(dimension="zone") == {f"Zone {it}": f"Zone {it}" for it in REGIONS}
    assert warehouse.shapes() == SAME


def test_rows_that_cannot_be_used_are_told(warehouse):
    warehouse.add_set("a", REGIONS)
    warehouse.add_row(region="Nord", shape="North")
    warehouse.add_row(region="North", shape="Nord")
    warehouse.add_row(boundary_set="b")
    assert warehouse.shapes() == SAME
    assert warehouse.findings() == [
        "no survey is drawn with a set b.",
        "no survey with boundaries has the region Nord.",
        "the boundaries in use have no shape Nord.",
    ]


def test_a_shape_cannot_be_given_to_two_regions(warehouse):
    warehouse.add_set("a", [*REGIONS, "Marches"])
    for region in ("North", "West"):
        warehouse.add_row(region=region, shape="Marches", survey_id="XA2016DHS")
    assert warehouse.shapes() == SAME
    errors = "select message from intermediate.boundary_findings where severity = 'error'"
    assert set(warehouse.sql(errors).fetchall()) == {
        ("in XA2016DHS, another row gives Marches to another region.",)
    }
