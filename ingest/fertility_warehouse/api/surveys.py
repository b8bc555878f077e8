"""Adding, listing and removing surveys."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from fertility_warehouse.api.arguments import (
    Names,
    PathLike,
    Paths,
    as_names,
    as_path,
    as_paths,
    as_warehouse,
)
from fertility_warehouse.api.results import query
from fertility_warehouse.loading.outcomes import LoadResult
from fertility_warehouse.progress import Reporter

if TYPE_CHECKING:
    import pandas as pd

    from fertility_warehouse.demo.building import Built

_LISTING = """
    with headlines as (
        select survey_id, tfr_observed, cm, cc, ci, tfr_model, note
        from proximate_determinants
        where dimension = 'total' and variant = 'standard'
    )
    from surveys left join headlines using (survey_id)
    order by country_code, year, survey_id
"""


def load(
    paths: Paths,
    warehouse: PathLike | None = None,
    *,
    survey: str | None = None,
    births: PathLike | None = None,
    replace: bool = False,
    rename: Mapping[str, str] | None = None,
    cluster: str | None = None,
    strata: str | None = None,
    weight: str | None = None,
    calendar: str | None = None,
    encoding: str | None = None,
    keep: Names | None = None,
    country: str | None = None,
    self_weighting: bool = False,
    simple_random: bool = False,
    overrule: Names | None = None,
    reporter: Reporter | None = None,
) -> list[LoadResult]:
    """Check survey files, zips or folders, load them and build their results.

    The arguments are the options of `fertility load`; `rename` is its --map, as in
    {"v005": "wt"}. Gives one result per survey, with its findings. If any survey fails, the
    others are loaded and LoadError is raised.
    """
    from fertility_warehouse.loading.load import load_files
    from fertility_warehouse.programmes.settings import Settings

    settings = Settings(
        rename=dict(rename or {}),
        cluster=cluster,
        strata=strata,
        weight=weight,
        calendar=calendar,
        encoding=encoding,
        keep=as_names(keep),
        country=country,
        self_weighting=self_weighting,
        simple_random=simple_random,
        overrule=as_names(overrule),
    )
    return load_files(
        as_warehouse(warehouse),
        as_paths(paths),
        survey,
        None if births is None else as_path(births),
        replace,
        settings,
        reporter,
    )


def load_demo(
    warehouse: PathLike | None = None,
    *,
    files: PathLike | None = None,
    reporter: Reporter | None = None,
) -> "Built":
    """Simulate four surveys of a fictional country and load them, with example inputs.

    The survey files are kept in the folder `files`, if one is named.
    """
    from fertility_warehouse.demo.building import build_demo

    return build_demo(as_warehouse(warehouse), None if files is None else as_path(files), reporter)


def list_surveys(warehouse: PathLike | None = None) -> "pd.DataFrame":
    """The table `surveys`, with each survey's TFR and standard indices."""
    return query(_LISTING, warehouse)


def remove(
    surveys: Names, warehouse: PathLike | None = None, *, reporter: Reporter | None = None
) -> list[str]:
    """Remove surveys by id, with their microdata and results. Gives the ids removed."""
    from fertility_warehouse.loading.remove import remove_surveys

    survey_ids = as_names(surveys)
    return remove_surveys(as_warehouse(warehouse), survey_ids, reporter) if survey_ids else []
