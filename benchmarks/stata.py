"""Edits a Stata file as bytes, since a library would take minutes to write gigabytes of copies."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

import numpy as np

# Format 114, least significant byte first.
_SIGNATURE = b"\x72\x02"
_HEADER = 109
_BYTE = 251
_NUMBERS = {_BYTE: "i1", 252: "<i2", 253: "<i4", 254: "<f4", 255: "<f8"}
# After the header come these lists, of so many bytes a variable. The sort order has one entry more.
_LISTS = {"type": 1, "name": 33, "sort": 2, "format": 49, "label_set": 33, "label": 81}


@dataclass(frozen=True)
class StataFile:
    header: bytes
    lists: dict[str, bytes]
    # A row of bytes for each record.
    rows: np.ndarray
    value_labels: bytes

    @classmethod
    def parse(cls, content: bytes) -> Self:
        if not content.startswith(_SIGNATURE):
            raise ValueError("The benchmark can only copy Stata files of format 114.")
        variables = int.from_bytes(content[4:6], "little")
        records = int.from_bytes(content[6:10], "little")
        at, lists = _HEADER, {}
        for name, width in _LISTS.items():
            end = at + width * (variables + (name == "sort"))
            lists[name], at = content[at:end], end
        while content[at]:  # Skip the expansion fields.
            at += 5 + int.from_bytes(content[at + 1 : at + 5], "little")
        at += 5
        width = _layout(lists).itemsize
        rows = np.frombuffer(content, np.uint8, records * width, at).reshape(records, width)
        return cls(content[:_HEADER], lists, rows, content[at + rows.size :])

    @property
    def names(self) -> tuple[str, ...]:
        return _layout(self.lists).names or ()

    def records(self, positions: np.ndarray | None = None) -> np.ndarray:
        """A copy of the records, or of those at `positions`, with a field for each variable."""
        rows = self.rows.copy() if positions is None else self.rows[positions]
        return rows.view(_layout(self.lists)).ravel()

    def widened(self, extra: int) -> Self:
        """With so many more one-byte variables, which nothing reads."""
        numbers = range(len(self.names), len(self.names) + extra)
        fillers = {
            "type": [bytes([_BYTE])] * extra,
            "name": [f"filler{number}".encode() for number in numbers],
            "format": [b"%8.0g"] * extra,
        }
        lists = {
            name: self.lists[name]
            + b"".join(entry.ljust(width, b"\0") for entry in fillers.get(name, [b""] * extra))
            for name, width in _LISTS.items()
        }
        return replace(self, lists=lists, rows=np.pad(self.rows, ((0, 0), (0, extra))))

    def write(self, path: Path, count: int, chunks: Iterable[np.ndarray]) -> None:
        """Write `count` records in place of the file's own."""
        sizes = len(self.names).to_bytes(2, "little") + count.to_bytes(4, "little")
        with path.open("wb") as file:
            file.write(self.header[:4] + sizes + self.header[10:])
            file.write(b"".join(self.lists.values()) + bytes(5))
            for chunk in chunks:
                file.write(chunk.view(np.uint8).data)
            file.write(self.value_labels)


def _layout(lists: dict[str, bytes]) -> np.dtype:
    names = np.frombuffer(lists["name"], f"S{_LISTS['name']}")
    return np.dtype(
        [
            (name.split(b"\0")[0].decode(), _NUMBERS.get(code, f"S{code}"))
            for name, code in zip(names, lists["type"], strict=True)
        ]
    )
