"""Measures a report of many surveys: writing it, opening it and answering a choice.

python -m benchmarks.report [--warehouse demo.duckdb] [--countries 75]
"""

import os
import shutil
import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import duckdb
import typer
from playwright.sync_api import Page, sync_playwright

from benchmarks.measuring import GIB, fertility, hardware
from fertility_warehouse.warehouse import database

# Seconds from a choice, or from the start of loading, to the new sentences and to the last chart.
_WATCH = """
    window.times = {};
    new MutationObserver(() => {
        const now = (performance.now() - (times.start ?? 0)) / 1000;
        const opening = document.getElementById("opening");
        if (opening && opening !== times.old) times.text ??= now;
        if (times.text && document.body.ariaBusy === "false") times.charts ??= now;
    }).observe(document, { subtree: true, childList: true, attributeFilter: ["aria-busy"] });
"""
_CHOOSE = """([id, step]) => {
    const menu = document.getElementById(id);
    window.times = { start: performance.now(), old: document.getElementById("opening") };
    menu.selectedIndex = (menu.selectedIndex + step) % menu.length;
    menu.dispatchEvent(new Event("change"));
}"""


def tables_with(connection: duckdb.DuckDBPyConnection, column: str) -> list[str]:
    """The tables behind the marts that have this column."""
    found = connection.execute(
        """select schema_name || '.' || table_name
        from duckdb_columns() join duckdb_tables() using (schema_name, table_name)
        where column_name = ?
            and (schema_name in ('main', 'intermediate', 'meta') or table_name = 'surveys')""",
        [column],
    )
    return [name for (name,) in found.fetchall()]


def copy_surveys(
    connection: duckdb.DuckDBPyConnection, times: int, mark: str, **changes: str
) -> None:
    """Repeat each survey's results under other ids. `changes` are SQL of the copy's number, n."""
    changes["survey_id"] = f"survey_id || '{mark}' || n"
    having = {column: tables_with(connection, column) for column in changes}
    for table in having["survey_id"]:
        new = [f"{sql} as {column}" for column, sql in changes.items() if table in having[column]]
        connection.execute(
            f"""insert into {table} select kept.* replace ({", ".join(new)})
            from {table} as kept, range(1, ? + 1) as copies (n) where survey_id is not null""",
            [times],
        )


def main(
    warehouse: Annotated[
        Path | None, typer.Option(exists=True, help="The demo's, to save building it.")
    ] = None,
    countries: Annotated[int, typer.Option(min=1, help="Copies of the demo's country.")] = 75,
    rounds: Annotated[int, typer.Option(min=1, help="Copies of its four surveys in each.")] = 1,
    repeats: Annotated[int, typer.Option(min=1, help="Each time is the median of these.")] = 5,
) -> None:
    """Print a Markdown table. The surveys are copies of the demo's results, and are not loaded."""
    busy = f" Load average before the run: {os.getloadavg()[0]:.1f}." if os.name == "posix" else ""
    with tempfile.TemporaryDirectory() as folder:
        many, report = Path(folder) / "many.duckdb", Path(folder) / "report.html"
        if warehouse:
            shutil.copyfile(warehouse, many)
        else:
            fertility("demo", "--warehouse", many)
        with database.connect_writable(many) as connection:
            later = {name: f"{name} + 20 * n" for name in ("year", "median_interview_year")}
            copy_surveys(connection, rounds - 1, "R", **later)
            copy_surveys(connection, countries - 1, "C", country_code="'C' || n")
            ((surveys,),) = connection.execute("select count(*) from surveys").fetchall()
        written = fertility("report", "--warehouse", many, "--output", report)
        print(
            f"{surveys} surveys: {report.stat().st_size / 1e6:.1f} MB, written in "
            f"{written.seconds:.0f} s with {written.peak_bytes / GIB:.1f} GiB.\n\n"
            "| The reader | Sentences and tables | Last chart |\n|---|--:|--:|"
        )
        for action, times in _browse(report, repeats):
            text, charts = map(statistics.median, zip(*times, strict=True))
            print(f"| {action} | {text:.2f} s | {charts:.2f} s |", flush=True)
    print(f"\n{hardware()}.{busy}")


def _browse(report: Path, repeats: int) -> Iterator[tuple[str, list[tuple[float, float]]]]:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--disable-gpu"]
        )
        tab = browser.new_page()
        tab.set_default_timeout(300_000)
        tab.add_init_script(_WATCH)

        def opened() -> tuple[float, float]:
            tab.goto(report.as_uri())
            return _times(tab)

        def chosen(menu: str, step: int) -> tuple[float, float]:
            tab.evaluate(_CHOOSE, [f"choose-{menu}", step])
            return _times(tab)

        yield "Opens the file", [opened() for _ in range(repeats)]
        yield "Chooses another survey", [chosen("survey", 41) for _ in range(repeats)]
        yield "Chooses another breakdown", [chosen("breakdown", 1) for _ in range(repeats)]
        browser.close()


def _times(tab: Page) -> tuple[float, float]:
    tab.wait_for_function("() => times.charts", polling=100)
    text, charts = tab.evaluate("[times.text, times.charts]")
    return text, charts


if __name__ == "__main__":
    typer.run(main)
