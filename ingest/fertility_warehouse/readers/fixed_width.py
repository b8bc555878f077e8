"""A .DAT of fixed-width lines, whose columns a dictionary beside it lists."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.readers.base import BLOCK_BYTES, Chunk, DataFile, Field, rows_per_block
from fertility_warehouse.readers.text import Decoder

_MAX_LINE_BYTES = BLOCK_BYTES // 16


class FixedWidthFile(DataFile):
    def __init__(
        self, path: Path, title: str, encoding: str | None, fields: Mapping[str, Field]
    ) -> None:
        super().__init__(path, title, encoding)
        self._decode = Decoder(title, encoding)
        self.limit_columns(len(fields))
        self.names, self._fields = list(fields), fields
        spans = [field.span for field in fields.values()]
        if not spans or not all(0 <= span.start < span.stop <= _MAX_LINE_BYTES for span in spans):
            raise FertilityError(
                f"The dictionary of {title} does not list columns of one line for each woman. "
                "Download the flat (FL) or the Stata (DT) form of the survey."
            )
        self._width = max(span.stop for span in spans)

    def chunks(self, names: Sequence[str]) -> Iterator[Chunk]:
        for lines in self._lines():
            grid = np.array(lines, f"S{self._width}").view(np.uint8).reshape(len(lines), -1)
            yield {name: self._values(grid, self._fields[name]) for name in names}

    def _lines(self) -> Iterator[list[bytes]]:
        lines: list[bytes] = []
        size, all_full = rows_per_block(self._width), True
        with self.path.open("rb") as stream:
            if stream.read(3) != b"\xef\xbb\xbf":
                stream.seek(0)
            while ended := stream.readline(_MAX_LINE_BYTES + 2):
                line = ended.rstrip(b"\r\n\x1a")
                if len(line) > _MAX_LINE_BYTES:
                    raise self.damaged("its lines have no end")
                if not line or line.isspace():
                    continue
                # Some programs drop the blanks that end a line: then a short last one is no sign.
                if len(line) < self._width and all_full and not ended.endswith(b"\n"):
                    raise self.damaged("its last line is incomplete")
                all_full &= len(line) >= self._width
                lines.append(line if len(line) == self._width else _one_byte_a_letter(line))
                if len(lines) == size:
                    yield lines
                    lines = []
        if lines:
            yield lines

    def _values(self, grid: np.ndarray, field: Field) -> np.ndarray:
        cells = np.ascontiguousarray(grid[:, field.span])
        digits = cells - ord("0")
        is_digit = digits < 10
        is_plain = (is_digit | (cells == ord(" ")) | (cells == 0)).all()
        if field.is_text or not is_plain or (is_digit[:, 1:] < is_digit[:, :-1]).any():
            texts = cells.view(f"S{cells.shape[1]}").ravel().tolist()
            if field.decimals:
                exponent = b"e-%d" % field.decimals
                texts = [it.strip() + exponent if _is_whole(it) else it for it in texts]
            return self._decode.column(texts)
        values = (digits * is_digit) @ 10.0 ** np.arange(cells.shape[1])[::-1]
        values[~is_digit[:, -1]] = np.nan
        return values / 10**field.decimals


def _is_whole(text: bytes) -> bool:
    return text.strip().removeprefix(b"-").isdigit()


def _one_byte_a_letter(line: bytes) -> bytes:
    """Where columns count letters, one of two bytes would shift all that follow it."""
    try:
        return line.decode("utf-8").encode("cp1252", "replace")
    except UnicodeDecodeError:
        return line
