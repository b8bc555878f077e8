"""All the women of DHS's model survey, from a file of few variables that is quick to read."""

import zipfile

import pyreadstat

from surveys.rewriting import File


def read_model(data, folder):
    with zipfile.ZipFile(data / "traps" / "country_codes_differ.zip") as archive:
        women, meta = pyreadstat.read_dta(archive.extract("MDIR62FL.dta", folder))
    numbers = women.columns.difference(["caseid", "v000"])
    return File(women.astype(dict.fromkeys(numbers, float)).copy(), meta.variable_value_labels)
