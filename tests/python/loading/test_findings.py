"""What a finding does to a load, to each survey of a pooled file, and when it is overruled."""

from dataclasses import replace

import duckdb
import pandas as pd
import pytest

import fertility_warehouse as fw
from fertility_warehouse.expectations import engine, rules
from fertility_warehouse.findings import Finding
from fertility_warehouse.loading import reading
from fertility_warehouse.programmes import extract
from fertility_warehouse.programmes.sources import Source
from fertility_warehouse.warehouse import checks
from fertility_warehouse.warehouse.change import Change
from loading import samples
from support import frame

pytestmark = pytest.mark.usefixtures("no_models")

ODD = Finding.of("odd", "error", "12 women are odd.", "Export the file again.")


@pytest.fixture
def file(tmp_path):
    return samples.write(tmp_path / "next.dta", 2011)


@pytest.fixture
def found(monkeypatch):
    """What the checks of microdata will find, by survey."""
    by_survey = {}
    monkeypatch.setattr(reading, "_check_microdata", lambda it: by_survey.get(it.survey_id, []))
    return by_survey


def stored_ids(warehouse):
    return frame(warehouse, "select survey_id from raw.surveys order by 1")["survey_id"].tolist()


def test_a_rule_words_its_count_and_grades_by_its_share():
    rule = rules.between(
        "young", "", "age", 15, None, tolerated_share=0.01, fault="are under 15", next_step="Look."
    )
    few, many = (rule.finding("women", n, 2000, "women", ["9", "12"]) for n in (20, 21))
    assert str(few) == "20 of 2,000 women are under 15, such as 9, 12. Look."
    assert (few.result, many.result) == ("warning", "failed")


def test_a_rule_that_crashes_stops_a_load_even_if_overruled():

    [finding] = engine.validate("s", pd.DataFrame({"x": [1]}), [rules.present("given", "", "y")])
    assert finding.result == "crashed" and finding.given(["given"]).stops


@pytest.mark.parametrize("made_by", ["python", "a model"])
def test_an_error_refuses_a_survey_until_it_is_overruled(
    warehouse, file, found, monkeypatch, made_by
):
    def build(change, _):
        with change.connect() as connection:
            checks.store(connection, [replace(ODD, survey_id="XA2011DHS")])

    if made_by == "python":
        found["XA2011DHS"] = [ODD]
    else:
        monkeypatch.setattr(Change, "build", build)
    with pytest.raises(
        fw.LoadError, match=r"(?s)12 women are odd. Export.*--overrule odd"
    ) as error:
        fw.load(file, warehouse)
    assert [each.check_name for each in error.value.results[0].findings] == ["odd"]
    assert stored_ids(warehouse) == ["XA2006DHS"]

    [result] = fw.load(file, warehouse, overrule="ODD")
    assert result.warnings == ("12 women are odd. You overruled this (odd).",)
    row = frame(warehouse, "from quality_checks where check_name = 'odd'").iloc[0]
    assert (row.subject, row.result, row.is_overruled) == ("survey", "warning", True)
    assert (row.message, row.next_step) == (ODD.message, ODD.next_step)
    assert fw.load(file, warehouse, overrule="odd")[0].status == "unchanged"


def test_a_final_error_cannot_be_overruled(warehouse, file, found):
    found["XA2011DHS"] = [replace(ODD, is_final=True)]
    with pytest.raises(fw.LoadError, match="12 women are odd") as error:
        fw.load(file, warehouse, overrule="odd")
    assert "--overrule" not in str(error.value)


def test_an_unknown_name_is_refused_with_those_possible(warehouse, file, found):
    found["XA2011DHS"] = [Finding.of("slight", "minor", "One woman is odd.")]
    with pytest.raises(fw.UsageError, match=r"no finding sleight .*Choose from slight\."):
        fw.load(file, warehouse, overrule="sleight")
    assert stored_ids(warehouse) == ["XA2006DHS"]


def test_a_row_of_the_first_release_still_shows(warehouse):
    with duckdb.connect(warehouse) as connection:
        connection.execute(
            "insert into meta.check_results "
            "(survey_id, suite, check_name, rule, severity, result, observed) "
            "values ('XA2006DHS', 'women', 'old', 'She is 15.', 'warning', 'warning', '1 of 9')"
        )
    row = frame(warehouse, "from quality_checks where check_name = 'old'").iloc[0]
    assert (row.subject, row.message) == ("survey", "She is 15. Found: 1 of 9")


def test_each_survey_of_a_pooled_file_has_its_own_fate(warehouse, file, found, monkeypatch):
    parts = [file, samples.write(file.with_name("later.dta"), 2016)]
    read_one, reads = extract.extract_surveys, []

    def read_both(source, settings, survey_id, workdir):
        reads.append(source)
        for part in parts:
            (workdir / part.stem).mkdir()
        singles = (read_one(Source(part), settings, None, workdir / part.stem) for part in parts)
        return [replace(each, parts=2) for [each] in singles]

    def statuses(**options):
        return [each.status for each in fw.load(file, warehouse, **options)]

    monkeypatch.setattr(extract, "extract_surveys", read_both)
    found["XA2016DHS"] = [ODD]
    with pytest.raises(fw.LoadError, match=r"XA2016DHS in next\.dta fails"):
        statuses()
    assert stored_ids(warehouse) == ["XA2006DHS", "XA2011DHS"]

    found.clear()
    assert statuses() == ["unchanged", "loaded"]
    assert statuses() == ["unchanged", "unchanged"] and len(reads) == 2
    assert statuses(keep="v002") == ["replaced", "replaced"]
    fw.remove("XA2011DHS", warehouse)
    assert statuses() == ["loaded", "unchanged"]
    assert frame(warehouse, "from raw.extra_values")["survey_id"].nunique() == 2
