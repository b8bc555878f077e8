"""SPSS files. pyreadstat can reach a later row of a compressed file only by decoding every earlier
one, so the columns are decoded here, in one pass. Labels still come from pyreadstat.
"""

import struct
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import BinaryIO

import numpy as np
import pyreadstat

from fertility_warehouse.readers.base import BLOCK_BYTES, Chunk, rows_per_block
from fertility_warehouse.readers.readstat import ReadstatFile
from fertility_warehouse.readers.text import Decoder

# In a compressed file each byte of a control word stands for one 8-byte cell.
_PADDING, _END, _LITERAL, _SPACES, _MISSING = 0, 252, 253, 254, 255
_SYSTEM_MISSING = -np.finfo(np.float64).max
_PLAIN, _BYTECODE = 0, 1
_CODE_PAGE, _LONG_NAMES, _VERY_LONG_TEXTS, _ENCODING, _LONG_TEXT_MISSING = 3, 13, 14, 20, 22


@dataclass(frozen=True)
class _Field:
    """`width` is 0 for a number. With `has_range`, the first two of `missing` are its ends."""

    short_name: bytes
    first_cell: int
    width: int
    missing: tuple[bytes, ...]
    has_range: bool

    @property
    def cells(self) -> range:
        return range(self.first_cell, self.first_cell + max(1, -(-self.width // 8)))


@dataclass
class _Dictionary:
    """`rows` is negative where the file does not say."""

    compression: int
    rows: int
    bias: float
    cells: int = 0
    start: int = 0
    fields: list[_Field] = field(default_factory=list)
    extensions: dict[int, bytes] = field(default_factory=dict)

    def pairs(self, extension: int) -> dict[bytes, bytes]:
        entries = self.extensions.get(extension, b"").replace(b"\0", b"").split(b"\t")
        return {key.upper(): value for key, _, value in (e.partition(b"=") for e in entries) if key}

    @property
    def encoding(self) -> str | None:
        if _ENCODING in self.extensions:
            return self.extensions[_ENCODING].decode("latin-1")
        page = int.from_bytes(self.extensions.get(_CODE_PAGE, b"")[28:32], "little")
        return f"cp{page}" if page > 3 else None


class SpssFile(ReadstatFile):
    read = pyreadstat.read_sav
    _dictionary: _Dictionary | None

    def _stored_names(self) -> list[str]:
        with self.path.open("rb") as stream:
            try:
                self._dictionary = dictionary = self._read_dictionary(stream)
                self._fields = _by_long_name(dictionary) if dictionary else {}
            except (struct.error, ValueError) as error:
                raise self.damaged("its header is incomplete") from error
        if dictionary is None:
            return super()._stored_names()
        self.decode = Decoder(self.title, self.encoding, dictionary.encoding)
        return list(self._fields)

    def chunks(self, names: Sequence[str]) -> Iterator[Chunk]:
        dictionary = self._dictionary
        if dictionary is None or dictionary.compression not in (_PLAIN, _BYTECODE):
            yield from super().chunks(names)
            return
        fields = [self._fields[self._stored[name]] for name in names]
        widest = 8 if _LONG_TEXT_MISSING in dictionary.extensions else 254
        if any(each.width > widest for each in fields):
            yield from super().chunks(names)
            return
        wanted = np.array([cell for each in fields for cell in each.cells])
        ends = np.cumsum([len(each.cells) for each in fields])
        blocks = _decompress if dictionary.compression == _BYTECODE else _plain_rows
        seen = 0
        with self.path.open("rb") as stream:
            stream.seek(dictionary.start)
            try:
                for cells in blocks(stream, dictionary, wanted):
                    seen += len(cells)
                    yield {
                        name: self._values(each, cells[:, end - len(each.cells) : end].copy())
                        for name, each, end in zip(names, fields, ends, strict=True)
                    }
            except EOFError as error:
                raise self.damaged("it ends inside a row") from error
        if dictionary.rows > 0 and seen != dictionary.rows:
            raise self.damaged(f"it has {seen:,} rows and should have {dictionary.rows:,}")

    def _values(self, variable: _Field, cells: np.ndarray) -> np.ndarray:
        if variable.width:
            missing = {value.rstrip() for value in variable.missing}
            stored = cells.view(f"S{8 * cells.shape[1]}").ravel().tolist()
            texts = (value[: variable.width].rstrip() for value in stored)
            return self.decode.column(b"" if text in missing else text for text in texts)
        values = cells.view("<f8").ravel()
        declared = np.frombuffer(b"".join(variable.missing), "<f8").tolist()
        is_missing = values == _SYSTEM_MISSING
        if variable.has_range:
            is_missing |= (values >= declared.pop(0)) & (values <= declared.pop(0))
        for value in declared:
            is_missing |= values == value
        values[is_missing] = np.nan
        return values

    def _read_dictionary(self, stream: BinaryIO) -> _Dictionary | None:
        def integers(count: int) -> tuple[int, ...]:
            return struct.unpack(f"<{count}I", stream.read(4 * count))

        layout, compression, rows, bias = struct.unpack("<64xi4xi4xid84x", stream.read(176))
        if layout not in (2, 3):  # Big-endian, from machines long gone.
            return None
        found = _Dictionary(compression, rows, bias)
        while (record := integers(1)[0]) != 999:
            if record == 2:
                width, has_label, missing, name = struct.unpack("<3i8x8s", stream.read(28))
                if has_label:
                    stream.seek(-(-integers(1)[0] // 4) * 4, 1)
                values = tuple(stream.read(8) for _ in range(min(3, abs(missing))))
                if width >= 0:  # The others continue a text.
                    found.fields.append(
                        _Field(name.rstrip(), found.cells, width, values, missing < -1)
                    )
                    self.limit_columns(len(found.fields))
                found.cells += 1
            elif record == 3:  # Value labels.
                for _ in range(integers(1)[0]):
                    (length,) = struct.unpack("8xB", stream.read(9))
                    stream.seek((length + 8) // 8 * 8 - 1, 1)
            elif record in (4, 6):  # The variables that those labels belong to; notes.
                stream.seek(integers(1)[0] * (4 if record == 4 else 80), 1)
            elif record == 7:
                kind, size, count = integers(3)
                if size * count > BLOCK_BYTES:
                    raise ValueError("an extension of impossible size")
                found.extensions[kind] = stream.read(size * count)
            else:
                raise ValueError("an unknown record")
        if not found.fields or found.fields[-1].cells.stop != found.cells:
            raise ValueError("variables that do not fill a row")
        found.start = stream.tell() + 4
        return found


def _by_long_name(dictionary: _Dictionary) -> dict[str, _Field]:
    long_names, long_texts = dictionary.pairs(_LONG_NAMES), dictionary.pairs(_VERY_LONG_TEXTS)
    found, position = {}, 0
    while position < len(dictionary.fields):
        each = dictionary.fields[position]
        found[long_names.get(each.short_name.upper(), each.short_name).decode("latin-1")] = each
        # A text of over 255 bytes takes one field for each 252.
        position += max(1, -(-int(long_texts.get(each.short_name.upper(), 1)) // 252))
    return found


def _plain_rows(
    stream: BinaryIO, dictionary: _Dictionary, wanted: np.ndarray
) -> Iterator[np.ndarray]:
    width = 8 * dictionary.cells
    while block := stream.read(rows_per_block(width) * width):
        if len(block) % width:
            raise EOFError
        yield np.frombuffer(block, "<u8").reshape(-1, dictionary.cells)[:, wanted]


def _decompress(
    stream: BinaryIO, dictionary: _Dictionary, wanted: np.ndarray
) -> Iterator[np.ndarray]:
    """The wanted cells of each row, as 8-byte words."""
    width = dictionary.cells
    meaning = (np.arange(256) - dictionary.bias).astype("<f8")
    meaning[_MISSING] = _SYSTEM_MISSING
    meaning = meaning.view("<u8")
    meaning[_SPACES] = int.from_bytes(b" " * 8)
    rest, codes, literals = b"", np.empty(0, np.uint8), np.empty(0, "<u8")
    while block := stream.read(rows_per_block(width) * width):
        block = rest + block
        more_codes, more_literals, used = _split(np.frombuffer(block, "<u8", len(block) // 8))
        rest = block[8 * used :]
        codes = np.concatenate([codes, more_codes])
        literals = np.concatenate([literals, more_literals])
        end = codes.tobytes().find(_END)
        codes = codes if end < 0 else codes[:end]
        whole = len(codes) - len(codes) % width
        literal_at = np.flatnonzero(codes[:whole] == _LITERAL)
        chosen = codes[:whole].reshape(-1, width)[:, wanted]
        cells = meaning[chosen]
        row, column = np.nonzero(chosen == _LITERAL)
        cells[row, column] = literals[np.searchsorted(literal_at, row * width + wanted[column])]
        codes, literals = codes[whole:], literals[len(literal_at) :]
        yield cells
        if end >= 0:
            rest = b""
            break
    if len(codes) or rest:
        raise EOFError


def _split(words: np.ndarray) -> tuple[np.ndarray, np.ndarray, int]:
    """The codes and the literal cells in `words`, and how many words they used up.

    A control word is followed by one literal for each of its bytes that is _LITERAL. A literal can
    hold that byte too; the few words that may be either are settled one by one.
    """
    counts = np.bitwise_count((words.view(np.uint8) == _LITERAL).view(np.uint64))
    starts = np.flatnonzero(counts)
    ends = starts + counts[starts]
    is_control = np.ones(len(starts), bool)
    reach = -1
    for index in (np.flatnonzero(starts[1:] <= np.maximum.accumulate(ends)[:-1]) + 1).tolist():
        if is_control[index - 1]:
            reach = ends[index - 1]
        is_control[index] = starts[index] > reach
    starts, ends = starts[is_control], ends[is_control]
    if len(ends) and ends[-1] >= len(words):
        words, starts, ends = words[: starts[-1]], starts[:-1], ends[:-1]
    edges = np.zeros(len(words) + 1, np.int8)
    edges[starts + 1], edges[ends + 1] = 1, -1
    is_literal = np.cumsum(edges[:-1], dtype=np.int8).view(bool)
    codes = words[~is_literal].tobytes().replace(bytes([_PADDING]), b"")
    return np.frombuffer(codes, np.uint8), words[is_literal], len(words)
