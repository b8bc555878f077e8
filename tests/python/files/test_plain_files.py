"""Tables of women and births in each format, with dates in each form."""

import pandas as pd
import pyreadstat
import pytest

from survey_files import births, read, read_all, refusal, women


def as_date(cmc):
    return pd.to_datetime({"year": 1900 + (cmc - 1) // 12, "month": (cmc - 1) % 12 + 1, "day": 28})


DATES = {
    "codes": lambda stem, cmc: {f"{stem}_cmc": cmc},
    "parts": lambda stem, cmc: {
        f"{stem}_year": as_date(cmc).dt.year,
        f"{stem}_month": as_date(cmc).dt.month,
    },
    "text": lambda stem, cmc: {f"{stem}_date": as_date(cmc).dt.strftime("%Y-%m-%d")},
    "dates": lambda stem, cmc: {f"{stem}_date": as_date(cmc).dt.date},
}
WRITERS = {
    "csv": lambda frame, path: frame.to_csv(path, index=False),
    "csv.gz": lambda frame, path: frame.to_csv(path, index=False),
    "parquet": lambda frame, path: frame.to_parquet(path),
    "xlsx": lambda frame, path: frame.to_excel(path, index=False),
    "dta": pyreadstat.write_dta,
    "sav": pyreadstat.write_sav,
}


def tables(form="codes"):
    given, born = women(), births()
    mothers = pd.DataFrame({"woman_id": [f"w{n}" for n in given["v002"]], "weight": given["v005"]})
    mothers = mothers.assign(residence=given["v025"].map({1: "Urban", 2: "Rural"}))
    mothers = mothers.assign(**DATES[form]("interview", given["v008"]))
    mothers = mothers.assign(**DATES[form]("birth", given["v011"]))
    children = pd.DataFrame({"woman_id": [f"w{n}" for n in born["woman_id"]]})
    return {"women": mothers, "births": children.assign(**DATES[form]("birth", born["b3"]))[::-1]}


def written(folder, frames, suffix="csv"):
    folder.mkdir(exist_ok=True)
    for name, frame in frames.items():
        WRITERS[suffix](frame, folder / f"{name}.{suffix}")
    return folder


def assert_is_the_survey(found):
    assert found["plain_women"]["interview_cmc"].tolist() == women()["v008"].tolist()
    assert found["plain_women"]["birth_cmc"].tolist() == women()["v011"].tolist()
    areas = found["plain_women"]["residence"].map(found.labels("residence"))
    assert areas.tolist() == tables()["women"]["residence"].tolist()
    listed = found["plain_births"][["woman_id", "birth_index", "birth_cmc"]]
    assert listed.to_numpy().tolist() == births()[["woman_id", "bidx", "b3"]].to_numpy().tolist()


@pytest.mark.parametrize("form", DATES)
@pytest.mark.parametrize("suffix", WRITERS)
def test_each_format_and_form_of_date(tmp_path, suffix, form):
    found = read(written(tmp_path / "ML2015WFS", tables(form), suffix))
    assert (found.extract.survey_id, found.extract.country_code) == ("ML2015WFS", "ML")
    assert_is_the_survey(found)


def test_one_workbook_with_both_sheets(tmp_path):
    with pd.ExcelWriter(tmp_path / "pilot study.xlsx") as workbook:
        pd.DataFrame({"note": ["Read me"]}).to_excel(workbook, sheet_name="notes")
        for name, frame in reversed(tables("dates").items()):
            frame.to_excel(workbook, sheet_name=name, index=False, startrow=2)
    found = read(tmp_path)
    assert (found.extract.survey_id, found.extract.country_code) == ("pilot_study_2015", None)
    assert_is_the_survey(found)
    named = read(tmp_path, country="Mali").extract
    assert (named.survey_id, named.iso3) == ("ML2015SURVEY", "MLI")


def test_a_column_of_survey_ids_splits_the_tables(tmp_path):
    frames = {
        name: pd.concat([frame.assign(survey_id="ML2015A"), frame.assign(survey_id="SN2015B")])
        for name, frame in tables().items()
    }
    first, second = read_all(written(tmp_path, frames))
    assert_is_the_survey(first)
    assert (second.extract.survey_id, len(second["plain_births"])) == ("SN2015B", len(births()))


@pytest.mark.parametrize(
    ("form", "change", "says"),
    [
        ("codes", lambda it: it.drop(columns="weight"), "--self-weighting"),
        ("codes", lambda it: it.drop(columns="birth_cmc"), "birth_year and birth_month"),
        ("text", lambda it: it.assign(birth_date="01/02/1990"), "'01/02/1990' in birth_date"),
        ("parts", lambda it: it.assign(birth_month=98), "which is no month"),
        ("parts", lambda it: it.assign(birth_year=85), "four digits"),
        ("codes", lambda it: it.assign(woman_id=range(len(it))), "have no mother"),
    ],
)
def test_what_is_unclear_is_refused(tmp_path, form, change, says):
    frames = tables(form)
    assert says in refusal(written(tmp_path, {**frames, "women": change(frames["women"])}))


def test_women_without_their_births(tmp_path):
    assert "--births" in refusal(written(tmp_path, tables()) / "women.csv")
