"""The forms in which callers may give paths and names."""

import os
from collections.abc import Iterable
from pathlib import Path

PathLike = str | os.PathLike[str]
Paths = PathLike | Iterable[PathLike]
Names = str | Iterable[str]


def as_path(path: PathLike) -> Path:
    return Path(path).expanduser()


def as_paths(paths: Paths) -> list[Path]:
    return [as_path(each) for each in ([paths] if isinstance(paths, str | os.PathLike) else paths)]


def as_names(names: Names | None) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names or ())


def as_warehouse(path: PathLike | None) -> Path:
    """The warehouse meant, cleared of what a killed run left beside it."""
    from fertility_warehouse.warehouse import database, swap

    warehouse = database.default_path() if path is None else as_path(path)
    swap.clear_leftovers(warehouse)
    return warehouse
