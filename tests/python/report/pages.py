"""Reads a report as its reader does, and edits copies of a warehouse."""

import base64
import csv
import gzip
import io
import json
import re
import shutil
from collections import defaultdict
from contextlib import contextmanager
from pathlib import Path

import pandas as pd
from typer.testing import CliRunner

from fertility_warehouse.cli import app
from fertility_warehouse.warehouse import database

# Waits for the menu to be drawn anew, but not for the charts, which the next choice would replace.
_CHOOSE = """async ([id, label]) => {
    const menu = document.getElementById(id);
    menu.value = [...menu.options].find((option) => option.text === label).value;
    menu.dispatchEvent(new Event("change"));
    while (menu.isConnected) await new Promise((resolve) => setTimeout(resolve));
}"""


def run(*arguments):
    """Run a command in this process; its errors are raised."""
    done = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert done.exit_code == 0, done.output
    return done.stdout


def report(warehouse, folder, *options):
    path = folder / "report.html"
    run("report", "--warehouse", warehouse, "--output", path, *options)
    return path


def carried(path):
    """Every dataset in the file, as a data frame."""
    datasets = defaultdict(list)
    for packed in re.findall(r'<script type="text/plain" id=".*?">(.*?)<', path.read_text("utf-8")):
        for name, columns in json.loads(gzip.decompress(base64.b64decode(packed))).items():
            cells = {column: _cells(**coded) for column, coded in columns.items()}
            datasets[name].append(pd.DataFrame(cells))
    return {name: pd.concat(parts, ignore_index=True) for name, parts in datasets.items()}


def _cells(cells, texts=None, scale=None, around=None):
    """A limit, which is kept `around` its estimate, is left as the file has it."""
    if texts is not None:
        return [None if cell is None else texts[cell] for cell in cells]
    return [cell / scale if cell and scale else cell for cell in cells]


@contextmanager
def edited(warehouse, copy):
    shutil.copyfile(warehouse, copy)
    with database.connect_writable(copy) as connection:
        yield connection


class Page:
    def __init__(self, browser, path, width=1200):
        self.complaints, self.requests = [], []
        self.tab = browser.new_page(viewport={"width": width, "height": 900})
        self.tab.set_default_timeout(120_000)
        self.tab.on("console", self._hear)
        self.tab.on("pageerror", lambda error: self.complaints.append(error.stack))
        self.tab.route("**/*", lambda route: self._stop(route, path))
        self.tab.goto(path.as_uri())
        self._wait()

    def _hear(self, message):
        if message.type in ("error", "warning"):
            self.complaints.append(message.text)

    def _stop(self, route, path):
        if route.request.url == path.as_uri():
            route.continue_()
        else:
            self.requests.append(route.request.url)
            route.abort()

    def _wait(self):
        self.tab.wait_for_selector("body:not([aria-busy=true])", state="attached")

    def choose(self, **labels):
        for menu, label in labels.items():
            self.tab.evaluate(_CHOOSE, [f"choose-{menu.replace('_', '-')}", label])
        self._wait()

    def download(self, figure, kind, number=0):
        """The name and the bytes of what a figure's button saves."""
        if kind == "CSV":
            self.tab.evaluate(
                f"document.querySelector('#{figure} details')?.toggleAttribute('open', true)"
            )
        with self.tab.expect_download() as saved:
            self.tab.locator(f"#{figure} [data-format={kind}]").nth(number).click()
        return saved.value.suggested_filename, Path(saved.value.path()).read_bytes()

    def csv(self, figure):
        """The rows of a figure's first table as it is saved, and the lines below them."""
        lines = list(csv.reader(io.StringIO(self.download(figure, "CSV")[1].decode("utf-8-sig"))))
        end = lines.index([])
        rows = [dict(zip(lines[0], line, strict=True)) for line in lines[1:end]]
        return rows, [text for (text,) in lines[end + 1 :]]

    def texts(self, selector):
        return self.tab.locator(selector).all_text_contents()

    def title(self, figure):
        return self.texts(f"#{figure} h3")[0]

    def table(self, figure, number=0):
        """The cells by row heading, then by column heading."""
        headings, *rows = (
            self.tab.locator(f"#{figure} table")
            .nth(number)
            .evaluate("t => [...t.rows].map(row => [...row.cells].map(cell => cell.textContent))")
        )
        return {row[0]: dict(zip(headings[1:], row[1:], strict=True)) for row in rows}

    def drawn(self):
        """The outlines of each figure's marks, for the figures that have any."""
        return self.tab.evaluate(
            """Object.fromEntries([...document.querySelectorAll("figure")]
                .map(figure => [figure.id, [...figure.querySelectorAll(".role-mark path")]
                    .map(mark => mark.getAttribute("d") + mark.getAttribute("transform"))])
                .filter(([, marks]) => marks.length))"""
        )
