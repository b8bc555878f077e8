import shutil

import pytest

from fertility_warehouse.warehouse.change import Change
from loading import samples
from support import built_once


@pytest.fixture(scope="session")
def one_survey(tmp_path_factory):
    """A warehouse with XA2006DHS, shared by every test process."""
    file = samples.write(tmp_path_factory.mktemp("first") / "first.dta", 2006)
    return built_once(tmp_path_factory, "one_survey", "load", file)


@pytest.fixture
def no_models(monkeypatch):
    """For tests of which rows reach raw, which need no run of the models."""
    monkeypatch.setattr(Change, "build", lambda *_: None)


@pytest.fixture
def warehouse(one_survey, tmp_path):
    """A copy of it, with an analyst's own table, alone in its folder."""
    path = tmp_path / "l'entrepôt [1]" / "my data.duckdb"
    path.parent.mkdir()
    shutil.copy(one_survey, path)
    samples.add_own_table(path)
    return path
