"""MICS's women's file, with the birth history and the children's file if they are present."""

from collections.abc import Iterable, Mapping
from string import ascii_lowercase

import numpy as np

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes.connector import Role, Table
from fertility_warehouse.programmes.identity import Sample
from fertility_warehouse.programmes.linking import first_shared, read_whole
from fertility_warehouse.programmes.mics import questions
from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.reading import Reading, Values
from fertility_warehouse.programmes.tables import Tables
from fertility_warehouse.programmes.values import Rows
from fertility_warehouse.readers.base import Variable

KEY = ("hh1", "hh2", "ln")
WOMEN = Table(
    "mics_women",
    {
        "result": "interview_result",
        "weight": "wmweight",
        "interview": "wdoi",
        "born": "wdob",
        "cluster": "hh1",
        "sampling_unit": "sampling_unit",
        "stratum": "stratum",
        "region": "hh7",
        "parity": "ceb",
        "last_birth": "wdoblc",
        "is_user": "cp2",
        "method_letters": "method_letters",
    },
    keys=(KEY,),
)
BIRTHS = Table("mics_births", {"index": "birth_index", "date": "bh4c", "age_at_death": "bh9c"})
CHILDREN = Table(
    "mics_children", {"result": "interview_result", "weight": "chweight", "age": "cage"}
)

_ALSO_CALLED = {
    "hh1": ("wm1", "uf1"),
    "hh2": ("wm2", "uf2"),
    "hh7": ("region",),
    "bh4c": ("ccdob",),
}
_DERIVED = ("child_id", "birth_index", "method_letters")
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
_OTHER_FILES = {
    "bh4c": "birth history",
    "bhln": "birth history",
    "chweight": "children's file",
    "mnweight": "men's file",
    "hl1": "household list",
    "hhweight": "household file",
}


def role(names: Names) -> Role | None:
    if "v008" in names:
        return None
    if names.has_any("bh4c", "bhln", "ccdob", "bh5"):
        return "births"
    if names.has_any("wdoi", "wdob"):
        return "women"
    if names.has_any("chweight", "cage"):
        return "children"
    return "other" if names.has_any("wmweight", "hh1", *_OTHER_FILES) else None


def read(reading: Reading) -> None:
    names, tables = reading.women, reading.tables
    for name, kind in _OTHER_FILES.items():
        if name in names and (name.startswith("bh") or "wdoi" not in names):
            raise FertilityError(
                f"{names.file.title} is MICS's {kind}. Load wm.sav, or the folder that holds it."
            )
    births, children = reading.files.one("births"), reading.files.one("children")
    mics6 = _name_alike(names, births, children)
    reading.sample = Sample(phase=_round(mics6, children))
    reading.mothers.expect(names)

    found = reading.by_name(names, WOMEN, but=(*_DERIVED, *questions.WOMEN))
    prefix = reading.settings.rename.get(questions.METHODS)
    lists = [questions.method_columns(names, each) for each in filter(None, ("cp3", "cp4", prefix))]
    if prefix and not lists[-1]:
        raise names.unknown(f"{prefix}A, {prefix}B and so on", "for the methods")
    letters = [name for each in lists for name in each.values()]
    resolver = _resolver(names, [*found.values(), *letters], questions.WOMEN, mics6, tables)
    found |= _by_label(resolver, questions.WOMEN)
    methods = lists[-1] if prefix else resolver.methods()
    variables = {f"method_{a.lower()}": resolver.described[name] for a, name in methods.items()}
    if methods:
        variables["method_letters"] = Variable(next(iter(methods.values()))[:-1].rstrip("_"))
    tables.describe(WOMEN.name, variables, names)

    def derive(rows: Rows) -> Values:
        return {"method_letters": _method_letters(rows, methods, tables)} if methods else {}

    reading.read_women(found, list(methods.values()), derive)
    if births:
        _read_births(reading, births)
    elif not tables.has_values(WOMEN.name, "wdoblc"):
        raise FertilityError(
            f"{names.file.title} has no date of the last birth (WDOBLC), and there is no bh.sav "
            "beside it. Add that file, or name it with --births."
        )
    if children:
        _read_children(reading, children, mics6)


def _name_alike(women: Names, *others: Names | None) -> bool | None:
    """Give variables their usual names, and tell whether the round is MICS6."""
    files = [women, *filter(None, others)]
    for file in files:
        # Some countries write CP3_A for CP3A.
        underscored = map(str.lower, file.matching(r"\w+\d_[a-z]"))
        file.also_called({name.replace("_", ""): [name] for name in underscored})
    mics6 = questions.is_mics6(women)
    line = {True: ("wm3",), False: ("wm4",), None: ()}[mics6]
    for file in files:
        file.also_called({**_ALSO_CALLED, "ln": line})
    return mics6


def _resolver(
    names: Names,
    others: Iterable[str],
    asked: Mapping[str, questions.Question],
    mics6: bool | None,
    tables: Tables,
) -> questions.Resolver:
    described = names.describe([*others, *questions.candidates(names, asked)])
    return questions.Resolver(names, described, mics6, tables)


def _by_label(
    resolver: questions.Resolver, asked: Mapping[str, questions.Question]
) -> dict[str, str]:
    found = {column: resolver.variable(column, question) for column, question in asked.items()}
    return {column: name for column, name in found.items() if name}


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
            tables.mark_filled(WOMEN.name, f"method_{letter.lower()}")
    return letters


def _in_completed_months(
    reading: Reading, names: Names, table: Table, column: str, rows: Rows
) -> Values:
    """Some countries leave imputed ages in fractions of a month."""
    if not (name := names.find(column)):
        return {}
    reading.tables.describe(table.name, {column: names.describe([name])[name]}, names)
    return {column: np.floor(rows.numbers(name))}


def _read_births(reading: Reading, names: Names) -> None:
    found = reading.by_name(names, BIRTHS, but=_DERIVED)
    if "bh4c" not in found:
        raise names.require("dates of births", "bh4c")
    names.describe(found.values())
    age, order = found.pop("bh9c", None), names.find("bhln")

    def derive(rows: Rows) -> Values:
        ranks = {"birth_order": rows.numbers(order)} if order else {}
        return ranks | _in_completed_months(reading, names, BIRTHS, "bh9c", rows)

    reading.read_events(names, BIRTHS, found, list(filter(None, (age, order))), derive)


def _read_children(reading: Reading, names: Names, mics6: bool | None) -> None:
    tables, cluster = reading.tables, reading.settings.cluster
    found = reading.by_name(names, CHILDREN, but=(*_DERIVED, *questions.CHILDREN))
    if cluster:
        # Without that variable here, a child is counted in the mother's cluster.
        found.pop("hh1", None)
        found |= {"hh1": name} if (name := names.find(cluster.lower())) else {}
    if lacking := [column for column in ("cage", "chweight") if column not in found]:
        message = f"{names.file.title} has no {' or '.join(lacking)}, and is left out."
        tables.note("children_usable", "warning", message)
        return
    resolver = _resolver(names, found.values(), questions.CHILDREN, mics6, tables)
    found |= _by_label(resolver, questions.CHILDREN)
    age, own_key = found.pop("cage"), ("hh1", "hh2", found.pop("mother_line", "").lower())
    is_linked = first_shared([own_key], names) and first_shared([KEY], reading.women)
    columns = reading.columns(names, CHILDREN, found)

    def values(rows: Rows) -> Values:
        ages = _in_completed_months(reading, names, CHILDREN, "cage", rows)
        return {"child_id": rows.ids, **columns.read(rows), **ages}

    keys, children = read_whole(names, own_key if is_linked else (), [*columns.names, age], values)
    if is_linked:
        children["woman_id"] = reading.mothers.find(KEY, keys, tables, CHILDREN.name)
        if np.isnan(children["woman_id"]).mean() > 0.5:
            raise FertilityError(
                f"Most children in {names.file.title} have no mother in {reading.mothers.title}. "
                "Put the files of one survey together, or remove the children's file."
            )
    tables.append(CHILDREN.name, children)


def _round(mics6: bool | None, children: Names | None) -> int | None:
    """The women's files of MICS4 and MICS5 are alike; the children's are not."""
    if mics6:
        return 6
    if mics6 is None or children is None:
        return None
    return 5 if "bd3" in children else 4 if "bf2" in children else None
