"""One warehouse through loads, an import, replacements and a removal, against a full rebuild."""

import shutil
from types import SimpleNamespace

import duckdb
import pandas as pd
import pytest

import fertility_warehouse as fw
from fertility_warehouse.inputs.importing import import_files
from fertility_warehouse.loading import reading
from loading import samples
from support import finished, frame, run
from warehouses import building

SECRET = "Zq8Xw7Kv"
CHECKS = "select * from meta.check_results where survey_id = 'XA2006DHS' order by all"


def execute(path, sql):
    with duckdb.connect(path) as connection:
        connection.execute(sql)


def failing_load(*arguments, **options):
    with pytest.raises(fw.LoadError) as raised:
        fw.load(*arguments, **options)
    return {result.path.name: result for result in raised.value.results}


def with_secret(table):
    # One value throughout is stored as it is, where a search of the file can find it.
    return table.assign(secret=SECRET)


@pytest.fixture(scope="module")
def story(one_survey, tmp_path_factory):
    root = tmp_path_factory.mktemp("story")
    seen = SimpleNamespace(path=root / "warehouse" / "story.duckdb")
    path = seen.path
    path.parent.mkdir()
    shutil.copy(one_survey, path)
    samples.add_own_table(path)
    execute(path, "update fertility_rates set gfr = -1")

    folder = root / "downloads"
    samples.write(folder / "a_loaded.dta", 2006)
    samples.write(folder / "b_good.dta", 2011)
    samples.write(folder / "c_copy.dta", 2011)
    samples.write(folder / "d_rival.dta", 2011, seed=2)
    samples.write(folder / "e_rival_of_loaded.dta", 2006, seed=2)
    samples.write(folder / "f_bad_weights.dta", 2016, change=samples.weights_negative)
    (folder / "g_truncated.dta").write_bytes((folder / "b_good.dta").read_bytes()[:50_000])
    samples.write(folder / "h_good.dta", 2016)
    with pytest.MonkeyPatch.context() as patch:
        # As in a large load, workers read and check.
        patch.setenv("FERTILITY_WORKERS", "2")
        patch.setattr(reading, "FEW_SURVEYS", 0)
        seen.folder = failing_load(folder, path)
    seen.after_folder = samples.survey_ids(path)

    renamed = samples.write(
        root / "renamed.dta", 2001, change=lambda table: with_secret(samples.weight_renamed(table))
    )
    seen.printed = run("load", renamed, "--map", "v005=wt", "--keep", "secret", "--warehouse", path)
    seen.total = frame(
        path,
        "from proximate_determinants "
        "where survey_id = 'XA2001DHS' and dimension = 'total' and variant = 'standard'",
    ).iloc[0]
    seen.suites = frame(path, "select suite from quality_checks where survey_id = 'XA2001DHS'")
    seen.again = fw.load(renamed, path)
    seen.marked = frame(path, "select distinct survey_id from fertility_rates where gfr = -1")

    execute(path, "delete from meta.check_results where suite = 'results'")
    (root / "variants.csv").write_text("variant,window_months\nfive_years,60\n")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("FERTILITY_BATCH_WOMEN", str(2 * samples.WOMEN))
        import_files(path, root / "variants.csv")
    seen.checked = frame(
        path, "select distinct survey_id from quality_checks where suite = 'results'"
    )

    seen.checks_before = frame(path, CHECKS)
    corrected = root / "corrected"
    samples.write(corrected / "impossible.dta", 2006, change=samples.fertility_impossible)
    samples.write(corrected / "new_2011.dta", 2011, seed=2)
    seen.replacing = failing_load(corrected, path, replace=True)

    seen.held_secret = SECRET.encode() in path.read_bytes()
    fw.remove("xa2001dhs", path)
    finished(path)
    return seen


def test_a_folder_loads_its_good_surveys_and_reports_the_others(story):
    assert {name: result.status for name, result in story.folder.items()} == {
        "a_loaded.dta": "unchanged",
        "b_good.dta": "loaded",
        "c_copy.dta": "unchanged",
        "d_rival.dta": "failed",
        "e_rival_of_loaded.dta": "failed",
        "f_bad_weights.dta": "failed",
        "g_truncated.dta": "failed",
        "h_good.dta": "loaded",
    }
    assert story.after_folder == ["XA2006DHS", "XA2011DHS", "XA2016DHS"]


def test_each_refusal_names_its_file_and_cause(story):
    causes = {"d": "b_good.dta", "e": "--replace", "f": "weight", "g": "again"}
    for name, result in story.folder.items():
        if result.status == "failed":
            assert name in result.error and causes[name[0]] in result.error


def test_a_load_prints_a_summary_and_keeps_its_checks(story):
    row = next(line.split() for line in story.printed.splitlines() if "loaded" in line)
    figures = [f"{story.total.tfr_observed:.2f}", f"{story.total.cm:.3f}"]
    assert row[:5] == ["XA2001DHS", "loaded", "600", *figures]
    assert {"women", "births", "results"} <= set(story.suites["suite"])


def test_settings_are_remembered(story):
    assert [(each.survey_id, each.status) for each in story.again] == [("XA2001DHS", "unchanged")]


def test_a_load_does_not_rebuild_other_surveys(story):
    assert story.marked["survey_id"].tolist() == ["XA2006DHS"]


def test_an_import_checks_every_survey_that_it_rebuilds(story):
    assert set(story.checked["survey_id"]) == {f"XA{year}DHS" for year in (2001, 2006, 2011, 2016)}


def test_a_replacement_with_impossible_results_leaves_the_old_survey(story):
    assert story.replacing["impossible.dta"].status == "failed"
    assert "at most 15" in story.replacing["impossible.dta"].error
    assert story.replacing["new_2011.dta"].status == "replaced"
    files = frame(story.path, "select source_file from surveys order by survey_id")
    assert files["source_file"].tolist() == ["first.dta", "new_2011.dta", "h_good.dta"]
    pd.testing.assert_frame_equal(frame(story.path, CHECKS), story.checks_before)


def test_a_removed_survey_leaves_no_trace_in_the_file(story):
    assert samples.survey_ids(story.path) == ["XA2006DHS", "XA2011DHS", "XA2016DHS"]
    assert story.held_secret
    assert SECRET.encode() not in story.path.read_bytes()


def test_the_rewritten_file_keeps_own_tables_descriptions_and_format(story):
    assert samples.has_own_table(story.path)
    assert samples.leftovers(story.path) == []
    described = "from duckdb_columns() where table_name = 'proximate_determinants'"
    assert frame(story.path, described)["comment"].notna().all()
    tags = frame(story.path, "select tags::varchar from duckdb_databases() where readonly")
    assert "v1.0.0" in tags.iloc[0, 0]


def test_the_sequence_equals_building_all_surveys_again_in_every_mart(story, tmp_path):
    rebuilt = shutil.copy(story.path, tmp_path / "rebuilt.duckdb")
    with building(rebuilt) as begun:
        with begun.connect() as connection:
            connection.execute("delete from meta.built_surveys")
        begun.build()
    finished(rebuilt)

    marts = frame(rebuilt, "show tables")["name"].tolist()
    assert {"proximate_determinants", "fertility_change", "quality_checks"} <= set(marts)
    assert "five_years" in set(frame(rebuilt, "select variant from proximate_determinants").variant)
    for mart in marts:
        columns = frame(rebuilt, f"describe {mart}")
        # Sums of doubles can differ in their last bits, so the other columns decide the order.
        order = ", ".join(
            f'"{name}"'
            for name in columns.sort_values("column_type", key=lambda kind: kind == "DOUBLE")[
                "column_name"
            ]
        )
        stepwise, whole = (
            frame(each, f"from {mart} order by {order}") for each in (story.path, rebuilt)
        )
        pd.testing.assert_frame_equal(stepwise, whole, rtol=1e-9, atol=1e-7, obj=mart)
