"""The project as a package in an analyst's own dbt project, with the plainest of profiles."""

import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd

import fertility_warehouse as fw
from fertility_warehouse.warehouse import database
from support import ROOT, environment, frame

PROJECT = "{name: study, profile: study, flags: {send_anonymous_usage_stats: false}}"
FILES = {
    "dbt_project.yml": PROJECT,
    "packages.yml": f"packages: [{{local: '{ROOT}'}}]",
    "profiles.yml": "study: {target: dev, outputs: {dev: "
    "{type: duckdb, path: my-surveys.duckdb, schema: study}}}",
    "models/tfr.sql": """
        select round(tfr, 1) as tfr from {{ ref('fertility_rates') }}
        where dimension = 'total' and window_months = 36
    """,
    "models/sample.sql": """
        {{ config(materialized='table') }}
        select count(*) as women from {{ ref('women') }}
    """,
    "tests/sample_is_whole.sql": "from {{ ref('sample') }} where women <> 8348",
    # These have the names of a model and of macros of ours, and must not take their place.
    "models/surveys.sql": "select {{ models_checksum() }} as answer",
    "macros/hers.sql": """
        {% macro models_checksum() %} 42 {% endmacro %}
        {% macro generate_alias_name(name, node) %} my_{{ node.name }} {% endmacro %}
    """,
}


def dbt(folder, *arguments):
    command = [Path(sys.executable).with_name("dbt"), *arguments]
    return subprocess.run(command, cwd=folder, env=environment(), capture_output=True, text=True)


def ours(warehouse):
    """The rows in each of our tables, and what the surveys were built from."""
    tables = frame(warehouse, "from information_schema.tables where table_schema <> 'study'")
    counts = " union all ".join(
        f"select '{name}', count(*)::varchar from {name}"
        for name in tables["table_schema"] + "." + tables["table_name"]
    )
    fingerprints = "select survey_id, fingerprint from meta.built_surveys"
    return dict(frame(warehouse, f"{counts} union all {fingerprints}").values)


def marts(warehouse):
    """Sorted by their labels, since a sum's last digit depends on the order of its rows."""
    with database.connect(warehouse) as connection:
        stored = connection.execute(
            "select table_name from duckdb_tables() where schema_name = 'main'"
        )
        tables = {name: connection.table(name).df() for (name,) in stored.fetchall()}
    return {
        name: table.sort_values(
            [*table.select_dtypes(exclude="float"), *table.select_dtypes("float")],
            ignore_index=True,
        )
        for name, table in tables.items()
    }


def hers(warehouse):
    return frame(warehouse, "from study.my_tfr, study.my_sample, study.my_surveys").values.tolist()


def test_her_models_and_ours_survive_each_other(model_warehouse, data, tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    warehouse = shutil.copy(model_warehouse, tmp_path / "my-surveys.duckdb")
    # So that dbt builds the survey itself.
    with database.connect_writable(warehouse) as connection:
        connection.execute("delete from meta.built_surveys; delete from fertility_rates")

    for command in ("deps", "run", "test"):
        done = dbt(tmp_path, command)
        assert done.returncode == 0, done.stdout[-4000:]
    assert "PASS sample_is_whole" in done.stdout and "PASS categories_sum" in done.stdout
    assert ours(warehouse) == ours(model_warehouse)
    by_dbt = marts(warehouse)
    for name, by_load in marts(model_warehouse).items():
        pd.testing.assert_frame_equal(by_dbt[name], by_load, rtol=1e-7, obj=name)
    assert hers(warehouse) == [[4.7, 8348, 42]]  # As in the model survey's report.

    # A new setting replaces the survey, and the file is then rewritten.
    (result,) = fw.load(data / "dhs_model" / "ZZIR62DT.ZIP", warehouse, keep="v130")
    assert result.status == "replaced"
    assert hers(warehouse) == [[4.7, 8348, 42]]
