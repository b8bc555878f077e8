"""What is read from MICS files, whose names change meaning between rounds."""

import pandas as pd
import pytest

from survey_files import assert_same, read, refusal, write, zipped

SURVEY = "SD2014MICS"
# The third woman was not interviewed.
WM = pd.DataFrame(
    {
        "HH1": [1, 1, 2],
        "HH2": [1, 1, 1],
        "LN": [2, 3, 2],
        "wmweight": [0.5, 1.5, 0],
        "WDOI": [1377, 1378, None],
        "WDOB": [1000, 1100, None],
        "WDOBLC": [1370, 1360, None],
    }
)
BH = pd.DataFrame(
    {
        "HH1": 1,
        "HH2": 1,
        "LN": [3, 2, 2, 2],
        "BHLN": [1, 1, 2, 3],
        "BH4C": [1360, 1300, 1370, 1370],
        "BH5": [1, 1, 2, 1],
        "BH9C": [None, None, 0.5, None],
    }
)
CH = pd.DataFrame({"HH1": 1, "HH2": 1, "LN": [7, 8, 9], "CAGE": [7, 18, 30], "chweight": 1.0})
YES_NO = [1, 2, None]
MICS5 = WM.assign(WM7=[1, 1, 2], MN23=YES_NO, DB1=YES_NO, DB2=YES_NO, CP3F=["F", "?", ""])
MICS6 = WM.assign(
    WM17=[1, 1, 2], MN23=YES_NO, MN35=YES_NO, DB2=YES_NO, DB4=YES_NO, CP3=YES_NO, CP4F=["F", "", ""]
)


def folder(path, wm, labels=None, **others):
    write(path / "wm.sav", wm, column_labels=labels)
    for name, frame in others.items():
        write(path / f"{name}.sav", frame)
    return path


def test_the_model_survey_as_mics_has_the_same_women_and_births(data):
    mics = read(data / "mics5_layout", "ZZ2015MICS")
    dhs = read(data / "dhs_model" / "ZZIR62DT.ZIP")
    found = mics.extract
    assert (found.programme, found.phase, found.year, found.notices) == ("MICS", 5, 2015, [])
    assert found.rows_read == 8348 + 334

    def histories(women, births, columns):
        return sorted(map(tuple, births.merge(women, on="woman_id")[columns].to_numpy()))

    assert histories(
        mics["mics_women"], mics["mics_births"], ["hh1", "wdob", "birth_index", "bh4c"]
    ) == histories(dhs["dhs_women"], dhs["dhs_births"], ["v001", "v011", "bidx", "b3"])
    letters, v312 = mics["mics_women"]["method_letters"], dhs["dhs_women"]["v312"]
    assert ((letters == "F").sum(), letters.count()) == ((v312 == 1).sum(), (v312 > 0).sum())
    assert mics["mics_children"]["woman_id"].notna().all()


def test_mics6_from_a_zip(tmp_path):
    ch = CH.assign(UF4=[2, 3, 5], UF6=9, UF9=7, UF17=1, BD3=[1, 2, 2])
    files = folder(tmp_path / "a", MICS6, bh=BH, ch=ch, hh=CH).iterdir()
    found = read(zipped(tmp_path / "a.zip", {f"Sets/{f.name.upper()}": f for f in files}), SURVEY)
    assert (found.extract.phase, found.extract.country_code, found.warnings) == (6, "SD", "")
    assert found.sources("mics_women").items() >= {
        ("interview_result", "WM17"),
        ("menses_returned", "MN35"),
        ("last_birth_wanted", "DB2"),
        ("last_birth_later_or_never", "DB4"),
        ("method_f", "CP4F"),
    }
    expected = {
        "woman_id": [1, 1, 1, 2],
        "birth_index": [1, 2, 3, 1],
        "bh4c": [1370, 1370, 1300, 1360],
        "bh5": [1, 2, 1, 1],
        "bh9c": [None, 0, None, None],
    }
    assert_same(found["mics_births"], pd.DataFrame(expected))
    assert found["mics_children"]["woman_id"].fillna(0).tolist() == [1, 2, 0]
    assert found.sources("mics_children")["interview_result"] == "UF17"


def test_mics4(tmp_path):
    bh, ch = BH.rename(columns={"BH4C": "ccdob"}), CH.assign(UF4=9, UF6=2, UF9=1, BF2=1)
    found = read(folder(tmp_path, MICS5, bh=bh, ch=ch) / "wm.sav", SURVEY)
    assert (found.extract.phase, len(found["mics_births"])) == (4, 4)
    assert found.sources("mics_women")["last_birth_later_or_never"] == "DB2"
    assert found.sources("mics_children")["still_breastfed"] == "BF2"
    assert found["mics_children"]["woman_id"].tolist() == [1, 1, 1]


def test_the_survey_is_asked_for_unless_the_folder_tells_it(tmp_path):
    assert "--survey UG2011MICS" in refusal(folder(tmp_path / "Sudan", MICS5))
    assert read(folder(tmp_path / "sd2014mics", MICS5)).extract.survey_id == SURVEY


def test_without_a_birth_history(tmp_path):
    found = read(folder(tmp_path, MICS5), SURVEY)
    assert "mics_births" not in found.tables
    assert found["mics_women"]["wdoblc"].dropna().tolist() == [1370, 1360]
    assert "no bh.sav" in refusal(folder(tmp_path, MICS5.drop(columns="WDOBLC")), SURVEY)


def test_files_under_other_names(tmp_path):
    women, births = write(tmp_path / "femmes.dta", MICS5), write(tmp_path / "naissances.sav", BH)
    assert len(read(women, SURVEY, births)["mics_births"]) == 4
    assert "is MICS's birth history" in refusal(births, SURVEY)
    assert "is MICS's children's file" in refusal(write(tmp_path / "ch.sav", CH), SURVEY)


@pytest.mark.parametrize(
    "label",
    ["Menstrual period returned", "Retour des règles", "Volvió la menstruación", "MN23"],
)
def test_a_label_that_agrees(tmp_path, label):
    found = read(folder(tmp_path, MICS5, {"MN23": label}, bh=BH), SURVEY)
    assert (found.sources("mics_women")["menses_returned"], found.warnings) == ("MN23", "")


def test_a_label_that_disagrees_is_left_out_until_the_user_says(tmp_path):
    folder(tmp_path, MICS6, {"MN35": "Ever breastfeed", "MN23": "Baby put on chest"}, bh=BH)
    found = read(tmp_path, SURVEY)
    assert "menses_returned" not in found["mics_women"]
    assert "--map menses_returned=MN35" in found.warnings
    found = read(tmp_path, SURVEY, rename={"menses_returned": "mn35"})
    assert (found.sources("mics_women")["menses_returned"], found.warnings) == ("MN35", "")


def test_labels_outrank_the_round(tmp_path):
    labels = {
        "DB1": "Wanted last child then",
        "DB2": "Wanted child later or did not want more children",
        "CP3F": "Current method: Pill",
        "CP4F": "Source: pharmacy",
    }
    wm = MICS6.drop(columns="DB4").assign(DB1=YES_NO, CP3F=["", "F", ""])
    found = read(folder(tmp_path, wm, labels, bh=BH), SURVEY)
    assert found.sources("mics_women").items() >= {
        ("last_birth_wanted", "DB1"),
        ("last_birth_later_or_never", "DB2"),
        ("method_f", "CP3F"),
    }
    assert len(found.extract.notices) == 3


def test_ever_use_is_not_current_use(tmp_path):
    folder(tmp_path, MICS5, {"CP3F": "Ever used: Pill"}, bh=BH)
    found = read(tmp_path, SURVEY)
    assert "method_letters" not in found["mics_women"]
    assert "--map methods=CP3" in found.warnings
    assert "method_f" in read(tmp_path, SURVEY, rename={"methods": "CP3"}).sources("mics_women")


def test_method_letters(tmp_path):
    wm = MICS5.assign(CP3G=["g", "G", ""], CP3D=[0, 1, None], CP3A="")
    found = read(folder(tmp_path, wm), SURVEY)
    assert found["mics_women"]["method_letters"].fillna("").tolist() == ["FG", "DG", ""]
    assert "method_a" not in found.sources("mics_women")
    assert "'Pill' in CP3F" in refusal(folder(tmp_path, MICS5.assign(CP3F="Pill")), SURVEY)


def test_files_of_different_surveys(tmp_path):
    assert "no mother" in refusal(folder(tmp_path, MICS5, bh=BH.assign(HH2=9)), SURVEY)
    assert "no mother" in refusal(folder(tmp_path, MICS5, bh=BH, ch=CH.assign(UF6=9)), SURVEY)


def test_settings(tmp_path):
    wm = MICS5.rename(columns={"wmweight": "w"}).assign(PSU=[5, 6, 7])
    folder(tmp_path, wm, bh=BH, ch=CH.assign(UF6=2, PSU=5))
    assert "no sampling weight (wmweight)" in refusal(tmp_path, SURVEY)
    found = read(tmp_path, SURVEY, weight="w", cluster="psu")
    second = found["mics_women"].iloc[1]
    assert (second["hh1"], second["sampling_unit"], second["wmweight"]) == (1, 6, 1.5)
    assert found["mics_children"]["hh1"].tolist() == [5, 5, 5]
    assert len(found["mics_births"]) == 4
