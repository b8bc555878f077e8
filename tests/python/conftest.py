import os
from pathlib import Path

import pytest

from support import CACHE, built_once


def pytest_configure():
    """Keep tests away from the user's own cache and warehouse."""
    os.environ.setdefault("FERTILITY_CACHE", str(CACHE))
    os.environ.pop("FERTILITY_WAREHOUSE", None)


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
