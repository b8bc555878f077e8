"""Reading a warehouse. These give every figure, with those of small samples."""

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from typing import TYPE_CHECKING, Any

from fertility_warehouse.api.arguments import PathLike, as_path, as_warehouse
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.names import match

if TYPE_CHECKING:
    import duckdb
    import pandas as pd

_ROWS_AT_ONCE = 10_000


def indices(
    survey: str | None = None,
    warehouse: PathLike | None = None,
    *,
    by: str = "total",
    variant: str = "standard",
) -> "pd.DataFrame":
    """Bongaarts' indices of one survey or all: rows of `proximate_determinants`."""
    rows = query(
        "select distinct survey_id, dimension, variant from proximate_determinants", warehouse
    )
    if rows.empty:
        raise FertilityError(
            f"{as_warehouse(warehouse)} has no surveys. Add one with `fertility load`."
        )
    chosen = {}
    for column, kind, asked in (
        ("survey_id", "survey", survey),
        ("dimension", "breakdown", by),
        ("variant", "variant", variant),
    ):
        if asked is not None:
            chosen[column] = match(kind, asked, rows[column], "to show")
            rows = rows[rows[column] == chosen[column]]
    conditions = " and ".join(f"{column} = ?" for column in chosen)
    return query(
        f"from proximate_determinants where {conditions} order by survey_id, category_order",
        warehouse,
        parameters=list(chosen.values()),
    )


def query(
    sql: PathLike, warehouse: PathLike | None = None, *, parameters: Sequence[Any] = ()
) -> "pd.DataFrame":
    """Run a read-only query, or a .sql file. `parameters` take the place of each ? in it."""
    with _select(sql, warehouse, parameters) as result:
        return result.df()


@contextmanager
def query_rows(
    sql: PathLike, warehouse: PathLike | None = None, *, parameters: Sequence[Any] = ()
) -> Iterator[tuple[list[str], Iterator[tuple[Any, ...]]]]:
    """As `query`, for a result too large to hold: `with query_rows(...) as (columns, rows)`."""
    with _select(sql, warehouse, parameters) as result:
        batches = iter(lambda: result.fetchmany(_ROWS_AT_ONCE), [])
        columns = [name for name, *_ in result.description]
        yield columns, (row for batch in batches for row in batch)


def _select(
    sql: PathLike, warehouse: PathLike | None, parameters: Sequence[Any]
) -> AbstractContextManager["duckdb.DuckDBPyConnection"]:
    from fertility_warehouse.warehouse import queries

    text = queries.statement(sql if isinstance(sql, str) else as_path(sql))
    return queries.select(as_warehouse(warehouse), text, parameters)
