"""What a cell should say: a mart's value, rounded here."""

from decimal import ROUND_HALF_UP, Decimal

import pandas as pd

from support import frame

DETERMINANTS = {
    "marriage": "Time outside marriage",
    "contraception": "Contraception",
    "postpartum": "Protection after a birth",
    "abortion": "Abortion",
    "residual": "Unexplained",
}


def rounded(value, digits, scale=1, sign=""):
    exact = (Decimal(repr(float(value))) * scale).quantize(Decimal(10) ** -digits, ROUND_HALF_UP)
    return f"{exact:{sign},f}".replace("-", "−") if exact else f"{abs(exact):f}"


def cell(row, column, digits, scale=1, unit="", sign=""):
    if row.get("reliability") == "suppress":
        return "*"
    if pd.isna(row[column]):
        return "–"
    text = rounded(row[column], digits, scale, sign) + unit
    if row.get("reliability") == "caution":
        text = f"[{text}]"
    lower, upper = row.get(f"{column}_lower"), row.get(f"{column}_upper")
    if pd.notna(lower) and lower != upper:
        text += f" ({rounded(lower, digits, scale, sign)} to {rounded(upper, digits, scale, sign)})"
    return text


def rows(warehouse, source, columns="*", **where):
    conditions = " and ".join(f"{column} = ?" for column in where)
    found = frame(warehouse, f"select {columns} from {source} where {conditions}", *where.values())
    assert len(found)
    return found.to_dict("records")
