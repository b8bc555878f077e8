"""Finds the surveys among files, zips and folders, by name where it can and else by variables."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.programmes.sources import (
    DHS_NAME,
    MICS_FILES,
    Member,
    Source,
    content_hash,
    readable,
    recode_of,
)
from fertility_warehouse.readers import bundles
from fertility_warehouse.readers.bundles import Archive, Bundle, stem, suffix

# With those that say nothing of fertility.
_ALL_MICS_FILES = (*MICS_FILES, "hh", "hl", "mn", "fs", "tn", "fg", "mm")
_COMPANION_SUFFIXES = {each for group in bundles.COMPANIONS.values() for each in group}


def discover(paths: Sequence[Path], births: Path | None = None) -> list[Source]:
    """The surveys at these paths, each once. A bad file is listed, and fails when it is read."""
    found: dict[Path, Path] = {}
    named = set()
    for path in map(Path, paths):
        with readable(path):
            surveys = list(_in_folder(path)) if path.is_dir() else [_survey_of(path)]
        if not surveys:
            raise _holds_none(path)
        named |= set() if path.is_dir() else set(surveys)
        for survey in surveys:
            found.setdefault(survey.resolve(), survey)
    if births is not None:
        births = _survey_of(Path(births)) if stem(Path(births).name) != "bh" else Path(births)
        found.pop(births.resolve(), None)
    sources = _without_other_recodes(_grouped(list(found.values()), named), named)
    if births is not None and len(sources) != 1:
        raise UsageError(
            f"--births goes with one other file, the women's, and there are {len(sources)}. "
            "Load that survey in a command of its own."
        )
    if paths and not sources:
        raise _holds_none(Path(paths[0]))
    return [replace(source, births=births) for source in sources]


def stored_source(path: Path, source_hash: str) -> Source | None:
    """The source from which a survey was loaded, unless it has gone or changed."""
    for place in (path, path.parent):
        try:
            for source in discover([place]):
                if source.path == path and content_hash(source) == source_hash:
                    return source
        except FertilityError:
            return None
    return None


def _holds_none(path: Path) -> FertilityError:
    return FertilityError(
        f"{path} holds no survey file ({', '.join(bundles.DATA_SUFFIXES)} or .zip). "
        "Name the folder that the survey was downloaded to."
    )


def _grouped(paths: list[Path], named: set[Path]) -> list[Source]:
    """Files whose names do not tell what they are may be parts of one survey."""
    unclear = {path: members for path in paths if (members := _unclear_members(path))}
    count = sum(map(len, unclear.values()))
    if count < 2 and not any(suffix(path.name) == ".xlsx" for path in unclear.keys() - named):
        return [Source(path) for path in paths]
    from fertility_warehouse.programmes.grouping import group

    grouped = group([member for members in unclear.values() for member in members], named)
    sources = [Source(path) for path in paths if path not in unclear] + grouped
    order = {path: position for position, path in enumerate(paths)}
    return sorted(sources, key=lambda it: order[it.members[0].path if it.members else it.path])


def _unclear_members(path: Path) -> list[Member]:
    if not path.is_file() or recode_of(path.name):
        return []
    if suffix(path.name) != ".zip":
        return [Member(path.parent, path.name)]
    try:
        archive = Archive(path)
    except (FertilityError, OSError):
        return []
    names, recodes = archive.data_files(), Counter(map(recode_of, archive.data_files()))
    if _is_mics(archive) or (recodes["ir"] == 1 and not recodes[None]):
        return []
    return [Member(path, name) for name in names]


def _without_other_recodes(sources: list[Source], named: set[Path]) -> list[Source]:
    """A folder of downloads has a survey's household and children's recodes beside its women's."""

    def survey(source: Source) -> tuple[str, ...] | None:
        name = DHS_NAME.match(stem(source.path.name)) if source.path.is_file() else None
        return name.group("country", "phase") if name else None

    women = {survey(it): it for it in sources if recode_of(it.path.name) == "ir"}
    others = [
        it
        for it in sources
        if survey(it) and survey(it) in women and recode_of(it.path.name) != "ir"
        if it.path not in named
    ]
    return [
        replace(it, unused=(*it.unused, *(o.path.name for o in others if women[survey(o)] is it)))
        for it in sources
        if it not in others
    ]


def _is_mics(bundle: Bundle) -> bool:
    return any(stem(name) == "wm" for name in bundle.data_files())


def _in_folder(folder: Path) -> Iterator[Path]:
    bundle = Bundle(folder)
    is_mics = _is_mics(bundle)
    if is_mics:
        yield folder
    for name in bundle.names:
        of_mics = is_mics and stem(name) in _ALL_MICS_FILES
        if suffix(name) in (*bundles.DATA_SUFFIXES, ".zip") and not of_mics:
            yield folder / name
    for inner in sorted(folder.iterdir()):
        if inner.is_dir() and not inner.is_symlink() and not bundles.is_clutter(inner.name):
            yield from _in_folder(inner)


def _survey_of(path: Path) -> Path:
    """A MICS file stands for its folder, and a dictionary for its data file."""
    if not path.is_file():
        return path
    if stem(path.name) in _ALL_MICS_FILES and _is_mics(Bundle(path.parent)):
        return path.absolute().parent
    if suffix(path.name) in _COMPANION_SUFFIXES:
        bundle = Bundle(path.parent)
        for name in bundle.data_files():
            if path.name in bundle.companions(name).values():
                return path.with_name(name)
    return path
