"""The files of a folder or a zip, seen alike. Nothing heavy is imported here."""

import gzip
import re
import shutil
import tempfile
import zipfile
import zlib
from pathlib import Path, PurePosixPath
from typing import IO

from fertility_warehouse.errors import FertilityError

MAX_FILE_BYTES = 32 << 30
MAX_UNPACKED_BYTES = 32 << 30
MAX_MEMBERS = 10_000

DATA_SUFFIXES = (
    *(".dta", ".sav", ".zsav", ".sas7bdat", ".xpt"),
    *(".dat", ".csv", ".tsv", ".parquet", ".xlsx"),
)
# The files beside a data file, under the same name, that hold its layout or its labels.
COMPANIONS = {
    ".dat": (".dct", ".do", ".map", ".xml"),
    ".sas7bdat": (".map",),
    ".xpt": (".map",),
    ".csv": (".map", ".xml"),
    ".tsv": (".map",),
    ".parquet": (".map",),
}


def suffix(name: str) -> str:
    """That of a.dat.gz is .dat."""
    return PurePosixPath(name.lower().removesuffix(".gz")).suffix


def stem(name: str) -> str:
    return PurePosixPath(name.lower().removesuffix(".gz")).stem


def _shared_name(name: str) -> str:
    """NCHS names a file FemRespData.dat, and its dictionary FemRespSetup.dct."""
    return str(PurePosixPath(name).parent / re.sub(r"(?<=.)_?(data|setup)$", "", stem(name)))


def is_clutter(name: str) -> bool:
    """Hidden files, and what macOS and Office leave beside the real ones."""
    parts = PurePosixPath(name).parts
    return not parts or "__MACOSX" in parts or parts[-1].startswith((".", "~$"))


def require_size(path: Path, title: str) -> None:
    size = path.stat().st_size
    if size == 0:
        raise FertilityError(f"{title} is empty. Download or export it again.")
    if size > MAX_FILE_BYTES:
        raise FertilityError(
            f"{title} is {size / 2**30:,.1f} GiB, and the limit is {MAX_FILE_BYTES >> 30} GiB. "
            "Export one survey, with fewer variables."
        )


class Bundle:
    """The files directly inside a folder.

    A packed file is unpacked only when asked for, into `scratch`, under a name of our own.
    """

    def __init__(self, path: Path, scratch: Path | None = None) -> None:
        self.path, self._scratch = path, scratch
        self.names = sorted(name for name in self._list() if not is_clutter(name))

    def _list(self) -> list[str]:
        return [entry.name for entry in self.path.iterdir() if entry.is_file()]

    def title(self, name: str) -> str:
        return name

    def fetch(self, name: str) -> Path:
        path = self._fetch(name)
        if not name.lower().endswith(".gz"):
            return path
        require_size(path, self.title(name))
        try:
            with gzip.open(path) as packed:
                return self._unpack(packed, name)
        except (gzip.BadGzipFile, zlib.error, EOFError) as error:
            raise self._damaged(name, error) from error

    def _fetch(self, name: str) -> Path:
        return self.path / name

    def _unpack(self, packed: IO[bytes] | gzip.GzipFile, name: str) -> Path:
        with tempfile.NamedTemporaryFile(dir=self._scratch, delete=False) as unpacked:
            while block := packed.read(1 << 18):
                if unpacked.tell() > MAX_UNPACKED_BYTES:
                    raise FertilityError(
                        f"{self.title(name)} unpacks to over {MAX_UNPACKED_BYTES >> 30} GiB, "
                        "which is the limit. Export one survey, with fewer variables."
                    )
                unpacked.write(block)
        return Path(unpacked.name)

    def _damaged(self, name: str, error: Exception) -> FertilityError:
        return FertilityError(
            f"{self.title(name)} is damaged or cut short ({error}). Download it again."
        )

    def data_files(self) -> list[str]:
        return [name for name in self.names if suffix(name) in DATA_SUFFIXES]

    def companions(self, name: str) -> dict[str, str]:
        """By suffix, the files that go with a data file."""
        wanted = COMPANIONS.get(suffix(name), ())
        found = [
            other
            for other in self.names
            if suffix(other) in wanted and _shared_name(other) == _shared_name(name)
        ]
        # One of the very same name comes last, and wins.
        return {suffix(it): it for it in sorted(found, key=lambda it: stem(it) == stem(name))}


class Archive(Bundle):
    """A zip."""

    _unpacked = 0

    def _list(self) -> list[str]:
        require_size(self.path, self.path.name)
        try:
            with zipfile.ZipFile(self.path) as archive:
                members = [member for member in archive.infolist() if not member.is_dir()]
        except (zipfile.BadZipFile, NotImplementedError, UnicodeError) as error:
            raise FertilityError(
                f"{self.path.name} is damaged or cut short ({error}). Download it again."
            ) from error
        if len(members) > MAX_MEMBERS:
            raise FertilityError(
                f"{self.path.name} holds {len(members):,} files, and the limit is "
                f"{MAX_MEMBERS:,}. Unzip it and load the survey's own file."
            )
        names = [member.filename.replace("\\", "/") for member in members]
        self._members = dict(zip(names, members, strict=True))
        return names

    def title(self, name: str) -> str:
        return f"{PurePosixPath(name).name} in {self.path.name}"

    def _fetch(self, name: str) -> Path:
        member = self._members[name]
        # zipfile never yields more than the size that a member declares.
        self._unpacked += member.file_size
        if self._unpacked > MAX_UNPACKED_BYTES:
            raise FertilityError(
                f"{self.path.name} unpacks to {self._unpacked / 2**30:,.1f} GiB, and the limit is "
                f"{MAX_UNPACKED_BYTES >> 30} GiB. Export one survey, with fewer variables."
            )
        if member.file_size > shutil.disk_usage(self._scratch or tempfile.gettempdir()).free:
            raise FertilityError(
                f"There is no room on the disk to unpack {self.title(name)} "
                f"({member.file_size / 2**20:,.0f} MiB). Free some space and load it again."
            )
        if member.flag_bits & 1:
            raise FertilityError(f"{self.path.name} has a password. Unzip it and load the folder.")
        try:
            with zipfile.ZipFile(self.path) as archive, archive.open(member) as packed:
                return self._unpack(packed, name)
        except NotImplementedError as error:
            raise FertilityError(
                f"{self.path.name} is packed in a way that cannot be read here ({error}). "
                "Unzip it and load the folder."
            ) from error
        except (zipfile.BadZipFile, zlib.error, EOFError) as error:
            raise self._damaged(name, error) from error
