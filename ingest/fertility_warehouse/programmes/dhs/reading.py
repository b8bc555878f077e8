"""A DHS women's recode: with its births in columns, in a file of their own, or in record files."""

import re
from collections.abc import Mapping
from dataclasses import replace

from fertility_warehouse import countries
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes.connector import Role, Table
from fertility_warehouse.programmes.dhs.variables import BIRTHS, PREGNANCIES, WOMEN
from fertility_warehouse.programmes.histories import History, Series
from fertility_warehouse.programmes.identity import Sample
from fertility_warehouse.programmes.marks import Answers
from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.reading import Reading, Values
from fertility_warehouse.programmes.tables import column_types
from fertility_warehouse.programmes.values import Rows

# DHS keeps a question that a country did not ask, and begins its label with "NA - ".
_NOT_ASKED = re.compile(r"\s*na\s*-", re.IGNORECASE)
_OF_MEN, _OF_HOUSEHOLDS = ("mcaseid", "mv005", "mv008"), ("hv000", "hv005", "hv008", "hvidx")


def role(names: Names) -> Role | None:
    is_of_women = names.has_any("v008", "v011")
    if names.has_any(*_OF_MEN):
        return "other"
    if names.series("b3"):
        return "whole" if is_of_women else "record"
    roles: dict[str, Role] = {"b3": "births", "pidx": "pregnancies", "midx": "maternity"}
    if found := next((role for name, role in roles.items() if name in names), None):
        return found
    if is_of_women and "bidx" not in names:
        return "women"
    if "caseid" in names:
        return "record"
    return "other" if names.has_any("v005", "hhid", *_OF_HOUSEHOLDS) else None


def read(reading: Reading) -> None:
    names = reading.women
    _refuse_other_recodes(names)
    is_given = reading.files.has_given_births
    births = reading.files.one("births") if is_given or not names.series("b3") else None
    pregnancies = None if names.series("p3") else reading.files.one("pregnancies")
    _choose_marks(reading)

    found = reading.by_name(names, WOMEN)
    series = {} if births else {BIRTHS.name: _series(names, BIRTHS)}
    series |= {PREGNANCIES.name: _series(names, PREGNANCIES)} if names.series("p3") else {}
    in_series = [name for own in series.values() for it in own.values() for name in it.values()]
    names.describe([*found.values(), *in_series, *reading.marks.names])
    histories = [
        _history(reading, table, series[table.name])
        for table in (BIRTHS, PREGNANCIES)
        if table.parts["date"] in series.get(table.name, ())
    ]

    def append_histories(rows: Rows) -> Values:
        for history in histories:
            history.append(rows)
        return {}

    for other in filter(None, (births, pregnancies)):
        reading.mothers.expect(other)
    also = [name for history in histories for name in history.names]
    reading.read_women(_asked(names, WOMEN, found), also, append_histories)
    if births:
        _read_births(reading, births)
    elif not names.series("b3"):
        raise FertilityError(
            f"{names.file.title} has no birth history (b3_01, b3_02 and so on). Export the file "
            "again with those variables kept, give the births recode with --births or, of a "
            "survey in record files, load the folder with REC21 in it."
        )
    elif not reading.tables.has_values(BIRTHS.name, "b3"):
        raise names.require("values for the dates of births", "b3")
    if pregnancies:
        reading.read_events(pregnancies, PREGNANCIES, reading.by_name(pregnancies, PREGNANCIES))


def _refuse_other_recodes(names: Names) -> None:
    is_of_women = names.has_any("v005", "v008", "v011")
    advice = "Load the women's recode, which has IR in its name."
    if names.has_any(*_OF_MEN):
        kind = "a couples' recode" if is_of_women else "a men's recode"
    elif role(names) in ("record", "maternity") and not is_of_women:
        kind, advice = "one record of a survey", "Load the folder that holds all its files."
    elif role(names) == "other" and not is_of_women:
        kind = "a household recode"
    elif not names.series("b3") and names.has_any("b3", "bidx"):
        kind = "a births or children's recode: it lacks the women who have no child"
        advice += " A births recode can go with it as --births."
    elif not names.series("p3") and "pidx" in names:
        kind = "a pregnancies recode"
    elif "p3" in names.renamed and not names.series("p32"):
        kind = "mapped to give pregnancies (p3) without their outcome"
        advice = "Name that too, with --map p32=NAME."
    else:
        return
    raise FertilityError(f"{names.file.title} is {kind}. {advice}")


def _choose_marks(reading: Reading) -> None:
    marks = reading.marks
    marks.of_sample = ["v000"] if "v000" in reading.women else ["sample", "survey", "country"]
    marks.sample_of = _sample
    if "aidsex" in reading.women:
        marks.of_sex, marks.code_of_men = ["aidsex"], "1"


def _sample(answers: Answers) -> Sample:
    if "v000" in answers:
        code = answers["v000"][1].upper()
        parts = re.fullmatch(r"([A-Z]{2})(?:(\d)\w?)?", code)
        # In the first phase v000 is the country alone.
        country, phase = (parts[1], int(parts[2] or 1)) if parts else (None, None)
        return Sample(f"v000 is {code[:20]!r}", country=country, phase=phase)
    sample = Sample(", ".join(f"{it} is {label[:30]!r}" for it, (_, label) in answers.items()))
    _, label = answers.get("country", ("", ""))
    if re.fullmatch("[A-Za-z]{2}", label):
        return replace(sample, country=label.upper())
    # A number is ISO's only in an extract of IPUMS, which has `sample` beside it.
    country = countries.get(label) if "sample" in answers or not label.isdecimal() else None
    return replace(sample, country=country.dhs_code, iso3=country.iso3) if country else sample


def _asked(names: Names, table: Table, found: Mapping[str, str]) -> dict[str, str]:
    described = names.describe(found.values())
    needed = [table.parts.get(part) for part in ("weight", "interview", "born", "date")]
    return {
        column: name
        for column, name in found.items()
        if column in needed or not _NOT_ASKED.match(described[name].label or "")
    }


def _series(names: Names, table: Table) -> dict[str, Series]:
    stems = [name for name in column_types(table.name) if name != table.parts["index"]]
    return {stem: found for stem in stems if stem != "woman_id" and (found := names.series(stem))}


def _history(reading: Reading, table: Table, series: Mapping[str, Series]) -> History:
    asked = _asked(reading.women, table, {stem: it[min(it)] for stem, it in series.items()})
    maternity = {stem: series[stem] for stem in asked if stem.startswith("m")}
    own = {stem: series[stem] for stem in asked if stem not in maternity}
    # In DHS-8 the m columns count stillbirths too, and midx says which birth each one is.
    pointers = reading.women.series("midx") if maternity else None
    return History(reading, table, own, maternity, pointers)


def _read_births(reading: Reading, names: Names) -> None:
    if "b3" not in names:
        raise FertilityError(
            f"{names.file.title} is not a births file: it needs a row for each birth, with its "
            "date in b3. Give the births recode, which has BR in its name."
        )
    keys = [((*key, "bidx"), (*key, "midx")) for key in reading.connector.keys]
    names = reading.files.widened(names, "maternity", keys)
    reading.read_events(names, BIRTHS, _asked(names, BIRTHS, reading.by_name(names, BIRTHS)))
