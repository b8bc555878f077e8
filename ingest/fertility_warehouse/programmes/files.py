"""Opens the files of one source, and tells which is which."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.findings import Finding
from fertility_warehouse.programmes import registry
from fertility_warehouse.programmes.connector import OF_WOMEN, Role
from fertility_warehouse.programmes.linking import Key, first_shared, share_matched
from fertility_warehouse.programmes.names import Names
from fertility_warehouse.programmes.records import Joined
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.sources import Member, Source, members_of, readable
from fertility_warehouse.readers.base import DataFile
from fertility_warehouse.readers.formats import open_file
from fertility_warehouse.readers.workbook import WorkbookFile

_MOST_LISTED = 12


class SurveyFiles:
    """The women's file, widened by its records, and the other files by their role."""

    def __init__(self, source: Source, settings: Settings, scratch: Path) -> None:
        def opened(member: Member) -> list[Names]:
            return open_member(member, scratch, settings)

        members = source.members or members_of(source.path, "ir")
        main, *parts = [names for member in members for names in opened(member)]
        # The women's file's own name and, if it came in a zip or a folder, that one's.
        self.file_names = (
            PurePosixPath(members[0].name).name,
            source.path.absolute().name,
            members[0].place.absolute().name,
        )
        self._was_gathered = len(source.members) > 1
        self.unused = list(source.unused)
        self._opened = [main, *parts]
        if not (recognised := registry.recognise(main)):
            raise FertilityError(
                f"{main.file.title} is not a women's file of DHS, MICS, NSFG or IPUMS, nor a plain "
                "one: it has none of their variables, such as v005, wmweight or interview_cmc. "
                "If they were renamed, map them with --map v005=NAME and so on."
            )
        self.connector = recognised[0]
        self._parts = [(self.connector.role(names), names) for names in parts]
        self.has_given_births = source.births is not None
        if source.births:
            given = opened(members_of(source.births, "br")[0])[0]
            self._opened.append(given)
            self._parts = [it for it in self._parts if it[0] != "births"] + [("births", given)]
        self._main, self._used = main, {main.file.title}
        self._joins: list[Joined] = []
        keys = [(key, key) for key in self.connector.keys]
        self.women = self.widened(main, "record", keys)

    def widened(self, main: Names, role: Role, keys: list[tuple[Key, Key]]) -> Names:
        """`main` with the columns of each file of that role. Keys are in pairs: its and theirs."""
        joined = Joined(main)
        for names in (names for its_role, names in self._parts if its_role == role):
            for own, theirs in keys:
                if first_shared([own], main) and first_shared([theirs], names):
                    joined.join(names, own, theirs)
                    break
        self._joins.append(joined)
        return Names(joined, main.rename) if joined.names != main.file.names else main

    def one(self, role: Role) -> Names | None:
        """The file of that role that holds these women's rows."""
        found = [names for its_role, names in self._parts if its_role == role]
        if len(found) > 1:
            shares = [share_matched(self._main, names, self.connector.keys) for names in found]
            found = [it for it, share in zip(found, shares, strict=True) if share == max(shares)]
        if len(found) > 1:
            raise FertilityError(
                f"{found[0].file.title} and {found[1].file.title} could both be the {role} of "
                f"{self._main.file.title}. Move one of them out of the folder."
            )
        self._used.update(names.file.title for names in found)
        return found[0] if found else None

    @property
    def renamed(self) -> set[str]:
        """The keys of --map that some file satisfies."""
        return {key for names in self._opened for key in names.renamed}

    def findings(self) -> list[Finding]:
        """Which files were read, where there was a choice."""
        used = self._used.union(*(joined.used for joined in self._joins))
        titles = [names.file.title for names in self._opened]
        unused = [title for title in titles if title not in used] + self.unused
        found = []
        if unused or self._was_gathered:
            message = f"Read {_listed([title for title in titles if title in used])}."
            message += f" Not used: {_listed(unused)}." if unused else ""
            found.append(Finding.of("files_used", "info", message))
        if strangers := [title for joined in self._joins for title in joined.strangers]:
            message = (
                f"Over 1% of the rows of {_listed(strangers)} match no woman or birth of "
                f"{self._main.file.title}, so none of them is used."
            )
            advice = "Give the record files of one survey, with the same women in each."
            found.append(Finding.of("records_match", "warning", message, advice))
        return found


@contextmanager
def open_survey(source: Source, settings: Settings, workdir: Path) -> Iterator[SurveyFiles]:
    """What is unpacked from a zip lasts only as long as this context."""
    workdir.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=workdir, prefix="unpacked-") as scratch:
        yield SurveyFiles(source, settings, Path(scratch))


def open_member(member: Member, scratch: Path, settings: Settings) -> list[Names]:
    """A file's table or, of a workbook, each sheet: that of the women first."""
    with readable(member.place):
        bundle = member.bundle(scratch)
        file = open_file(bundle, member.name, settings.encoding, registry.HEADER_NAMES)
    files: list[DataFile] = [file, *(file.other_sheets if isinstance(file, WorkbookFile) else ())]
    return sorted((Names(it, settings.rename) for it in files), key=_is_not_of_women)


def _is_not_of_women(names: Names) -> bool:
    return (registry.recognise(names) or (None, None))[1] not in OF_WOMEN


def _listed(titles: list[str]) -> str:
    """Members of one zip are named together."""
    places: dict[str, list[str]] = {}
    for title in titles[:_MOST_LISTED]:
        name, _, place = title.partition(" in ")
        places.setdefault(place, []).append(name)
    text = "; ".join(", ".join(own) + (f" in {it}" if it else "") for it, own in places.items())
    others = len(titles) - _MOST_LISTED
    return f"{text}; and {others} others" if others > 0 else text
