"""A file that cannot be loaded is refused with its name, the cause and the next step."""

import pandas as pd
import pyreadstat
import pytest

from fertility_warehouse.programmes import values
from fertility_warehouse.readers import base, bundles
from survey_files import births_recode, read, refusal, women, write, zipped


def test_the_mens_recode(data):
    assert refusal(data / "dhs_model" / "ZZMR61DT.ZIP") == (
        "ZZMR61FL.DTA in ZZMR61DT.ZIP is a men's recode. "
        "Load the women's recode, which has IR in its name."
    )


@pytest.mark.parametrize(
    ("frame", "says"),
    [
        (pd.DataFrame({"hhid": ["1"], "hv005": [1]}), "a household recode"),
        (women().assign(mv005=1), "a couples' recode"),
        (births_recode(), "a births or children's recode"),
        (births_recode().rename(columns={"bidx": "pidx", "b3": "p3"}), "a pregnancies recode"),
        (pd.DataFrame({"price": [1]}), "not a women's file of DHS, MICS"),
        (women().drop(columns="v005"), "no sampling weight (v005)"),
        (women().assign(v005=float("nan")), "no values for the sampling weight"),
        (women().drop(columns="v008"), "--map v008=NAME"),
        (women().drop(columns="v011"), "(v011)"),
        (women().filter(regex="^v"), "--births"),
        (women().assign(b3_1=1), "b3_1 twice"),
        (women().assign(v008=1386.5), "1386.5 in v008, data row 1"),
        (women().assign(v011=3e9), "in v011"),
        (women().iloc[:0], "no rows"),
        (women()[["caseid", "v312"]], "one record of a survey"),
    ],
)
def test_the_wrong_content(tmp_path, frame, says):
    message = refusal(write(tmp_path / "given.dta", frame))
    assert message.startswith("given.dta ")
    assert says in message


def test_one_stray_date_is_not_a_second_survey(tmp_path):
    frame = women()
    frame.loc[0, "v008"] = 1200
    assert read(write(tmp_path / "a.dta", frame)).extract.year == 2015


WRITERS = {
    "old.dta": lambda path: write(path, version=10),
    "new.dta": write,
    "plain.sav": write,
    "packed.sav": lambda path: write(path, row_compress=True),
    "a.zsav": lambda path: write(path, compress=True),
    "a.xpt": lambda path: pyreadstat.write_xport(women(), path),
    "a.parquet": lambda path: women().to_parquet(path),
    "a.zip": lambda path: zipped(path, {"a.dta": write(path.with_suffix(".dta"))}),
}


@pytest.mark.parametrize("name", WRITERS)
def test_empty_and_truncated_files(tmp_path, name):
    path = tmp_path / name
    WRITERS[name](path)
    whole = path.read_bytes()
    for size in (2, 41, len(whole) // 10 | 1, len(whole) // 2 | 1, len(whole) - 41):
        path.write_bytes(whole[:size])
        assert "damaged" in refusal(path), size
    path.write_bytes(b"")
    assert refusal(path) == f"{name} is empty. Download or export it again."


def test_files_that_are_no_survey(tmp_path):
    assert "does not exist" in refusal(tmp_path / "absent.dta")
    assert "holds no survey file" in refusal(tmp_path)
    for name, says in (("a.sav", "web page"), ("a.pdf", "not in a format")):
        (tmp_path / name).write_text("<html>Please log in</html>")
        assert says in refusal(tmp_path / name)


@pytest.mark.parametrize(
    ("names", "says"),
    [
        (["MLIR61FL.DTA", "SNIR61FL.DTA"], "2 data files that could be the survey: MLIR61FL.DTA"),
        (["MLIR61FL.DTA", "edited.dta"], "2 data files"),
        (["a/wm.sav", "b/wm.sav"], "more than one wm file"),
        (["a/wm.sav", "b/bh.sav"], "in different folders"),
        (["inner.zip"], "holds other zips"),
        (["report.pdf"], "holds no Stata"),
    ],
)
def test_zips_without_one_survey(tmp_path, names, says):
    assert says in refusal(zipped(tmp_path / "a.zip", dict.fromkeys(names, b"x")))


@pytest.mark.parametrize(
    ("module", "limit", "says"),
    [
        (bundles, "MAX_FILE_BYTES", "a.zip is 0.0 GiB, and the limit"),
        (bundles, "MAX_UNPACKED_BYTES", "a.zip unpacks to"),
        (bundles, "MAX_MEMBERS", "holds 2 files"),
        (base, "MAX_COLUMNS", "has 19 columns"),
        (values, "MAX_ROWS", "more than 1 rows"),
    ],
)
def test_limits(tmp_path, monkeypatch, module, limit, says):
    path = zipped(tmp_path / "a.zip", {"a.dta": write(tmp_path / "a.dta"), "notes": b""})
    monkeypatch.setattr(module, limit, 1)
    assert says in refusal(path)


def test_a_csv_past_the_limits(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text(",".join(f"v{n}" for n in range(40_000)))
    assert "40,000 columns, and the limit is 32,767" in refusal(path)
    path.write_text("v005,v008,v011,b3_01\n" + "1," * 2_200_000)
    assert "a line of over" in refusal(path)
