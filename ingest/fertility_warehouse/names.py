"""Finds the survey, table or other thing that a user has named."""

from collections.abc import Iterable

from fertility_warehouse.errors import FertilityError

MOST_LISTED = 60


def match(kind: str, asked: str, known: Iterable[str], purpose: str = "") -> str:
    """The known name that is `asked`, or else differs from it only in case."""
    names = sorted(set(known))
    for name in sorted(names, key=lambda name: name != asked):
        if name.casefold() == asked.casefold():
            return name
    listed = ", ".join(names[:MOST_LISTED]) + (" and more" if len(names) > MOST_LISTED else "")
    advice = f"Choose from {listed}." if names else "The warehouse has none."
    raise FertilityError(f"There is no {kind} {asked} {purpose}".strip() + f". {advice}")
