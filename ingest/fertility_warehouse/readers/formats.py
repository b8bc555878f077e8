"""Chooses the reader for a file."""

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.readers.base import DataFile
from fertility_warehouse.readers.bundles import Bundle, require_size, suffix
from fertility_warehouse.readers.readstat import SpssFile
from fertility_warehouse.readers.stata import StataFile


def open_file(bundle: Bundle, name: str, encoding: str | None) -> DataFile:
    path, title = bundle.fetch(name), bundle.title(name)
    require_size(path, title)
    if suffix(name) == ".dta":
        return StataFile(path, title, encoding)
    if suffix(name) in (".sav", ".zsav"):
        return SpssFile(path, title, encoding)
    raise FertilityError(f"{title} is not a Stata or SPSS file. Export it as one of those.")
