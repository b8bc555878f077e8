"""What a programme's connector declares. Its SQL is in models/staging, under the same name."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from fertility_warehouse.programmes.names import Names

if TYPE_CHECKING:
    from fertility_warehouse.programmes.reading import Reading

# What a file is. A survey has one file of `women`, which is `whole` if it holds their births too.
# A `record` has further columns for the same women. `other` is the programme's, but of no use.
Role = Literal[
    "whole", "women", "record", "births", "maternity", "pregnancies", "children", "other"
]
OF_WOMEN = ("whole", "women")


@dataclass(frozen=True)
class Table:
    """A raw table, and the column that plays each part in the checks, which name no programme."""

    name: str
    parts: Mapping[str, str]
    # The columns that identify a woman, best first.
    keys: tuple[tuple[str, ...], ...] = ()
    # Where it lists other events too: the column and the code that mark those which count.
    only: tuple[str, int] | None = None


@dataclass(frozen=True)
class Connector:
    """`role` tells a file by its variables, and gives None for another programme's."""

    programme: str
    # How a survey's id ends. None where the files do not tell whose survey it is.
    id_suffix: str | None
    role: Callable[[Names], Role | None]
    read: Callable[["Reading"], None]
    # The variables that join its files by woman, best first.
    keys: tuple[tuple[str, ...], ...]
    women: Table
    births: Table
    pregnancies: Table | None = None
    children: Table | None = None
    # Names that --map accepts, besides the columns of its tables.
    other_names: Collection[str] = ()
    # Of those, the ones that take the start of several names, which the connector looks up.
    prefixes: Collection[str] = ()
    # For a variable that is read by code, the standard code of each pattern of label.
    label_codes: Mapping[str, Mapping[str, int]] = field(default_factory=dict)
    # Whether text is what its files should hold, and no sign that a tool has changed them.
    expects_words: bool = False

    @property
    def tables(self) -> list[Table]:
        return [it for it in (self.women, self.births, self.pregnancies, self.children) if it]
