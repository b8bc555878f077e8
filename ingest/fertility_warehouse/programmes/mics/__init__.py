"""UNICEF's Multiple Indicator Cluster Surveys, rounds 4 to 6."""

from fertility_warehouse.programmes.connector import Connector
from fertility_warehouse.programmes.mics import questions, reading

CONNECTOR = Connector(
    programme="MICS",
    id_suffix="MICS",
    role=reading.role,
    read=reading.read,
    keys=(reading.KEY,),
    women=reading.WOMEN,
    births=reading.BIRTHS,
    children=reading.CHILDREN,
    other_names=reading.OTHER_NAMES,
    prefixes=(questions.METHODS,),
)
