"""Splits a file that pools several surveys, where it says which rows are whose."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from fertility_warehouse.findings import Finding
from fertility_warehouse.programmes.identity import Identifier, Identity, Sample, year_of
from fertility_warehouse.programmes.reading import Reading
from fertility_warehouse.programmes.rows import Roster

CHECK = "one_survey"
# Fieldwork can pause, as it did for most of 2020, but two rounds are further apart than this.
_GAP_MONTHS = 18
_SHARE_EACH_SIDE = 0.05
_MOST_LISTED = 4
_SAVE_APART = "Save each survey to a file of its own, and load those."


@dataclass(frozen=True)
class Part:
    """One survey: its rows' positions in the file, and how many surveys the file holds."""

    identity: Identity
    rows: np.ndarray
    of: int = 1


class _Unclear(Exception):
    """The file shows several surveys. Its arguments are the evidence and the next step."""


def split(reading: Reading, roster: Roster, survey_id: str | None) -> list[Part]:
    """Each survey in the file or, given `survey_id`, that one."""
    title, settings = reading.women.file.title, reading.settings
    identifier = Identifier(title, reading.connector.id_suffix, reading.files.file_names, settings)

    def identify(sample: Sample, rows: np.ndarray, named: str | None) -> Identity:
        months = np.sort(roster.interview[rows])
        months = months[~np.isnan(months)]
        return identifier.identify(sample, int(months[(len(months) - 1) // 2]), named)

    samples = _samples(reading, roster)
    try:
        rounds = [(it, own) for it, rows in samples.items() for own in _rounds(roster, rows)]
        if len(rounds) == 1:
            return [Part(identify(*rounds[0], survey_id), rounds[0][1])]
        evidence = _evidence([sample for sample, _ in rounds])
        if CHECK in settings.overrule or not all(it.country or it.survey_id for it, _ in rounds):
            raise _Unclear(evidence, _SAVE_APART)
        parts = [Part(identify(sample, rows, None), rows, len(rounds)) for sample, rows in rounds]
        return _chosen(parts, survey_id, evidence)
    except _Unclear as unclear:
        evidence, advice = unclear.args
        rows = np.arange(roster.count)
        identity = identify(next(iter(samples)), rows, survey_id)
        finding = Finding.of(CHECK, "error", f"{title} pools several surveys ({evidence}).", advice)
        return [Part(replace(identity, findings=(*identity.findings, finding)), rows)]


def _samples(reading: Reading, roster: Roster) -> dict[Sample, np.ndarray]:
    """Rows without a mark belong to the only sample, if there is but one."""
    samples = reading.marks.samples(roster.count)
    dated = {it: rows for it, rows in samples.items() if not np.isnan(roster.interview[rows]).all()}
    marked = [sample for sample in dated if sample.mark]
    if len(marked) > 1:
        return dated
    return {marked[0] if marked else reading.sample: np.arange(roster.count)}


def _rounds(roster: Roster, rows: np.ndarray) -> Iterator[np.ndarray]:
    """Rounds number their clusters afresh, where fieldwork that pauses goes on to new ones."""
    interview = roster.interview[rows]
    months, counts = np.unique(interview[~np.isnan(interview)], return_counts=True)
    share_by = np.cumsum(counts) / counts.sum()
    for (before, after), share in zip(pairwise(months), share_by, strict=False):
        if after - before > _GAP_MONTHS and _SHARE_EACH_SIDE <= share <= 1 - _SHARE_EACH_SIDE:
            earlier, later = rows[~(interview > before)], rows[interview > before]
            one, other = roster.clusters(earlier), roster.clusters(later)
            if len(one & other) <= min(len(one), len(other)) / 2:
                gap = (
                    f"its interviews stop in {year_of(before)} and start again in {year_of(after)}"
                )
                raise _Unclear(gap, _SAVE_APART)
            yield earlier
            yield from _rounds(roster, later)
            return
    yield rows


def _evidence(samples: list[Sample]) -> str:
    marks = list(dict.fromkeys(sample.mark or "rows with no such mark" for sample in samples))
    if len(marks) == 1:
        return "the same clusters were visited years apart"
    others = len(marks) - _MOST_LISTED
    return "; ".join(marks[:_MOST_LISTED]) + (f"; and {others} more" if others > 0 else "")


def _chosen(parts: list[Part], survey_id: str | None, evidence: str) -> list[Part]:
    ids = [part.identity.survey_id.upper() for part in parts]
    if len(set(ids)) < len(ids):
        raise _Unclear(evidence, _SAVE_APART)
    if survey_id is None:
        return parts
    if survey_id.upper() in ids:
        return [parts[ids.index(survey_id.upper())]]
    listed = ", ".join(part.identity.survey_id for part in parts[:_MOST_LISTED])
    raise _Unclear(evidence, f"Leave out --survey to load each under its own id: {listed}.")
