import zipfile

import pyreadstat
import pytest
from filelock import FileLock

from fertility_warehouse.loading.load import load_into
from fertility_warehouse.programmes.sources import Source
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse.change import change
from surveys import dhs_cases, mics_cases
from surveys.rewriting import File, Results, read_sav

VARIABLES = [
    "caseid",
    "v626a",
    *(f"v{number:03}" for number in (0, 1, 2, 5, 8, 11, 12, 15, 20, 21, 24, 25, 106, 130, 190)),
    *(f"v{number}" for number in (201, 213, 218, 225, 312, 313, 404, 405, 406, 501, 502)),
    *(f"v{number}" for number in (527, 528, 536, 602, 603, 605, 613, 626)),
    *(f"b{stem}_{index:02}" for stem in (0, 3, 5, 7) for index in range(1, 15)),
    *(f"m10_{index}" for index in range(1, 5)),
]
# The rewrites keep one cluster in this many, to be quick.
THINNING = 4


@pytest.fixture(scope="session")
def model(data, tmp_path_factory):
    """The variables of DHS's model survey that the cases need."""
    with zipfile.ZipFile(data / "dhs_model" / "ZZIR62DT.ZIP") as archive:
        name = next(name for name in archive.namelist() if name.upper().endswith(".DTA"))
        path = archive.extract(name, tmp_path_factory.mktemp("model"))
    rows, meta = pyreadstat.read_dta(path, usecols=VARIABLES)
    numeric = rows.columns.difference(["caseid", "v000"])
    return File(rows.astype(dict.fromkeys(numeric, float)).copy(), meta.variable_value_labels)


def thinned(file, cluster):
    file = file.copy()
    file.rows = file.rows[file.rows[cluster] % THINNING == 0].reset_index(drop=True).copy()
    return file


@pytest.fixture(scope="session")
def rewrite(model):
    """Gives the file of a DHS case."""

    def rewritten(name):
        file = thinned(model, "v001")
        dhs_cases.CASES[name](file)
        return file

    return rewritten


@pytest.fixture(scope="session")
def results(data, model, rewrite, tmp_path_factory):
    """Every case in one warehouse, which test processes share. All have the same case ids."""
    root = tmp_path_factory.getbasetemp()
    folder = (root.parent if root.name.startswith("popen-") else root) / "survey_cases"
    paths = {name: folder / f"{name}.sav" for name in dhs_cases.CASES}
    paths |= {name: folder / name for name in mics_cases.CASES}
    paths |= {
        "whole_dhs": folder / "whole.sav",
        "whole_mics": data / "mics5_layout",
        "ever_married": data / "ever_married" / "EMIR70.dta",
    }
    ids = {name: f"ZZ{number}_{name}" for number, name in enumerate(paths)}
    warehouse = folder / "cases.duckdb"
    with FileLock(f"{folder}.building"):
        if not warehouse.exists():
            model.write(paths["whole_dhs"])
            for name in dhs_cases.CASES:
                rewrite(name).write(paths[name])
            write_mics_cases(data / "mics5_layout", paths)
            named = {Source(path): ids[name] for name, path in paths.items()}
            with change(warehouse, Reporter()) as begun:
                loaded = load_into(begun, list(named), named)
                errors = [each.error for each in loaded if each.error]
                assert len(errors) == 1, errors
                assert "negative_weight.sav" in errors[0], errors
                begun.publish()
    return Results(warehouse, ids)


def write_mics_cases(layout, paths):
    roles = {role: thinned(read_sav(layout / f"{role}.sav"), "HH1") for role in ("wm", "bh", "ch")}
    for name, case in mics_cases.CASES.items():
        files = {role: file.copy() for role, file in roles.items()}
        case(files)
        for role, file in files.items():
            file.write(paths[name] / f"{role}.sav")
