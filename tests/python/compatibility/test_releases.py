"""What a release promised: its public names, and that its warehouses open."""

import lzma
from pathlib import Path

import pytest

from compatibility import interface
from fertility_warehouse.loading.register import Job, Register
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.sources import Source
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse import schema, upkeep
from support import frame


def test_no_released_name_has_gone():
    assert sorted(interface.released() - interface.current()) == []


def test_every_public_name_is_listed():
    assert sorted(interface.current() - interface.released()) == [], interface.__doc__


@pytest.mark.parametrize("version", range(1, schema.FORMAT_VERSION + 1))
def test_a_warehouse_of_each_format_opens_whole(version, tmp_path):
    """Each file has a simulated survey, an imported variant and a table of the analyst's own."""
    path = tmp_path / "old.duckdb"
    packed = Path(__file__).with_name(f"format_{version}.duckdb.xz")
    path.write_bytes(lzma.decompress(packed.read_bytes()))
    queries = (
        "select caseid, v005, v008, v011 from raw.dhs_women order by woman_id",
        "select woman_id, b3 from raw.dhs_births order by all",
        "select variant, window_months from inputs.variants",
        "select * from my_notes",
        "select variant, round(tfr_observed, 9), round(tfr_observed_se, 9) "
        "from proximate_determinants "
        "where dimension = 'total' and variant in ('standard', 'five_years') order by 1",
    )
    before = [frame(path, query).to_numpy().tolist() for query in queries]
    assert [len(rows) for rows in before[2:]] == [1, 1, 2]

    upkeep.build(path, False, Reporter())
    assert [frame(path, query).to_numpy().tolist() for query in queries] == before

    # The first release kept fewer variables: one finding says so, and its files are read again.
    sql = "select next_step from quality_checks where check_name = 'first_release'"
    assert list(frame(path, sql)["next_step"]) == ["Load its files again to add them."]
    register = Register(path)
    (known,) = register.loaded.values()
    same_file = Job(Source(Path(known.source_file)), known.source_hash, Settings(), None)
    assert register.done(same_file) == []
    assert register.recall(same_file).survey_id == known.survey_id
