"""What can be checked of every page with no warehouse. `make site` checks the links of docs/."""

import inspect
import re
import shlex
from itertools import takewhile

import pytest
import typer.main
from scripts import reference_pages

import fertility_warehouse as fw
from fertility_warehouse import project
from fertility_warehouse.cli import app
from fertility_warehouse.inputs import tables
from manual.blocks import DOCS, PAGES, blocks, name_of
from support import ROOT

COMMANDS = typer.main.get_command(app).commands


def links(page):
    """The page and the heading of each link that stays in the repository."""
    found = re.findall(r"\]\((?!https?:)([^)#]+)#?([^)]*)\)", page.read_text("utf-8"))
    return [((page.parent / path).resolve(), anchor) for path, anchor in found]


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_a_pages_commands_parse(page):
    for command in (each for block in blocks(page) for each in block.commands()):
        _, name, *words = takewhile(lambda it: it not in (">", "|", "&"), shlex.split(command))
        assert name in COMMANDS, command
        COMMANDS[name].make_context(name, words)


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_a_command_in_a_sentence_has_the_options_named(page):
    for name, rest in re.findall(r"`fertility ([a-z]+)([^`]*)`", page.read_text("utf-8")):
        known = {"--help", *(flag for it in COMMANDS[name].params for flag in it.opts)}
        assert set(re.findall(r"--[a-z-]+", rest)) <= known, f"fertility {name}{rest}"


@pytest.mark.parametrize("page", [it for it in PAGES if blocks(it, "csv")], ids=name_of)
def test_a_pages_csv_has_the_columns_of_an_input_table(page):
    for block in blocks(page, "csv"):
        header = set(block.text.splitlines()[0].split(","))
        assert any(
            {it.name for it in table.columns if it.meta.get("required")}
            <= header
            <= set(tables.column_names(table))
            for table in tables.input_tables().values()
        ), header


def test_the_readmes_links_resolve():
    for path, anchor in links(ROOT / "README.md"):
        assert path.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.M)
            assert anchor in [each.lower().replace(" ", "-") for each in headings]


def test_the_front_page_links_to_every_page():
    """GitHub shows it in place of the site's navigation."""
    front = DOCS / "README.md"
    assert set(DOCS.rglob("*.md")) - {path for path, _ in links(front)} == {front}


def test_the_reference_has_every_public_table_and_no_unfilled_description():
    marts, microdata = ("\n".join(reference_pages.marts()), "\n".join(reference_pages.microdata()))
    assert sorted(re.findall(r"^### (\w+)", marts, re.M)) == project.mart_names()
    assert set(re.findall(r"^## (\w+)", microdata, re.M)) == {
        path.stem for path in (project.PROJECT_DIR / "models/microdata").glob("*.sql")
    }
    assert "{{" not in marts + microdata


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_has_a_public_function(name):
    called = reference_pages.calls(COMMANDS[name].callback)
    assert called and set(called) <= set(fw.__all__)


@pytest.mark.parametrize("name", fw.__all__)
def test_a_public_name_is_documented_and_is_no_module(name):
    member = getattr(fw, name)
    assert inspect.isfunction(member) or inspect.isclass(member)
    assert member.__doc__
