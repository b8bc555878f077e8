"""Stata files. Records have a fixed width, so the columns are read in strides, which is many times
faster than pyreadstat's visit to every value. Labels still come from pyreadstat.
"""

import struct
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import BinaryIO

import numpy as np
import pyreadstat

from fertility_warehouse.readers.base import Chunk, rows_per_block
from fertility_warehouse.readers.readstat import ReadstatFile

_OLD_TYPES = {251: "i1", 252: "i2", 253: "i4", 254: "f4", 255: "f8"}
# V8 points to a long string, which is stored elsewhere in the file.
_NEW_TYPES = {65530: "i1", 65529: "i2", 65528: "i4", 65527: "f4", 65526: "f8", 32768: "V8"}
# Values from here up are the missing values . and .a to .z.
_MISSING = {"i1": 101, "i2": 32_741, "i4": 2_147_483_621, "f4": 2.0**127, "f8": 2.0**1023}


@dataclass(frozen=True)
class _Records:
    names: list[str]
    types: list[str]
    byte_order: str
    start: int
    rows: int

    @property
    def offsets(self) -> list[int]:
        """Of each variable, and last of the record's end."""
        return [0, *np.cumsum([int(kind[1:]) for kind in self.types]).tolist()]

    @property
    def end(self) -> int:
        return self.start + self.rows * self.offsets[-1]


class StataFile(ReadstatFile):
    read = pyreadstat.read_dta
    _records: _Records | None

    def _stored_names(self) -> list[str]:
        with self.path.open("rb") as stream:
            try:
                tagged = stream.peek(11).startswith(b"<stata_dta>")
                self._records = self._tagged_header(stream) if tagged else self._old_header(stream)
            except (struct.error, ValueError, OverflowError) as error:
                raise self.damaged("its header is incomplete") from error
        if self._records is None:
            return super()._stored_names()
        if self.path.stat().st_size < self._records.end:
            raise self.damaged(f"it ends before the last of its {self._records.rows:,} rows")
        return self._records.names

    def chunks(self, names: Sequence[str]) -> Iterator[Chunk]:
        records = self._records
        position = {name: index for index, name in enumerate(self.names)}
        if records is None or any(records.types[position[name]] == "V8" for name in names):
            yield from super().chunks(names)
            return
        offsets = records.offsets
        width = offsets[-1]
        size = rows_per_block(width)
        block = bytearray(min(size, records.rows) * width)
        with self.path.open("rb") as stream:
            stream.seek(records.start)
            for first in range(0, records.rows, size):
                rows = min(size, records.rows - first)
                stream.readinto(block)
                chunk = {}
                for name in names:
                    kind, offset = records.types[position[name]], offsets[position[name]]
                    stored = np.ndarray(rows, records.byte_order + kind, block, offset, (width,))
                    chunk[name] = self._values(stored, kind)
                yield chunk

    def _values(self, stored: np.ndarray, kind: str) -> np.ndarray:
        if kind.startswith("S"):
            return self.decode.column(stored.tolist())
        values = stored.astype(np.float64)
        values[values >= _MISSING[kind]] = np.nan
        return values

    def _old_header(self, stream: BinaryIO) -> _Records | None:
        release, order = struct.unpack("BBxx", stream.read(4))
        if release not in (113, 114, 115):
            return None
        byte_order = ">" if order == 1 else "<"
        columns, rows = struct.unpack(byte_order + "HI99x", stream.read(105))
        self.limit_columns(columns)
        codes = struct.unpack(f"{columns}B", stream.read(columns))
        names = _names(stream, columns, 33)
        # The sort order, then each variable's format, label set and label.
        stream.seek(2 * (columns + 1) + columns * ((12 if release == 113 else 49) + 33 + 81), 1)
        while (note := struct.unpack(byte_order + "BI", stream.read(5)))[0]:
            stream.seek(note[1], 1)
        types = [_OLD_TYPES.get(code, f"S{code}") for code in codes]
        records = _Records(names, types, byte_order, stream.tell(), rows)
        # Value labels come last, and pyreadstat passes over a set that is cut short in silence.
        size = self.path.stat().st_size
        stream.seek(min(records.end, size))
        while len(head := stream.read(4)) == 4 and any(head):
            if stream.seek(struct.unpack(byte_order + "I", head)[0] + 36, 1) > size:
                raise self.damaged("it ends inside its value labels")
        return records

    def _tagged_header(self, stream: BinaryIO) -> _Records | None:
        head = stream.read(1024)
        release = int(head[28:31])
        if release not in (117, 118, 119):
            return None

        def after(tag: bytes, layout: str) -> tuple[int, ...]:
            return struct.unpack_from(byte_order + layout, head, head.index(tag) + len(tag))

        byte_order = ">" if b"<byteorder>MSF" in head else "<"
        (columns,) = after(b"<K>", "I" if release == 119 else "H")
        (rows,) = after(b"<N>", "I" if release == 117 else "Q")
        self.limit_columns(columns)
        sections = after(b"</header><map>", "14Q")
        if self.path.stat().st_size < max(sections[:13]):
            raise self.damaged("its end is missing")

        def enter(section: int, tag: bytes) -> bool:
            stream.seek(sections[section])
            return stream.read(len(tag)) == tag

        if not enter(2, b"<variable_types>"):
            return None
        codes = struct.unpack(f"{byte_order}{columns}H", stream.read(2 * columns))
        if not enter(3, b"<varnames>"):
            return None
        names = _names(stream, columns, 33 if release == 117 else 129)
        if not enter(9, b"<data>"):
            return None
        types = [_NEW_TYPES.get(code, f"S{code}") for code in codes]
        return _Records(names, types, byte_order, stream.tell(), rows)


def _names(stream: BinaryIO, columns: int, width: int) -> list[str]:
    padded = struct.unpack(f"{width}s" * columns, stream.read(width * columns))
    return [name.partition(b"\0")[0].decode("latin-1") for name in padded]
