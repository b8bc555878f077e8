"""Text whose encoding the file does not state, or states wrongly."""

import codecs
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from fertility_warehouse.errors import FertilityError, UsageError

if TYPE_CHECKING:
    import numpy as np


def check_encoding(encoding: str | None) -> None:
    try:
        "".encode(codecs.lookup(encoding or "utf-8").name)
    except LookupError:
        raise UsageError(
            f"There is no encoding {encoding!r}. Try utf-8, cp1252 or cp1256."
        ) from None


@dataclass(frozen=True)
class Decoder:
    """`chosen` is the user's encoding, which always wins; `declared` is the file's own claim."""

    title: str
    chosen: str | None = None
    declared: str | None = None

    def __call__(self, raw: bytes) -> str:
        if raw.isascii():
            return raw.decode("ascii").strip()
        return unicodedata.normalize("NFC", self._decode(raw)).strip()

    def column(self, values: Iterable[bytes]) -> "np.ndarray":
        """Fields of a fixed width, which may end in blanks, or in a zero byte and then litter."""
        import numpy as np  # Files are recognised, and workers started, before this is needed.

        values = list(values)
        texts = {value: self(value.partition(b"\0")[0]) or None for value in set(values)}
        return np.fromiter(map(texts.__getitem__, values), object, len(values))

    def _decode(self, raw: bytes) -> str:
        if self.chosen:
            try:
                return codecs.getincrementaldecoder(self.chosen)().decode(raw)
            except UnicodeError as error:
                raise FertilityError(
                    f"{self.title} has text that is not {self.chosen}, such as "
                    f"{raw[:40].decode('latin-1')!r}. Name another encoding with --encoding."
                ) from error
        # Accented text in a one-byte encoding is almost never valid UTF-8, so UTF-8 goes first.
        try:
            return raw.decode("utf-8")
        except UnicodeDecodeError as error:
            cut_inside_a_letter = error.reason == "unexpected end of data"
            if cut_inside_a_letter and not raw[: error.start].isascii():
                return raw[: error.start].decode("utf-8")
        for encoding in filter(None, (self.declared, "cp1252")):
            try:
                return raw.decode(encoding)
            except (UnicodeError, LookupError):
                continue
        return raw.decode("latin-1")
