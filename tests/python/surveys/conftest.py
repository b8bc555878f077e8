import shutil

import pytest

from fertility.model_survey import read_recode
from support import made_once
from surveys import dhs_cases, mics_cases
from surveys.rewriting import Results, read_sav
from warehouses import SOCIAL, building, load_as, without

VARIABLES = (
    r"caseid|v(00[0128]|005|01[125]|02[0145]|106|130|190|201|21[38]|225|31[23]|40[456]|50[12])"
    r"|v(52[78]|536|60[235]|613|626a?)|b[0357]_(0\d|1[0-4])|m10_[1-4]"
)


@pytest.fixture(scope="session")
def model(data, tmp_path_factory):
    """The variables of DHS's model survey that the cases need."""
    return read_recode(data, tmp_path_factory.mktemp("recode"), VARIABLES)


@pytest.fixture(scope="session")
def rewrite(model):
    """Gives the file of a DHS case."""

    def rewritten(name):
        file = model.thinned("v001")
        dhs_cases.CASES[name](file)
        kept = dhs_cases.SOCIAL_BREAKDOWNS.get(name, ())
        file.rows = without(file.rows, *(it for it in SOCIAL if it not in kept))
        return file

    return rewritten


@pytest.fixture(scope="session")
def results(data, model_warehouse, rewrite, tmp_path_factory):
    """Every case in one warehouse. All have the same case ids."""
    names = [*dhs_cases.CASES, *mics_cases.CASES, "whole_mics", "ever_married"]
    ids = {name: f"ZZ{number}_{name}" for number, name in enumerate(names)}

    def make(warehouse):
        paths = {name: warehouse.with_name(f"{name}.sav") for name in dhs_cases.CASES}
        for name, path in paths.items():
            rewrite(name).write(path)
        paths |= {name: warehouse.with_name(name) for name in mics_cases.CASES}
        write_mics_cases(data / "mics5_layout", paths)
        paths["whole_mics"] = data / "mics5_layout"
        paths["ever_married"] = data / "ever_married" / "EMIR70.dta"
        with building(shutil.copyfile(model_warehouse, warehouse)) as begun:
            errors = load_as(begun, {ids[name]: path for name, path in paths.items()})
        assert list(errors) == [ids["negative_weight"]], errors
        assert "negative_weight.sav" in errors[ids["negative_weight"]]

    path = made_once(tmp_path_factory, "survey_cases", make)
    return Results(path, ids | {"whole_dhs": "ZZ2015DHS"})


def write_mics_cases(layout, paths):
    roles = {role: read_sav(layout / f"{role}.sav").thinned("HH1") for role in ("wm", "bh", "ch")}
    for name, case in mics_cases.CASES.items():
        files = {role: file.copy() for role, file in roles.items()}
        case(files)
        for role, file in files.items():
            kept = mics_cases.SOCIAL_BREAKDOWNS.get(name, ())
            file.rows = without(file.rows, *(it for it in SOCIAL if it not in kept))
            file.write(paths[name] / f"{role}.sav")
