"""Reading files and checking their microdata, which the workers do ahead of the main process."""

import shutil
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from tempfile import mkdtemp
from typing import TYPE_CHECKING

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.findings import Finding
from fertility_warehouse.garbage import collecting_rarely
from fertility_warehouse.loading.identity import Job
from fertility_warehouse.programmes.extracted import Extract
from fertility_warehouse.warehouse.change import Change
from fertility_warehouse.warehouse.swap import is_disk_full
from fertility_warehouse.warehouse.workers import start_expectations

if TYPE_CHECKING:
    import pandas as pd

# Enough to keep the workers busy during a run of dbt. Each is a few compact Parquet files.
READ_AHEAD = 48


@dataclass
class Reading:
    """A survey as Parquet files in `folder`. `checks` is None until its microdata are checked."""

    job: Job
    extract: Extract
    folder: Path
    checks: list[Finding] | None = None

    @property
    def survey_id(self) -> str:
        return self.job.survey_id or self.extract.survey_id

    def discard(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)


def read_all(
    change: Change, jobs: Iterable[Job], checked: bool
) -> Iterator[tuple[Job, Reading | Exception]]:
    """Each job in order, with its survey or with why it has none."""
    workers = change.workers

    def submit(job: Job) -> Future[Reading]:
        return workers.submit(_read, job, change.draft.folder, checked)

    waiting = iter(jobs)
    queue: deque[tuple[Job, Future[Reading]]] = deque()
    while True:
        room = (READ_AHEAD if workers.count else 1) - len(queue)
        queue.extend((job, submit(job)) for job in islice(waiting, room))
        if not queue:
            return
        if workers.count:
            if not checked:
                workers.warm_up()
            _ = change.dbt  # Imported while the workers read.
        job, task = queue.popleft()
        if isinstance(task.exception(), BrokenExecutor):
            # A dead worker takes every unfinished task with it. Run alone, this one is to blame.
            task = submit(job)
            task.exception()
            queue = deque((other, old if _ended(old) else submit(other)) for other, old in queue)
        yield job, _outcome(job, task)


def _ended(task: Future[Reading]) -> bool:
    return task.done() and not isinstance(task.exception(), BrokenExecutor)


def _outcome(job: Job, task: Future[Reading]) -> Reading | Exception:
    try:
        return task.result()
    except BrokenExecutor:
        return FertilityError(
            f"The process that read {job.source.path.name} died. The file may be damaged, or "
            "memory short. Download or export it again."
        )
    except Exception as error:
        if is_disk_full(error):
            raise
        return error


def _read(job: Job, root: Path, checked: bool) -> Reading:
    with collecting_rarely():
        from fertility_warehouse.programmes.extract import extract

    reading_folder, unpacked = (Path(mkdtemp(dir=root)) for _ in range(2))
    try:
        found = extract(job.source, job.settings, job.survey_id, unpacked)
        # Only the tables wait their turn: an unpacked file can be gigabytes.
        tables = {name: path.replace(reading_folder / name) for name, path in found.tables.items()}
    finally:
        shutil.rmtree(unpacked, ignore_errors=True)
    reading = Reading(job, replace(found, tables=tables), reading_folder)
    if checked:
        reading.checks = check_microdata(reading.extract)
    return reading


def check_microdata(extract: Extract) -> list[Finding]:
    """The warnings from reading a survey, and the outcome of each rule for its microdata."""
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

    results = [*extract.notices, *check_survey(extract.programme, read)]
    return [replace(result, rows=()) for result in results]
