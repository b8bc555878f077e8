"""Small simulated surveys, some of them spoilt, and ways to look into a warehouse."""

import tempfile
from functools import cache
from pathlib import Path

import duckdb

from fertility_warehouse.demo import dhs
from fertility_warehouse.demo.simulation import simulate
from support import frame
from warehouses import SOCIAL, without

WOMEN = 600


@cache
def _content(year, seed, change):
    table = without(dhs.recode(simulate(WOMEN, year, seed)), *SOCIAL)
    with tempfile.TemporaryDirectory() as folder:
        dhs.write(change(table), Path(folder, "women.dta"))
        return Path(folder, "women.dta").read_bytes()


def write(path, year, seed=1, change=lambda table: table):
    """A women's recode that loads as XA<year>DHS."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(_content(year, seed, change))
    return path


def weight_renamed(table):
    return table.rename(columns={"v005": "wt"})


def weights_negative(table):
    """Fails a check of microdata."""
    return table.assign(v005=table["v005"].where(table.index % 2 == 0, -table["v005"]))


def fertility_impossible(table):
    """Sound rows, weighted so that the TFR is far over 15: fails a check of results."""
    recent = sum(
        (table["v008"] - table[name]).between(1, 36).fillna(False).astype(int)
        for name in table.filter(like="b3_")
    )
    return table.assign(v005=1000 ** recent.clip(upper=2) * 100)


def add_own_table(warehouse):
    with duckdb.connect(warehouse) as connection:
        connection.execute("create table my_notes as select 'mine' as note")
        connection.execute("create view my_view as select note from my_notes")


def has_own_table(warehouse):
    return frame(warehouse, "from my_view")["note"].tolist() == ["mine"]


def survey_ids(warehouse):
    """The surveys in raw, which must also be those that have results and checks."""
    found = [
        frame(warehouse, f"select distinct survey_id from {table} where survey_id <> '' order by 1")
        for table in ("raw.surveys", "raw.dhs_women", "proximate_determinants", "quality_checks")
    ]
    lists = [each["survey_id"].tolist() for each in found]
    assert lists == [lists[0]] * len(lists)
    return lists[0]


def leftovers(warehouse):
    """Whatever is in the warehouse's folder but it and its empty lock file."""
    ours = (warehouse.name, f".{warehouse.name}.lock")
    return [path.name for path in warehouse.parent.iterdir() if path.name not in ours]
