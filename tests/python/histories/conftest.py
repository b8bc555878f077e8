import pyreadstat
import pytest

from fertility.model_survey import read_recode
from fertility_warehouse.inputs.importing import import_into
from histories import rewrites
from support import made_once, write_tables
from warehouses import building, insert, load_as

VARIABLES = (
    r"v(00[0158]|01[179]|025|201|21[35]|22[256]|302a|312|3a08d|40[56]|50[29]|512|52[78]|536|605)"
    r"|v626a|vcal_[12]|b3_(0\d|1[0-6])|m(6|7|10)_1"
)
ANALYSIS = {
    "cost_analyses": """
        analysis_id,survey_id,year,women_15_49,need_definition,abortions_per_1000_women
        mics,ZZ2015MICS,2015,1000000,programme,30
    """,
}


@pytest.fixture(scope="session")
def recode(data, tmp_path_factory):
    return read_recode(data, tmp_path_factory.mktemp("recode"), VARIABLES).rows


@pytest.fixture(scope="session")
def rewritten(recode, tmp_path_factory):
    """One warehouse of the surveys LATER, EARLIER and ZZ2015MICS."""

    def make(warehouse):
        names = {"LATER": "later.dta", "EARLIER": "earlier.dta", "ZZ2015MICS": "wm.sav"}
        paths = {survey_id: warehouse.with_name(name) for survey_id, name in names.items()}
        later = rewrites.without_classes_of_need(recode)
        later.to_stata(paths["LATER"], write_index=False)
        rewrites.five_years_earlier(later).to_stata(paths["EARLIER"], write_index=False)
        pyreadstat.write_sav(rewrites.as_mics6(recode), paths["ZZ2015MICS"])
        with building(warehouse, variants=["standard"]) as begun:
            insert(begun, "variants", variant="own", effectiveness_set="own_failure_rates")
            assert load_as(begun, paths) == {}
            import_into(begun, write_tables(warehouse.with_name("inputs"), ANALYSIS))

    return made_once(tmp_path_factory, "histories", make)
