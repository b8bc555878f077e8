"""Worker processes that read files and run Great Expectations while this one builds.

They come from loky, which needs no `if __name__ == "__main__"` in the caller's script and keeps
them for a while, so that a notebook's second load does not import Great Expectations again.
"""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

from fertility_warehouse.errors import UsageError
from fertility_warehouse.garbage import collecting_rarely

T = TypeVar("T")

# Each holds a few hundred megabytes, and past this many, a load waits for the models.
MOST_WORKERS = 4
IDLE_SECONDS = 120
# So many are checked in less time than another process takes to import Great Expectations.
FEW_SURVEYS = 8


class Workers:
    """Runs work in this process until `hire` is called."""

    def __init__(self) -> None:
        self.count = 0
        self._pool: Any = None
        self._unfinished: set[Future[Any]] = set()

    def hire(self, tasks: int) -> None:
        """Use as many processes as there are cores and `tasks`."""
        from loky import cpu_count

        most = whole_number("FERTILITY_WORKERS", min(cpu_count(), MOST_WORKERS))
        self.count = min(most, tasks)

    def submit(self, function: Callable[..., T], *arguments: Any) -> Future[T]:
        future: Future[T]
        if self.count:
            future = self._executor().submit(function, *arguments)
            self._unfinished.add(future)
            future.add_done_callback(self._unfinished.discard)
            return future
        future = Future()
        try:
            future.set_result(function(*arguments))
        except Exception as error:
            future.set_exception(error)
        return future

    def stop(self) -> None:
        """Kill the processes if any is at work. Later work starts new ones."""
        if not all(task.done() for task in self._unfinished.copy()):
            self._pool.shutdown(kill_workers=True)

    def _executor(self) -> Any:
        from loky import get_reusable_executor

        # A change in our settings makes loky start afresh, so that workers see them too.
        settings = {key: value for key, value in os.environ.items() if key.startswith("FERTILITY_")}
        self._pool = get_reusable_executor(
            max_workers=self.count,
            timeout=IDLE_SECONDS,
            initializer=_follow,
            initargs=(os.getpid(),),
            # loky would take the import of Great Expectations for a leak, and restart the worker.
            env={**settings, "LOKY_MAX_MEMORY_LEAK_SIZE": "2e9", "OPENBLAS_NUM_THREADS": "1"},
        )
        return self._pool


def whole_number(variable: str, default: int) -> int:
    """The value of an environment variable."""
    text = os.environ.get(variable, "").strip() or str(default)
    if not text.isdecimal():
        raise UsageError(f"{variable} is {text!r}. Set it to a whole number, such as {default}.")
    return int(text)


def start_expectations() -> None:
    """Import Great Expectations, as quickly as it can be done."""
    if "great_expectations" not in sys.modules:
        with collecting_rarely():
            from fertility_warehouse.expectations import engine

            engine.start()
            if multiprocessing.parent_process():
                gc.freeze()


def _follow(parent: int) -> None:
    """Make this worker end with its parent, which alone answers Ctrl-C."""

    def watch() -> None:
        if sys.platform == "win32" and (process := multiprocessing.parent_process()):
            process.join()
        else:
            while os.getppid() == parent:
                time.sleep(0.1)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
