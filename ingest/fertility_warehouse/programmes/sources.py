"""The files that make up a survey. It imports nothing heavy, so a second load is quick."""

import hashlib
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.readers import bundles
from fertility_warehouse.readers.bundles import Archive, Bundle, stem, suffix

# Country, recode, phase and release, then perhaps the format: UGIR60FL, EMIR70.
DHS_NAME = re.compile(
    r"(?P<country>[a-z]{2})(?P<recode>ir|br|kr|mr|hr|pr|cr|gr|nr)(?P<phase>\d)[0-9a-z]"
    r"(?:fl|dt|sv|sd)?(?![a-z0-9])"
)
MICS_FILES = ("wm", "bh", "ch")


@dataclass(frozen=True)
class Member:
    """A data file, by its name in `place`, which is a folder or a zip."""

    place: Path
    name: str

    @property
    def is_packed(self) -> bool:
        return not self.place.is_dir()

    @property
    def path(self) -> Path:
        """The file on the disk: itself, or its zip."""
        return self.place if self.is_packed else self.place / self.name

    @property
    def title(self) -> str:
        name = PurePosixPath(self.name).name
        return f"{name} in {self.place.name}" if self.is_packed else name

    def bundle(self, scratch: Path | None = None) -> Bundle:
        return (Archive if self.is_packed else Bundle)(self.place, scratch)


@dataclass(frozen=True)
class Source:
    """A file, a zip or a folder that holds a survey, and its births if the user names them.

    Where `path` does not tell its files, `members` lists them, with the women's first.
    """

    path: Path
    births: Path | None = None
    members: tuple[Member, ...] = ()
    unused: tuple[str, ...] = field(default=(), compare=False)


def members_of(path: Path, recode: str) -> list[Member]:
    """The files of the one survey at `path`. In a zip, DHS's `recode` is preferred."""
    if not path.is_dir() and suffix(path.name) != ".zip":
        with readable(path):
            path.stat()
        return [Member(path.parent, path.name)]
    with readable(path):
        bundle = Bundle(path) if path.is_dir() else Archive(path)
    if roles := mics_files(bundle):
        names = [roles["bh"]] if recode == "br" and "bh" in roles else roles.values()
        return [Member(path, name) for name in names]
    found = [name for name in bundle.data_files() if suffix(name) != ".xlsx"] or bundle.data_files()
    candidates = [name for name in found if recode_of(name) in (None, recode)] or found
    if len(candidates) == 1:
        return [Member(path, candidates[0])]
    if candidates:
        listed = ", ".join(candidates[:5]) + (" and others" if len(candidates) > 5 else "")
        raise FertilityError(
            f"{path.name} holds {len(candidates)} data files that could be the survey: {listed}. "
            "Unzip it and load the women's file (DHS's IR file, or MICS's wm.sav)."
        )
    if any(suffix(name) == ".zip" for name in bundle.names):
        raise FertilityError(f"{path.name} holds other zips. Unzip it and load the folder.")
    raise FertilityError(
        f"{path.name} holds no Stata, SPSS, SAS, fixed-width, CSV, Excel or Parquet file. "
        "Download the women's dataset (DHS's IR file, or MICS's wm.sav)."
    )


def recode_of(name: str) -> str | None:
    named = DHS_NAME.match(stem(name))
    return named["recode"] if named else None


def content_hash(source: Source) -> str:
    """SHA-256 of the survey's file or, if it has several, of their hashes in turn."""
    with readable(source.path):
        files = list(dict.fromkeys(file for it in source.members for file in _with_companions(it)))
        files = files or _files(source.path)
    if source.births:
        with readable(source.births):
            files += _files(source.births)
    digests = []
    for file in files:
        with readable(file):
            bundles.require_size(file, file.name)
            with file.open("rb") as stream:
                digests.append(hashlib.file_digest(stream, "sha256").hexdigest())
    # One zip can hold several surveys.
    digests += [member.name for member in source.members[:1] if member.is_packed]
    if len(digests) == 1:
        return digests[0]
    return hashlib.sha256("".join(digests).encode(errors="replace")).hexdigest()


def mics_files(bundle: Bundle) -> dict[str, str]:
    """The names of wm, bh and ch, those that are there; nothing if there is no wm."""
    names = bundle.data_files()
    if not any(stem(name) == "wm" for name in names):
        return {}
    roles = {}
    for role in MICS_FILES:
        matches = [name for name in names if stem(name) == role]
        if len(matches) > 1:
            raise FertilityError(
                f"{bundle.path.name} holds more than one {role} file: {', '.join(matches)}. "
                "Put each survey's files, in one format, in a folder of their own."
            )
        if matches:
            roles[role] = matches[0]
    if len({PurePosixPath(name).parent for name in roles.values()}) > 1:
        raise FertilityError(
            f"{bundle.path.name} has {', '.join(roles.values())} in different folders. "
            "Unzip it and put one survey's files in one folder."
        )
    return roles


@contextmanager
def readable(path: Path) -> Iterator[None]:
    """Turns the system's refusal to read into a message. A full disk is left to the caller."""
    try:
        yield
    except (FileNotFoundError, NotADirectoryError) as error:
        raise FertilityError(f"{path} does not exist. Check the path.") from error
    except PermissionError as error:
        raise FertilityError(
            f"{error.filename or path} cannot be opened: permission denied. "
            "Close any program that holds it, or change its permissions."
        ) from error


def _files(path: Path) -> list[Path]:
    members = members_of(path, "ir") if path.is_dir() else [Member(path.parent, path.name)]
    return [file for member in members for file in _with_companions(member)]


def _with_companions(member: Member) -> list[Path]:
    if member.is_packed or suffix(member.name) not in bundles.COMPANIONS:
        return [member.path]
    beside = member.bundle().companions(member.name)
    return [member.path, *(member.place / name for _, name in sorted(beside.items()))]
