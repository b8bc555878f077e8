"""The steps read and check, which the workers take ahead of the main process."""

import shutil
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import BrokenExecutor, Future
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp
from typing import TYPE_CHECKING

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.findings import Finding
from fertility_warehouse.garbage import collecting_rarely
from fertility_warehouse.loading.register import Job
from fertility_warehouse.programmes.extracted import Extract
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.warehouse.change import Change
from fertility_warehouse.warehouse.swap import is_disk_full
from fertility_warehouse.warehouse.workers import FEW_SURVEYS, start_expectations

if TYPE_CHECKING:
    import pandas as pd

# Enough to keep the workers busy during a run of the models. Each is a few compact Parquet files.
READ_AHEAD = 48


@dataclass(frozen=True)
class Reading:
    """A survey as Parquet files in `folder`, with what the checks of its microdata found."""

    survey_id: str
    job: Job
    extract: Extract
    folder: Path
    findings: list[Finding]

    def discard(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)


def read_all(
    change: Change, jobs: Sequence[Job], remembered: Mapping[str, Settings]
) -> Iterator[tuple[Job, list[Reading] | Exception]]:
    """Each job in order, with its surveys or with why it has none."""
    workers = change.workers
    check_here = len(jobs) <= FEW_SURVEYS

    def submit(job: Job) -> Future[list[Reading]]:
        return workers.submit(_read, job, change.draft.folder, remembered, not check_here)

    waiting = iter(jobs)
    queue: deque[tuple[Job, Future[list[Reading]]]] = deque()
    while True:
        room = (READ_AHEAD if workers.count else 1) - len(queue)
        queue.extend((job, submit(job)) for job in islice(waiting, room))
        if not queue:
            return
        start_expectations()  # While the workers read.
        job, task = queue.popleft()
        if isinstance(task.exception(), BrokenExecutor):
            # A dead worker takes every unfinished task with it. Run alone, this one is to blame.
            task = submit(job)
            task.exception()
            queue = deque((other, old if _ended(old) else submit(other)) for other, old in queue)
        yield job, _outcome(job, task, check_here)


def _ended(task: Future[list[Reading]]) -> bool:
    return task.done() and not isinstance(task.exception(), BrokenExecutor)


def _outcome(job: Job, task: Future[list[Reading]], check: bool) -> list[Reading] | Exception:
    try:
        return list(map(_checked, task.result())) if check else task.result()
    except BrokenExecutor:
        return FertilityError(
            f"The process that read {job.source.path.name} died. The file may be damaged, or "
            "memory short. Download or export it again."
        )
    except Exception as error:
        if is_disk_full(error):
            raise
        return error


def _read(job: Job, root: Path, remembered: Mapping[str, Settings], check: bool) -> list[Reading]:
    with collecting_rarely():
        from fertility_warehouse.programmes.extract import extract_surveys

    # Only the tables wait their turn: an unpacked file can be gigabytes.
    with TemporaryDirectory(dir=root) as first, TemporaryDirectory(dir=root) as second:
        extracts = extract_surveys(job.source, job.settings, job.survey_id, Path(first))
        # Only now may a corrected file be known for a survey that has settings of its own.
        settings = job.settings
        for each in extracts:
            settings = settings.over(remembered.get(each.survey_id.upper(), Settings()))
        if settings != job.settings:
            job = replace(job, settings=settings)
            extracts = extract_surveys(job.source, settings, job.survey_id, Path(second))
        readings = [_kept(job, each, Path(mkdtemp(dir=root))) for each in extracts]
    return list(map(_checked, readings)) if check else readings


def _kept(job: Job, extract: Extract, folder: Path) -> Reading:
    tables = {name: path.replace(folder / name) for name, path in extract.tables.items()}
    return Reading(extract.survey_id, job, replace(extract, tables=tables), folder, [])


def _checked(reading: Reading) -> Reading:
    found = _check_microdata(reading.extract)
    return replace(reading, findings=[it.given(reading.job.settings.overrule) for it in found])


def _check_microdata(extract: Extract) -> list[Finding]:
    """The findings from reading a survey, and the outcome of each rule for its microdata."""
    start_expectations()
    import pandas as pd
    from pyarrow import parquet

    from fertility_warehouse.expectations.microdata import check_survey

    def read(table: str, columns: Sequence[str]) -> "pd.DataFrame":
        if table not in extract.tables:
            return pd.DataFrame(columns=list(columns), dtype=float)
        with parquet.ParquetFile(extract.tables[table]) as file:
            present = [name for name in columns if name in file.schema_arrow.names]
            frame = file.read(present).to_pandas(ignore_metadata=True)
            return frame.reindex(index=range(file.metadata.num_rows), columns=list(columns))

    return [*extract.notices, *check_survey(extract.programme, read)]
