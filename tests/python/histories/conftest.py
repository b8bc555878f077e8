import re
import zipfile

import pyreadstat
import pytest
from filelock import FileLock

from fertility_warehouse.inputs.importing import import_into
from fertility_warehouse.loading.load import load_into
from fertility_warehouse.programmes.sources import Source
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse.change import change
from histories import rewrites
from support import write_tables

VARIABLES = (
    r"v(00[0158]|01[179]|025|201|21[35]|22[256]|302a|312|3a08d|40[56]|50[29]|512|52[78]|536|605)"
    r"|v626a|vcal_[12]|b3_(0\d|1[0-6])|m(6|7|10)_1"
)
INPUTS = {
    "variants": """
        variant,effectiveness_set
        own,own_failure_rates
    """,
    "cost_analyses": """
        analysis_id,survey_id,year,women_15_49,need_definition,abortions_per_1000_women
        mics,ZZ2015MICS,2015,1000000,programme,30
    """,
}


@pytest.fixture(scope="session")
def recode(data, tmp_path_factory):
    """The model survey's women. Its calendars keep their blanks."""
    with zipfile.ZipFile(data / "dhs_model" / "ZZIR62DT.ZIP") as archive:
        path = archive.extract("ZZIR62FL.DTA", tmp_path_factory.mktemp("recode"))
    names = pyreadstat.read_dta(path, metadataonly=True)[1].column_names
    women, _ = pyreadstat.read_dta(path, usecols=[n for n in names if re.fullmatch(VARIABLES, n)])
    numbers = women.columns.drop(["v000", "vcal_1", "vcal_2"])
    return women.astype(dict.fromkeys(numbers, float)).copy()


@pytest.fixture(scope="session")
def rewritten(recode, tmp_path_factory):
    """One warehouse of the surveys LATER, EARLIER and ZZ2015MICS."""
    root = tmp_path_factory.getbasetemp()
    folder = (root.parent if root.name.startswith("popen-") else root) / "histories"
    path = folder / "w.duckdb"
    with FileLock(f"{folder}.building"):
        if path.exists():
            return path
        write_tables(folder, INPUTS)
        later = rewrites.without_classes_of_need(recode)
        later.to_stata(folder / "later.dta", write_index=False)
        rewrites.five_years_earlier(later).to_stata(folder / "earlier.dta", write_index=False)
        pyreadstat.write_sav(rewrites.as_mics6(recode), folder / "wm.sav")
        names = {"later.dta": "LATER", "earlier.dta": "EARLIER", "wm.sav": "ZZ2015MICS"}
        sources = {Source(folder / name): survey_id for name, survey_id in names.items()}
        with change(path, Reporter()) as begun:
            results = load_into(begun, list(sources), sources)
            assert [result.error for result in results] == [None] * 3
            import_into(begun, sorted(folder.glob("*.csv")))
            begun.publish()
    return path
