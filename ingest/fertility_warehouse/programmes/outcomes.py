"""A file given as births that lists pregnancies. Only a label can say which of them are births."""

import numpy as np

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes import seeds
from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.values import Rows

_OF_PREGNANCIES = ("preg", "embaraz", "grossesse", "gravid")


def find_outcome(names: Names, date: str) -> str | None:
    """The variable that tells how each pregnancy ended; None for a file of births."""
    if outcome := names.find("p32", "outcome"):
        return outcome
    if date in names.renamed and (name := names.find(date)):
        said = " ".join((names.file.title, name, names.describe([name])[name].label or "")).lower()
        if any(sign in said for sign in _OF_PREGNANCIES) or names.matching(r"preg.*|.*outcome.*"):
            raise FertilityError(
                f"{names.file.title} seems to list pregnancies, of which only some are births. "
                "Name the labelled variable that has their outcome with --map p32=NAME."
            )
    return None


def is_live_birth(names: Names, outcome: str, rows: Rows) -> np.ndarray:
    labels = names.describe([outcome])[outcome].value_labels
    codes = rows.text(outcome)
    meanings = {it: seeds.meaning("outcome", labels.get(it, it)) for it in set(codes) - {None}}
    if unclear := sorted(code for code, meaning in meanings.items() if meaning is None):
        raise rows.fault(
            outcome,
            codes == unclear[0],
            "and no label says how such a pregnancy ended. Label the outcomes, or give a file "
            "of live births alone",
        )
    return np.array([meanings.get(code) == "live_birth" for code in codes])
