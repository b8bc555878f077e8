"""The models as dbt compiled them, read from its manifest.json.

A model's SQL depends on the project alone, so it is compiled once for each version.
"""

import json
from dataclasses import asdict, dataclass
from functools import cache
from pathlib import Path
from typing import Any

_STORED = ("scratch", "by_survey", "table")


@dataclass(frozen=True)
class Model:
    """A model that makes a table. Views and ephemeral models need no running."""

    name: str
    relation: str
    materialized: str
    tags: list[str]
    # The models whose tables it reads, directly or through views and ephemeral models.
    needs: list[str]
    sql: str
    # Of a Python model: its file, and the relation of each name that it may ask for.
    script: str
    refs: dict[str, str]


def write(manifest: Path, output: Path) -> None:
    """From the manifest of a run that built every model."""
    artifact = json.loads(manifest.read_bytes())
    nodes: dict[str, Any] = artifact["nodes"] | artifact["sources"]

    def parents(key: str) -> list[str]:
        return nodes[key].get("depends_on", {}).get("nodes", [])

    def is_stored(key: str) -> bool:
        return key.startswith("model.") and nodes[key]["config"]["materialized"] in _STORED

    @cache
    def needs(key: str) -> frozenset[str]:
        found = ({nodes[it]["name"]} if is_stored(it) else needs(it) for it in parents(key))
        return frozenset().union(*found)

    def model(key: str) -> Model:
        node = nodes[key]
        is_python = node["language"] == "python"
        return Model(
            name=node["name"],
            relation=node["relation_name"],
            materialized=node["config"]["materialized"],
            tags=node["tags"],
            needs=sorted(needs(key)),
            sql="" if is_python else node["compiled_code"],
            script=Path(node["original_file_path"]).as_posix() if is_python else "",
            refs={
                nodes[it]["name"]: nodes[it]["relation_name"] for it in parents(key) if is_python
            },
        )

    models = [asdict(model(key)) for key in sorted(nodes) if is_stored(key)]
    output.write_text(json.dumps(models), encoding="utf-8")


def read(path: Path) -> list[Model]:
    return [Model(**fields) for fields in json.loads(path.read_bytes())]
