"""Chooses the reader for a file: by how it begins, where that tells, and else by its extension."""

from collections.abc import Collection, Mapping

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.readers import codebooks
from fertility_warehouse.readers.base import DataFile, Field, Variable
from fertility_warehouse.readers.bundles import Bundle, require_size, suffix
from fertility_warehouse.readers.delimited import DelimitedFile
from fertility_warehouse.readers.fixed_width import FixedWidthFile
from fertility_warehouse.readers.parquet import ParquetFile
from fertility_warehouse.readers.readstat import SasFile, SasTransportFile
from fertility_warehouse.readers.spreadsheet import TEXT_SUFFIXES
from fertility_warehouse.readers.spss import SpssFile
from fertility_warehouse.readers.stata import StataFile
from fertility_warehouse.readers.text import Decoder
from fertility_warehouse.readers.workbook import WorkbookFile

_SIGNATURES: dict[bytes, type[DataFile]] = {
    b"<stata_dta>": StataFile,
    **{bytes([release, order, 1]): StataFile for release in range(104, 116) for order in (1, 2)},
    b"$FL2": SpssFile,
    b"$FL3": SpssFile,
    bytes(12) + b"\xc2\xea\x81\x60": SasFile,
    b"HEADER RECORD*******LIB": SasTransportFile,
    b"PAR1": ParquetFile,
}
_FORMATS = {
    ".dta": "Stata",
    ".sav": "SPSS",
    ".zsav": "SPSS",
    ".sas7bdat": "SAS",
    ".xpt": "SAS transport",
    ".parquet": "Parquet",
}


def open_file(
    bundle: Bundle, name: str, encoding: str | None, expected: Collection[str] = ()
) -> DataFile:
    """`expected` names help to find the header of a CSV file."""
    decode = Decoder(bundle.title(name), encoding)
    beside = {kind: bundle.fetch(other) for kind, other in bundle.companions(name).items()}
    fields = None
    labels: dict[str, Variable] = {}
    if ".dct" in beside:
        fields = codebooks.fields_from_dct(codebooks.read_text(beside[".dct"], decode))
    elif ".xml" in beside:
        fields, labels = codebooks.from_ddi(beside[".xml"], decode.title)
    for kind, parse in ((".do", codebooks.from_do), (".map", codebooks.from_map)):
        if kind in beside and not labels:
            labels = parse(codebooks.read_text(beside[kind], decode))
    file = _open_data(bundle, name, encoding, expected, fields)
    return codebooks.Labelled(file, labels) if labels else file


def _open_data(
    bundle: Bundle,
    name: str,
    encoding: str | None,
    expected: Collection[str],
    fields: Mapping[str, Field] | None,
) -> DataFile:
    path, title = bundle.fetch(name), bundle.title(name)
    require_size(path, title)
    with path.open("rb") as stream:
        start = stream.read(32)
    for signature, reader in _SIGNATURES.items():
        if start.startswith(signature):
            return reader(path, title, encoding)
    if suffix(name) in _FORMATS:
        raise FertilityError(
            f"{title} does not begin as a {_FORMATS[suffix(name)]} file does. It may be damaged, "
            "or a web page saved in its place. Download or export it again."
        )
    if suffix(name) == ".xlsx":
        return WorkbookFile.first_of(path, title, expected)
    if suffix(name) in TEXT_SUFFIXES:
        return DelimitedFile(path, title, encoding, expected)
    if suffix(name) != ".dat":
        raise FertilityError(
            f"{title} is not in a format that surveys are read from. Give a Stata, SPSS, SAS, "
            "fixed-width (.DAT), CSV, Excel or Parquet file, or a zip or folder that holds one."
        )
    if fields is not None:
        return FixedWidthFile(path, title, encoding, fields)
    raise FertilityError(
        f"{title} has no .DCT or .xml file of the same name beside it, to say where its columns "
        "are. Download that file too, into the same folder or zip."
    )
