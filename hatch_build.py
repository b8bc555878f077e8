"""Puts what dbt makes of the project into a wheel, so that the first command need not wait."""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class Prebuild(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.folder = TemporaryDirectory()
        if version == "editable":
            return
        path = filter(None, [str(Path(self.root, "ingest")), os.environ.get("PYTHONPATH")])
        done = subprocess.run(
            [sys.executable, "-m", "fertility_warehouse.warehouse.prebuilt", self.folder.name],
            env=os.environ | {"PYTHONPATH": os.pathsep.join(path)},
            check=False,
        )
        # pip tells of an unsupported Python only once it has the wheel.
        if done.returncode:
            self.app.display_warning("dbt did not run, so the first command will have to run it.")
        else:
            build_data["force_include"][self.folder.name] = (
                "fertility_warehouse/dbt_project/prebuilt"
            )

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.folder.cleanup()
