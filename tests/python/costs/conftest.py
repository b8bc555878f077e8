import shutil

import pytest

from costs.separate_calculations import classified
from costs.survey_cases import MICS, import_analyses, lesser_copies
from fertility.model_survey import read_recode
from support import made_once
from warehouses import building, load_as

VARIABLES = (
    r"v(000|001|005|008|011|020|021|024|190|201|213|225|312|405|502|527|528|529|605|626a)"
    r"|(b[357]|m10)_\d+"
)


@pytest.fixture(scope="session")
def recode(data, tmp_path_factory):
    return read_recode(data, tmp_path_factory.mktemp("recode"), VARIABLES).rows


@pytest.fixture(scope="session")
def women(recode):
    return classified(recode)


@pytest.fixture(scope="session")
def warehouse(model_warehouse, recode, data, tmp_path_factory):
    """Every survey and analysis of survey_cases."""

    def make(path):
        paths = {MICS: data / "mics5_layout"}
        for survey, copy in lesser_copies(recode).items():
            paths[survey] = path.with_name(f"{survey[:2]}IR62FL.DTA")
            copy.assign(v000=f"{survey[:2]}6").to_stata(paths[survey], write_index=False)
        with building(shutil.copyfile(model_warehouse, path)) as begun:
            assert load_as(begun, paths) == {}
        import_analyses(path)

    return made_once(tmp_path_factory, "analyses", make)
