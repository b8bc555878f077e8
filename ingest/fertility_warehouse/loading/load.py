"""The load: read and check each survey, build them batch by batch, and check their results."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace as with_fields
from pathlib import Path

import duckdb

from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.findings import overruled
from fertility_warehouse.loading import raw
from fertility_warehouse.loading.identity import Job, Known, Register, require_valid_id
from fertility_warehouse.loading.outcomes import LoadError, LoadResult
from fertility_warehouse.loading.reading import Reading, check_microdata, read_all
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.sources import Source, discover
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse import checks
from fertility_warehouse.warehouse.change import Change, change
from fertility_warehouse.warehouse.dbt_runner import batch_women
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

    A survey that fails is left out, or left as it was, and its result says why. If a lone source
    fails, LoadError is raised and the change must be abandoned.
    """
    sources = list(dict.fromkeys(sources))
    load = _Load(change, replace, len(sources))
    with change.reporter.task("Loading surveys") as advance:
        jobs = load.plan(sources, survey_ids or {}, settings or Settings())

        def readings() -> Iterator[Reading]:
            for done, (job, outcome) in enumerate(read_all(change, jobs, not load.alone), 1):
                if reading := load.accept(job, outcome):
                    yield reading
                advance(done, len(sources))

        for batch in _batches(readings()):
            load.admit(batch)
            for reading in batch:
                reading.discard()
    return [load.result(source) for source in sources]


def _batches(readings: Iterable[Reading]) -> Iterator[list[Reading]]:
    """As many surveys as one run of dbt builds."""
    batch: list[Reading] = []
    for reading in readings:
        if batch and sum(each.extract.rows_read for each in (*batch, reading)) > batch_women():
            yield batch
            batch = []
        batch.append(reading)
    if batch:
        yield batch


class _Load:
    def __init__(self, change: Change, replace: bool, sources: int) -> None:
        self.change = change
        self.register = Register(change.draft.target, replace)
        self.sources = sources
        # A lone survey is built while its microdata are checked: if they fail, nothing is kept.
        self.alone = sources == 1
        self.results: dict[Source, LoadResult] = {}
        self._originals: dict[Source, Source] = {}

    def result(self, source: Source) -> LoadResult:
        """A second copy of a file shares the fate of the first."""
        if source not in self._originals:
            return self.results[source]
        first = self.results[self._originals[source]]
        if first.error:
            error = f"{source.path.name} has the same content as {first.path.name}, which failed."
            return LoadResult(source.path, first.survey_id, "failed", error=error)
        return LoadResult(source.path, first.survey_id, "unchanged")

    def plan(
        self, sources: Sequence[Source], survey_ids: Mapping[Source, str], settings: Settings
    ) -> Iterator[Job]:
        for source in sources:
            try:
                planned = self.register.plan(source, settings, survey_ids.get(source))
            except (FertilityError, OSError) as error:
                self._fail(source, survey_ids.get(source), error)
                continue
            if isinstance(planned, Known):
                self.results[source] = LoadResult(source.path, planned.survey_id, "unchanged")
                continue
            if not self.change.workers.count:
                self.change.workers.hire(self.sources)
            yield planned

    def accept(self, job: Job, reading: Reading | Exception) -> Reading | None:
        """The survey under its id, unless it is refused or was read already."""
        if isinstance(reading, Exception):
            self._fail(job.source, job.survey_id, reading)
            return None
        try:
            reading.job = self.register.identify(job, reading.survey_id)
            if reading.job.settings != job.settings:
                # Only now is it known to be a survey that has remembered settings.
                reading.discard()
                return self.accept(*next(read_all(self.change, [reading.job], not self.alone)))
            _require_passed(reading)
            first = self.register.claim(reading.job, reading.survey_id)
            if first == job.source:
                return reading
            self._originals[job.source] = first
        except LoadError:
            raise
        except FertilityError as error:
            self._fail(job.source, reading.survey_id, error)
        reading.discard()
        return None

    def admit(self, batch: Sequence[Reading]) -> None:
        """Build and check `batch`, and take back each survey that fails."""
        if error := self._build(batch):
            if self.alone:
                self._fail(batch[0].job.source, batch[0].survey_id, error)
            self._withdraw(batch)
            if len(batch) == 1:
                self._fail(batch[0].job.source, batch[0].survey_id, error)
            else:
                self.admit(batch[: len(batch) // 2])
                self.admit(batch[len(batch) // 2 :])
            return
        self.change.check()
        with self.change.connect() as connection:
            for each in batch:
                found = [with_fields(it, survey_id=each.survey_id) for it in each.checks or []]
                checks.store(connection, found, "false")
                each.checks = checks.stored(connection, f"survey_id = '{each.survey_id}'")
        failed = []
        for reading in batch:
            source, survey_id = reading.job.source, reading.survey_id
            try:
                _require_passed(reading)
            except FertilityError as error:
                self._fail(source, survey_id, error)
                failed.append(reading)
                continue
            warnings = tuple(reading.checks or ())
            replaced = self.register.find(survey_id)
            self.results[source] = LoadResult(
                source.path, survey_id, "replaced" if replaced else "loaded", warnings
            )
        if failed:
            self._withdraw(failed)

    def _build(self, batch: Sequence[Reading]) -> Exception | None:
        """Store and build `batch`. Give the reason if its microdata do not allow that."""
        unchecked = [
            (reading, self.change.workers.submit(check_microdata, reading.extract))
            for reading in batch
            if reading.checks is None
        ]
        self.change.connect().close()
        failure = None
        try:
            ids = [reading.survey_id for reading in batch]
            raw.delete(self.change, [name for name in ids if self.register.find(name)])
            raw.insert(self.change, batch)
            self.change.build(["surveys"])
        except (FertilityError, duckdb.DataError) as error:
            if is_disk_full(error):
                raise
            failure = error
        for reading, task in unchecked:
            try:
                reading.checks = task.result()
                _require_passed(reading)
            except FertilityError as error:
                return error  # It says more than dbt's failure on the same rows.
        return failure

    def _withdraw(self, readings: Sequence[Reading]) -> None:
        raw.restore(self.change, [reading.survey_id for reading in readings])
        self.change.build(["surveys"])
        self.change.check()

    def _fail(self, source: Source, survey_id: str | None, error: Exception) -> None:
        message = str(error)
        if not isinstance(error, FertilityError):
            message = f"It could not be read ({type(error).__name__}: {error})."
        if source.path.name not in message:
            message = f"{source.path.name}: {message}"
        if self.alone and isinstance(error, UsageError):
            raise error
        self.results[source] = LoadResult(source.path, survey_id, "failed", error=message)
        if self.alone:
            raise LoadError([self.results[source]]) from error


def _require_passed(reading: Reading) -> None:
    if lines := checks.failures(overruled(reading.checks or [], reading.job.settings.overrule)):
        raise FertilityError(
            f"{reading.job.source.path.name} fails these checks, and was not loaded:{lines}\n"
            "Correct the file, or see `fertility load --help` for settings that say how to read it."
        )
