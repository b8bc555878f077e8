"""Runs dbt in this process on a working copy, writing nothing into the project's folder."""

import os
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from functools import cached_property
from pathlib import Path
from typing import Any

from fertility_warehouse import project
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.garbage import collecting_rarely
from fertility_warehouse.warehouse import cache
from fertility_warehouse.warehouse.dbt_shortcuts import shortcuts
from fertility_warehouse.warehouse.workers import whole_number

_MANIFEST = "manifest.msgpack"
# dbt's state and the environment belong to the whole process.
_ONE_RUN = threading.Lock()


def batch_women() -> int:
    """About how many women one run of dbt builds."""
    return max(1, whole_number("FERTILITY_BATCH_WOMEN", 150_000))


class Dbt:
    """dbt, for the database file `copy`, which must be named warehouse.duckdb.

    dbt's own files go to `target`, beside it. Creating this imports dbt, which takes seconds.
    """

    def __init__(self, copy: Path, verbose: bool = False) -> None:
        self.copy = copy
        self.target = copy.parent / "target"
        self.verbose = verbose
        with collecting_rarely():
            import dbt.adapters.duckdb
            import dbt.cli.main  # noqa: F401

            self._cached = self._cached_manifest()

    @cached_property
    def manifest(self) -> Any:
        return self._cached or self._parse()

    def prepare(self) -> None:
        """Parse the project ahead of need."""
        _ = self.manifest

    def run(self, *arguments: str, on_node: Callable[[int, int], None] | None = None) -> Any:
        """Run a dbt command and give its result; raise if any part of it fails."""
        outcome = self.invoke(arguments, self.manifest, on_node)
        if not outcome.success:
            raise FertilityError(_failure(outcome))
        return outcome.result

    def invoke(
        self,
        arguments: Sequence[str],
        manifest: Any,
        on_node: Callable[[int, int], None] | None = None,
    ) -> Any:
        from dbt.adapters.duckdb.connections import DuckDBConnectionManager
        from dbt.cli.main import dbtRunner

        def report(event: Any) -> None:
            if on_node and event.info.name in ("LogModelResult", "LogSeedResult"):
                on_node(event.data.index, event.data.total)

        if manifest is not None:
            _forget_compilation(manifest)
        options = [
            *("--project-dir", str(project.PROJECT_DIR)),
            *("--profiles-dir", str(project.PROJECT_DIR)),
            *("--target-path", str(self.target)),
            *("--log-path", str(self.target)),
            *("--log-level", "info" if self.verbose else "none"),
            *("--log-level-file", "none"),
            *("--vars", f"{{sources_exist: true, batch_women: {batch_women()}}}"),
            "--no-send-anonymous-usage-stats",
            "--no-partial-parse",
            *([] if arguments[0] == "docs" else ["--no-write-json"]),
        ]
        quicker = nullcontext() if manifest is None else shortcuts()
        with _ONE_RUN, _environment(self.copy), quicker, collecting_rarely():
            try:
                return dbtRunner(manifest, callbacks=[report]).invoke([*arguments, *options])
            finally:
                DuckDBConnectionManager.close_all_connections()

    def _cached_manifest(self) -> Any:
        # dbt's own partial parse starts afresh whenever the database's path differs.
        from dbt.contracts.graph.manifest import Manifest
        from dbt.parser.manifest import extended_mashumuro_decoder

        try:
            packed = cache.entry(_MANIFEST).read_bytes()
            manifest = Manifest.from_msgpack(packed, decoder=extended_mashumuro_decoder)
        except Exception:
            return None  # Absent or damaged: parse again.
        manifest.build_flat_graph()
        return manifest

    def _parse(self) -> Any:
        from dbt.parser.manifest import extended_mashumaro_encoder

        outcome = self.invoke(["parse"], None)
        if not outcome.success:
            raise FertilityError(_failure(outcome))
        packed = self.copy.parent / _MANIFEST
        packed.write_bytes(outcome.result.to_msgpack(extended_mashumaro_encoder))
        cache.store(_MANIFEST, packed)
        return outcome.result


def _forget_compilation(manifest: Any) -> None:
    """dbt would skip adding an ephemeral model's SQL to a node that it has compiled before."""
    for node in manifest.nodes.values():
        if getattr(node, "compiled", False):
            node.compiled = node.extra_ctes_injected = False
            node.compiled_code = None
            node.extra_ctes = []


@contextmanager
def _environment(copy: Path) -> Iterator[None]:
    """Point the profile at `copy`, and hide settings meant for the user's own dbt projects."""
    ours = {"FERTILITY_DBT_DATABASE": str(copy), "DO_NOT_TRACK": "1"}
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
    if any("Out of Memory" in cause for cause in causes):
        causes.append(
            "Raise FERTILITY_MEMORY_LIMIT (1GB by default) or lower FERTILITY_BATCH_WOMEN."
        )
    return "dbt failed, and the warehouse has not been changed.\n" + "\n".join(causes)
