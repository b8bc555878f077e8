import sys
import tempfile
from pathlib import Path

import pytest

from report.pages import run
from support import ROOT


@pytest.fixture(scope="module")
def docs(model_warehouse, tmp_path_factory):
    path = tmp_path_factory.mktemp("docs") / "docs.html"
    run("docs", "--warehouse", model_warehouse, "--output", path)
    return path


def test_it_tells_nothing_of_the_user(docs):
    text = docs.read_text("utf-8")
    for folder in (ROOT, Path(sys.prefix), Path.home(), Path(tempfile.gettempdir())):
        assert f"{folder.as_posix()}/" not in text
    assert "ZZ2015DHS" not in text
    assert "model.fertility_warehouse.women" in text
    assert '"send_anonymous_usage_stats":false' in text


def test_dictionary_and_lineage_work_offline(visit, docs):
    page = visit(docs)
    page.tab.goto(f"{docs.as_uri()}#!/model/model.fertility_warehouse.proximate_determinants")
    page.tab.get_by_text("Index of postpartum infecundability.").first.wait_for(state="attached")
    assert "int_indices" in page.texts("reference-list")[-1]
    page.tab.click(".launcher-btn a")
    page.tab.locator("canvas:visible").first.wait_for()
