"""The DHS Program's surveys, with its malaria and AIDS indicator surveys."""

from fertility_warehouse.programmes.connector import Connector
from fertility_warehouse.programmes.dhs import reading, variables

CONNECTOR = Connector(
    programme="DHS",
    id_suffix="DHS",
    role=reading.role,
    read=reading.read,
    keys=(("v000", "caseid"), ("caseid",), ("v001", "v002", "v003")),
    women=variables.WOMEN,
    births=variables.BIRTHS,
    pregnancies=variables.PREGNANCIES,
    other_names=("midx", "aidsex"),
    label_codes=variables.LABEL_CODES,
)
