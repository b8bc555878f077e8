"""Build aside, then swap: a change is made on a copy, which one rename puts in place."""

import errno
import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.warehouse import database

_DISK_FULL = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


@dataclass
class Draft:
    """The right to change one warehouse, and a private folder beside it to do so in."""

    target: Path
    folder: Path
    _copied_state: tuple[int, ...] | None = None

    @property
    def copy(self) -> Path:
        # Always this name: dbt's cached manifest knows the database by it.
        return self.folder / "warehouse.duckdb"

    def make_copy(self) -> None:
        # Our read-only connection proves that no one is writing, and keeps writers out meanwhile.
        with database.connect(self.target):
            self._copied_state = _state(self.target)
            shutil.copyfile(self.target, self.copy)
            if _log(self.target).exists():
                shutil.copyfile(_log(self.target), _log(self.copy))

    def publish(self, purge: bool = False) -> None:
        """Put the copy in the warehouse's place. No connection to the copy may be open."""
        if purge:
            self._rewrite()
        with database.connect_writable(self.copy) as connection:
            connection.execute("checkpoint")
        with self.copy.open("rb+") as file:
            os.fsync(file.fileno())
        if self.target.exists():
            self._require_untouched()
            shutil.copymode(self.target, self.copy)
        try:
            self.copy.replace(self.target)
        except PermissionError as error:
            raise FertilityError(
                f"{self.target} cannot be replaced; on Windows, no program may have it open. "
                "Close it and run this again. The warehouse has not been changed."
            ) from error

    def _rewrite(self) -> None:
        """Deleted rows stay in a DuckDB file's blocks until these are reused. Copy the rest."""
        fresh = self.folder / "rewritten.duckdb"
        with database.connect_writable(self.copy) as connection:
            connection.execute(
                f"attach {database.quote_text(fresh)} "
                f"(storage_version '{database.STORAGE_VERSION}'); "
                "copy from database warehouse to rewritten; detach rewritten"
            )
        shutil.copymode(self.copy, fresh)
        fresh.replace(self.copy)

    def _require_untouched(self) -> None:
        database.connect(self.target).close()
        if _state(self.target) != self._copied_state:
            raise FertilityError(
                f"Another program changed {self.target} while this command ran. Its change "
                "is kept and ours is not: run this again."
            )
        if _log(self.target).exists():
            # A writer died and left its log. The copy has replayed it; fold it into the old file
            # too, so that it cannot be replayed on the new one.
            with database.connect_writable(self.target) as connection:
                connection.execute("checkpoint")


@contextmanager
def draft(path: Path, on_wait: Callable[[], None] = lambda: None) -> Iterator[Draft]:
    """Wait for other writers of `path`, and clear the working folder before and after."""
    target = path.resolve()
    if target.is_dir():
        raise FertilityError(f"{path} is a folder. Give --warehouse the name of a file.")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        lock = _lock(target)
        try:
            lock.acquire(timeout=0)
        except Timeout:
            on_wait()
            lock.acquire()
        try:
            folder = _folder(target)
            shutil.rmtree(folder, ignore_errors=True)
            folder.mkdir(mode=0o700)
            if not target.exists():
                _log(target).unlink(missing_ok=True)
            yield Draft(target, folder)
        finally:
            shutil.rmtree(_folder(target), ignore_errors=True)
            lock.release()
    except (OSError, duckdb.Error, FertilityError) as error:
        if is_disk_full(error):
            raise FertilityError(
                f"The disk that holds {target} is full. A change needs room for a second copy of "
                "the warehouse and for unpacked survey files. The warehouse has not been changed."
            ) from error
        if isinstance(error, FertilityError):
            raise
        raise FertilityError(f"{error}\nThe warehouse has not been changed.") from error


def is_disk_full(error: BaseException) -> bool:
    """DuckDB, dbt and Arrow pass on only the system's words for it."""
    return getattr(error, "errno", None) in _DISK_FULL or any(
        sign in str(error)
        for sign in (*map(os.strerror, _DISK_FULL), "not enough space on the disk")
    )


def clear_leftovers(path: Path) -> None:
    """Remove the working folder of a run that was killed: it may hold microdata."""
    target = path.resolve()
    if _folder(target).exists():
        try:
            with _lock(target).acquire(timeout=0):
                shutil.rmtree(_folder(target), ignore_errors=True)
        except OSError:
            pass  # A live run owns it (Timeout is an OSError), or we may only read here.


def _folder(target: Path) -> Path:
    return target.with_name(f".{target.name}.work")


def _lock(target: Path) -> FileLock:
    return FileLock(target.with_name(f".{target.name}.lock"))


def _log(path: Path) -> Path:
    return path.with_name(f"{path.name}.wal")


def _state(path: Path) -> tuple[int, ...]:
    stats = [each.stat() for each in (path, _log(path)) if each.exists()]
    return tuple(value for stat in stats for value in (stat.st_ino, stat.st_size, stat.st_mtime_ns))
