"""A small made-up survey, the writers of its forms, and `read`, which shows what extract gives."""

import tempfile
import zipfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
import pyreadstat
import pytest

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes.discovery import discover
from fertility_warehouse.programmes.extract import extract_surveys
from fertility_warehouse.programmes.extracted import Extract
from fertility_warehouse.programmes.settings import Settings

WOMEN = 60
INTERVIEW = 1386  # June 2015.
LABELS = {
    "v024": {1: "Ségou", 2: "Río San Juan", 3: "Ñuble", 4: "Índios", 5: "Ségou"},
    "v025": {1: "Urbain", 2: "Rural"},
    "v312": {0: "Não usa", 1: "Pílula", 3: "Inyección"},
}


def births():
    """Woman n has n % 4 births, 30 months apart."""
    rows = [
        (woman, index, INTERVIEW - woman % 11 - 30 * (index - 1), (woman + index) % 5 > 0)
        for woman in range(1, WOMEN + 1)
        for index in range(1, woman % 4 + 1)
    ]
    return pd.DataFrame(rows, columns=["woman_id", "bidx", "b3", "b5"]).astype(int)


def women():
    n = np.arange(1, WOMEN + 1)
    frame = pd.DataFrame(
        {
            "caseid": [f"{each % 6 + 1:4} {each:3}  2" for each in n],
            "v000": "ML6",
            "v001": n % 6 + 1,
            "v002": n,
            "v003": 2,
            "v005": 800_000 + 7_919 * n,
            "v008": INTERVIEW,
            "v011": 900 + 3 * n,
            "v024": n % 5 + 1,
            "v025": n % 2 + 1,
            "v191": n * 0.25 - 7,
            "v312": np.where(n % 10 == 0, np.nan, np.array([0, 1, 3])[n % 3]),
            "s100": np.where(n % 2 == 0, np.nan, n % 3),
        }
    )
    wide = births().pivot(index="woman_id", columns="bidx").reindex(n)
    for stem, index in wide.columns:
        frame[f"{stem}_{index:02}"] = wide[stem, index].to_numpy()
    return frame


def births_recode():
    mothers = women()[["caseid", "v001", "v002", "v003", "v005", "v008", "v011"]]
    rows = births()
    return mothers.iloc[rows.pop("woman_id") - 1].reset_index(drop=True).join(rows)


def write(path, frame=None, labels=LABELS, **options):
    frame = women() if frame is None else frame
    path.parent.mkdir(parents=True, exist_ok=True)
    own = {name: labels[name.lower()] for name in frame if name.lower() in labels}
    writer = pyreadstat.write_dta if path.suffix.lower() == ".dta" else pyreadstat.write_sav
    writer(frame, path, variable_value_labels=own, **options)
    return path


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, file in members.items():
            archive.writestr(name, file if isinstance(file, bytes) else file.read_bytes())
    return path


@dataclass
class Read:
    extract: Extract
    tables: dict

    def __getitem__(self, table):
        return self.tables[table]

    def labels(self, variable):
        rows = self["value_labels"].query("variable == @variable")
        return dict(zip(rows["code"].astype(int), rows["label"], strict=True))

    def sources(self, table):
        rows = self["variables"].query("table_name == @table")
        return dict(zip(rows["variable"], rows["source_name"], strict=True))

    @property
    def warnings(self):
        return " ".join(str(notice) for notice in self.extract.notices)


def read_all(path, survey=None, births=None, **settings):
    """Each survey at `path`. A finding that would refuse one is raised."""
    surveys = []
    for source in discover([path], births):
        with tempfile.TemporaryDirectory() as folder:
            for found in extract_surveys(source, Settings(**settings), survey, Path(folder)):
                if errors := [str(each) for each in found.notices if each.stops]:
                    raise FertilityError(errors[0])
                tables = {name: pd.read_parquet(file) for name, file in found.tables.items()}
                surveys.append(Read(found, tables))
    return surveys


def read(path, survey=None, births=None, **settings):
    (found,) = read_all(path, survey, births, **settings)
    return found


def refusal(path, *arguments, **options):
    with pytest.raises(FertilityError) as raised:
        read_all(path, *arguments, **options)
    return str(raised.value)


def assert_same(found, expected):
    pd.testing.assert_frame_equal(found, expected, check_dtype=False, check_exact=True)


def assert_is_the_survey(found, labelled=True):
    assert (found.extract.survey_id, found.extract.rows_read) == ("ML2015DHS", WOMEN)
    expected = women().filter(regex="^(caseid|v)")
    expected["caseid"] = expected["caseid"].str.strip()
    expected.insert(0, "woman_id", range(1, WOMEN + 1))
    assert_same(found["dhs_women"], expected)
    assert_same(found["dhs_births"], births())
    for variable, labels in LABELS.items():
        assert found.labels(variable) == (labels if labelled else {})
