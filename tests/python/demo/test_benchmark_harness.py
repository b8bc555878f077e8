"""The harness's own parts. Nothing here is timed."""

import sys

import pandas as pd
import pytest
from benchmarks.files import Files
from benchmarks.measuring import CommandFailed, measure


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    return Files(tmp_path_factory.mktemp("bench"), data=None)


def test_copies_differ_only_in_their_country(files):
    paths = files.narrow(6, women=100)
    first, copy = (pd.read_stata(paths[name]) for name in ("HA2001DHS", "HB2001DHS"))
    assert (set(first["v000"]), set(copy["v000"])) == ({"HA7"}, {"HB7"})
    pd.testing.assert_frame_equal(first.drop(columns="v000"), copy.drop(columns="v000"))
    assert set(pd.read_stata(paths["HA2021DHS"])["v007"]) == {2021}


def test_the_large_file_has_new_ids_and_is_on_course_for_4_gb(files):
    path = files.large(14_500)
    women = pd.read_stata(path, columns=["caseid", "v021", "v024"])
    assert women["caseid"].nunique() == 14_500
    assert women["v021"].nunique() == pytest.approx(30_000 / 50, rel=0.02)  # households stay whole
    assert "Capital" in set(women["v024"])
    assert path.stat().st_size * 50 > 4 * 2**30


def test_the_large_file_keeps_households_whole(files):
    def sizes(women):
        return women.groupby(["v001", "v002"])["v002"].transform("size").tolist()

    original = pd.read_stata(files.wide(1)[0], columns=["v001", "v002"])
    large = pd.read_stata(files.large(14_500), columns=["v001", "v002"])
    assert max(sizes(original)) > 1
    assert sizes(large)[: len(original)] == sizes(original)


def test_memory_counts_a_grandchild():
    child = "import time; held = b'x' * 200_000_000; time.sleep(1)"
    parent = f"import subprocess, sys; subprocess.run([sys.executable, '-c', {child!r}])"
    assert measure(sys.executable, "-c", parent).peak_bytes > 200_000_000


def test_a_command_that_fails_has_no_time():
    with pytest.raises(CommandFailed, match="no such file"):
        measure(sys.executable, "-c", "raise SystemExit('no such file')")
