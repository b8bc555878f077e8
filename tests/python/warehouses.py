"""Builds a test's warehouse with no more in it than the test reads.

A survey's cost grows with its clusters, categories and variants, and each input that is added
after a load builds the surveys again.
"""

from contextlib import contextmanager

from fertility_warehouse.loading.load import load_into
from fertility_warehouse.programmes.discovery import discover
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse.change import change

# The variables of each shipped breakdown, in DHS's and MICS's files.
BREAKDOWNS = {
    "residence": ("v025", "v102", "HH6"),
    "region": ("v024", "v101", "HH7"),
    "education": ("v106", "welevel", "melevel"),
    "wealth": ("v190", "windex5"),
    "religion": ("v130", "religion"),
}
# These vary within a cluster, and so make most of the sums by cluster.
SOCIAL = ("education", "wealth", "religion")


def without(table, *breakdowns):
    names = [name for breakdown in breakdowns for name in BREAKDOWNS[breakdown]]
    return table.drop(columns=names, errors="ignore")


@contextmanager
def building(path, variants=None):
    """One change, published at its end. `variants` names the shipped ones to keep, if not all."""
    with change(path, Reporter()) as begun:
        if variants:
            with begun.connect() as connection:
                connection.execute(
                    "delete from seeds.default_variants where variant not in ?", [variants]
                )
        yield begun
        begun.publish()


def insert(begun, table, **row):
    """Store a row of an input table unchecked, for the load that follows."""
    with begun.connect() as connection:
        marks = ", ".join("?" * len(row))
        sql = f"insert into inputs.{table} ({', '.join(row)}) values ({marks})"
        connection.execute(sql, list(row.values()))


def load_as(begun, paths, **settings):
    """Load each path under its key as the survey's id. Gives the errors, by id."""
    ids = {discover([path])[0]: survey_id for survey_id, path in paths.items()}
    results = load_into(begun, list(ids), ids, settings=Settings(**settings))
    return {result.survey_id: result.error for result in results if result.error}
