"""The load: find, read, check, store, build, check, swap.

Each step takes what the last one gave, and sets aside the surveys that fail.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace as with_fields
from pathlib import Path

import duckdb

from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.findings import Finding, listed
from fertility_warehouse.loading import raw
from fertility_warehouse.loading.outcomes import Ledger, LoadError, LoadResult
from fertility_warehouse.loading.reading import Reading, read_all
from fertility_warehouse.loading.register import Job, Register, require_valid_id
from fertility_warehouse.programmes.discovery import discover
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.sources import Source, content_hash
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse import checks
from fertility_warehouse.warehouse.change import Change, change
from fertility_warehouse.warehouse.database import literals
from fertility_warehouse.warehouse.running import batch_women
from fertility_warehouse.warehouse.swap import is_disk_full


def load_files(
    warehouse: Path,
    paths: Sequence[Path],
    survey: str | None = None,
    births: Path | None = None,
    replace: bool = False,
    settings: Settings | None = None,
    reporter: Reporter | None = None,
) -> list[LoadResult]:
    """Load what can be loaded of `paths`, then raise LoadError if any survey failed."""
    if survey is not None:
        require_valid_id(survey)
    # Absolute, since a worker may have been started in another folder.
    sources = discover([path.absolute() for path in paths], births and births.absolute())
    if not sources:
        raise UsageError("No survey file was given. Name a file, a zip or a folder.")
    if survey and len(sources) > 1:
        raise UsageError(
            f"--survey names one survey, and {len(sources)} were found. Load them one at a time, "
            "or leave it out."
        )
    with change(warehouse, reporter or Reporter()) as begun:
        results = load_into(
            begun, sources, {sources[0]: survey} if survey else {}, replace, settings
        )
        if any(result.changed for result in results):
            begun.publish()
    if any(result.error for result in results):
        raise LoadError(results)
    return results


def load_into(
    change: Change,
    sources: Sequence[Source],
    survey_ids: Mapping[Source, str] | None = None,
    replace: bool = False,
    settings: Settings | None = None,
) -> list[LoadResult]:
    """Load, build and check `sources` in a working copy, which the caller publishes.

    A survey that fails is left out, or left as it was, and its result says why.
    """
    settings = settings or Settings()
    register, ledger = Register(change.draft.target, replace), Ledger(sources)
    with change.reporter.task("Loading surveys") as advance:
        jobs = list(_find(ledger, register, survey_ids or {}, settings))
        surveys = _admit(ledger, register, _read(ledger, register, change, jobs))
        for batch in _batches(surveys):
            built = _store_and_build(ledger, register, change, batch)
            _check_results(ledger, register, change, built)
            for reading in batch:
                reading.discard()
            advance(*ledger.progress())
    results = ledger.results()
    if any(result.changed for result in results):
        _require_known(settings.overrule, register, results)
        if change.purge and any(result.error for result in results):
            change.build(["surveys"])  # A survey that was taken back may have left results.
    return results


def _find(
    ledger: Ledger, register: Register, survey_ids: Mapping[Source, str], settings: Settings
) -> Iterator[Job]:
    """The sources that must be read: those that are neither loaded nor a copy of another."""
    originals: dict[tuple[str, str | None], Source] = {}
    for source in ledger.sources:
        survey_id = survey_ids.get(source)
        try:
            job = Job(source, content_hash(source), settings, survey_id)
            original = originals.setdefault((job.source_hash, survey_id), source)
            if original != source:
                ledger.copies[source] = original
            elif done := register.done(job):
                for known in done:
                    register.claim(known.survey_id, job)
                    ledger.enter(source, known.survey_id, "unchanged")
            else:
                yield register.recall(job)
        except (FertilityError, OSError) as error:
            ledger.fail(source, survey_id, error)


def _read(
    ledger: Ledger, register: Register, change: Change, jobs: Sequence[Job]
) -> Iterator[Reading]:
    """Each survey that the sources hold, with its microdata checked."""
    if jobs:
        change.workers.hire(len(jobs))
    for job, outcome in read_all(change, jobs, register.replaceable_settings()):
        if isinstance(outcome, Exception):
            ledger.fail(job.source, job.survey_id, outcome)
        else:
            yield from outcome


def _admit(ledger: Ledger, register: Register, readings: Iterable[Reading]) -> Iterator[Reading]:
    """The surveys that passed, and whose ids are theirs to take."""
    for reading in readings:
        job, known = reading.job, register.find(reading.survey_id)
        survey_id = known.survey_id if known else reading.survey_id
        try:
            register.require_free(survey_id, job)
            _require_passed(reading, reading.findings)
        except FertilityError as error:
            ledger.fail(job.source, survey_id, error, reading.findings)
            reading.discard()
            continue
        register.claim(survey_id, job)
        if known and known.is_result_of(job):  # Its file was read for another of its surveys.
            ledger.enter(job.source, survey_id, "unchanged")
            reading.discard()
        else:
            yield with_fields(reading, survey_id=survey_id)


def _batches(readings: Iterable[Reading]) -> Iterator[list[Reading]]:
    """As many surveys as one run of the models builds."""
    batch: list[Reading] = []
    for reading in readings:
        if batch and sum(each.extract.rows_read for each in (*batch, reading)) > batch_women():
            yield batch
            batch = []
        batch.append(reading)
    if batch:
        yield batch


def _store_and_build(
    ledger: Ledger, register: Register, change: Change, batch: list[Reading]
) -> list[Reading]:
    """The surveys that were built. A batch that fails is halved until the one to blame is alone."""
    ids = [reading.survey_id for reading in batch]
    change.connect().close()  # A warehouse that cannot be used is no survey's fault.
    try:
        raw.delete(change, [name for name in ids if register.find(name)])
        raw.insert(change, batch)
        change.build(["surveys"])
    except (FertilityError, duckdb.DataError) as error:
        if is_disk_full(error):
            raise
        raw.restore(change, ids)
        if len(batch) == 1:
            ledger.fail(batch[0].job.source, ids[0], error)
            return []
    else:
        return batch
    halves = batch[: len(batch) // 2], batch[len(batch) // 2 :]
    return [each for half in halves for each in _store_and_build(ledger, register, change, half)]


def _check_results(
    ledger: Ledger, register: Register, change: Change, built: Sequence[Reading]
) -> None:
    """Enter each survey as loaded, or take it back."""
    if built:
        change.check()
    passed = []
    for reading in built:
        source, survey_id = reading.job.source, reading.survey_id
        with change.connect() as connection:
            findings = checks.stored(connection, f"survey_id in {literals(survey_id)}")
        try:
            _require_passed(reading, findings)
        except FertilityError as error:
            ledger.fail(source, survey_id, error, findings)
            raw.restore(change, [survey_id])
        else:
            is_new = register.find(survey_id) is None
            ledger.enter(source, survey_id, "loaded" if is_new else "replaced", findings)
            passed.append(survey_id)
    if passed:
        _tell_headlines(change, passed)


def _tell_headlines(change: Change, survey_ids: Sequence[str]) -> None:
    with change.connect() as connection:
        rows = connection.execute(
            "select survey_id, case when reliability = 'ok' then tfr_observed end, last_age "
            "from proximate_determinants where dimension = 'total' and variant = 'standard' "
            f"and survey_id in {literals(*survey_ids)} order by survey_id"
        ).fetchall()
    for survey_id, tfr, last_age in rows:
        ages = "" if last_age == 49 else f" to age {last_age}"
        figure = "" if tfr is None else f", with a TFR of {tfr:.2f}{ages}"
        change.reporter.say(f"{survey_id} has passed its checks{figure}.")


def _require_passed(reading: Reading, findings: Iterable[Finding]) -> None:
    if not (failed := [each for each in findings if each.stops]):
        return
    name = reading.job.source.path.name
    if reading.extract.parts > 1:
        name = f"{reading.survey_id} in {name}"
    advice = (
        "Correct the file, or see `fertility load --help` for settings that say how to read it."
    )
    if all(each.can_overrule for each in failed):
        options = " ".join(f"--overrule {each.check_name}" for each in failed)
        advice += f" If you know that it is sound, add {options}."
    raise FertilityError(
        f"{name} fails these checks, and was not loaded:{listed(failed)}\n{advice}"
    )


def _require_known(names: Iterable[str], register: Register, results: Sequence[LoadResult]) -> None:
    """A misspelt name would overrule nothing, and be remembered."""
    if any(result.error for result in results):
        return  # It may be a finding of a survey that was never built.
    findings = [each for result in results for each in result.findings]
    known = {each.check_name for each in findings}
    for result in results:
        if loaded := register.find(result.survey_id or ""):
            known.update(loaded.settings.overrule)
    if unknown := sorted(set(names) - known):
        possible = {it.check_name for it in findings if it.result != "passed" and it.can_overrule}
        raise UsageError(
            f"There is no finding {' or '.join(unknown)} to overrule, so nothing was loaded. "
            + (f"Choose from {', '.join(sorted(possible))}." if possible else "Leave it out.")
        )
