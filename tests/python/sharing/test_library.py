"""The library as a notebook uses it."""

import re
import shutil

import fertility_warehouse as fw
from support import ROOT

PAGE = (ROOT / "docs" / "python.md").read_text("utf-8")


def test_the_manual_runs_as_written(model_warehouse, data, tmp_path, monkeypatch):
    shutil.copy(data / "dhs_model" / "ZZIR62DT.ZIP", tmp_path)
    shutil.copy(model_warehouse, tmp_path / "fertility.duckdb")  # Its load has nothing to do.
    monkeypatch.chdir(tmp_path)
    made = {}
    for cell in re.findall(r"```python\n(.*?)```", PAGE, re.S):
        exec(cell, made)

    # The model survey's report has 8,348 women, and TFRs of 3.5 in towns and 5.7 elsewhere.
    assert (made["found"].survey["women"], made["found"].cannot_give) == (8348, {})
    assert made["rates"]["tfr"].round(1).tolist() == [3.5, 5.7]
    assert made["by_education"]["category"].tolist()[0] == "No education"
    assert "three" in set(made["needed"]["target"])
    assert fw.list_inputs("tfr_targets").rows["target_tfr"].tolist() == [3]
    assert (tmp_path / "results.xlsx").is_file() and (tmp_path / "report.html").is_file()
