"""Gathers data files into surveys: each women's file, with the births and records that are hers."""

import os
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from pathlib import Path, PurePosixPath

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes import registry
from fertility_warehouse.programmes.connector import OF_WOMEN, Connector, Role
from fertility_warehouse.programmes.files import open_member
from fertility_warehouse.programmes.linking import share_matched
from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.sources import Member, Source
from fertility_warehouse.readers.bundles import suffix


@dataclass(eq=False)
class _File:
    """`is_read` is false if it cannot be opened, and `role` None if no connector knows it."""

    member: Member
    is_read: bool = False
    connector: Connector | None = None
    role: Role | None = None
    parts: list["_File"] = field(default_factory=list)
    unused: list["_File"] = field(default_factory=list)

    @property
    def address(self) -> Path:
        return self.member.place.absolute() / self.member.name


def group(members: Sequence[Member], named: Collection[Path]) -> list[Source]:
    """A file that belongs to no survey stands alone, to be refused with its reason."""
    files = [_recognised(member) for member in members if not _is_unpacked_too(member, members)]
    heads = [file for file in files if file.role in OF_WOMEN]
    strays: list[_File] = []
    for file in (file for file in files if file.role not in OF_WOMEN):
        owner = _owner(file, [head for head in heads if _may_own(head, file)])
        (owner.parts if owner else strays).append(file)

    alone = []
    for file in strays:
        is_named = file.member.path in named and not file.member.is_packed
        # Beside a whole survey's one file, an unknown file may be a survey that is meant to load.
        hosts = [
            head
            for head in heads
            if (head.parts and (file.is_read or suffix(file.member.name) == ".xlsx"))
            or (file.role and not is_named)
            or head.member.path == file.member.path
        ]
        if hosts:
            max(hosts, key=lambda head: _nearness(head, file)).unused.append(file)
        elif is_named or suffix(file.member.name) != ".xlsx":
            alone.append(file)
    lone_paths = dict.fromkeys(file.member.path for file in alone)
    return [*(_source(head, heads, files) for head in heads), *map(Source, lone_paths)]


def _source(head: _File, heads: list[_File], files: list[_File]) -> Source:
    members = tuple(file.member for file in (head, *head.parts))
    unused = tuple(file.member.title for file in head.unused)
    path = head.member.path
    if not head.parts and sum(file.member.path == path for file in files) == 1:
        return Source(path, unused=unused)
    # A survey goes by its folder, unless it shares that with another.
    folder = Path(os.path.commonpath([member.path.absolute() for member in members]))
    if not any(other.address.is_relative_to(folder) for other in heads if other is not head):
        path = folder
    return Source(path, None, members, unused)


def _recognised(member: Member) -> _File:
    try:
        with tempfile.TemporaryDirectory() as scratch:
            found = registry.recognise(_open(member, scratch))
    except (FertilityError, OSError):
        return _File(member)
    return _File(member, True, *(found or ()))


def _open(member: Member, scratch: str) -> Names:
    return open_member(member, Path(scratch), Settings())[0]


def _may_own(head: _File, part: _File) -> bool:
    if head.connector is not part.connector or part.role == "other":
        return False
    return head.role == "women" or part.role == "record"


def _owner(part: _File, heads: list[_File]) -> _File | None:
    """The nearest in the folders; of those, the one that has its keys; then the likest name."""
    measures: tuple[Callable[[_File, _File], float], ...] = (_nearness, _overlap, _likeness)
    for measure in measures:
        if len(heads) > 1:
            scores = [measure(head, part) for head in heads]
            heads = [it for it, score in zip(heads, scores, strict=True) if score == max(scores)]
    if len(heads) > 1:
        raise FertilityError(
            f"{part.member.title} could belong to {heads[0].member.title} or to "
            f"{heads[1].member.title}. Put each survey's files in a folder of their own."
        )
    return heads[0] if heads else None


def _nearness(head: _File, part: _File) -> float:
    return len(set(head.address.parents) & set(part.address.parents))


def _overlap(head: _File, part: _File) -> float:
    keys = head.connector.keys if head.connector else ()
    with tempfile.TemporaryDirectory() as scratch:
        women, other = _open(head.member, scratch), _open(part.member, scratch)
        return round(share_matched(women, other, keys), 2)


def _likeness(head: _File, part: _File) -> float:
    matcher = SequenceMatcher(None, str(head.address), str(part.address), autojunk=False)
    return sum(block.size for block in matcher.get_matching_blocks())


def _is_unpacked_too(member: Member, members: Sequence[Member]) -> bool:
    """People unzip a download and keep the zip."""
    name = PurePosixPath(member.name).name
    copies = [other.path for other in members if other.name == name and not other.is_packed]
    if not member.is_packed or not copies:
        return False
    with zipfile.ZipFile(member.place) as archive:
        packed = [it for it in archive.infolist() if it.filename.replace("\\", "/") == member.name]
    return any(
        copy.stat().st_size == packed[0].file_size and _checksum(copy) == packed[0].CRC
        for copy in copies
    )


def _checksum(path: Path) -> int:
    checksum = 0
    with path.open("rb") as stream:
        while block := stream.read(1 << 20):
            checksum = zlib.crc32(block, checksum)
    return checksum
