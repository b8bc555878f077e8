"""A DHS women's recode, with its births in columns or in a file of their own."""

import re

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes import extra
from fertility_warehouse.programmes.dhs_histories import History
from fertility_warehouse.programmes.identity import Fieldwork
from fertility_warehouse.programmes.linking import Mothers, read_whole
from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.tables import Tables, column_types, was_asked
from fertility_warehouse.programmes.values import read_rows

WOMEN, BIRTHS = "dhs_women", "dhs_births"
_INDISPENSABLE = {
    "v005": ("sampling weight", "--weight NAME"),
    "v008": ("date of interview", None),
    "v011": ("date of the woman's birth", None),
}
_KEYS = (("caseid",), ("v001", "v002", "v003"))
# Read, but not stored under these names.
OTHER_NAMES = {"v003", "midx"}


def read(
    names: Names, births: Names | None, settings: Settings, tables: Tables, fieldwork: Fieldwork
) -> None:
    _refuse_other_recodes(names)
    columns = _find_columns(names, settings)
    histories = _find_histories(names, births)
    kept = extra.find_kept(names, settings.keep)
    key = _shared_key(names, births) if births else ()
    mothers = Mothers(names.file.title, [names.find(name) or name for name in key])

    labelled = [*columns.values(), *kept.values()]
    labelled += [name for history in histories for name in history.first_names]
    described = names.file.describe(list(dict.fromkeys(labelled)))
    columns = {
        column: name
        for column, name in columns.items()
        if column in _INDISPENSABLE or was_asked(described[name])
    }
    tables.describe(WOMEN, {column: described[name] for column, name in columns.items()})
    tables.describe(extra.TABLE, {variable: described[name] for variable, name in kept.items()})
    for history in histories:
        history.describe(tables, described)

    types = column_types(WOMEN)
    wanted = [*columns.values(), *kept.values(), *mothers.key]
    wanted += [name for history in histories for name in history.names]
    codes: set[str] = set()
    for rows in read_rows(names.file, wanted):
        women = {column: rows.column(name, types[column]) for column, name in columns.items()}
        codes |= {code.upper() for code in set(women.get("v000", ())) if code}
        if len(codes) > 1:
            listed = ", ".join(repr(code[:20]) for code in sorted(codes)[:5])
            raise fieldwork.pooled(f"v000 is {listed}")
        fieldwork.add(women["v008"])
        tables.append(WOMEN, {"woman_id": rows.ids, **women})
        extra.append_kept(tables, rows, kept)
        for history in histories:
            history.append(tables, rows)
        if births:
            mothers.add(rows, women["v011"])

    if births:
        _read_births(births, key, mothers, tables)
    for column, (what, flag) in _INDISPENSABLE.items():
        if not tables.has_values(WOMEN, column):
            raise names.require(f"values for the {what}", column, flag)
    if not tables.has_values(BIRTHS, "b3"):
        raise (births or names).require("values for the dates of births", "b3")
    if codes and (code := re.fullmatch(r"([A-Z]{2})(?:(\d)\w?)?", codes.pop())):
        # In the first phase v000 is the country alone.
        fieldwork.country, fieldwork.phase = code[1], int(code[2] or 1)


def _refuse_other_recodes(names: Names) -> None:
    is_of_women = any(name in names for name in _INDISPENSABLE)
    is_of_men = any(name in names for name in ("mcaseid", "mv005", "mv008"))
    if is_of_men:
        kind = "a couples' recode" if is_of_women else "a men's recode"
    elif not is_of_women and any(name in names for name in ("hhid", "hv005", "hv008")):
        kind = "a household recode"
    elif not names.series("b3") and ("b3" in names or "bidx" in names):
        raise FertilityError(
            f"{names.file.title} is a births or children's recode: it has a row for each child, "
            "and so lacks the women who have none. Load the women's recode, which has IR in its "
            "name; a births recode can go with it as --births."
        )
    elif not names.series("p3") and "pidx" in names:
        kind = "a pregnancies recode"
    else:
        return
    raise FertilityError(
        f"{names.file.title} is {kind}. Load the women's recode, which has IR in its name."
    )


def _find_columns(names: Names, settings: Settings) -> dict[str, str]:
    columns = {
        column: name
        for column in column_types(WOMEN)
        if column != "woman_id" and (name := names.find(column))
    }
    if settings.weight:
        columns["v005"] = names.chosen(settings.weight, "for the weight")
    if settings.cluster:
        columns["v021"] = names.chosen(settings.cluster, "for the cluster")
    if not columns:
        raise FertilityError(
            f"{names.file.title} is not a DHS or MICS women's file: it has none of their "
            "variables, such as v005 or wmweight. Load the survey's own file or, if its "
            "variables were renamed, map them with --map v005=NAME and so on."
        )
    for column, (what, flag) in _INDISPENSABLE.items():
        if column not in columns:
            raise names.require(what, column, flag)
    return columns


def _find_histories(names: Names, births: Names | None) -> list[History]:
    histories = [History(names, "dhs_pregnancies", "pidx", "p3")]
    if births is None:
        histories.append(History(names, BIRTHS, "bidx", "b3"))
        if not histories[-1].exists:
            raise FertilityError(
                f"{names.file.title} has no birth history (b3_01, b3_02 and so on). Export the "
                "file again with those variables kept, or give the births recode with --births."
            )
    return [history for history in histories if history.exists]


def _shared_key(women: Names, births: Names) -> tuple[str, ...]:
    if "b3" not in births:
        raise FertilityError(
            f"{births.file.title} is not a births file: it needs a row for each birth, with its "
            "date in b3. Give the births recode, which has BR in its name."
        )
    for key in _KEYS:
        if all(name in women and name in births for name in key):
            return key
    raise FertilityError(
        f"{women.file.title} and {births.file.title} cannot be joined: both need caseid, or "
        "v001, v002 and v003. Export them again with the case id kept."
    )


def _read_births(names: Names, key: tuple[str, ...], mothers: Mothers, tables: Tables) -> None:
    found = {
        column: name
        for column in column_types(BIRTHS)
        if column != "woman_id" and (name := names.find(column))
    }
    described = names.file.describe(list(dict.fromkeys(found.values())))
    tables.describe(BIRTHS, {c: described[name] for c, name in found.items() if c != "bidx"})
    wanted = {c: (name, "integer") for c, name in found.items() if was_asked(described[name])}
    wanted["b3"] = (found["b3"], "integer")
    if born := names.find("v011"):
        wanted["mother_born"] = (born, "integer")
    keys, births = read_whole(names.file, [names.find(name) or name for name in key], wanted)
    mothers.append_births(tables, BIRTHS, names.file.title, keys, births, ("bidx", "b3"))
