"""Turns files of boundaries into rows of the table boundaries: a set for each country and layer."""

import re
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from fertility_warehouse import countries
from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.findings import Finding
from fertility_warehouse.inputs import boundary_fields
from fertility_warehouse.inputs.boundary_fields import Fields
from fertility_warehouse.inputs.sheets import LAYER_SUFFIXES
from fertility_warehouse.inputs.tables import Row
from fertility_warehouse.readers import polygons
from fertility_warehouse.readers.bundles import Archive, Bundle, suffix
from fertility_warehouse.readers.layers import Feature, read_layer
from fertility_warehouse.readers.text import check_encoding

# No survey has estimates for areas below districts.
_DEEPEST_LEVEL = 2
_MOST_LISTED = 12


@dataclass(frozen=True)
class Choices:
    """What the user says of the files, where they do not."""

    name_field: str | None = None
    country: str | None = None
    encoding: str | None = None


@dataclass
class Boundaries:
    """`notes` tell what was passed over."""

    rows: list[Row] = field(default_factory=list)
    notes: list[Finding] = field(default_factory=list)

    def note(self, message: str, is_doubt: bool = False) -> None:
        self.notes.append(Finding.of("boundaries", "warning" if is_doubt else "info", message))


class NotRegions(FertilityError):
    """A layer that is of no use for a map by region, though nothing is wrong with it."""


def read_boundaries(
    paths: Sequence[Path], choices: Choices, may_fail: Sequence[Path]
) -> Boundaries:
    """A file or a folder with no usable layer is an error, unless it `may_fail`."""
    check_encoding(choices.encoding)
    found = Boundaries()
    for path in paths:
        with tempfile.TemporaryDirectory() as scratch:
            bundle, names = _layers(path, Path(scratch))
            before, errors = len(found.rows), []
            for name in names:
                try:
                    found.rows += _rows(bundle, name, choices, found, is_alone=len(names) == 1)
                except FertilityError as error:
                    errors.append(error)
        if len(found.rows) == before and path not in may_fail:
            faults = [each for each in errors if not isinstance(each, NotRegions)]
            raise (faults or errors)[0]
        for each in errors:
            found.note(f"Passed over: {each}", not isinstance(each, NotRegions))
    return found


def _layers(path: Path, scratch: Path) -> tuple[Bundle, list[str]]:
    is_zip = path.suffix.lower() == ".zip" and path.is_file()
    if not (is_zip or path.is_dir()):
        if path.name not in (bundle := Bundle(path.parent, scratch)).names:
            bundle.names.append(path.name)
        return bundle, [path.name]
    bundle = Archive(path, scratch) if is_zip else Bundle(path, scratch)
    # A shapefile comes last, and stands for a GeoJSON file of its name.
    by_stem = {
        _stem(name): name
        for ending in (".json", *LAYER_SUFFIXES)[0 if is_zip else 1 :]
        for name in bundle.names
        if suffix(name) == ending
    }
    if not by_stem:
        raise FertilityError(
            f"{path.name} holds no shapefile and no GeoJSON file. If it is a survey, use "
            "`fertility load`; if it holds tables, unzip it."
        )
    return bundle, sorted(by_stem.values())


def _stem(name: str) -> str:
    # Browsers number their copies: regions (2).geojson.
    return re.sub(r"(\s*\(\d+\))?(\.\w+)(\.gz)?$", "", name, flags=re.IGNORECASE)


def _rows(
    bundle: Bundle, name: str, choices: Choices, found: Boundaries, is_alone: bool
) -> list[Row]:
    title, features = bundle.title(name), read_layer(bundle, name, choices.encoding)
    if not features:
        raise FertilityError(f"{title} holds no shapes.")
    known = {each.lower() for feature in features for each in feature.fields}
    if not is_alone and not 0 < (level := boundary_fields.level(known)) <= _DEEPEST_LEVEL:
        raise NotRegions(f"{title} is of level {level}. To use it, import it alone.")
    name_fields = _name_fields(title, features, choices.name_field)

    sets: dict[tuple[str, str, int | None], list[tuple[Feature, Fields]]] = defaultdict(list)
    for feature, fields, country in _with_countries(title, features, choices.country, found):
        stem = PurePosixPath(_stem(name)).name
        year, label = boundary_fields.survey(fields) or (None, stem)
        if year:
            label += f" level {fields['levelrnk']}" if fields.get("levelrnk") else f" {stem}"
        sets[f"{country} {label}", country, year].append((feature, fields))

    rows, unused = [], sum(map(len, sets.values()))
    for (boundary_set, country, year), members in sets.items():
        areas = _areas(title, members, name_fields, by_code=not choices.name_field)
        unused -= sum(len(area.parts) for area in areas.values())
        texts = polygons.as_texts([polygons.joined(area.parts) for area in areas.values()])
        rows += [
            {
                "boundary_set": boundary_set,
                "country": country,
                "year": year,
                "name": shape,
                "other_names": "|".join(sorted(area.other_names - {shape})) or None,
                "geometry": text,
                "source_file": bundle.path.name if isinstance(bundle, Archive) else name,
                "source_row": area.number,
            }
            for (shape, area), text in zip(areas.items(), texts, strict=True)
        ]
    if not rows:
        raise FertilityError(f"{title} holds no polygon with a name. Import the file of the areas.")
    if unused:
        found.note(f"{title}: passed over {_shapes(unused)} with no name or no polygon.")
    return rows


def _name_fields(title: str, features: Sequence[Feature], asked: str | None) -> list[str]:
    samples = {name: text for each in features[::-1] for name, text in each.fields.items() if text}
    known = {name.lower() for name in samples}
    names = [asked.lower()] if asked else boundary_fields.name_fields(known)
    if names and names[0] in known:
        return names
    cause = f"has no field {asked}" if asked else "does not say which field names the regions"
    listed = ", ".join(f"{name} ({text[:30]})" for name, text in samples.items())
    advice = f"Give --name-field one of {listed}." if listed else "Its shapes need names."
    raise FertilityError(f"{title} {cause}. {advice}")


def _with_countries(
    title: str, features: Sequence[Feature], asked: str | None, found: Boundaries
) -> Iterator[tuple[Feature, Fields, str]]:
    """`asked` picks one of a file's countries, or else is that of the whole file."""
    fields = [{name.lower(): text for name, text in each.fields.items()} for each in features]
    stated = [boundary_fields.stated_country(each) for each in fields]
    known = {text for text in set(stated) if countries.is_code(text)}
    if asked:
        try:
            wanted = countries.code(asked)
        except countries.UnknownCountry as error:
            raise UsageError(str(error)) from None
        # A survey may have been loaded under a code that is no country's.
        if not known or (len(known) == 1 and not countries.get(wanted)):
            stated = [wanted] * len(stated)
        elif wanted not in known:
            raise FertilityError(f"{title} has no shape of {wanted}, only of {_some(known)}.")
        known = {wanted}
    elif not known:
        raise FertilityError(
            f"{title} does not say which country it is of. Name it with --country."
        )
    elif others := [text or "none" for text in stated if text not in known]:
        names = _some(set(others))
        found.note(f"{title}: passed over {_shapes(len(others))} of no known country: {names}.")
    return (each for each in zip(features, fields, stated, strict=True) if each[2] in known)


@dataclass
class _Area:
    number: int
    other_names: set[str] = field(default_factory=set)
    parts: list[polygons.MultiPolygon] = field(default_factory=list)


def _areas(
    title: str, members: Sequence[tuple[Feature, Fields]], name_fields: list[str], by_code: bool
) -> dict[str, _Area]:
    """Features of one name are one area, unless their codes differ: a city and its province."""
    by_name: dict[str, dict[str, _Area]] = defaultdict(dict)
    for feature, fields in members:
        try:
            shape = feature.shape()
        except polygons.BadShape as error:
            raise FertilityError(f"{title}: shape {feature.number} {error}.") from error
        names = [fields[name] for name in name_fields if fields.get(name)]
        if names and not shape.is_empty:
            code = boundary_fields.code(fields) if by_code else ""
            area = by_name[names[0]].setdefault(code, _Area(feature.number))
            area.other_names.update(it.strip() for name in names[1:] for it in name.split("|"))
            area.parts.append(shape)
    return {
        name if len(areas) == 1 else f"{name} ({code or area.number})": area
        for name, areas in by_name.items()
        for code, area in areas.items()
    }


def _shapes(count: int) -> str:
    return "1 shape" if count == 1 else f"{count} shapes"


def _some(names: set[str]) -> str:
    more = f" and {len(names) - _MOST_LISTED} more" if len(names) > _MOST_LISTED else ""
    return ", ".join(sorted(names)[:_MOST_LISTED]) + more
