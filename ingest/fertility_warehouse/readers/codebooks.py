"""What is shipped beside a data file: a Stata .DCT or .DO, DHS's .MAP, or IPUMS's DDI (.xml)."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.readers.base import Chunk, DataFile, Field, Variable
from fertility_warehouse.readers.text import Decoder

MAX_BYTES = 64 << 20

_QUOTED = r'"((?:[^"\n]|"(?![\s;]))*)"'
_DO_VARIABLE = re.compile(r'^\s*label var\w* +(\S+) +"(.*)"', re.MULTILINE)
_DO_DEFINE = re.compile(rf"label def\w* +(\S+)((?:\s+-?\d+\s+{_QUOTED})+)")
_DO_CODE = re.compile(rf"(-?\d+)\s+{_QUOTED}")
_DO_VALUES = re.compile(r"label val\w* +(\S+) +(\w+)")
_MAP_ITEM = re.compile(r" {0,4}(\S+) +(?:\(id\) )?(.*?) *\d+ +\d+ +A?N +(?:I|Sub|S) +\d+ .*")
_MAP_CODE = re.compile(r" {20,}(?:\(m\))? *(-?\d+) {2,}(\S.*)")
_INFIX = re.compile(
    r"^ *(?:(str\d*|byte|int|long|float|double)\s+)?([A-Za-z_]\S*)"
    r"\s+(?:(\d+): *)?(\d+)(?:- *(\d+))? *$",
    re.MULTILINE,
)
_INFILE = re.compile(
    r"^ *_column\((\d+)\)\s+(?:\w+\s+)?(\w+)(?:\s*:\s*\w+)?\s+%(\d+)(?:\.(\d+))?([a-zA-Z])",
    re.MULTILINE,
)
_OCCURRENCE = re.compile(r"[_$.]\d+$")


def _read(path: Path, title: str) -> bytes:
    if path.stat().st_size > MAX_BYTES:
        raise FertilityError(
            f"A dictionary of {title} is over the limit of {MAX_BYTES >> 20} MiB. "
            "Download the survey again."
        )
    return path.read_bytes()


def read_text(path: Path, decode: Decoder) -> str:
    """Line by line, since DHS's own files mix encodings."""
    lines = _read(path, decode.title).removeprefix(b"\xef\xbb\xbf").splitlines()
    return "".join(" " * (len(line) - len(line.lstrip())) + decode(line) + "\n" for line in lines)


def fields_from_dct(text: str) -> dict[str, Field]:
    """Of Stata's infix or infile dictionary. Nothing, if a record takes several lines."""
    infix = _INFIX.findall(text)
    lines = {line for _, _, line, _, _ in infix} | set(re.findall(r"_lines\((\d+)\)", text))
    if lines - {"", "1"}:
        return {}
    return {
        name: Field(slice(int(first) - 1, int(last or first)), kind.startswith("str"))
        for kind, name, _, first, last in infix
    } | {
        name: Field(slice(int(at) - 1, int(at) - 1 + int(width)), kind in "sS", int(decimals or 0))
        for at, name, width, decimals, kind in _INFILE.findall(text)
    }


def from_ddi(path: Path, title: str) -> tuple[dict[str, Field], dict[str, Variable]]:
    """The columns and the labels. ipumspy would read them, but cannot be installed beside dbt."""
    fields, variables = {}, {}
    try:
        root = ElementTree.fromstring(_read(path, title))
        if root.find(".//{*}fileStrc[@type='hierarchical']") is not None:
            raise FertilityError(f"{title} is hierarchical. Request a rectangular extract.")
        for entry in root.iterfind(".//{*}dataDscr/{*}var"):
            name = entry.get("name") or entry.attrib["ID"]
            labels = {
                re.sub(r"^0+(?=\d+$)", "", _child(each, "catValu")): _child(each, "labl")
                for each in entry.iterfind("{*}catgry")
            }
            variables[name.lower()] = Variable(name, _child(entry, "labl") or None, labels)
            if (place := entry.find("{*}location")) is not None:
                fields[name] = Field(
                    slice(int(place.attrib["StartPos"]) - 1, int(place.attrib["EndPos"])),
                    entry.find("{*}varFormat[@type='character']") is not None,
                    int(entry.get("dcml") or 0),
                )
    except (ElementTree.ParseError, KeyError, ValueError) as error:
        raise FertilityError(
            f"The .xml of {title} is not a whole DDI codebook ({error}). Download it again."
        ) from error
    return fields, variables


def _child(element: ElementTree.Element, tag: str) -> str:
    return (element.findtext("{*}" + tag) or "").strip()


def from_do(text: str) -> dict[str, Variable]:
    sets = {
        name.lower(): {str(int(code)): label.strip() for code, label in _DO_CODE.findall(body)}
        for name, body, _ in _DO_DEFINE.findall(text)
    }
    labels = {name.lower(): label.strip() for name, label in _DO_VARIABLE.findall(text)}
    uses = {name.lower(): sets.get(used.lower(), {}) for name, used in _DO_VALUES.findall(text)}
    return {name: Variable(name, labels.get(name), uses.get(name, {})) for name in labels | uses}


def from_map(text: str) -> dict[str, Variable]:
    variables: dict[str, Variable] = {}
    codes: dict[str, str] = {}
    for line in text.splitlines():
        if code := _MAP_CODE.fullmatch(line):
            codes[str(int(code[1]))] = code[2]
        elif item := _MAP_ITEM.fullmatch(line):
            codes = {}
            variables[item[1].lower()] = Variable(item[1], item[2] or None, codes)
    return variables


class Labelled(DataFile):
    """A data file, with a codebook's labels wherever it has none of its own."""

    def __init__(self, file: DataFile, codebook: dict[str, Variable]) -> None:
        super().__init__(file.path, file.title, file.encoding)
        self._file, self._codebook, self.names = file, codebook, file.names

    def describe(self, names: Sequence[str]) -> dict[str, Variable]:
        variables = self._file.describe(names)
        for name, own in variables.items():
            # A .MAP lists B3 once, for b3_01 to b3_20.
            key = name.lower()
            if listed := self._codebook.get(key) or self._codebook.get(_OCCURRENCE.sub("", key)):
                variables[name] = replace(
                    own,
                    label=own.label or listed.label,
                    value_labels=own.value_labels or listed.value_labels,
                )
        return variables

    def chunks(self, names: Sequence[str]) -> Iterator[Chunk]:
        return self._file.chunks(names)

    def number(self, text: str) -> float:
        return self._file.number(text)
