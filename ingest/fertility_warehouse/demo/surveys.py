"""Simulated surveys as files: one of any size, or the demo's four rounds."""

from pathlib import Path

from fertility_warehouse.demo import dhs, mics
from fertility_warehouse.demo.simulation import simulate

COUNTRY = "XA"
SEED = 1
# Year: women and DHS phase.
DHS_ROUNDS = {2006: (6000, 5), 2011: (7000, 6), 2016: (8000, 7)}
MICS_YEAR, MICS_WOMEN = 2021, 7000
MICS_ID = f"{COUNTRY}{MICS_YEAR}MICS"
SURVEY_IDS = (*(f"{COUNTRY}{year}DHS" for year in DHS_ROUNDS), MICS_ID)


def write_dhs(
    path: Path,
    women: int = 1000,
    *,
    seed: int = SEED,
    year: int = 2016,
    country: str = COUNTRY,
    phase: int = 7,
) -> Path:
    """Write a Stata women's recode, which loads as `<country><year>DHS`.

    Phase 7 has ages from dates in days (b19), and phase 8 a pregnancy history too.
    """
    dhs.write(dhs.recode(simulate(women, year, seed), country, phase), path)
    return path


def write_mics(folder: Path, women: int = 1000, *, seed: int = SEED, year: int = 2021) -> Path:
    """Write MICS6's wm.sav, bh.sav and ch.sav. Like real ones, they name no country."""
    mics.write(mics.tables(simulate(women, year, seed), seed), folder)
    return folder


def write_rounds(folder: Path) -> dict[str, Path]:
    """Write the demo's surveys. Gives the file or folder of each survey id."""
    folder.mkdir(parents=True, exist_ok=True)
    paths = [
        write_dhs(folder / f"{COUNTRY}IR{phase}1FL.DTA", women, year=year, phase=phase)
        for year, (women, phase) in DHS_ROUNDS.items()
    ]
    paths.append(write_mics(folder / MICS_ID, MICS_WOMEN, year=MICS_YEAR))
    return dict(zip(SURVEY_IDS, paths, strict=True))
