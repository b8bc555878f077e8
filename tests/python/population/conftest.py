import os
import shutil

import pytest
from filelock import FileLock

from fertility_warehouse.inputs.importing import import_files
from population import census_cases, country_cases, run_cases
from population.building import Inputs
from support import frame


@pytest.fixture(scope="session")
def projected(data, model_warehouse, tmp_path_factory):
    """The model survey with every case imported at once. Copy it before changing it."""
    root = tmp_path_factory.getbasetemp()
    path = (root.parent if os.environ.get("PYTEST_XDIST_WORKER") else root) / "projected.duckdb"
    with FileLock(f"{path}.building"):
        if not path.exists():
            inputs = Inputs()
            run_cases.add_runs(inputs, data)
            country_cases.add_countries(inputs, data)
            census_cases.add_areas(inputs, data)
            census_cases.add_censuses(inputs, data)
            folder = inputs.write(tmp_path_factory.mktemp("inputs"))
            shutil.copyfile(
                data / "projections" / "mlt_abridged.csv", folder / "model_life_tables.csv"
            )
            draft = shutil.copyfile(model_warehouse, folder / "draft.duckdb")
            import_files(draft, folder)
            draft.rename(path)
    return path


@pytest.fixture(scope="session")
def summary(projected):
    return (
        frame(projected, "select * from projection_summary")
        .set_index(["run_id", "year"])
        .sort_index()
    )


@pytest.fixture(scope="session")
def people(projected):
    table = frame(projected, "select * from projected_population")
    return table.set_index(["run_id", "year", "sex", "age_start"]).population.sort_index()


@pytest.fixture(scope="session")
def runs(projected):
    return frame(projected, "select * from projections").set_index("run_id")
