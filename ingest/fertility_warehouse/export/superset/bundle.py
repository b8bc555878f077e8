"""Writes the folder that sets Superset up for one warehouse: dashboard, settings and pins."""

import hashlib
import io
import os
import uuid
import zipfile
from pathlib import Path, PureWindowsPath

import duckdb
import yaml

from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.export.superset import layout
from fertility_warehouse.export.superset.layout import Node
from fertility_warehouse.warehouse import database

_HERE = Path(__file__).parent
_DEFINITION = ("datasets.yml", "dashboard.yml")
# The user may have edited these, so they are written only where they are missing.
_SET_UP = ("superset_config.py", "requirements.txt")
_DUCKDB_SETTINGS = {
    "autoinstall_known_extensions": False,
    "autoload_known_extensions": False,
    # Superset's users write SQL, which could otherwise read any file on the server.
    "enable_external_access": False,
}


def write_dashboard(warehouse: Path, folder: Path, connect: str | os.PathLike[str] | None) -> Path:
    if folder.exists() and not folder.is_dir():
        raise UsageError(f"--output must name a folder, and {folder} is a file.")
    with database.connect(warehouse) as connection:
        files = _files(connection, _as_superset_sees(connect or warehouse))
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            text = yaml.safe_dump({**content, "version": "1.0.0"}, sort_keys=False)
            archive.writestr(f"fertility/{name}.yaml", text)
    bundle = folder / "dashboard.zip"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        bundle.write_bytes(packed.getvalue())
        for name in _SET_UP:
            if not (folder / name).exists():
                (folder / name).write_bytes((_HERE / name).read_bytes())
    except OSError as error:
        raise FertilityError(
            f"{folder} cannot be written: {error.strerror}. Give another --output."
        ) from error
    return bundle


def _as_superset_sees(file: str | os.PathLike[str]) -> str:
    """A full path is kept as it is written, since it may be that of another kind of system."""
    name = os.fspath(file)
    if name.startswith("/") or PureWindowsPath(name).is_absolute():
        return name
    path = Path(name).expanduser()
    if not path.is_file():
        raise UsageError(
            f"There is no file {name}. If it is elsewhere, give --connect its full path."
        )
    return str(path.absolute())


def _files(connection: duckdb.DuckDBPyConnection, path: str) -> dict[str, Node]:
    text = "".join((_HERE / name).read_text(encoding="utf-8") for name in _DEFINITION)
    definition = yaml.safe_load(text)
    # An import replaces a dashboard, but keeps any chart or dataset whose UUID it knows.
    edition = hashlib.sha256(text.encode()).hexdigest()

    def identify(kind: str, name: str = "") -> str:
        return str(uuid.uuid5(uuid.NAMESPACE_URL, f"{path} {kind} {name and name + edition}"))

    files: dict[str, Node] = {
        "metadata": {"type": "Dashboard"},
        "databases/fertility": {"uuid": identify("database"), **_database(path)},
        "dashboards/fertility": {
            "uuid": identify("dashboard"),
            "dashboard_title": f"Fertility: {PureWindowsPath(path).name}",
            "description": path,
            "published": True,
            "position": layout.position(definition, identify),
            "metadata": {
                "cross_filters_enabled": False,
                "native_filter_configuration": [
                    layout.native_filter(choice, identify) for choice in definition["filters"]
                ],
            },
        },
    }
    for name, query in definition["datasets"].items():
        files[f"datasets/{name}"] = {
            "uuid": identify("dataset", name),
            "database_uuid": identify("database"),
            # Superset on SQLite refuses a name that a dataset of another warehouse has.
            "table_name": f"{name}_{identify('database')[:6]}",
            **_dataset(connection, definition["common"], query),
        }
    for number, chart in enumerate(layout.charts(definition)):
        parameters = layout.chart_parameters(chart)
        files[f"charts/{number}"] = {
            "uuid": identify("chart", chart["title"]),
            "dataset_uuid": identify("dataset", chart["dataset"]),
            "slice_name": chart["title"],
            "viz_type": parameters["viz_type"],
            "params": parameters,
        }
    return files


def _database(path: str) -> Node:
    return {
        "database_name": f"Fertility: {path}",
        "sqlalchemy_uri": "duckdb:///",
        # Not in the URI, whose syntax cannot hold every file's name.
        "extra": {
            "engine_params": {
                "connect_args": {"database": path, "read_only": True, "config": _DUCKDB_SETTINGS}
            }
        },
        "cache_timeout": -1,  # Never cache: a load may change any figure.
        "expose_in_sqllab": False,
        "allow_csv_upload": False,
    }


def _dataset(connection: duckdb.DuckDBPyConnection, common: str, query: str) -> Node:
    try:
        described = connection.execute(f"describe {common}{query}").fetchall()
    except duckdb.Error as error:
        raise FertilityError(
            "The warehouse's marts are missing or out of date. Run `fertility build` first."
        ) from error
    types = {name: data_type for name, data_type, *_ in described}
    figures = [name for name in types if types[name] == "DOUBLE"]
    if "reliability" in types:
        selected = ",\n    ".join(
            f"""case when reliability <> 'suppress' then "{name}" end as "{name}\""""
            if name in figures
            else f'"{name}"'
            for name in types
        )
        query = f"select\n    {selected}\nfrom (\n{query}) as graded\n"
    # A figure is shown where one row gives it, and is never summed over variants or surveys.
    metrics = {name: f'case when count(*) = 1 then max("{name}") end' for name in figures}
    if "place" in types:
        metrics["place"] = "min(place)"
        # The whole dashboard would wait for ever on a filter that has nothing to choose.
        labels = [
            f"""coalesce("{name}", '(none)') as "{name}\"""" for name in types if name != "place"
        ]
        query = (
            f"select {', '.join(labels)}, place\n"
            f"from (select 1) as one_row left join (\n{query}) as choices on true\n"
        )
    return {
        "sql": f"{common}\n{query}",
        "columns": [{"column_name": name, "type": types[name]} for name in types],
        "metrics": [{"metric_name": name, "expression": metrics[name]} for name in metrics],
    }
