"""Where the dbt project is, and the source tables that its YAML declares."""

import hashlib
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the dbt project inside the package; a checkout has it at the repository root.
PROJECT_DIR = (
    _PACKAGE / "dbt_project" if (_PACKAGE / "dbt_project").is_dir() else _PACKAGE.parents[1]
)


@dataclass(frozen=True)
class Column:
    name: str
    data_type: str
    description: str
    meta: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class SourceTable:
    schema: str
    name: str
    description: str
    columns: tuple[Column, ...]
    meta: dict[str, Any]


def _meta(entry: dict[str, Any]) -> dict[str, Any]:
    return entry.get("config", {}).get("meta", {})


@cache
def _declared_tables() -> tuple[SourceTable, ...]:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    tables = []
    for path in sorted((PROJECT_DIR / "models" / "staging").rglob("*.yml")):
        text = path.read_bytes()
        for source in yaml.load(text, loader).get("sources", []) if b"sources:" in text else []:
            for table in source["tables"]:
                columns = tuple(
                    Column(
                        column["name"], column["data_type"], column["description"], _meta(column)
                    )
                    for column in table["columns"]
                )
                tables.append(
                    SourceTable(
                        source["name"], table["name"], table["description"], columns, _meta(table)
                    )
                )
    return tuple(tables)


def source_tables(schema: str) -> dict[str, SourceTable]:
    """The tables of schema `raw`, `inputs` or `meta`, by name."""
    return {table.name: table for table in _declared_tables() if table.schema == schema}


@cache
def model_version() -> str:
    """A hash of everything that decides what the models compute."""
    files = [PROJECT_DIR / "dbt_project.yml"]
    for folder in ("analyses", "macros", "models", "seeds", "tests/dbt"):
        files += sorted((PROJECT_DIR / folder).rglob("*"))
    files += sorted((_PACKAGE / "demography").rglob("*.py"))
    digest = hashlib.sha256()
    for path in files:
        if path.suffix in {".csv", ".md", ".py", ".sql", ".yml"}:
            digest.update(path.name.encode() + b"\0" + path.read_bytes())
    return digest.hexdigest()[:16]


def mart_names() -> list[str]:
    """The public tables and views of schema `main`."""
    return sorted(
        path.stem
        for path in (PROJECT_DIR / "models" / "marts").rglob("*")
        if path.suffix in {".sql", ".py"}
    )
