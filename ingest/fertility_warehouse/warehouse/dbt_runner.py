"""Runs dbt in this process on a working copy, writing nothing into the project's folder."""

import filecmp
import hashlib
import os
import shutil
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from fertility_warehouse import project
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.garbage import collecting_rarely
from fertility_warehouse.warehouse import cache, database

Progress = Callable[[int, int], None]

_PARSED = "partial_parse.msgpack"
# dbt's state and the environment belong to the whole process.
_ONE_RUN = threading.Lock()


class Dbt:
    """dbt, for the database file `copy`, which must be named warehouse.duckdb.

    dbt's own files go to `target`, beside it.
    """

    def __init__(self, copy: Path, verbose: bool = False) -> None:
        self.copy = copy
        self.target = copy.parent / "target"
        self.verbose = verbose

    def parse(self) -> Any:
        """The manifest, by partial parsing from what the cache holds. It is also written out."""
        place = hashlib.sha256(os.fsencode(project.PROJECT_DIR)).hexdigest()[:8]
        parsed, kept = self.target / _PARSED, cache.entry(f"{place}-{_PARSED}")
        self.target.mkdir(exist_ok=True)
        if kept.exists() and not parsed.exists():
            shutil.copyfile(kept, parsed)
        # dbt parses afresh if the profile differs, so this names no folder. Parsing opens no file.
        profile = {"FERTILITY_DBT_DATABASE": self.copy.name, "FERTILITY_MEMORY_LIMIT": "1GB"}
        outcome = self._invoke(["parse"], profile)
        if not outcome.success:
            raise FertilityError(_failure(outcome))
        if not kept.exists() or not filecmp.cmp(parsed, kept):
            cache.store(kept.name, parsed)
        return outcome.result

    def run(self, *arguments: str, on_node: Progress | None = None) -> None:
        """Run a dbt command; raise if any part of it fails."""
        outcome = self.attempt(*arguments, on_node=on_node)
        if not outcome.success:
            raise FertilityError(_failure(outcome))

    def attempt(self, *arguments: str, on_node: Progress | None = None) -> Any:
        """Run a dbt command, and give its dbtRunnerResult."""

        def report(event: Any) -> None:
            if on_node and event.info.name in ("LogModelResult", "LogSeedResult"):
                on_node(event.data.index, event.data.total)

        manifest = self.parse()
        # dbt builds no survey: `running` does, a batch at a time.
        options = ["--vars", "{sources_exist: true, batch_women: 0}"]
        # dbt lets go of the database between models. Our connection keeps it, and its scratch
        # tables, for the run, and frees the file at the end.
        profile = {"FERTILITY_DBT_DATABASE": str(self.copy), "FERTILITY_DBT_KEEP_OPEN": "False"}
        with database.connect_writable(self.copy):
            return self._invoke([*arguments, *options], profile, manifest, [report])

    def _invoke(
        self,
        arguments: Sequence[str],
        profile: Mapping[str, str],
        manifest: Any = None,
        callbacks: Sequence[Callable[[Any], None]] = (),
    ) -> Any:
        options = [
            *("--project-dir", str(project.PROJECT_DIR)),
            *("--profiles-dir", str(project.PROJECT_DIR)),
            *("--target-path", str(self.target)),
            *("--log-path", str(self.target)),
            *("--log-level", "info" if self.verbose else "none"),
            *("--log-level-file", "none"),
            "--no-send-anonymous-usage-stats",
        ]
        with _ONE_RUN, _environment(profile), collecting_rarely():
            from dbt.cli.main import dbtRunner

            return dbtRunner(manifest, callbacks=list(callbacks)).invoke([*arguments, *options])


@contextmanager
def _environment(profile: Mapping[str, str]) -> Iterator[None]:
    """Set what the profile reads, and hide settings meant for the user's own dbt projects."""
    ours = {**profile, "DO_NOT_TRACK": "1"}
    hidden = [name for name in os.environ if name.startswith("DBT_") or name in ours]
    before = {name: os.environ.pop(name) for name in hidden}
    os.environ.update(ours)
    try:
        yield
    finally:
        for name in ours:
            del os.environ[name]
        os.environ.update(before)


def _failure(outcome: Any) -> str:
    causes = [str(outcome.exception)] if outcome.exception else []
    for result in getattr(outcome.result, "results", []):
        if result.status in ("error", "fail"):
            causes.append(f"{result.node.name}: {result.message}")
    return "dbt failed, and the warehouse has not been changed.\n" + "\n".join(causes)
