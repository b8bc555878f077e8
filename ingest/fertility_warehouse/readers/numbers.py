"""Numbers as people write them: with a decimal point or comma, grouped thousands or a % sign."""

import math
import re
from collections.abc import Iterable
from decimal import Decimal

_FORM = (
    r"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:{group}\d{{3}})+|[1-9]\d?(?:{group}\d\d)+{group}\d{{3}})"
    r"(?:{mark}\d*)?|{mark}\d+)(?:[eE][+-]?\d{{1,3}})?"
)
_FORMS = {
    ".": re.compile(_FORM.format(mark=r"\.", group="[, ']")),
    ",": re.compile(_FORM.format(mark=",", group="[. ']")),
}
_LOOKALIKES = str.maketrans("\u00a0\u202f\u2009\u2019\u2212\u2013", "   '--")


class Percent(float):
    """A share that was written as a percentage: 12% is Percent(0.12)."""


def decimal_mark(texts: Iterable[str], delimiter: str | None = None) -> str | None:
    """The mark that a table's numbers show it to use; None if they show neither, or both."""
    marks = {next(iter(found)) for text in texts if len(found := _readings(text)) == 1}
    if len(marks) == 1:
        return marks.pop()
    # Where commas separate cells, 1.234 has one meaning. "1,234" still has two.
    return "plain" if not marks and delimiter == "," else None


def parse_number(text: str, mark: str | None) -> float:
    """Raises ValueError with the reason and what to write instead."""
    readings = _readings(text)
    if not readings:
        raise ValueError(f"{text} is not a number")
    if mark == "plain":
        mark = None if "," in text else "."
    if len(set(readings.values())) > 1 and mark is None:
        small, large = sorted(readings.values(), key=abs)
        raise ValueError(
            f"{text} could be {small} or {large}, and the file's other numbers do not show "
            f"which. Write {small}0 or {large}"
        )
    value = readings.get(mark or "", next(iter(readings.values())))
    if not math.isfinite(value):
        raise ValueError(f"{text} is too large")
    return Percent(value / 100) if text.endswith("%") else float(value)


def _readings(text: str) -> dict[str, Decimal]:
    """The value under each decimal mark that allows it."""
    text = text.translate(_LOOKALIKES).removesuffix("%").strip()
    return {
        mark: Decimal(re.sub(rf"[^\d{mark}eE+-]", "", text).replace(mark, "."))
        for mark, form in _FORMS.items()
        if form.fullmatch(text)
    }
