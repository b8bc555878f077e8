"""Which files make up each survey. It imports nothing heavy, so a second load is quick."""

import hashlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.readers import bundles
from fertility_warehouse.readers.bundles import Bundle, stem, suffix

MICS_FILES = ("wm", "bh", "ch")
# The other files of a MICS download, which say nothing of fertility.
_MICS_OTHERS = ("hh", "hl", "mn", "fs", "tn", "fg", "mm")
_COMPANION_SUFFIXES = {each for group in bundles.COMPANIONS.values() for each in group}


@dataclass(frozen=True)
class Source:
    """One survey: a file, a zip or a MICS folder, and its births if they are in another file."""

    path: Path
    births: Path | None = None


def discover(paths: Sequence[Path], births: Path | None = None) -> list[Source]:
    """The surveys at these paths, each once. A bad file is listed, and fails when it is read."""
    found: dict[Path, Path] = {}
    for path in map(Path, paths):
        with readable(path):
            surveys = list(_in_folder(path)) if path.is_dir() else [_survey_of(path)]
        if not surveys:
            raise FertilityError(
                f"{path} holds no survey file ({', '.join(bundles.DATA_SUFFIXES)} or .zip). "
                "Name the folder that the survey was downloaded to."
            )
        for survey in surveys:
            found.setdefault(survey.resolve(), survey)
    if births is not None:
        births = _survey_of(Path(births)) if stem(Path(births).name) != "bh" else Path(births)
        found.pop(births.resolve(), None)
        if len(found) != 1:
            raise UsageError(
                f"--births goes with one other file, the women's, and there are {len(found)}. "
                "Load that survey in a command of its own."
            )
    return [Source(path, births) for path in found.values()]


def content_hash(source: Source) -> str:
    """SHA-256 of the survey's file or, if it has several, of their hashes in turn."""
    digests = []
    for path in filter(None, (source.path, source.births)):
        with readable(path):
            for file in _files(path):
                bundles.require_size(file, file.name)
                with file.open("rb") as stream:
                    digests.append(hashlib.file_digest(stream, "sha256").hexdigest())
    if len(digests) == 1:
        return digests[0]
    return hashlib.sha256("".join(digests).encode()).hexdigest()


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


def _is_mics(bundle: Bundle) -> bool:
    return any(stem(name) == "wm" for name in bundle.data_files())


def _in_folder(folder: Path) -> Iterator[Path]:
    bundle = Bundle(folder)
    is_mics = _is_mics(bundle)
    if is_mics:
        yield folder
    for name in bundle.names:
        of_mics = is_mics and stem(name) in (*MICS_FILES, *_MICS_OTHERS)
        if suffix(name) in (*bundles.DATA_SUFFIXES, ".zip") and not of_mics:
            yield folder / name
    for inner in sorted(folder.iterdir()):
        if inner.is_dir() and not inner.is_symlink() and not bundles.is_clutter(inner.name):
            yield from _in_folder(inner)


def _survey_of(path: Path) -> Path:
    """A MICS file stands for its folder, and a dictionary for its data file."""
    if not path.is_file():
        return path
    if stem(path.name) in (*MICS_FILES, *_MICS_OTHERS) and _is_mics(Bundle(path.parent)):
        return path.absolute().parent
    if suffix(path.name) in _COMPANION_SUFFIXES:
        bundle = Bundle(path.parent)
        for name in bundle.data_files():
            if path.name in bundle.companions(name).values():
                return path.with_name(name)
    return path


def _files(path: Path) -> list[Path]:
    if not path.is_dir() and suffix(path.name) not in bundles.COMPANIONS:
        return [path]
    bundle = Bundle(path if path.is_dir() else path.parent)
    names = list(mics_files(bundle).values()) if path.is_dir() else [path.name]
    return [
        bundle.fetch(each)
        for name in names
        for each in (name, *(other for _, other in sorted(bundle.companions(name).items())))
    ]
