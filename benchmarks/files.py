"""The files that the benchmark loads. Each is made once and kept in the work folder."""

import csv
import hashlib
import math
import zipfile
from collections.abc import Callable, Iterator
from functools import cached_property, partial
from pathlib import Path
from string import ascii_uppercase

import numpy as np

from benchmarks.stata import StataFile
from fertility_warehouse import countries, demo
from fertility_warehouse.demo.surveys import write_dhs

MODEL_WOMEN, MODEL_COLUMNS = 8348, 4275
ROUND_YEARS = (2001, 2006, 2011, 2016, 2021)
# None of these is a country with a calendar of its own.
_WIDE_COUNTRIES = [first + second for first in "BCDG" for second in ascii_uppercase]
_NARROW_COUNTRIES = [first + second for first in "HIJKL" for second in ascii_uppercase]
_BYTES_PER_WOMAN = math.ceil(4 * 2**30 / 725_000)
_WOMEN_PER_CLUSTER = 725_000 / 30_000
_CHUNK = 10_000


class Files:
    def __init__(self, work: Path, data: Path | None) -> None:
        self.model = data and data / "dhs_model" / "ZZIR62DT.ZIP"
        # Files made by other code, or from another survey, are not reused.
        code = [*Path(demo.__file__).parent.glob("*.py"), Path(__file__)]
        digest = hashlib.sha256(b"".join(path.read_bytes() for path in sorted(code))).hexdigest()
        self.folder = work / f"{'model' if data else 'simulated'}-{digest[:8]}"
        self.folder.mkdir(parents=True, exist_ok=True)

    @cached_property
    def _wide(self) -> StataFile:
        if self.model:
            with zipfile.ZipFile(self.model) as archive:
                name = next(name for name in archive.namelist() if name.upper().endswith(".DTA"))
                return StataFile.parse(archive.read(name))
        survey = self._simulated(MODEL_WOMEN, 2016)
        return survey.widened(MODEL_COLUMNS - len(survey.names))

    def wide(self, count: int) -> list[Path]:
        """Copies of a survey as wide as a real one, each in a country of its own."""
        return [
            self._once(f"wide-{country}.dta", partial(_copy, lambda: self._wide, country))
            for country in _WIDE_COUNTRIES[:count]
        ]

    def narrow(self, count: int, women: int) -> dict[str, Path]:
        """By id, five simulated rounds for each country, with only the variables that are read."""
        rounds = [(country, year) for country in _NARROW_COUNTRIES for year in ROUND_YEARS]
        return {
            f"{country}{year}DHS": self._once(
                f"narrow-{women}-{country}{year}.dta",
                partial(_copy, partial(self._simulated, women, year), country),
            )
            for country, year in rounds[:count]
        }

    def large(self, women: int) -> Path:
        """The wide survey's records over and over, with new ids. 725,000 of them pass 4 GiB."""

        def write(path: Path) -> None:
            survey = self._wide.widened(max(0, _BYTES_PER_WOMAN - self._wide.rows.shape[1]))
            survey.write(path, women, _repeated(survey, women))

        return self._once(f"large-{women}.dta", write)

    def _simulated(self, women: int, year: int) -> StataFile:
        path = self._once(
            f"simulated-{women}-{year}.dta", partial(write_dhs, women=women, year=year)
        )
        return StataFile.parse(path.read_bytes())

    def _once(self, name: str, write: Callable[[Path], object]) -> Path:
        path = self.folder / name
        if not path.exists():
            write(path.with_suffix(".partial"))
            path.with_suffix(".partial").replace(path)
        return path


def _copy(original: Callable[[], StataFile], country: str, path: Path) -> None:
    survey = original()
    records = survey.records()
    records["v000"] = country.encode() + records["v000"][0][2:]
    survey.write(path, len(records), [records])


def _repeated(survey: StataFile, women: int) -> Iterator[np.ndarray]:
    clusters = _smaller_clusters(survey.records())
    for start in range(0, women, _CHUNK):
        row = np.arange(start, min(start + _CHUNK, women))
        copy, original = np.divmod(row, len(survey.rows))
        records = survey.records(original)
        records["caseid"] = row.astype("S15")
        records["v001"] = records["v021"] = copy * clusters.max() + clusters[original]
        yield records


def _smaller_clusters(records: np.ndarray) -> np.ndarray:
    """Each woman's cluster, from 1, after some are halved. Households stay whole."""
    own, cluster = np.unique(records["v001"], return_inverse=True)
    is_halved = cluster < len(records) / _WOMEN_PER_CLUSTER - len(own)
    return np.unique(2 * cluster + is_halved * (records["v002"] % 2), return_inverse=True)[1] + 1


def write_projections(folder: Path, runs: int) -> Path:
    """Inputs for single-year runs of 50 years, each with its own fertility and mortality."""
    tables: dict[str, list[dict[str, object]]] = {}
    for run in range(runs):
        for table, rows in _projection(run / runs).items():
            tables.setdefault(table, []).extend({"run_id": f"run_{run}", **row} for row in rows)
    folder.mkdir(parents=True, exist_ok=True)
    for table, rows in tables.items():
        with (folder / f"{table}.csv").open("w", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)
    return folder


def write_countries(folder: Path, runs: int) -> Path:
    """A run to 2100 for each of the first countries, but the Holy See, which has no rates."""
    codes = [country.iso3 for country in countries.listed() if country.iso3 != "VAT"][:runs]
    lines = ["run_id,country,base_year,end_year", *(f"{each},{each},2025,2100" for each in codes)]
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "projection_runs.csv").write_text("\n".join(lines))
    return folder


def _projection(shift: float) -> dict[str, list[dict[str, object]]]:
    return {
        "projection_runs": [{"base_year": 2020, "end_year": 2070, "step_years": 1}],
        "base_population": [
            {"sex": sex, "age_start": age, "population": round(2e5 * math.exp(-0.04 * age))}
            for sex in ("female", "male")
            for age in range(101)
        ],
        "projection_assumptions": [
            {
                "year": year,
                "tfr": tfr + shift,
                "males_per_female_birth": 1.04,
                "net_migrants_per_year": -2000,
                "e0_female": e0 + 4 * shift,
                "e0_male": e0 + 4 * shift - 3,
            }
            for year, tfr, e0 in ((2020, 4.5, 62), (2069, 2.0, 74))
        ],
        "fertility_pattern": [
            {"year": 2020, "age_start": 15 + 5 * band, "percent": percent}
            for band, percent in enumerate((11, 25, 24, 20, 12, 6, 2))
        ],
    }
