"""The women of DHS's model survey, read without the product."""

import re
import zipfile

import pyreadstat

from surveys.rewriting import File


def read_model(data, folder):
    """From a file of few variables that is quick to read."""
    with zipfile.ZipFile(data / "traps" / "country_codes_differ.zip") as archive:
        return _read(archive.extract("MDIR62FL.dta", folder))


def read_recode(data, folder, pattern):
    """The variables of the whole recode whose names match. Its calendars keep their blanks."""
    with zipfile.ZipFile(data / "dhs_model" / "ZZIR62DT.ZIP") as archive:
        path = archive.extract("ZZIR62FL.DTA", folder)
    names = pyreadstat.read_dta(path, metadataonly=True)[1].column_names
    return _read(path, usecols=[name for name in names if re.fullmatch(pattern, name)])


def _read(path, **options):
    women, meta = pyreadstat.read_dta(path, **options)
    numbers = women.columns.difference(["caseid", "v000", "vcal_1", "vcal_2"])
    return File(women.astype(dict.fromkeys(numbers, float)).copy(), meta.variable_value_labels)
