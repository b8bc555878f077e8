"""Reading a warehouse. These give every figure, with those of small samples."""

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from typing import TYPE_CHECKING, Any

from fertility_warehouse import tabulation
from fertility_warehouse.api.arguments import Names, PathLike, as_names, as_path, as_warehouse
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
        raise _no_surveys(warehouse)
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


def report_tables(
    name: str,
    survey: str | None = None,
    warehouse: PathLike | None = None,
    *,
    by: Names | None = None,
    thresholds: Sequence[int] | None = None,
) -> list[tabulation.ReportTable]:
    """A table of the report, or all those of a chapter, for one survey or each.

    `by` adds the categories of those breakdowns. `thresholds` replaces DHS's (25, 50): the fewest
    cases to show a figure, and to show it without brackets.
    """
    known = query("select survey_id from surveys", warehouse)
    if known.empty:
        raise _no_surveys(warehouse)
    surveys = [match("survey", survey, known["survey_id"], "to show")] if survey else None
    surveys = surveys or sorted(set(known["survey_id"]))
    has = query(
        "select distinct dimension from indicators where list_contains(?, survey_id)",
        warehouse,
        parameters=[surveys],
    )
    dimensions = [match("breakdown", each, has["dimension"], "to show") for each in as_names(by)]
    names = query(
        "select distinct unnest([chapter, table_name]) from indicator_catalogue", warehouse
    )
    name = match("chapter or table", name, names.iloc[:, 0], "to show")
    sql = tabulation.query(
        condition="list_contains(?, survey_id) and list_contains(?, dimension) "
        "and ? in (chapter, table_name)"
    )
    parameters = [surveys, ["total", *dimensions], name]
    with query_rows(sql, warehouse, parameters=parameters) as (columns, rows):
        records = (dict(zip(columns, row, strict=True)) for row in rows)
        tables = list(tabulation.lay_out(records, thresholds))
    if not tables:
        raise FertilityError(
            f"There are no figures for {name}. The table quality_checks says what the files lack."
        )
    return tables


def _no_surveys(warehouse: PathLike | None) -> FertilityError:
    return FertilityError(
        f"{as_warehouse(warehouse)} has no surveys. Add one with `fertility load`."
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
