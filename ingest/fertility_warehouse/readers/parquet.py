"""Parquet files."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from fertility_warehouse.readers.base import CHUNK_ROWS, Chunk, DataFile
from fertility_warehouse.readers.text import Decoder

_NUMERIC = (pa.types.is_integer, pa.types.is_floating, pa.types.is_decimal, pa.types.is_boolean)


class ParquetFile(DataFile):
    def __init__(self, path: Path, title: str, encoding: str | None) -> None:
        super().__init__(path, title, encoding)
        try:
            self.names = pq.read_schema(path).names
        except (pa.ArrowException, OSError, UnicodeError) as error:
            raise self.damaged("its footer cannot be read") from error
        self.limit_columns(len(self.names))

    def chunks(self, names: Sequence[str]) -> Iterator[Chunk]:
        try:
            # Without a buffer, each column of a row group is read whole.
            with pq.ParquetFile(self.path, buffer_size=1 << 16, pre_buffer=False) as file:
                for batch in file.iter_batches(CHUNK_ROWS, columns=names, use_threads=False):
                    yield {name: self._values(batch[name]) for name in names}
        except (pa.ArrowException, OSError, UnicodeError) as error:
            raise self.damaged(error) from error

    def _values(self, column: pa.Array) -> np.ndarray:
        if pa.types.is_dictionary(column.type):
            column = column.dictionary_decode()
        if any(test(column.type) for test in _NUMERIC):
            return column.cast(pa.float64(), safe=False).to_numpy(zero_copy_only=False)
        return Decoder(self.title).column(
            value if isinstance(value, bytes) else b"" if value is None else str(value).encode()
            for value in column.to_pylist()
        )
