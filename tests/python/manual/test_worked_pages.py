"""A reader's way through the tutorial and the tasks, in one folder and on one warehouse."""

import os
import shutil
import subprocess
import sysconfig

import duckdb
import pytest
from scripts import reference_pages

from fertility_warehouse.warehouse import database
from manual.blocks import DOCS, PAGES, blocks, first_missing, name_of
from support import ROOT, environment, frame

TASKS = ("tutorial", "checking", "refused", "breakdowns", "planning", "comparing")
WORKED = (ROOT / "README.md", *(DOCS / f"{name}.md" for name in TASKS))
DOWNLOADS = (
    "dhs_model/ZZIR62DT.ZIP",
    "dhs_model/ZZMR61DT.ZIP",
    "real/us_nsfg_2002",
    "real/us_nsfg_2013_2015",
)


def typed(command, folder):
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
    return subprocess.run(
        command,
        shell=True,
        cwd=folder,
        env=environment(PATH=path, PYTHONUTF8="1"),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        check=False,
    )


@pytest.fixture(scope="module")
def folder(data, tmp_path_factory):
    made = tmp_path_factory.mktemp("reader")
    for source in (data / name for name in DOWNLOADS):
        if source.is_dir():
            (made / source.name).mkdir()
            for file in source.iterdir():
                shutil.copyfile(file, made / source.name / file.name)
        else:
            shutil.copyfile(source, made / source.name)
    return made


@pytest.fixture(scope="module")
def transcripts(folder):
    """By page: each command, the lines that the page shows, and how it ended."""
    done = {page: [] for page in WORKED}
    for page in WORKED:
        for block in blocks(page):
            if block.file_name:
                (folder / block.file_name).write_text(block.text, "utf-8")
            for command, shown in block.exchanges():
                done[page].append((command, shown, typed(command, folder)))
    return done


@pytest.fixture
def warehouse(transcripts, folder):
    return folder / "fertility.duckdb"


@pytest.mark.parametrize("page", WORKED, ids=name_of)
def test_a_page_shows_what_its_commands_print(transcripts, page):
    assert transcripts[page]
    for command, shown, done in transcripts[page]:
        is_refusal = any(line.startswith("Error:") for line in shown)
        said = f"$ {command}\n{done.stdout}"
        assert done.returncode == (1 if is_refusal else 0), said
        assert first_missing(shown, done.stdout) is None, said


def test_every_page_with_a_prompt_is_worked():
    prompted = {page for page in PAGES if any(it.exchanges() for it in blocks(page))}
    assert prompted == set(WORKED)


@pytest.mark.parametrize(
    ("shown", "missing"),
    [
        (["Urban   3.51", "…", "Total …"], None),
        (["Urban 3.52"], "Urban 3.52"),
        (["Urban 3.5"], "Urban 3.5"),
        (["Rural 5.70", "Urban 3.51"], "Urban 3.51"),
    ],
)
def test_a_wrong_or_misplaced_figure_is_noticed(shown, missing):
    assert first_missing(shown, "Urban 3.51 \nRural 5.70\nTotal 4.72\n") == missing


@pytest.mark.parametrize("page", [it for it in PAGES if blocks(it, "sql")], ids=name_of)
def test_a_pages_queries_run(warehouse, page):
    """A query on the tutorial's survey must find rows. A block with Jinja is a dbt model."""
    with database.connect(warehouse) as connection:
        for block in blocks(page, "sql"):
            if "{{" not in block.text:
                for statement in duckdb.extract_statements(block.text):
                    rows = connection.execute(statement.query).fetchall()
                    assert rows or "ZZ2015DHS" not in statement.query, statement.query


def test_the_reference_has_the_indicators_that_dbt_builds(warehouse):
    built = frame(warehouse, "select table_name, column_label, definition from indicator_catalogue")
    assert set(built.itertuples(index=False, name=None)) == {
        (table["name"], measure["label"], measure["definition"])
        for tables in reference_pages.indicator_chapters().values()
        for table in tables
        for measure in table["measures"]
    }
