"""Reads a report as its reader does, and edits copies of a warehouse."""

import base64
import gzip
import json
import re
import shutil
from collections import defaultdict
from contextlib import contextmanager

import pandas as pd
from typer.testing import CliRunner

from fertility_warehouse.cli import app
from fertility_warehouse.warehouse import database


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


def _cells(cells, texts=None):
    return cells if texts is None else [None if cell is None else texts[cell] for cell in cells]


@contextmanager
def edited(warehouse, copy):
    shutil.copyfile(warehouse, copy)
    with database.connect_writable(copy) as connection:
        yield connection


def tables_with(connection, column):
    """The tables behind the marts that have this column."""
    found = connection.execute(
        """select schema_name || '.' || table_name
        from duckdb_columns() join duckdb_tables() using (schema_name, table_name)
        where column_name = ?
            and (schema_name in ('main', 'intermediate', 'meta') or table_name = 'surveys')""",
        [column],
    )
    return [name for (name,) in found.fetchall()]


def repeat_survey(connection, survey_id, times):
    """Add later rounds of the same country, with the same results."""
    for table in tables_with(connection, "survey_id"):
        later = "".join(
            f", {column} + {step} * n as {column}"
            for column, step in (("year", 1), ("median_interview_year", 1))
            if table in tables_with(connection, column)
        )
        connection.execute(
            f"""insert into {table}
            select kept.* replace (survey_id || n as survey_id {later})
            from {table} as kept, range(1, ? + 1) as copies (n) where survey_id = ?""",
            [times, survey_id],
        )


class Page:
    def __init__(self, browser, path):
        self.complaints, self.requests = [], []
        self.tab = browser.new_page(viewport={"width": 1200, "height": 900})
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
            self.tab.select_option(f"#choose-{menu.replace('_', '-')}", label=label)
            self._wait()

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
