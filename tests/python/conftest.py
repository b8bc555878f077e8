import os
from pathlib import Path

import pytest
from filelock import FileLock

from support import ROOT, fertility


def pytest_configure():
    """Keep tests away from the user's own cache and warehouse."""
    os.environ.setdefault("FERTILITY_CACHE", str(ROOT / ".pytest_cache" / "fertility"))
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


def built_once(tmp_path_factory, name, *command):
    """A warehouse that every test process shares. Copy it before changing it."""
    root = tmp_path_factory.getbasetemp()
    path = (root.parent if os.environ.get("PYTEST_XDIST_WORKER") else root) / f"{name}.duckdb"
    with FileLock(f"{path}.building"):
        if not path.exists():
            done = fertility(*command, "--warehouse", path)
            assert done.returncode == 0, done.stderr
    return path


@pytest.fixture(scope="session")
def model_warehouse(data, tmp_path_factory):
    """DHS's model survey, as ZZ2015DHS."""
    return built_once(tmp_path_factory, "model", "load", data / "dhs_model" / "ZZIR62DT.ZIP")


@pytest.fixture(scope="session")
def demo_warehouse(tmp_path_factory):
    return built_once(tmp_path_factory, "demo", "demo")
