"""What a user can say about one survey's files. It is remembered with the survey."""

import json
import re
from dataclasses import asdict, dataclass, field, fields

from fertility_warehouse import countries
from fertility_warehouse.errors import UsageError
from fertility_warehouse.readers.text import check_encoding

CALENDARS = ("gregorian", "ethiopian", "nepali", "afghan", "thai")
# What `strata` may be, other than a variable.
STRATA_RULES = ("region_by_residence", "none")


@dataclass(frozen=True)
class Settings:
    """`rename` maps a standard name to the file's, as in {"v005": "weight"}.

    `overrule` names findings that the user knows to be false alarms.
    """

    rename: dict[str, str] = field(default_factory=dict)
    cluster: str | None = None
    weight: str | None = None
    calendar: str | None = None
    encoding: str | None = None
    keep: tuple[str, ...] = ()
    country: str | None = None
    self_weighting: bool = False
    simple_random: bool = False
    overrule: tuple[str, ...] = ()
    strata: str | None = None

    def __post_init__(self) -> None:
        # Settings that mean the same must compare equal, or an unchanged survey would reload.
        tidy = {
            "rename": {key.strip().lower(): name.strip() for key, name in self.rename.items()},
            "keep": tuple(sorted({name.strip().lower() for name in self.keep})),
            "overrule": tuple(sorted({name.strip().lower() for name in self.overrule})),
            "calendar": self.calendar and self.calendar.lower(),
            "strata": self.strata and self.strata.strip().lower(),
            "country": self.country and _country_code(self.country),
        }
        for name, value in tidy.items():
            object.__setattr__(self, name, value)
        if self.calendar and self.calendar not in CALENDARS:
            raise UsageError(
                f"There is no calendar {self.calendar!r}. Choose from {', '.join(CALENDARS)}."
            )
        if self.weight and self.self_weighting:
            raise UsageError("A sample with --weight is not --self-weighting. Leave one out.")
        if self.cluster and self.simple_random:
            raise UsageError("A sample with --cluster is not --simple-random. Leave one out.")
        check_encoding(self.encoding)

    def to_json(self) -> str:
        given = {name: value for name, value in asdict(self).items() if value}
        return json.dumps(given, sort_keys=True, ensure_ascii=False)

    @classmethod
    def from_json(cls, text: str | None) -> "Settings":
        known = {each.name for each in fields(cls)}
        stored = json.loads(text or "{}")
        return cls(**{name: value for name, value in stored.items() if name in known})

    def over(self, older: "Settings") -> "Settings":
        """These settings, with the older ones where these are silent."""
        return Settings(
            rename={**older.rename, **self.rename},
            cluster=self.cluster or (None if self.simple_random else older.cluster),
            weight=self.weight or (None if self.self_weighting else older.weight),
            calendar=self.calendar or older.calendar,
            encoding=self.encoding or older.encoding,
            keep=(*older.keep, *self.keep),
            country=self.country or older.country,
            self_weighting=self.self_weighting or (older.self_weighting and not self.weight),
            simple_random=self.simple_random or (older.simple_random and not self.cluster),
            overrule=(*older.overrule, *self.overrule),
            strata=self.strata or older.strata,
        )


def _country_code(text: str) -> str:
    """Two letters are kept as the programme's own code. Anything else becomes ISO's three."""
    try:
        return text.upper() if re.fullmatch("[A-Za-z]{2}", text) else countries.find(text).iso3
    except countries.UnknownCountry as error:
        raise UsageError(str(error)) from None
