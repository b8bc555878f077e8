"""Finds a file's variables by their standard names, whatever their case or separator."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from difflib import get_close_matches

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.readers.base import DataFile, Variable

# Stata has b3_01, SPSS has B3$01, and R turns that into B3.01.
_INDEXED = re.compile(r"(.+)[_$. ]0*(\d+)")


def standard(name: str) -> str:
    name = re.sub(r"[\s-]+", "_", name.strip().lower())
    indexed = _INDEXED.fullmatch(name)
    return f"{indexed[1]}_{indexed[2]}" if indexed else name


class Names:
    """The names in one file. `rename` may name a variable, or the stem of a numbered series."""

    def __init__(self, file: DataFile, rename: Mapping[str, str] | None = None) -> None:
        self.file, self.rename = file, rename
        self._described: dict[str, Variable] = {}
        self._names: dict[str, list[str]] = defaultdict(list)
        self._series: dict[str, set[int]] = defaultdict(set)
        for name in file.names:
            self._add(standard(name), name)
        self.renamed: set[str] = set()
        """The keys of `rename` that this file could satisfy."""
        own = dict(self._names)
        series = {key: tuple(numbers) for key, numbers in self._series.items()}
        for key, name in (rename or {}).items():
            wanted, actual = standard(key), standard(name)
            pairs = [(f"{wanted}_{n}", f"{actual}_{n}") for n in series.get(actual, ())]
            for new, old in [(wanted, actual)] if actual in own else pairs:
                self._names.pop(new, None)
                for each in own[old]:
                    self._add(new, each)
                self.renamed.add(key)

    def _add(self, key: str, name: str) -> None:
        self._names[key].append(name)
        stem, _, number = key.rpartition("_")
        if stem and number.isdecimal():
            self._series[stem].add(int(number))

    def __contains__(self, name: str) -> bool:
        return name in self._names

    def find(self, *candidates: str) -> str | None:
        """The file's name for the first of these standard names that it has."""
        for candidate in candidates:
            found = self._names.get(candidate, [])
            if len(found) > 1:
                raise FertilityError(
                    f"{self.file.title} has {candidate} twice, as {' and '.join(found[:2])}. "
                    "Export the file again with one of them."
                )
            if found:
                return found[0]
        return None

    def also_called(self, aliases: Mapping[str, Iterable[str]]) -> None:
        """Let each standard name that the file lacks stand for the first alias that it has."""
        for name, others in aliases.items():
            if name not in self and (found := self.find(*others)):
                self._add(name, found)

    def has_any(self, *names: str) -> bool:
        return any(name in self for name in names)

    def matching(self, pattern: str) -> list[str]:
        """The file's names that fit a pattern, whatever their case."""
        return [name for name in self.file.names if re.fullmatch(pattern, name, re.IGNORECASE)]

    def describe(self, names: Iterable[str]) -> dict[str, Variable]:
        """Their labels. Each visit to the file is slow, so ask early for all that may be needed."""
        names = list(dict.fromkeys(names))
        if unseen := [name for name in names if name not in self._described]:
            self._described |= self.file.describe(unseen)
        return {name: self._described[name] for name in names}

    def series(self, stem: str) -> dict[int, str]:
        """The file's names for stem_1, stem_2 and so on, by number."""
        numbers = sorted(self._series.get(stem, ()))
        return {number: name for number in numbers if (name := self.find(f"{stem}_{number}"))}

    def chosen(self, name: str, purpose: str) -> str:
        """The file's name for a variable that the user named."""
        if self.file.names.count(name) == 1:
            return name
        if found := self.find(standard(name)):
            return found
        raise self.unknown(name, purpose)

    def unknown(self, name: str, purpose: str) -> FertilityError:
        close = get_close_matches(name.lower(), [each.lower() for each in self.file.names], n=3)
        hint = f"Did you mean {' or '.join(close)}?" if close else "Check its name in the file."
        return FertilityError(f"{self.file.title} has no variable {name} {purpose}. {hint}")

    def require(self, what: str, name: str, flag: str | None = None) -> FertilityError:
        """The error for an indispensable variable that the file lacks."""
        return FertilityError(
            f"{self.file.title} has no {what} ({name}). Export the file again with that variable "
            f"kept or, if it has another name, give it with {flag or f'--map {name}=NAME'}."
        )
