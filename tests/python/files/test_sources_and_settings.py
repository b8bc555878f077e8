import hashlib
import subprocess
import sys

import pytest

from fertility_warehouse.errors import UsageError
from fertility_warehouse.programmes.discovery import discover
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.sources import Source, content_hash
from support import environment


def create(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(name)
    return [folder / name for name in names]


def test_a_folder_of_many_surveys(tmp_path):
    surveys = create(tmp_path, "A.DTA", "b.Zip", "flat/c.DAT")
    create(tmp_path, "notes.pdf", "._A.DTA", ".cache/d.dta", "flat/c.DCT", "flat/c.DO")
    create(tmp_path, "mics/WM.sav", "mics/bh.sav", "mics/hh.sav")
    assert [source.path for source in discover([tmp_path])] == [*surveys, tmp_path / "mics"]


def test_each_survey_is_found_once(tmp_path):
    files = create(tmp_path, "c.DAT", "c.DCT", "mics/bh.sav", "mics/wm.sav")
    assert discover([*files, tmp_path]) == [Source(files[0]), Source(tmp_path / "mics")]


def test_births_go_with_one_survey(tmp_path):
    women, births = create(tmp_path, "women.dta", "births.dta")
    assert discover([tmp_path], births) == [Source(women, births)]
    create(tmp_path, "other.dta")
    with pytest.raises(UsageError, match="there are 2"):
        discover([tmp_path], births)


def test_the_hash_covers_every_file_that_is_read_and_no_other(tmp_path):
    (one,) = create(tmp_path, "a.dta")
    assert content_hash(Source(one)) == hashlib.sha256(b"a.dta").hexdigest()
    flat, labels, _, history, unread = create(
        tmp_path, "c.dat", "c.do", "m/wm.sav", "m/bh.sav", "m/hh.sav"
    )
    for source, file, matters in (
        (Source(flat), labels, True),
        (Source(one, flat), flat, True),
        (Source(tmp_path / "m"), history, True),
        (Source(tmp_path / "m"), unread, False),
    ):
        before = content_hash(source)
        file.write_text("changed")
        assert (content_hash(source) != before) == matters


def test_settings_are_remembered_and_merged():
    older = Settings(rename={"V005": "w", "v008": "d"}, calendar="Nepali", keep=("S1",))
    assert Settings.from_json(older.to_json()) == older
    assert Settings(rename={"v005": "x"}, keep=("s0", "s1")).over(older) == Settings(
        rename={"v005": "x", "v008": "d"}, calendar="nepali", keep=("s0", "s1")
    )


@pytest.mark.parametrize("setting", ["calendar", "encoding", "country"])
def test_a_setting_that_means_nothing(setting):
    with pytest.raises(UsageError, match=r"(?i)mars"):
        Settings(**{setting: "mars"})


def test_recognising_a_file_imports_nothing_heavy():
    code = (
        "import sys; from fertility_warehouse.programmes import discovery, settings;"
        "print({'numpy', 'pandas', 'pyarrow'} & set(sys.modules))"
    )
    done = subprocess.run([sys.executable, "-c", code], env=environment(), capture_output=True)
    assert done.stdout.strip() == b"set()"
