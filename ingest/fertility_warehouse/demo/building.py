"""Fills a warehouse with the simulated surveys and the example inputs, in one change."""

import filecmp
import shutil
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

from fertility_warehouse import project
from fertility_warehouse.demo.surveys import SURVEY_IDS, write_rounds
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.inputs.importing import import_into
from fertility_warehouse.inputs.templates import examples
from fertility_warehouse.loading.load import load_into
from fertility_warehouse.programmes.sources import Source
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse import database
from fertility_warehouse.warehouse.change import Change, change


@dataclass(frozen=True)
class Built:
    """`loaded` is empty if the warehouse had the demo already."""

    loaded: list[str] = field(default_factory=list)
    survey_warnings: int = 0
    input_warnings: list[str] = field(default_factory=list)


def build_demo(
    warehouse: Path, files: Path | None = None, reporter: Reporter | None = None
) -> Built:
    """Add what the warehouse lacks of the demo. Nothing in it is ever replaced."""
    reporter = reporter or Reporter()
    with change(warehouse, reporter) as draft, tempfile.TemporaryDirectory() as scratch:
        surveys, has_inputs = _contents(warehouse)
        missing = [name for name in SURVEY_IDS if name not in surveys]
        if missing:
            _refuse_real_work(warehouse, surveys, has_inputs)
        elif files is None:
            return Built()
        with reporter.task("Simulating surveys"):
            paths = write_rounds(Path(scratch))
        if files is not None:
            _keep(Path(scratch), files)
            paths = {name: files.absolute() / path.name for name, path in paths.items()}
        if not missing:
            return Built()

        survey_warnings = _load(draft, {Source(paths[name]): name for name in missing})
        # Inputs that are there may be the user's edits of the examples.
        folders = [folder for name, folder in examples().items() if name.startswith("demo_")]
        input_warnings = import_into(draft, folders).warnings if folders and not has_inputs else []
        draft.publish()
    return Built(missing, survey_warnings, input_warnings)


def _contents(warehouse: Path) -> tuple[list[str], bool]:
    if not warehouse.exists():
        return [], False
    with database.connect(warehouse) as connection:
        surveys = connection.execute("select survey_id from raw.surveys order by 1").fetchall()
        stored = connection.execute(
            "select table_name from duckdb_tables() where schema_name = 'inputs'"
        ).fetchall()
        has_inputs = any(
            connection.execute(f"select 1 from inputs.{table} limit 1").fetchall()
            for table in project.source_tables("inputs")
            if (table,) in stored
        )
    return [name for (name,) in surveys], has_inputs


def _refuse_real_work(warehouse: Path, surveys: list[str], has_inputs: bool) -> None:
    if others := [name for name in surveys if name not in SURVEY_IDS]:
        held = f"other surveys, such as {others[0]}"
    elif has_inputs and not surveys:
        held = "imported inputs"
    else:
        return
    another = "demo.duckdb" if warehouse.name != "demo.duckdb" else "imaginaria.duckdb"
    raise FertilityError(
        f"{warehouse} holds {held}, so no fictional data were added to it. "
        f"Give the demo a warehouse of its own: fertility demo --warehouse {another}"
    )


def _keep(written: Path, folder: Path) -> None:
    """Copy the files to `folder`, unless that would overwrite different ones."""
    files = sorted(path for path in written.rglob("*") if path.is_file())
    copies = {file: folder / file.relative_to(written) for file in files}
    try:
        for file, kept in copies.items():
            if kept.exists() and not filecmp.cmp(file, kept, shallow=False):
                raise FertilityError(
                    f"{kept} exists and is not the demo's file. Name another folder with --files."
                )
        for file, kept in copies.items():
            kept.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, kept)
    except OSError as error:
        raise FertilityError(
            f"The survey files cannot be written to {folder} ({error.strerror}). "
            "Name another folder with --files."
        ) from error


def _load(draft: Change, survey_ids: dict[Source, str]) -> int:
    """Gives the number of warnings."""
    results = load_into(draft, list(survey_ids), survey_ids)
    if errors := [result.error for result in results if result.error]:
        raise FertilityError("\n".join(["The demo was not loaded.", *errors]))
    return sum(len(result.warnings) for result in results)
