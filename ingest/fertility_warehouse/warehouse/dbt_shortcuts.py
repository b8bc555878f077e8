"""Two pieces of dbt's own work that a run can do without. Check them when dbt's pin moves."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

# Any comments, then WITH if the query has one.
_OPENING = re.compile(r"(?:\s+|--[^\n]*|/\*.*?\*/)*+(with\b(?:\s+recursive\b)?)?", re.I | re.S)


def prepend_ctes(sql: str, ctes: Sequence[Any]) -> str:
    """`sql` with the ephemeral models that it reads at the head of its WITH clause."""
    opening = _OPENING.match(sql)
    if not ctes or not opening:
        return sql
    head, rest = sql[: opening.end()], sql[opening.end() :]
    joined = ", ".join(cte.sql for cte in ctes)
    return f"{head} {joined}, {rest}" if opening[1] else f"{head}\nwith {joined} {rest}"


@contextmanager
def shortcuts() -> Iterator[None]:
    """For a run on a project that dbt has already parsed, and so validated."""
    from dbt import compilation
    from dbt_common.dataclass_schema import dbtClassMixin

    originals = compilation.inject_ctes_into_sql, vars(dbtClassMixin)["validate"]
    # dbt parses a whole model in Python to find its first word, which is a sixth of a run.
    compilation.inject_ctes_into_sql = prepend_ctes
    # It also builds JSON schemas to validate its project file and profile again.
    dbtClassMixin.validate = classmethod(lambda cls, data: None)
    try:
        yield
    finally:
        compilation.inject_ctes_into_sql, dbtClassMixin.validate = originals
