"""Templates, imports and removals, on the model survey."""

import shutil

import openpyxl
import pandas as pd
import pytest

from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.inputs import parsing, sheets, tables, templates
from fertility_warehouse.inputs.importing import import_files
from fertility_warehouse.inputs.removing import remove_rows
from fertility_warehouse.inputs.storing import TableChange
from fertility_warehouse.warehouse import running
from support import finished, frame, run, write_tables

INPUTS = {
    "variants": """
        variant,effectiveness_set,total_fecundity,uses_sterility,source
        perfect,flat_100,,No,=1+1
        half,flat_50,17,,'quoted'; drop table x
        union_births,flat_50,,,
    """,
    "effectiveness": """
        effectiveness_set,method,effectiveness
        flat_100,any_other,1
        flat_50,any_other,50%
        flat_50,pill,0.5
    """,
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write_tables(tmp_path_factory.mktemp("importing") / "inputs", INPUTS)


@pytest.fixture(scope="module")
def imported(model_warehouse, folder):
    path = shutil.copy(model_warehouse, folder.parent / "w.duckdb")
    import_files(path, folder)
    return finished(path)


@pytest.fixture
def warehouse(imported, tmp_path):
    return shutil.copy(imported, tmp_path / "w.duckdb")


@pytest.fixture
def without_models(monkeypatch):
    monkeypatch.setattr(running, "run", lambda *_: pytest.fail("the models were run"))


def totals(warehouse):
    sql = "from proximate_determinants where dimension = 'total' order by variant"
    return frame(warehouse, sql).set_index("variant")


def test_an_imported_set_changes_estimates_and_standard_errors_together(imported):
    rows = totals(imported)
    standard = rows.loc["standard"]
    # With one effectiveness e for all, Cc is linear in prevalence, and so is every replicate.
    for variant, e in [("perfect", 1), ("half", 0.5), ("union_births", 0.5)]:
        assert rows.cc[variant] == pytest.approx(1 - 1.08 * e * standard.prevalence)
        assert rows.cc_se[variant] == pytest.approx(1.08 * e * standard.prevalence_se)
    half = rows.loc["half"]
    assert half.tfr_model == pytest.approx(17 * standard.cm * standard.ci * half.cc)


def test_removing_the_rows_brings_the_defaults_back(warehouse, model_warehouse):
    outcome = remove_rows(warehouse, ["determinant"])
    assert [each.removed for each in outcome.tables] == [3, 3]
    pd.testing.assert_frame_equal(totals(warehouse), totals(model_warehouse))
    assert frame(warehouse, "from quality_checks where survey_id is null").empty


def test_checks_are_recorded_without_a_survey(imported):
    checks = frame(imported, "from quality_checks where suite = 'inputs.effectiveness'")
    assert checks["survey_id"].isna().all()
    assert set(checks["result"]) == {"passed"}
    assert {"key_is_unique", "effectiveness_is_allowed"} <= set(checks["check_name"])


def test_an_import_that_changes_nothing_leaves_the_file_alone(warehouse, folder, without_models):
    before = warehouse.stat()
    assert "nothing was rebuilt" in run("import", folder, "--warehouse", warehouse)
    assert (warehouse.stat().st_ino, warehouse.stat().st_mtime) == (before.st_ino, before.st_mtime)


def test_replace_drops_other_rows_of_the_groups_named(warehouse, tmp_path, monkeypatch):
    ran = []
    monkeypatch.setattr(running, "run", lambda _, models, __: ran.extend(models))
    file = tmp_path / "mine.csv"
    file.write_text("effectiveness_set,method,effectiveness\nflat_50,any_other,0.6\nflat_50,iud,1")
    outcome = import_files(warehouse, file, table="effectiveness", replace=True)
    assert outcome.tables == [TableChange("effectiveness", added=1, changed=1, removed=1)]
    stored = frame(
        warehouse, "select method, effectiveness from inputs.effectiveness order by 2, 1"
    )
    assert stored.values.tolist() == [["any_other", 0.6], ["any_other", 1], ["iud", 1]]
    assert {tag for model in ran for tag in model.tags} == {"surveys"}


def refusal(warehouse, folder, given):
    before = warehouse.read_bytes()
    with pytest.raises(FertilityError) as error:
        import_files(warehouse, write_tables(folder / "bad", given))
    assert warehouse.read_bytes() == before
    return str(error.value)


def test_every_bad_cell_is_named_and_nothing_is_imported(warehouse, tmp_path, without_models):
    message = refusal(
        warehouse,
        tmp_path,
        {
            "aggregate_inputs": "case_id,tfr\ngood,5",
            "variants": "variant,window_months,cm_rule,uses_sterility\na,1.5,x,\nb,500,,2\nb\n,3",
            "effectiveness": "effectiveness_set,method,effectiveness\ns,pill,91\ns,iud,high",
        },
    )
    expected = [
        "variants.csv, row 2, column window_months: 1.5 is not a whole number",
        "row 2, column cm_rule: x is not allowed: it must be one of bongaarts,",
        "row 3, column window_months: 500 is not allowed: it must be from 1 to 120",
        "row 3, column uses_sterility: 2 is neither true nor false",
        "row 3, column variant: row 4 has the same variant",
        "row 4, column variant: row 3 has the same variant",
        "row 5, column variant: it is empty",
        "row 2, column effectiveness: 91 is not allowed: it must be from 0 to 1. "
        "If it is a percentage, write 0.91.",
        "row 3, column effectiveness: high is not a number",
    ]
    assert [line for line in expected if line not in message] == []
    assert len(message.splitlines()) == len(expected) + 1


def test_rows_that_do_not_fit_other_tables_are_refused(warehouse, tmp_path):
    message = refusal(
        warehouse,
        tmp_path,
        {
            "variants": """
                variant,model,effectiveness_set,cm_rule,total_fecundity
                a,,nowhere,,
                b,Age specific,,bongaarts,14
            """,
            "effectiveness": "effectiveness_set,method,effectiveness\ns,pill,0.9\ns,pills,0.9",
            "abortion_rates": """
                survey_id,dimension,category,total_abortion_rate,source
                ZZ2016DHS,,,1,a
                ZZ2015DHS,place,Urban,1,a
                ZZ2015DHS,residence,Town,1,a
                ZZ2015DHS,residence,Urban,1,a
            """,
        },
    )
    expected = [
        "variants.csv, row 2, column effectiveness_set: there is no effectiveness set nowhere",
        "row 3, column cm_rule: the model age_specific sets its own",
        "row 3, column total_fecundity: the model age_specific sets its own",
        "effectiveness.csv, row 2, column effectiveness_set: the set s lacks diaphragm,",
        "row 3, column method: there is no method pills",
        "abortion_rates.csv, row 2, column survey_id: no survey ZZ2016DHS",
        "row 3, column dimension: ZZ2015DHS has no breakdown place",
        "row 4, column category: ZZ2015DHS has no category Town of residence. It has Rural, Urban.",
    ]
    assert [line for line in expected if line not in message] == []
    assert len(message.splitlines()) == len(expected) + 1


def test_a_set_that_a_variant_uses_cannot_be_removed(warehouse, monkeypatch):
    monkeypatch.setattr(running, "run", lambda *_: None)  # A view finds this fault.
    with pytest.raises(FertilityError, match="there is no effectiveness set flat_50"):
        remove_rows(warehouse, file="effectiveness.csv")
    assert len(frame(warehouse, "from inputs.effectiveness")) == 3


def test_commands_make_a_warehouse_and_list_and_remove_its_rows(tmp_path):
    option = ("--warehouse", tmp_path / "new.duckdb")
    (tmp_path / "Aggregate Inputs (2).csv").write_text("case_id,cm\nkept,0.5\ngone,0.6")
    assert "No Cc" in run("import", tmp_path / "Aggregate Inputs (2).csv", *option)
    run("unimport", "--where", "case_id=gone", *option)
    listed = run("inputs", "aggregate_inputs", *option)
    assert "kept" in listed
    assert "gone" not in listed
    assert "Aggregate Inputs (2).csv" in run("inputs", *option)
    with pytest.raises(FertilityError, match="No imported row matches"):
        run("unimport", "variants", *option)
    with pytest.raises(UsageError, match="Say what to remove"):
        run("unimport", *option)


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_a_template_holds_the_current_rows_and_keeps_text_as_text(imported, tmp_path, name):
    [path] = templates.write_template("variants", tmp_path / name, warehouse=imported)
    [(table, sheet)] = sheets.find_sheets([path], "variants")
    rows = {row["variant"]: row for row in parsing.parse_sheet(table, sheet)[0]}
    assert rows["standard"]["total_fecundity"] == 15.3
    assert rows["union_births"]["effectiveness_set"] == "flat_50"
    assert (rows["perfect"]["source"], rows["perfect"]["uses_sterility"]) == ("=1+1", False)
    assert rows["half"]["source"] == "'quoted'; drop table x"
    if path.suffix == ".csv":
        assert ",'=1+1" in path.read_text()
    else:
        page = openpyxl.load_workbook(path)["variants"]
        assert not any(cell.data_type == "f" for row in page for cell in row)
        assert "from 1 to 120" in page["C1"].comment.text
    with pytest.raises(FertilityError, match="exists, so nothing was written"):
        templates.write_template("effectiveness", path)


def test_every_template_is_listed_and_can_be_read_back(tmp_path):
    names = [*tables.topics(), *templates.examples()]
    assert len({*names, templates.ANALYSES}) == len(names) + 1
    listing = run("template")
    assert all(name in listing for name in [*names, *tables.input_tables()])
    for name in names:
        as_csv, as_excel = (
            {
                table.name: [[row[n] for n in tables.column_names(table)] for row in rows]
                for table, sheet in sheets.find_sheets(
                    templates.write_template(name, tmp_path / name, excel=excel)
                )
                for rows, problems in [parsing.parse_sheet(table, sheet)]
                if not problems or pytest.fail(str(problems))
            }
            for excel in (False, True)
        )
        assert as_csv == as_excel
    with pytest.raises(UsageError, match="Did you mean variants"):
        templates.write_template("varients")


@pytest.mark.parametrize("excel", [False, True])
def test_the_plain_template_has_the_columns_that_a_load_needs_first(tmp_path, excel):
    written = templates.write_template("plain", tmp_path, excel=excel)
    if excel:
        found = pd.read_excel(written[0], sheet_name=None)
    else:
        found = {path.stem: pd.read_csv(path) for path in written}
    assert list(found["women"])[:4] == ["woman_id", "weight", "interview_cmc", "birth_cmc"]
    assert list(found["births"])[:3] == ["woman_id", "birth_cmc", "is_multiple"]
    assert found["women"].empty and "own_id" not in found["women"]
