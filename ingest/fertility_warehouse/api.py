"""The Python API. Each function imports what it needs, so that importing the package is quick."""

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fertility_warehouse.loading.outcomes import LoadResult
from fertility_warehouse.reporting import Reporter

if TYPE_CHECKING:
    import pandas as pd

PathLike = str | os.PathLike[str]


def load(
    paths: PathLike | Iterable[PathLike],
    warehouse: PathLike | None = None,
    *,
    survey: str | None = None,
    births: PathLike | None = None,
    replace: bool = False,
    rename: Mapping[str, str] | None = None,
    cluster: str | None = None,
    weight: str | None = None,
    calendar: str | None = None,
    encoding: str | None = None,
    keep: str | Iterable[str] = (),
    country: str | None = None,
    self_weighting: bool = False,
    simple_random: bool = False,
    overrule: str | Iterable[str] = (),
    reporter: Reporter | None = None,
) -> list[LoadResult]:
    """Check survey files, zips or folders, load them and build their results.

    The arguments are the options of `fertility load`; `rename` is its --map, as in
    {"v005": "wt"}. Gives one result per survey, with its warnings. If any survey fails, the
    others are loaded and LoadError is raised.
    """
    from fertility_warehouse.loading.load import load_files
    from fertility_warehouse.programmes.settings import Settings

    settings = Settings(
        rename=dict(rename or {}),
        cluster=cluster,
        weight=weight,
        calendar=calendar,
        encoding=encoding,
        keep=(keep,) if isinstance(keep, str) else tuple(keep),
        country=country,
        self_weighting=self_weighting,
        simple_random=simple_random,
        overrule=(overrule,) if isinstance(overrule, str) else tuple(overrule),
    )
    return load_files(
        _warehouse(warehouse),
        [_path(each) for each in ([paths] if isinstance(paths, str | os.PathLike) else paths)],
        survey,
        None if births is None else _path(births),
        replace,
        settings,
        reporter,
    )


def remove(surveys: str | Iterable[str], warehouse: PathLike | None = None) -> None:
    """Remove surveys by id, with their microdata and results."""
    from fertility_warehouse.loading.remove import remove_surveys

    if survey_ids := [surveys] if isinstance(surveys, str) else list(surveys):
        remove_surveys(_warehouse(warehouse), survey_ids)


def query(
    sql: PathLike, warehouse: PathLike | None = None, *, parameters: Sequence[Any] = ()
) -> "pd.DataFrame":
    """Run a read-only query, or a .sql file. `parameters` take the place of each ? in it."""
    from fertility_warehouse.warehouse import queries

    text = queries.statement(sql if isinstance(sql, str) else _path(sql))
    with queries.select(_warehouse(warehouse), text, parameters) as result:
        return result.df()


def _path(path: PathLike) -> Path:
    return Path(path).expanduser()


def _warehouse(path: PathLike | None) -> Path:
    from fertility_warehouse.warehouse import database, swap

    warehouse = database.default_path() if path is None else _path(path)
    swap.clear_leftovers(warehouse)
    return warehouse
