import os
from pathlib import Path

import pytest

from support import CACHE, built_once

# These start first, so that no process is left with a long file at the end. Each of the shared
# warehouses is built by one of them, which spares later files the wait for it.
LONGEST = (
    "test_traps",
    "test_demo_command",
    "test_packaging",
    "test_worked_pages",
    "test_dbt_package",
    "test_releases",
    "test_dhs_traps",
    "test_breakdowns",
    "test_load_sequence",
    "test_load_faults",
    "test_known_truth",
    "test_costs_from_surveys",
    "test_countries",
    "test_planning",
    "test_past_fertility",
)


def pytest_collection_modifyitems(items):
    ranks = {name: rank for rank, name in enumerate(LONGEST)}
    items.sort(key=lambda item: ranks.get(item.path.stem, len(ranks)))


def pytest_configure():
    """Keep tests away from the user's own cache and warehouse."""
    os.environ.setdefault("FERTILITY_CACHE", str(CACHE))
    os.environ.pop("FERTILITY_WAREHOUSE", None)
    # Each worker would import Great Expectations again. Tests of workers ask for them.
    os.environ["FERTILITY_WORKERS"] = "0"


@pytest.fixture(scope="session")
def data():
    """The folder of reference data, which is not part of the repository."""
    folder = os.environ.get("FERTILITY_TEST_DATA")
    if not folder:
        reason = "set FERTILITY_TEST_DATA to the folder of reference data"
        if os.environ.get("CI"):
            pytest.fail(reason)
        pytest.skip(reason)
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def model_warehouse(data, tmp_path_factory):
    """DHS's model survey, as ZZ2015DHS."""
    return built_once(tmp_path_factory, "model", "load", data / "dhs_model" / "ZZIR62DT.ZIP")


@pytest.fixture(scope="session")
def demo_warehouse(tmp_path_factory):
    return built_once(tmp_path_factory, "demo", "demo")
