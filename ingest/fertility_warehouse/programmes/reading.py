"""One source as it is read: the steps that every connector takes, in the order that it chooses."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np

from fertility_warehouse.programmes import extra
from fertility_warehouse.programmes.columns import Columns
from fertility_warehouse.programmes.connector import Connector, Table
from fertility_warehouse.programmes.identity import Sample
from fertility_warehouse.programmes.linking import Mothers, read_whole
from fertility_warehouse.programmes.marks import Marks
from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.outcomes import find_outcome, is_live_birth
from fertility_warehouse.programmes.settings import STRATA_RULES, Settings
from fertility_warehouse.programmes.tables import Tables, column_types
from fertility_warehouse.programmes.values import Rows, read_rows

if TYPE_CHECKING:
    from fertility_warehouse.programmes.files import SurveyFiles

Values = dict[str, np.ndarray]

_INDISPENSABLE = {
    "weight": "sampling weight",
    "interview": "date of interview",
    "born": "date of the woman's birth",
}
# Text in one of these is a fault, and no label.
_NUMERIC_PARTS = (
    *("interview", "born", "date", "last_birth"),
    *("age", "parity", "age_at_death", "months_from_days"),
)


class Reading:
    def __init__(self, files: "SurveyFiles", settings: Settings, tables: Tables) -> None:
        self.connector: Connector = files.connector
        self.files, self.women, self.settings, self.tables = files, files.women, settings, tables
        # What the connector knows of all the rows, and what tells them apart.
        self.sample = Sample()
        self.marks = Marks(self.women)
        self.mothers = Mothers(self.women, self.connector.keys)
        self._columns: list[Columns] = []

    def by_name(self, names: Names, table: Table, but: Collection[str] = ()) -> dict[str, str]:
        """The file's name for each column of a raw table that it has under that name."""
        columns = [it for it in column_types(table.name) if it != "woman_id" and it not in but]
        return {column: name for column in columns if (name := names.find(column))}

    def columns(
        self, names: Names, table: Table, found: Mapping[str, str | Sequence[str]]
    ) -> Columns:
        columns = Columns(
            names,
            self.tables,
            table.name,
            {column: [it] if isinstance(it, str) else it for column, it in found.items()},
            [table.parts[part] for part in _NUMERIC_PARTS if part in table.parts],
            self.connector.label_codes,
        )
        self._columns.append(columns)
        return columns

    @property
    def changed_variables(self) -> list[str]:
        return [name for columns in self._columns for name in columns.changed]

    def read_women(
        self,
        found: Mapping[str, str | Sequence[str]],
        also: Sequence[str] = (),
        derive: Callable[[Rows], Values] = lambda rows: {},
        derived: Collection[str] = (),
    ) -> None:
        """Copy the columns `found`, and those that `derive` makes from the variables `also`."""
        names, table, settings = self.women, self.connector.women, self.settings
        found, parts = dict(found), table.parts
        if settings.weight:
            found[parts["weight"]] = names.chosen(settings.weight, "for the weight")
        if settings.cluster:
            found[parts["sampling_unit"]] = names.chosen(settings.cluster, "for the cluster")
        if settings.strata and settings.strata not in STRATA_RULES:
            found[parts["stratum"]] = names.chosen(settings.strata, "for the strata")
        if settings.self_weighting:
            found.pop(parts["weight"], None)
            derived = [*derived, parts["weight"]]
        self._require(lambda column: column in found or column in derived, "")

        columns = self.columns(names, table, found)
        kept = extra.describe_kept(names, settings.keep, self.tables)
        wanted = [*columns.names, *also, *kept.values(), *self.mothers.names, *self.marks.names]
        for rows in read_rows(names.file, wanted):
            women = {"woman_id": rows.ids, **columns.read(rows), **derive(rows)}
            if settings.self_weighting:
                women[parts["weight"]] = np.ones(rows.count)
            self.tables.append(table.name, women)
            extra.append_kept(self.tables, rows, kept)
            self.mothers.add(rows, women[parts["born"]])
            self.marks.add(rows)
        self._require(lambda column: self.tables.has_values(table.name, column), "values for the ")

    def _require(self, has: Callable[[str], bool], prefix: str) -> None:
        for part, what in _INDISPENSABLE.items():
            if not has(column := self.connector.women.parts[part]):
                flag = "--weight NAME. If it needs none, say --self-weighting"
                raise self.women.require(prefix + what, column, flag if part == "weight" else None)

    def read_events(
        self,
        names: Names,
        table: Table,
        found: Mapping[str, str | Sequence[str]],
        also: Sequence[str] = (),
        derive: Callable[[Rows], Values] = lambda rows: {},
    ) -> None:
        """Copy a file that has a row for each birth or pregnancy, joined to its mothers."""
        key = self.mothers.shared_key(names)
        columns = self.columns(names, table, found)
        date = table.parts["date"]
        # Where the file repeats the mother's date of birth, that shows it to be of this survey.
        own_born = self.connector.women.parts["born"]
        born = names.find(own_born) if own_born != date else None
        is_of_births = table is self.connector.births and not table.only
        outcome = find_outcome(names, date) if is_of_births else None

        def values(rows: Rows) -> Values:
            events = {**columns.read(rows), **derive(rows)}
            if born:
                events["mother_born"] = rows.numbers(born)
            if outcome:
                events["is_counted"] = is_live_birth(names, outcome, rows)
            return events

        wanted = [*columns.names, *also, *filter(None, (born, outcome))]
        keys, events = read_whole(names, key, wanted, values)
        self.mothers.append_events(self.tables, table, names, key, keys, events)
        if not self.tables.has_values(table.name, date):
            raise names.require("values for the dates of births", date)
        if outcome:
            self.tables.note(
                "births_from_pregnancies",
                "warning",
                f"{names.file.title} lists pregnancies. Each row whose {outcome} is a live "
                "birth counts as one child, so twins count only if each has a row.",
            )
