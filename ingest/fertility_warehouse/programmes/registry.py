"""The programmes. The macro `programmes` lists the same for SQL."""

from fertility_warehouse.programmes import dhs, ipums, mics, nsfg, plain
from fertility_warehouse.programmes.connector import OF_WOMEN, Connector, Role
from fertility_warehouse.programmes.names import Names

CONNECTORS = (nsfg.CONNECTOR, ipums.CONNECTOR, mics.CONNECTOR, dhs.CONNECTOR, plain.CONNECTOR)
# What finds the header of a CSV file or a sheet, below its titles.
HEADER_NAMES = {
    *(name for connector in CONNECTORS for key in connector.keys for name in key),
    *(name for it in CONNECTORS for table in it.tables for name in table.parts.values()),
}


def recognise(names: Names) -> tuple[Connector, Role] | None:
    """The first connector that takes the file for its women's, or else the first that knows it."""
    found = [(it, role) for it in CONNECTORS if (role := it.role(names))]
    return min(found, key=lambda each: each[1] not in OF_WOMEN, default=None)


def connector_of(programme: str) -> Connector:
    return next(connector for connector in CONNECTORS if connector.programme == programme)
