import shutil

import pytest

from fertility_warehouse.inputs.importing import import_files
from population import census_cases, country_cases, run_cases
from population.building import Inputs
from support import frame, made_once


@pytest.fixture(scope="session")
def projected(data, model_warehouse, tmp_path_factory):
    """The model survey with every case imported at once. Copy it before changing it."""

    def make(warehouse):
        inputs = Inputs()
        run_cases.add_runs(inputs, data)
        country_cases.add_countries(inputs, data)
        census_cases.add_areas(inputs, data)
        census_cases.add_censuses(inputs, data)
        folder = inputs.write(tmp_path_factory.mktemp("inputs"))
        shutil.copyfile(data / "projections" / "mlt_abridged.csv", folder / "model_life_tables.csv")
        import_files(shutil.copyfile(model_warehouse, warehouse), folder)

    return made_once(tmp_path_factory, "projected", make)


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
