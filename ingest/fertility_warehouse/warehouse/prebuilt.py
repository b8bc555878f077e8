"""What dbt makes once for each version of the project: an empty warehouse, and the models' SQL.

A wheel carries both. In a checkout they are made on first use, and kept in the user's cache.
"""

import shutil
import sys
import tempfile
from pathlib import Path

from fertility_warehouse import project
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse import cache, compiled, database, schema
from fertility_warehouse.warehouse.dbt_runner import Dbt

_EMPTY, _MODELS = "empty.duckdb", "models.json"
_SHIPPED = project.PROJECT_DIR / "prebuilt"


class Prebuilt:
    """Works in `folder`, and leaves its files there in case the cache cannot be written."""

    def __init__(self, folder: Path, reporter: Reporter) -> None:
        self.folder = folder / "prebuilt"
        self.reporter = reporter
        self._models: list[compiled.Model] = []

    def empty(self) -> Path:
        return self._file(_EMPTY)

    def models(self) -> list[compiled.Model]:
        self._models = self._models or compiled.read(self._file(_MODELS))
        return self._models

    def rebuild(self, warehouse: Path) -> None:
        """Have dbt make every table and view of a working copy anew, with no survey built."""
        dbt = Dbt(warehouse, self.reporter.verbose)
        kinds = ("--resource-type", "seed", "--resource-type", "model")
        with self.reporter.task("Preparing the warehouse") as advance:
            dbt.run("build", "--full-refresh", *kinds, on_node=advance)
        with database.connect_writable(warehouse) as connection:
            schema.record_versions(connection)
        self.folder.mkdir(exist_ok=True)
        compiled.write(dbt.target / "manifest.json", self.folder / _MODELS)
        cache.store(_MODELS, self.folder / _MODELS)

    def _file(self, name: str) -> Path:
        made = self.folder / name
        for path in (_SHIPPED / project.model_version() / name, made, cache.entry(name)):
            if path.exists():
                return path
        self.folder.mkdir(exist_ok=True)
        warehouse = self.folder / "warehouse.duckdb"
        with database.connect_writable(warehouse) as connection:
            schema.upgrade(connection)
        self.rebuild(warehouse)
        cache.store(_EMPTY, warehouse.replace(self.folder / _EMPTY))
        return made


def main(*outputs: str) -> None:
    """Fill the cache, and any folder that is named, as for a wheel."""
    with tempfile.TemporaryDirectory() as folder:
        prebuilt = Prebuilt(Path(folder), Reporter())
        files = [prebuilt._file(name) for name in (_EMPTY, _MODELS)]
        for output in (Path(name) / project.model_version() for name in outputs):
            output.mkdir(parents=True)
            for file in files:
                shutil.copyfile(file, output / file.name)


if __name__ == "__main__":
    main(*sys.argv[1:])
