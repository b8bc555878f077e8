"""DHS's flat download: a .DAT of fixed-width lines, whose columns a Stata .DCT lists."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.readers.base import BLOCK_BYTES, Chunk, DataFile, rows_per_block
from fertility_warehouse.readers.codebooks import read_text
from fertility_warehouse.readers.text import Decoder

_FIELD = re.compile(
    r"^ *(?:(str\d*|byte|int|long|float|double)\s+)?([A-Za-z_]\S*)"
    r"\s+(?:(\d+): *)?(\d+)(?:- *(\d+))? *$",
    re.MULTILINE,
)
_MAX_LINE_BYTES = BLOCK_BYTES // 16


class FixedWidthFile(DataFile):
    def __init__(self, path: Path, title: str, encoding: str | None, dictionary: Path) -> None:
        super().__init__(path, title, encoding)
        self._decode = Decoder(title, encoding)
        found = _FIELD.findall(read_text(dictionary, self._decode))
        self.limit_columns(len(found))
        self.names = [name for _, name, *_ in found]
        self._fields = {
            name: (slice(int(first) - 1, int(last or first)), kind.startswith("str"))
            for kind, name, _, first, last in found
        }
        spans = [span for span, _ in self._fields.values()]
        if (
            not found
            or any(line not in ("", "1") for _, _, line, _, _ in found)
            or not all(0 <= span.start < span.stop <= _MAX_LINE_BYTES for span in spans)
        ):
            raise FertilityError(
                f"The .DCT of {title} does not list columns of one line for each woman. "
                "Download the flat (FL) or the Stata (DT) form of the survey."
            )
        self._width = max(span.stop for span in spans)

    def chunks(self, names: Sequence[str]) -> Iterator[Chunk]:
        for lines in self._lines():
            grid = np.array(lines, f"S{self._width}").view(np.uint8).reshape(len(lines), -1)
            yield {name: self._values(grid, *self._fields[name]) for name in names}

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

    def _values(self, grid: np.ndarray, span: slice, is_text: bool) -> np.ndarray:
        cells = np.ascontiguousarray(grid[:, span])
        digits = cells - ord("0")
        is_digit = digits < 10
        is_plain = (is_digit | (cells == ord(" ")) | (cells == 0)).all()
        if is_text or not is_plain or (is_digit[:, 1:] < is_digit[:, :-1]).any():
            return self._decode.column(cells.view(f"S{cells.shape[1]}").ravel().tolist())
        values = (digits * is_digit) @ 10.0 ** np.arange(cells.shape[1])[::-1]
        values[~is_digit[:, -1]] = np.nan
        return values


def _one_byte_a_letter(line: bytes) -> bytes:
    """Where columns count letters, one of two bytes would shift all that follow it."""
    try:
        return line.decode("utf-8").encode("cp1252", "replace")
    except UnicodeDecodeError:
        return line
