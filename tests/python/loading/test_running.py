"""Which models a change runs, and how."""

import duckdb
import pytest

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse import running
from fertility_warehouse.warehouse.change import change
from fertility_warehouse.warehouse.compiled import Model

FORGET = "delete from meta.built_surveys; delete from raw.surveys"


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ({"projection_runs (run_id, survey_id)": "'a', 'XA2011DHS'"}, set()),
        ({"projection_runs (run_id, survey_id)": "'a', 'XA2006DHS'"}, {"population"}),
        ({"gompertz_settings (source_id)": "'XA2006DHS'"}, {"population"}),
        ({"cost_analyses (analysis_id, survey_id)": "'b', 'XA2006DHS'"}, {"family_planning"}),
        (
            {
                "projection_runs (run_id, survey_id)": "'a', 'XA2006DHS'",
                "cost_analyses (analysis_id)": "'b'",
            },
            {"population", "family_planning"},
        ),
    ],
)
def test_a_survey_reruns_only_the_plans_that_rest_on_it(warehouse, monkeypatch, rows, expected):
    ran = []
    monkeypatch.setattr(running, "run", lambda _, models, __: ran.extend(models))
    with change(warehouse, Reporter()) as begun:
        with begun.connect() as connection:
            for table, values in rows.items():
                connection.execute(f"insert into inputs.{table} values ({values})")
            connection.execute(FORGET)
        begun.build(["surveys"])
    assert {tag for model in ran for tag in model.tags} == {"surveys", *expected}


def test_a_dropped_table_is_noticed(warehouse):
    with change(warehouse, Reporter()) as begun, begun.connect() as connection:
        assert running.have_tables(connection, begun.built.models())
        connection.execute("drop table fertility_rates")
        assert not running.have_tables(connection, begun.built.models())


def run_list_of(connection, length):
    """A list cannot be moved to disk."""
    sql = f"select len(list(i)) as n from range({length}) as numbers (i)"
    connection.execute("set threads = 3; set memory_limit = '50MB'; create table kept (n bigint)")
    running.run(connection, [Model("long", "kept", "table", [], [], sql, "", {})], Reporter())


def test_a_model_that_runs_out_of_memory_is_run_again_on_one_thread():
    with duckdb.connect() as connection:
        run_list_of(connection, "if(current_setting('threads') = 1, 7, 100000000)")
        assert connection.sql("select n, current_setting('threads') from kept").fetchall() == [
            (7, 3)
        ]


def test_a_model_that_never_fits_names_the_setting():
    with (
        duckdb.connect() as connection,
        pytest.raises(FertilityError, match=r"(?s)long failed.*FERTILITY_MEMORY_LIMIT"),
    ):
        run_list_of(connection, 100_000_000)
