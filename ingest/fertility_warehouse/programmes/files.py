"""Opens the files of one survey."""

import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.programmes.sources import Source, mics_files, readable
from fertility_warehouse.readers.base import DataFile
from fertility_warehouse.readers.bundles import Archive, Bundle, stem, suffix
from fertility_warehouse.readers.formats import open_file

# Country, recode, phase and release, then perhaps the format: UGIR60FL, EMIR70.
DHS_NAME = re.compile(
    r"(?P<country>[a-z]{2})(?P<recode>ir|br|kr|mr|hr|pr|cr|gr|nr)(?P<phase>\d)[0-9a-z]"
    r"(?:fl|dt|sv|sd)?(?![a-z0-9])"
)
_HEADER_NAMES = ("caseid", "v005", "v008", "v011", "b3", "hh1", "hh2", "wmweight", "wdoi", "wdob")


@dataclass(frozen=True)
class SurveyFiles:
    """`file_names` are the women's file's own and, if it came in a zip or folder, that one's."""

    women: DataFile
    births: DataFile | None
    children: DataFile | None
    file_names: tuple[str, ...]


@contextmanager
def open_survey(
    source: Source, encoding: str | None, workdir: Path, *, women_only: bool = False
) -> Iterator[SurveyFiles]:
    """What is unpacked from a zip lasts only as long as this context."""
    workdir.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=workdir, prefix="unpacked-") as scratch:
        with readable(source.path):
            bundle, roles = _locate(source.path, Path(scratch), "ir")
            women = open_file(bundle, roles["wm"], encoding, _HEADER_NAMES)
            others = {
                role: open_file(bundle, name, encoding, _HEADER_NAMES)
                for role, name in roles.items()
                if role != "wm" and not women_only and not (role == "bh" and source.births)
            }
        if source.births and not women_only:
            with readable(source.births):
                bundle, found = _locate(source.births, Path(scratch), "br")
                others["bh"] = open_file(
                    bundle, found.get("bh", found["wm"]), encoding, _HEADER_NAMES
                )
        names = (PurePosixPath(roles["wm"]).name, source.path.absolute().name)
        yield SurveyFiles(women, others.get("bh"), others.get("ch"), names)


def _locate(path: Path, scratch: Path, recode: str) -> tuple[Bundle, dict[str, str]]:
    """The files at `path` by their MICS role; a lone file has the role wm."""
    if not path.is_dir() and suffix(path.name) != ".zip":
        return Bundle(path.parent), {"wm": path.name}
    bundle = Bundle(path) if path.is_dir() else Archive(path, scratch)
    if roles := mics_files(bundle):
        return bundle, roles
    names = bundle.data_files()
    candidates = [name for name in names if _may_be(recode, name)] or names
    if len(candidates) == 1:
        return bundle, {"wm": candidates[0]}
    if candidates:
        listed = ", ".join(candidates[:5]) + (" and others" if len(candidates) > 5 else "")
        raise FertilityError(
            f"{path.name} holds {len(candidates)} data files that could be the survey: {listed}. "
            "Unzip it and load the one you want (DHS's IR file, or MICS's wm.sav)."
        )
    if any(suffix(name) == ".zip" for name in bundle.names):
        raise FertilityError(f"{path.name} holds other zips. Unzip it and load the folder.")
    raise FertilityError(
        f"{path.name} holds no Stata, SPSS, SAS, fixed-width, CSV or Parquet file. "
        "Download the women's dataset (DHS's IR file, or MICS's wm.sav)."
    )


def _may_be(recode: str, name: str) -> bool:
    named = DHS_NAME.match(stem(name))
    return named is None or named["recode"] == recode
