"""Where the publishers of boundaries keep a shape's name, its country and its survey."""

import re
from collections.abc import Collection, Mapping

from fertility_warehouse import countries

# A shape's fields, by their names in lower case.
Fields = Mapping[str, str]

# The field of the name, then those of other spellings. {n} is the administrative level.
_NAMES = (
    ("dhsregen", "regname", "dhsregfr", "dhsregsp"),  # DHS
    ("name_{n}", "varname_{n}", "nl_name_{n}"),  # GADM
    ("shapename",),  # geoBoundaries
    ("adm{n}_en", "adm{n}_name", "adm{n}_fr", "adm{n}_es", "adm{n}_pt"),  # OCHA
    ("name", "name_en", "name_fr", "name_es", "name_pt"),  # Natural Earth
    ("region",),
    ("nom",),
    ("nombre",),
)
_CODES = ("reg_id", "gid_{n}", "shapeid", "adm{n}_pcode", "iso_3166_2", "adm1_code")
_COUNTRIES = (
    *("iso", "iso3", "gid_0", "shapegroup", "adm0_a3", "iso_a3", "iso_a2", "adm0_pcode"),
    *("country", "cntrynamee", "name_0", "adm0_en", "adm0_name", "admin"),
)
# Where Natural Earth's code is not ISO's.
_OTHER_CODES = {"SDS": "SSD", "PSX": "PSE", "SAH": "ESH", "KOS": "XK"}


def level(known: Collection[str]) -> int:
    """That of a layer which names the areas above its own too; 1 if it does not say."""
    found = (re.fullmatch(r"name_(\d)|adm(\d)_(?:en|name|fr|es|pt)", name) for name in known)
    return max((int(each[1] or each[2]) for each in found if each), default=1)


def name_fields(known: Collection[str]) -> list[str]:
    for names in _NAMES:
        if found := [it for name in names if (it := name.format(n=level(known))) in known]:
            return found
    return []


def code(fields: Fields) -> str:
    """What tells two areas of one name apart."""
    return next(filter(None, (fields.get(name.format(n=level(fields))) for name in _CODES)), "")


def stated_country(fields: Fields) -> str:
    """ISO's three letters, or else the text that names no known country."""
    dhs_code = fields.get("dhscc", "")
    texts = [
        _OTHER_CODES.get(text, text)
        for name in _COUNTRIES
        if (text := fields.get(name))
        # Outside DHS's files, two letters in ISO may be those of a province.
        if name != "iso" or dhs_code or len(text) == 3
    ]
    found = [countries.get(text) for text in texts if not text.isdigit()]
    known = next(filter(None, found), None) or countries.of_dhs_code(dhs_code)
    return known.iso3 if known else dhs_code or next(iter(texts), "")


def survey(fields: Fields) -> tuple[int, str] | None:
    """The year of the survey that DHS drew the shape for, and a name for its set."""
    year = fields.get("svyyear", "")
    if not re.fullmatch("(19|20)[0-9]{2}", year):
        return None
    return int(year), f"{year} {fields.get('svytype') or 'DHS'}"
