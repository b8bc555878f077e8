import os
import shutil

import pytest
from tests.bi.tools import NEW_SURVEY

from fertility_warehouse.demo.surveys import write_dhs
from support import CACHE, built_once


def pytest_configure():
    os.environ.setdefault("FERTILITY_CACHE", str(CACHE))
    os.environ.pop("FERTILITY_WAREHOUSE", None)


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    """The demo, in a folder of its own."""
    demo = built_once(tmp_path_factory, "demo", "demo")
    return shutil.copy(demo, tmp_path_factory.mktemp("work") / "fertility.duckdb")


@pytest.fixture(scope="session")
def new_file(tmp_path_factory):
    """A later round, small enough to have groups of too few cases."""
    path = tmp_path_factory.mktemp("survey") / "XAIR81FL.DTA"
    return write_dhs(path, women=3000, year=int(NEW_SURVEY[2:6]))
