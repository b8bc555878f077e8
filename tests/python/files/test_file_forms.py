"""Every form of a survey gives the rows and labels that were written into it."""

import numpy as np
import pandas as pd
import pyreadstat
import pytest

from survey_files import (
    LABELS,
    assert_is_the_survey,
    assert_same,
    read,
    refusal,
    women,
    write,
    zipped,
)


@pytest.mark.parametrize(
    ("version", "release"), [(8, 113), (10, 114), (12, 115), (13, 117), (14, 118), (15, 119)]
)
def test_stata_releases_with_utf8_labels(tmp_path, version, release):
    path = write(tmp_path / "survey.dta", version=version)
    start = path.read_bytes()[:31]
    assert release == (start[0] if release < 117 else int(start[28:]))
    assert_is_the_survey(read(path))


@pytest.mark.parametrize(("version", "byteorder"), [(114, "<"), (114, ">"), (117, ">"), (118, ">")])
def test_stata_with_latin1_labels_and_either_byte_order(tmp_path, version, byteorder):
    path = tmp_path / "survey.dta"
    women().to_stata(
        path, write_index=False, version=version, byteorder=byteorder, value_labels=LABELS
    )
    assert (b"S\xe9gou" in path.read_bytes()) == (version < 118)
    assert_is_the_survey(read(path))


def test_stata_long_strings(tmp_path):
    path = tmp_path / "survey.dta"
    women().to_stata(
        path, write_index=False, version=118, convert_strl=["caseid"], value_labels=LABELS
    )
    assert_is_the_survey(read(path))


def test_stata_extended_missing_values(tmp_path):
    frame = women()
    frame["v312"] = frame["v312"].astype(object).fillna("a")
    labels = LABELS | {"v312": LABELS["v312"] | {"a": "Refused"}}
    path = write(tmp_path / "survey.dta", frame, labels, missing_user_values={"v312": ["a"]})
    assert_is_the_survey(read(path))


@pytest.mark.parametrize("packing", [{}, {"row_compress": True}, {"compress": True}])
@pytest.mark.parametrize("missing", [[99], [{"lo": 97, "hi": 99}], [{"lo": 5, "hi": 6}, 99]])
def test_spss_with_its_own_names_and_declared_missing_values(tmp_path, packing, missing):
    frame = women().fillna({"v312": 99}).rename(columns=lambda n: n.upper().replace("_", "$"))
    path = write(tmp_path / "survey.sav", frame, missing_ranges={"V312": missing}, **packing)
    assert_is_the_survey(read(path))


def test_the_users_encoding_wins(tmp_path):
    label = "القاهرة"
    path = tmp_path / "survey.dta"
    stored = label.encode("cp1256").decode("latin-1")
    women().to_stata(path, write_index=False, value_labels={"v024": {1: stored}})
    assert read(path, encoding="cp1256").labels("v024") == {1: label}
    assert "not ascii" in refusal(path, encoding="ascii")


def test_spss_declared_encoding(tmp_path):
    path = write(tmp_path / "survey.sav", labels={"v024": {1: "######"}})
    content = path.read_bytes().replace(b"######", "Москва".encode("cp866"))
    path.write_bytes(content.replace(b"UTF-8", b"cp866"))
    assert read(path).labels("v024") == {1: "Москва"}


@pytest.mark.parametrize("spelling", ["_", ".0", "$0"])
def test_spellings_of_numbered_columns(tmp_path, spelling):
    path = tmp_path / "survey.PARQUET"
    women().rename(columns=lambda name: name.title().replace("_0", spelling)).to_parquet(path)
    assert_is_the_survey(read(path), labelled=False)


def test_parquet_with_nullable_and_categorical_columns(tmp_path):
    frame = women().convert_dtypes().astype({"v000": "category", "v024": "category", "v001": str})
    frame.to_parquet(tmp_path / "survey.parquet", row_group_size=7)
    assert_is_the_survey(read(tmp_path / "survey.parquet"), labelled=False)


def test_sas_transport_takes_its_labels_from_the_map(tmp_path):
    path = tmp_path / "MLIR61FL.XPT"
    pyreadstat.write_xport(women().rename(columns=str.upper), path)
    assert_is_the_survey(read(path), labelled=False)
    lines = []
    for name, labels in LABELS.items():
        lines.append(f"{name.upper():23}A label        18    2    N    I    1    0   No   No")
        lines += [f"{'':31}{code:<4}{label}" for code, label in labels.items()]
    (tmp_path / "MLIR61FL.MAP").write_text("\r\n".join(lines), encoding="cp1252")
    assert_is_the_survey(read(path))


def test_a_zip_with_folders_clutter_and_other_recodes(tmp_path):
    survey = write(tmp_path / "a.dta")
    members = {
        "Enquête/mlir61fl.Dta": survey,
        "Enquête/MLMR61FL.DTA": b"men",
        "__MACOSX/Enquête/._mlir61fl.Dta": b"clutter",
        "readme.txt": b"notes",
    }
    assert_is_the_survey(read(zipped(tmp_path / 'l\'été "2015".Zip', members)))


def test_a_members_name_does_not_choose_where_it_is_written(tmp_path):
    survey = write(tmp_path / "a.dta")
    outside = tmp_path / "outside.dta"
    for name in (str(outside), f"{'../' * 12}{outside}"):
        assert_is_the_survey(read(zipped(tmp_path / "a.zip", {name: survey})))
        assert not outside.exists()


def test_an_awkward_path_and_a_wrong_extension(tmp_path):
    folder = tmp_path / 'Côte d\'Ivoire "final" [2]'
    assert_is_the_survey(read(write(folder / "données.sav").rename(folder / "données.dta")))


def flat(folder, trim=False, start=b"", note="x"):
    frame = women().assign(note=note)[["note", *women().columns]]
    cells = frame.map(lambda v: v if isinstance(v, str) else "" if v != v else f"{v:.10g}")
    lines, dictionary, at = [""] * len(frame), ["infix dictionary using x {", "1 lines"], 1
    for name in frame:
        width = cells[name].str.len().max()
        kind = "str" if name in ("note", "caseid", "v000") else "long"
        dictionary.append(f"    {kind:8} {name:10} 1: {at:3}-{at + width - 1:<4}")
        lines = [line + cell.rjust(width) for line, cell in zip(lines, cells[name], strict=True)]
        at += width
    program = ["#delimit ;"]
    for name, labels in LABELS.items():
        codes = [f'     {code} "{label}"' for code, label in labels.items()]
        program += [f"label define {name.upper()}", *codes, ";"]
    program += ["#delimit cr", *(f"label values {name} {name.upper()}" for name in LABELS)]
    text = "".join((line.rstrip() if trim else line) + "\r\n" for line in lines)
    (folder / "a.DAT").write_bytes(start + text.encode())
    (folder / "A.dct").write_text("\n".join([*dictionary, "}"]))
    (folder / "a.DO").write_text("\r\n".join(program), encoding="cp1252")
    return folder / "a.DAT"


@pytest.mark.parametrize("form", [{}, {"trim": True}, {"start": b"\xef\xbb\xbf"}, {"note": "é"}])
def test_fixed_width(tmp_path, form):
    assert_is_the_survey(read(flat(tmp_path, **form)))
    assert_is_the_survey(read(tmp_path / "A.dct"))


def test_fixed_width_cut_short_or_without_its_dictionary(tmp_path):
    path = flat(tmp_path)
    path.write_bytes(path.read_bytes()[:-9])
    assert "cut short" in refusal(path)
    (tmp_path / "A.dct").unlink()
    assert "no .DCT" in refusal(path)


@pytest.mark.parametrize(
    ("options", "above", "encoding"),
    [
        ({}, "", "utf-8"),
        ({"na_rep": "NA", "quoting": 2}, "", "utf-8-sig"),
        ({"sep": "\t", "na_rep": "."}, "", "utf-16"),
        ({"sep": ";", "decimal": ","}, "Enquête 2015;;\n;;\n", "cp1252"),
        ({"decimal": ",", "na_rep": " ", "lineterminator": "\r"}, "", "utf-8"),
        ({"sep": ";", "na_rep": "#NULL!"}, "sep=;\n", "utf-8-sig"),
    ],
)
def test_csv_as_programs_save_it(tmp_path, options, above, encoding):
    lines = women().to_csv(index=False, **options).splitlines(keepends=True)
    lines.insert(9, "\n" + options.get("sep", ",") * 5 + "\n")
    path = tmp_path / "survey.csv"
    path.write_text(above + "".join(lines) + "\n\n", encoding=encoding, newline="")
    assert_is_the_survey(read(path), labelled=False)


def test_csv_with_grouped_thousands(tmp_path):
    frame = women()
    frame["v005"] = [f"{weight:,}".replace(",", ".") for weight in frame["v005"]]
    frame.to_csv(tmp_path / "survey.csv", index=False, sep=";", decimal=",")
    assert_is_the_survey(read(tmp_path / "survey.csv"), labelled=False)


def test_csv_that_cannot_be_read_safely(tmp_path):
    path = tmp_path / "survey.csv"
    women().assign(v011="June").to_csv(path, index=False)
    assert "'June' in v011, data row 1" in refusal(path)
    women().convert_dtypes().assign(v005="1,057", v191=1).to_csv(path, index=False)
    assert "1,057 could be 1.057 or 1057" in refusal(path)
    text = women().to_csv(index=False)
    path.write_text(text[:-20])
    assert "line 61, has" in refusal(path)
    path.write_text(text.replace("ML6", '"ML6', 1))
    assert "damaged" in refusal(path)


@pytest.fixture(scope="module")
def model(data):
    return read(data / "dhs_model" / "ZZIR62DT.ZIP")


def test_the_model_survey(model):
    found = model.extract
    assert (found.survey_id, found.phase, found.rows_read) == ("ZZ2015DHS", 6, 8348)
    assert len(model["dhs_births"]) == model["dhs_women"]["v201"].sum()
    assert model.labels("v312")[11] == "Implants/Norplant"
    assert not found.notices


def test_the_model_survey_in_fixed_width(data, model):
    found = read(data / "dhs_model" / "ZZIR62FL.ZIP")
    for table, rows in model.tables.items():
        columns = rows.columns.drop("source_file", errors="ignore")
        assert_same(found[table][columns], rows[columns])


def test_the_model_survey_in_spss_differs_only_by_declared_missing_codes(data, model):
    found = read(data / "dhs_model" / "ZZIR62SV.ZIP")
    assert_same(*(it["value_labels"].drop(columns="in_use") for it in (found, model)))
    for table in ("dhs_women", "dhs_births"):
        blanked = found[table].isna() & model[table].notna()
        assert_same(found[table], model[table].mask(blanked))
        codes = model[table].where(blanked).select_dtypes("number").to_numpy()
        assert set(codes[~np.isnan(codes)]) <= {9, 99, 999}


def test_the_ever_married_sample_is_named_from_its_file(data):
    path = data / "ever_married" / "EMIR70.dta"
    found, expected = read(path), pd.read_stata(path, convert_categoricals=False)
    assert (found.extract.survey_id, found.extract.phase) == ("EM2014DHS", 7)
    assert found.labels("v025") == {1: "rural", 2: "urban"}
    assert found["dhs_women"]["awfactt"].tolist() == expected["awfactt"].tolist()
    assert len(found["dhs_births"]) == expected.filter(like="b3_").count().sum()
