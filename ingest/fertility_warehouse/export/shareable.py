"""What of each mart may leave the warehouse, as a query."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import duckdb

from fertility_warehouse import project
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.names import match
from fertility_warehouse.warehouse.database import quote_text

SHIPPED_DIMENSIONS = ("total", "residence", "region", "education", "wealth", "religion")

# Categories whose figures would describe one woman or one cluster.
_NARROW = """
    select 1 from main.respondents as narrow
    where (narrow.clusters = 1 or narrow.n_unweighted = 1)
        and narrow.characteristic = mart.{dimension}
        and narrow.survey_id = mart.{survey}
        and lower(strip_accents(narrow.category)) = lower(strip_accents(mart.{category}))
"""
# With these, a TFR or an index could be worked out again.
_ESTIMATE_TYPES = ("DOUBLE", "FLOAT")
_ESTIMATE_FLAGS = ("exceeds_sampling_error",)
_HIDDEN_NOTE = "Too few cases to show."


@dataclass(frozen=True)
class Column:
    name: str
    data_type: str
    description: str


@dataclass(frozen=True)
class Table:
    name: str
    description: str
    columns: tuple[Column, ...]
    query: str
    is_named: bool = False


def shareable_tables(
    connection: duckdb.DuckDBPyConnection,
    names: Sequence[str] = (),
    surveys: Sequence[str] = (),
    conditions: Mapping[str, str] | None = None,
) -> list[Table]:
    """The named marts, or all. An analyst's own tables are never among them.

    `conditions` narrow a mart's rows first: DuckDB does not push a later filter into the query.
    """
    descriptions = dict(
        connection.execute(
            "select table_name, coalesce(comment, '') from ("
            "select database_name, schema_name, table_name, comment from duckdb_tables() union all "
            "select database_name, schema_name, view_name, comment from duckdb_views()"
            ") where database_name = current_database() and schema_name = 'main'"
        ).fetchall()
    )
    marts = [name for name in project.mart_names() if name in descriptions]
    if "respondents" not in marts:
        raise FertilityError("The warehouse's marts are missing. Run `fertility build` first.")
    chosen = [match("mart", name, marts) for name in dict.fromkeys(names)] or marts
    loaded = [row[0] for row in connection.execute("select survey_id from raw.surveys").fetchall()]
    survey_ids = [match("survey", name, loaded) for name in surveys]

    tables = []
    for name in chosen:
        found = connection.execute(
            "select column_name, data_type, coalesce(comment, '') from duckdb_columns() "
            "where database_name = current_database() and schema_name = 'main' and table_name = ? "
            "order by column_index",
            [name],
        )
        columns = tuple(Column(*row) for row in found.fetchall())
        query = _query(name, columns, survey_ids, (conditions or {}).get(name, "true"))
        tables.append(Table(name, descriptions[name], columns, query, bool(names)))
    return tables


def _query(mart: str, columns: Sequence[Column], survey_ids: Sequence[str], condition: str) -> str:
    names = [column.name for column in columns]
    survey_columns = [name for name in names if name.endswith("survey_id")]
    hidden = ["mart.reliability = 'suppress'"] if "reliability" in names else []
    kept = ["true"]
    if survey_ids:
        listed = ", ".join(map(quote_text, survey_ids))
        chosen = [f"({name} in ({listed}) or {name} is null)" for name in survey_columns]
        condition = " and ".join([f"({condition})", *chosen])
    if narrow := _narrow(names, survey_columns):
        hidden.append(narrow)
        # In a user's own breakdown, even the label may be one woman's answer.
        own = "dimension" if "dimension" in names else "characteristic"
        kept.append(f"(mart.{own} in {SHIPPED_DIMENSIONS} or not ({narrow}))")

    selected = []
    for column in columns:
        value = f'mart."{column.name}"'
        if column.name == "share_of_users" and "users_reliability" in names:
            value = f"case when mart.users_reliability <> 'suppress' then {value} end"
        if hidden and (column.data_type in _ESTIMATE_TYPES or column.name in _ESTIMATE_FLAGS):
            value = f"case when not mart.is_hidden then {value} end"
        elif hidden and column.name == "note":
            value = f"case when mart.is_hidden then '{_HIDDEN_NOTE}' else {value} end"
        elif mart == "quality_checks" and column.name in ("observed", "message"):
            # Examples are values from women's rows.
            value = f"regexp_replace({value}, ',? such as .*', '', 's')"
        selected.append(f'{value} as "{column.name}"')
    return f"""
        select {", ".join(selected)}
        from (
            select *, coalesce({" or ".join(hidden) or "false"}, false) as is_hidden
            from (select * from main."{mart}" where {condition}) as mart
            where {" and ".join(kept)}
        ) as mart
        order by {_order(columns)}
    """


def _narrow(names: Sequence[str], survey_columns: Sequence[str]) -> str:
    dimensions = [name for name in names if name in ("dimension", "characteristic")]
    return " or ".join(
        f"exists ({_NARROW.format(dimension=dimension, survey=survey, category=category)})"
        for dimension in dimensions
        for survey in survey_columns
        for category in names
        if category.endswith("category")
    )


def _order(columns: Sequence[Column]) -> str:
    """Keys lead each mart. One with a column that orders it is sorted by that."""
    names = [column.name for column in columns]
    return ", ".join(
        f'mart."{name}_order"' if f"{name}_order" in names else f'mart."{name}"' for name in names
    )
