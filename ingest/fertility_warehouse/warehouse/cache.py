"""The user's cache: what dbt has made of the project. It never holds survey data."""

import hashlib
import os
import shutil
import sys
import time
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

from fertility_warehouse import project

KEEP_SECONDS = 30 * 24 * 3600


@cache
def _key() -> str:
    parts = [
        project.model_version(),
        sys.version,
        Path(__file__).with_name("compiled.py").read_text("utf-8"),
    ]
    parts += [version(name) for name in ("dbt-core", "dbt-duckdb", "duckdb")]
    return hashlib.sha256("\0".join(parts).encode()).hexdigest()[:16]


def _root() -> Path:
    return Path(os.environ.get("FERTILITY_CACHE") or user_cache_path("fertility-warehouse"))


def entry(name: str) -> Path:
    """Where `name` is kept for this version of the project. It may not exist."""
    return _root() / "builds" / _key() / name


def store(name: str, source: Path) -> None:
    """Keep a copy of `source`, whole or not at all. An unwritable cache only costs time."""
    target = entry(name)
    partial = target.with_name(f"{name}.{os.getpid()}")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, partial)
        partial.replace(target)
        for other in target.parent.parent.iterdir():
            if time.time() - other.stat().st_mtime > KEEP_SECONDS:
                shutil.rmtree(other, ignore_errors=True)
    except OSError:
        with suppress(OSError):
            partial.unlink()
