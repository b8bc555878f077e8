"""Our own decoding of Stata and SPSS columns agrees with pyreadstat's, across many blocks."""

import numpy as np
import pandas as pd
import pyreadstat
import pytest

from fertility_warehouse.readers import base, codebooks, readstat
from fertility_warehouse.readers.bundles import Archive
from fertility_warehouse.readers.formats import open_file
from fertility_warehouse.readers.readstat import ReadstatFile
from fertility_warehouse.readers.spss import SpssFile
from fertility_warehouse.readers.stata import StataFile
from fertility_warehouse.readers.text import Decoder

ROWS = 500


def columns(chunks):
    chunks = list(chunks)
    return pd.DataFrame({name: np.concatenate([c[name] for c in chunks]) for name in chunks[0]})


def assert_agree(file, names, monkeypatch):
    expected = columns(ReadstatFile.chunks(file, names))
    monkeypatch.setattr(ReadstatFile, "chunks", None)
    pd.testing.assert_frame_equal(columns(file.chunks(names)), expected, check_exact=True)


@pytest.fixture
def awkward():
    random = np.random.default_rng(1)
    # Numbers whose bytes are those that SPSS's compression gives a meaning.
    lookalikes = random.choice([0, 252, 253, 253, 254], (ROWS, 8)).astype(np.uint8)
    lookalikes[:, 7] = 64
    return pd.DataFrame(
        {
            "i1": random.integers(-127, 101, ROWS).astype("int8"),
            "i2": random.integers(-32_767, 32_741, ROWS).astype("int16"),
            "i4": random.integers(-(2**31) + 1, 2**31 - 27, ROWS).astype("int32"),
            "single": np.where(random.random(ROWS) < 0.3, np.nan, 0.1).astype("float32"),
            "essay": "x" * 240,
            "a_rather_long_name": lookalikes.view("<f8").ravel(),
            "word": random.choice(["", " a", "?", "Ségou", "seventeen letters"], ROWS),
            "letter": random.choice(["", "A", "?"], ROWS),
            "edges": random.choice([np.nan, -100, -99, 0, 151, 152, 1e300], ROWS),
        }
    )


@pytest.mark.parametrize("version", [114, 117, 118, 119])
def test_stata(tmp_path, monkeypatch, awkward, version):
    monkeypatch.setattr(base, "CHUNK_ROWS", 37)
    awkward.to_stata(tmp_path / "a.dta", write_index=False, version=version)
    file = StataFile(tmp_path / "a.dta", "a.dta", None)
    assert file.names == list(awkward)
    assert_agree(file, file.names[::-1], monkeypatch)


@pytest.mark.parametrize("version", [118, 119])
def test_stata_long_strings_in_any_script(tmp_path, version):
    texts = ["دارفور", "Côte d’Ivoire", "Ségou", "plain", "ክልል" * 1000]
    table = pd.DataFrame({"remark": texts, "place": "Łódź", "number": range(5)})
    table.to_stata(tmp_path / "a.dta", write_index=False, version=version, convert_strl=["remark"])
    file = StataFile(tmp_path / "a.dta", "a.dta", None)
    assert columns(file.chunks(file.names)).to_dict("list") == table.to_dict("list")


@pytest.mark.parametrize("compressed", [False, True])
@pytest.mark.parametrize("rows", [1, 37, 10_000])
def test_spss(tmp_path, monkeypatch, awkward, compressed, rows):
    monkeypatch.setattr(base, "CHUNK_ROWS", rows)
    awkward["essay"] = "y" * 700
    missing = {"letter": ["?"], "edges": [{"lo": -100, "hi": -99}, 151]}
    pyreadstat.write_sav(
        awkward, tmp_path / "a.sav", row_compress=compressed, missing_ranges=missing, note="A note"
    )
    file = SpssFile(tmp_path / "a.sav", "a.sav", None)
    assert file.names == list(awkward)
    assert set(columns(file.chunks(["essay"]))["essay"]) == {"y" * 700}
    assert_agree(file, [name for name in file.names if name != "essay"], monkeypatch)


def test_spss_whose_control_words_run_across_rows(tmp_path, monkeypatch):
    """SPSS itself does not start each row on a new word, as pyreadstat's writer does."""
    monkeypatch.setattr(base, "CHUNK_ROWS", 5)
    frame = pd.DataFrame(np.random.default_rng(2).choice([1, 7, 0.3, 900], (99, 3)), None, [*"abc"])
    path = tmp_path / "a.sav"
    pyreadstat.write_sav(frame, path, row_compress=True)
    end_of_dictionary = (999).to_bytes(8, "little")
    content = path.read_bytes().partition(end_of_dictionary)[0] + end_of_dictionary
    values = frame.to_numpy().ravel()
    for group in np.split(values, range(8, len(values), 8)):
        codes = bytes(int(value) + 100 if value in (1, 7) else 253 for value in group)
        content += codes.ljust(8, b"\0") + group[~np.isin(group, (1, 7))].tobytes()
    path.write_bytes(content)
    file = SpssFile(path, "a.sav", None)
    pd.testing.assert_frame_equal(columns(file.chunks(file.names)), frame)
    assert_agree(file, file.names, monkeypatch)


def test_pyreadstat_in_chunks(tmp_path, monkeypatch, awkward):
    monkeypatch.setattr(readstat, "CHUNK_CELLS", 100)
    pyreadstat.write_sav(awkward, tmp_path / "a.zsav", compress=True)
    chunks = list(SpssFile(tmp_path / "a.zsav", "a.zsav", None).chunks(["i4"]))
    assert len(chunks) == 5
    assert columns(chunks)["i4"].tolist() == awkward["i4"].tolist()


@pytest.mark.parametrize("name", ["ZZIR62DT.ZIP", "ZZIR62SV.ZIP"])
def test_the_model_survey(data, tmp_path, monkeypatch, name):
    archive = Archive(data / "dhs_model" / name, tmp_path)
    file = open_file(archive, archive.data_files()[0], None)
    assert len(file.names) == 4275
    assert_agree(file, file.names[:30] + file.names[30::20], monkeypatch)


def test_the_map_gives_the_labels_of_the_do_file(data, tmp_path):
    archive = Archive(data / "dhs_model" / "ZZIR62FL.ZIP", tmp_path)
    do, listing = (
        codebooks.read_text(archive.fetch(f"ZZIR62FL.{kind}"), Decoder(kind))
        for kind in ("DO", "MAP")
    )
    expected, found = codebooks.from_do(do), codebooks.from_map(listing)
    for name in ("v024", "v025", "v106", "v113", "v130", "v190", "v312", "v605", "v626a"):
        assert found[name].label == expected[name].label
        assert found[name].value_labels.items() >= expected[name].value_labels.items() != set()


@pytest.mark.parametrize(
    ("raw", "text"),
    [
        (b"Caf\xe9", "Café"),
        ("Côte d’Ivoire".encode("cp1252"), "Côte d’Ivoire"),
        ("Se\u0301gou ".encode(), "Ségou"),
        ("Région côté".encode()[:-1], "Région côt"),
    ],
)
def test_text_of_unknown_encoding(raw, text):
    assert Decoder("a")(raw) == text
