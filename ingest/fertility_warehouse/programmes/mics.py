"""MICS 4, 5 and 6: the women's file, with the birth history and the children's file if present."""

from collections.abc import Iterable, Mapping
from string import ascii_lowercase

import numpy as np

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes import extra
from fertility_warehouse.programmes import mics_questions as questions
from fertility_warehouse.programmes.identity import Fieldwork
from fertility_warehouse.programmes.linking import Mothers, read_whole
from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.tables import Tables, column_types
from fertility_warehouse.programmes.values import Rows, read_rows
from fertility_warehouse.readers.base import Variable

WOMEN, BIRTHS, CHILDREN = "mics_women", "mics_births", "mics_children"
_INDISPENSABLE = {
    "wmweight": ("sampling weight", "--weight NAME"),
    "wdoi": ("date of interview", None),
    "wdob": ("date of the woman's birth", None),
}
_ALSO_CALLED = {
    "hh1": ("wm1", "uf1"),
    "hh2": ("wm2", "uf2"),
    "hh7": ("region",),
    "bh4c": ("ccdob",),
}
_DERIVED = ("woman_id", "child_id", "birth_index", "method_letters")
# Some countries leave imputed ages in fractions of a month.
_COMPLETED_MONTHS = ("bh9c", "cage")
# Read, but not stored under these names.
OTHER_NAMES = {
    *("bhln", "ccdob", "mother_line", questions.METHODS),
    *(prefix + letter for prefix in ("cp3", "cp4") for letter in ascii_lowercase),
    *(
        name
        for question in (*questions.WOMEN.values(), *questions.CHILDREN.values())
        for name in (*question.before_mics6, *question.in_mics6)
    ),
}
_NOT_MARKED = (None, "?", "0", "2", "8", "9")


def is_mics(names: Names) -> bool:
    marks = ("wmweight", "wdoi", "wdob", "chweight", "mnweight", "hhweight", "hh1")
    return any(name in names for name in marks) and "v008" not in names


def read(
    names: Names,
    births: Names | None,
    children: Names | None,
    settings: Settings,
    tables: Tables,
    fieldwork: Fieldwork,
) -> None:
    mics6 = questions.is_mics6(names)
    columns = _by_name(names, WOMEN, questions.WOMEN)
    key = _key(names, mics6)
    if settings.weight:
        columns["wmweight"] = names.chosen(settings.weight, "for the weight")
    if settings.cluster:
        columns["sampling_unit"] = names.chosen(settings.cluster, "for the cluster")
    for column, (what, flag) in _INDISPENSABLE.items():
        if column not in columns:
            raise names.require(what, column, flag)
    kept = extra.find_kept(names, settings.keep)

    prefix = settings.rename.get(questions.METHODS)
    lists = [questions.method_columns(names, each) for each in filter(None, ("cp3", "cp4", prefix))]
    if prefix and not lists[-1]:
        raise names.unknown(f"{prefix}A, {prefix}B and so on", "for the methods")
    described = names.file.describe(
        _unique(
            columns.values(),
            kept.values(),
            questions.candidates(names, questions.WOMEN),
            *(each.values() for each in lists),
        )
    )
    resolver = questions.Resolver(names, described, mics6, tables)
    columns |= _by_label(resolver, questions.WOMEN)
    methods = lists[-1] if prefix else resolver.methods()
    tables.describe(WOMEN, {column: described[name] for column, name in columns.items()})
    tables.describe(WOMEN, {f"method_{a.lower()}": described[name] for a, name in methods.items()})
    tables.describe(extra.TABLE, {variable: described[name] for variable, name in kept.items()})
    if methods:
        tables.describe(WOMEN, {"method_letters": Variable(next(iter(methods.values()))[:-1])})

    mothers = Mothers(names.file.title, key)
    types = column_types(WOMEN)
    for rows in read_rows(names.file, [*columns.values(), *methods.values(), *kept.values(), *key]):
        women = {column: rows.column(name, types[column]) for column, name in columns.items()}
        if methods:
            women["method_letters"] = _method_letters(rows, methods, tables)
        fieldwork.add(women["wdoi"])
        tables.append(WOMEN, {"woman_id": rows.ids, **women})
        extra.append_kept(tables, rows, kept)
        if key:
            mothers.add(rows, women["wdob"])
    for column, (what, flag) in _INDISPENSABLE.items():
        if not tables.has_values(WOMEN, column):
            raise names.require(f"values for the {what}", column, flag)

    if births:
        _read_births(births, mothers, mics6, tables)
    elif not tables.has_values(WOMEN, "wdoblc"):
        raise FertilityError(
            f"{names.file.title} has no date of the last birth (WDOBLC), and there is no bh.sav "
            "beside it. Add that file, or name it with --births."
        )
    if children:
        _read_children(children, mothers, mics6, settings, tables)
    fieldwork.phase = _round(mics6, children)


def refuse_other_files(names: Names) -> None:
    kinds = {
        "bh4c": "birth history",
        "bhln": "birth history",
        "chweight": "children's file",
        "mnweight": "men's file",
        "hl1": "household list",
        "hhweight": "household file",
    }
    for name, kind in kinds.items():
        if name in names and (name.startswith("bh") or "wdoi" not in names):
            raise FertilityError(
                f"{names.file.title} is MICS's {kind}. Load wm.sav, or the folder that holds it."
            )


def _unique(*groups: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(name for group in groups for name in group))


def _find(names: Names, column: str) -> str | None:
    return names.find(column, *_ALSO_CALLED.get(column, ()))


def _by_name(names: Names, table: str, ambiguous: Iterable[str] = ()) -> dict[str, str]:
    plain = [column for column in column_types(table) if column not in (*_DERIVED, *ambiguous)]
    return {column: name for column in plain if (name := _find(names, column))}


def _by_label(
    resolver: questions.Resolver, asked: Mapping[str, questions.Question]
) -> dict[str, str]:
    found = {column: resolver.variable(column, question) for column, question in asked.items()}
    return {column: name for column, name in found.items() if name}


def _key(names: Names, mics6: bool | None) -> list[str]:
    """Cluster, household and the woman's line; nothing unless all three are there."""
    line = {True: ["wm3"], False: ["wm4"], None: []}[mics6]
    parts = [_find(names, "hh1"), _find(names, "hh2"), names.find("ln", *line)]
    return [part for part in parts if part] if all(parts) else []


def _method_letters(rows: Rows, methods: Mapping[str, str], tables: Tables) -> np.ndarray:
    """A column holds its own letter; converted to numbers, it holds 1."""
    letters = np.full(rows.count, "", dtype=object)
    for letter, name in methods.items():
        values = rows.text(name)
        marks = {letter, letter.lower(), "1"}
        if odd := set(values) - marks - set(_NOT_MARKED):
            raise FertilityError(
                f"{rows.file.title} has {min(odd)[:40]!r} in {name}, which should hold {letter} or "
                "nothing. Export it again with codes, not labels; or, if the current methods are "
                f"in other columns, name them as in --map {questions.METHODS}=CP4."
            )
        marked = np.fromiter((value in marks for value in values), bool, rows.count)
        letters[marked] += letter
        if marked.any():
            tables.mark_filled(WOMEN, f"method_{letter.lower()}")
    return letters


def _typed(table: str, columns: Mapping[str, str]) -> dict[str, tuple[str, str]]:
    types = column_types(table) | dict.fromkeys(_COMPLETED_MONTHS, "double")
    return {column: (name, types[column]) for column, name in columns.items()}


def _read_births(names: Names, mothers: Mothers, mics6: bool | None, tables: Tables) -> None:
    columns, key = _by_name(names, BIRTHS), _key(names, mics6)
    if "bh4c" not in columns:
        raise names.require("dates of births", "bh4c")
    if not key or not mothers.key:
        raise FertilityError(
            f"{mothers.title} and {names.file.title} cannot be joined: both need HH1, HH2 and LN. "
            "Export them again with those variables kept."
        )
    described = names.file.describe(_unique(columns.values()))
    tables.describe(BIRTHS, {column: described[name] for column, name in columns.items()})
    wanted = _typed(BIRTHS, columns)
    for helper, standard in (("mother_born", "wdob"), ("birth_order", "bhln")):
        if name := names.find(standard):
            wanted[helper] = (name, "double")
    keys, births = read_whole(names.file, key, wanted)
    if "bh9c" in births:
        births["bh9c"] = np.floor(births["bh9c"])
    mothers.append_births(tables, BIRTHS, names.file.title, keys, births, ("birth_index", "bh4c"))
    if not tables.has_values(BIRTHS, "bh4c"):
        raise names.require("values for the dates of births", "bh4c")


def _read_children(
    names: Names, mothers: Mothers, mics6: bool | None, settings: Settings, tables: Tables
) -> None:
    columns = _by_name(names, CHILDREN, questions.CHILDREN)
    household = [_find(names, "hh1"), _find(names, "hh2")]
    if settings.cluster:
        # Without that variable here, a child is counted in the mother's cluster.
        columns.pop("hh1", None)
        if name := names.find(settings.cluster.lower()):
            columns["hh1"] = name
    if lacking := [column for column in ("cage", "chweight") if column not in columns]:
        tables.warn(
            "children_usable",
            "The children's file has ages and weights.",
            f"{names.file.title} has no {' or '.join(lacking)}, and is left out.",
        )
        return
    described = names.file.describe(
        _unique(columns.values(), questions.candidates(names, questions.CHILDREN))
    )
    columns |= _by_label(questions.Resolver(names, described, mics6, tables), questions.CHILDREN)
    parts = [*household, columns.pop("mother_line", None)]
    key = [part for part in parts if part] if all(parts) and mothers.key else []
    tables.describe(CHILDREN, {column: described[name] for column, name in columns.items()})
    keys, children = read_whole(names.file, key, _typed(CHILDREN, columns))
    children["cage"] = np.floor(children["cage"])
    children["child_id"] = np.arange(1, len(children["cage"]) + 1)
    if key:
        children["woman_id"] = mothers.find(keys, tables, CHILDREN)
        if np.isnan(children["woman_id"]).mean() > 0.5:
            raise FertilityError(
                f"Most children in {names.file.title} have no mother in {mothers.title}. "
                "Put the files of one survey together, or remove the children's file."
            )
    tables.append(CHILDREN, children)


def _round(mics6: bool | None, children: Names | None) -> int | None:
    """The women's files of MICS4 and MICS5 are alike; the children's are not."""
    if mics6:
        return 6
    if mics6 is None or children is None:
        return None
    return 5 if "bd3" in children else 4 if "bf2" in children else None
