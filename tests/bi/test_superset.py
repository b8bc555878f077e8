"""Superset, set up by the manual's commands and opened in a browser. The tests run in order."""

import json
import os
import shlex
import shutil
import socket
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from urllib.request import Request, urlopen

import pytest
from playwright.sync_api import expect, sync_playwright
from tests.bi.expected import View, assert_charts_match
from tests.bi.tools import NEW_SURVEY, PAGE, block, loading, programs

from support import COMMAND, ROOT, fertility, frame

PASSWORD = "only for this test"
PATIENCE_S = 180
PLAN = {"plan": "imaginaria_goal", "reference": "imaginaria_as_today"}
# MICS and DHS share only the postpartum measure of this variant.
DEMO = View("XA2021MICS", "XA2016DHS", "amenorrhoea", **PLAN)
TABS = ("Levels", "Determinants", "Change", "Plan")
BROWSER_FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]


def start(script, folder, **options):
    """A shell in the warehouse's folder, with `fertility` and `superset`, and no terminal."""
    ours = f"PYTHONPATH={shlex.quote(str(ROOT / 'ingest'))} {shlex.join(COMMAND)}"
    return subprocess.Popen(
        ["bash", "-ec", f'fertility() {{ {ours} "$@"; }}\n{script}'],
        cwd=folder,
        env={
            **os.environ,
            "PATH": f"{programs('superset')}{os.pathsep}{os.environ['PATH']}",
            "PYTHONPATH": "",
            "SUPERSET_HOME": str(folder),
        },
        start_new_session=True,
        text=True,
        **options,
    )


def run(script, folder, typed=""):
    shell = start(script, folder, stdin=subprocess.PIPE)
    shell.communicate(typed)
    assert shell.returncode == 0


EXPORT = block("Set Superset up").splitlines(keepends=True)[0]


@pytest.fixture(scope="module")
def address(warehouse):
    steps = ("Write the dashboard", "Set Superset up", "Import the dashboard")
    run("".join(map(block, steps)), warehouse.parent, f"{PASSWORD}\n" * 2)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with start(f"{EXPORT}exec superset run --port {port}", warehouse.parent) as server:
        try:
            for _ in range(PATIENCE_S):
                assert server.poll() is None, "Superset has stopped."
                with socket.socket() as probe:
                    if probe.connect_ex(("127.0.0.1", port)) == 0:
                        break
                time.sleep(1)
            yield f"http://127.0.0.1:{port}"
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def browser(address):
    """Signed in. Fails if any request to another host got past Superset's own settings."""
    found = shutil.which("chromium") or shutil.which("chromium-browser")
    assert found, "Install Chromium and put it on PATH."
    escaped = []
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=found, args=BROWSER_FLAGS)
        context = chromium.new_context(base_url=address, viewport={"width": 1500, "height": 2000})
        context.set_default_timeout(PATIENCE_S * 1000)
        context.route(
            lambda url: not url.startswith(f"{address}/"),
            lambda route: (escaped.append(route.request.url), route.abort()),
        )
        page = context.new_page()
        page.goto("/login/")
        page.fill("#username", "admin")
        page.fill("#password", PASSWORD)
        page.keyboard.press("Enter")
        page.wait_for_url("**/welcome/**")
        page.close()
        yield context
        chromium.close()
    assert escaped == []


@dataclass
class Visit:
    """By chart: the rows that the browser was given, and its request for them."""

    charts: dict = field(default_factory=dict)
    requests: dict = field(default_factory=dict)

    def again(self, change=lambda query: None):
        """The same requests, without the browser."""
        charts = {}
        for title, (url, headers, text) in self.requests.items():
            body = json.loads(text)
            change(body["queries"][0])
            with urlopen(Request(url, json.dumps(body).encode(), headers)) as response:
                charts[title] = json.load(response)["result"][0]["data"]
        return charts


def visit(browser, file):
    """Open each tab of a file's dashboard, and leave its picture beside the file."""
    dashboards = browser.request.get("/api/v1/dashboard/").json()["result"]
    (found,) = (each for each in dashboards if each["dashboard_title"].endswith(file.name))
    charts = browser.request.get(f"/api/v1/dashboard/{found['id']}/charts").json()["result"]
    titles = {chart["id"]: chart["slice_name"] for chart in charts}

    page, responses, errors = browser.new_page(), [], []
    page.on("pageerror", lambda error: errors.append(error))
    page.on("response", lambda it: responses.append(it) if "/chart/data" in it.url else None)
    page.goto(found["url"])
    for tab in TABS:
        page.get_by_role("tab", name=tab).click()
        holders = page.locator(".dashboard-component-chart-holder .chart-container:visible")
        holders.first.wait_for()
        for holder in holders.all():
            drawn = holder.locator("canvas, table").or_(holder.get_by_text("No results"))
            drawn.first.wait_for()
        expect(page.get_by_role("alert")).to_have_count(0)
        page.wait_for_timeout(1500)  # The bars grow.
        page.screenshot(path=file.with_name(f"{file.stem} {tab}.png"))

    seen = Visit()
    for response in responses:
        assert response.ok, response.text()
        request = response.request
        if title := titles.get(request.post_data_json["form_data"].get("slice_id")):
            seen.charts[title] = response.json()["result"][0]["data"]
            sent = request.all_headers()
            headers = {name: sent[name] for name in ("content-type", "cookie", "x-csrftoken")}
            seen.requests[title] = (request.url, headers, request.post_data)
    page.close()
    assert errors == []
    return seen


@pytest.fixture(scope="module")
def first_visit(browser, warehouse):
    return visit(browser, warehouse)


def test_the_manual_names_the_versions_that_ran():
    (packages,) = programs("superset").parent.glob("lib/*/site-packages")
    versions = dict(each.stem.split("-") for each in packages.glob("*.dist-info"))
    named = "{apache_superset}, with DuckDB {duckdb} and duckdb-engine {duckdb_engine}"
    assert named.format(**versions) in PAGE


def test_each_chart_shows_its_mart(first_visit, warehouse):
    assert all(first_visit.charts.values())
    assert_charts_match(first_visit.charts, warehouse, DEMO)


def test_small_samples_are_marked_or_blank(first_visit, warehouse):
    view = View("XA2011DHS", "XA2006DHS", "standard", **PLAN)
    grades = "select distinct reliability from fertility_change where dimension = 'education'"
    found = frame(warehouse, f"{grades} and to_survey_id = ? and variant = 'standard'", view.survey)
    assert "suppress" in set(found["reliability"])

    def choose(query):
        for each in query["filters"]:
            if each["col"] in ("Survey", "Surveys"):
                text = each["val"][0].replace(DEMO.survey, view.survey)
                each["val"] = [text.replace(DEMO.earlier, view.earlier)]

    charts = first_visit.again(choose)
    assert "(few cases)" in str(charts["TFR by group"])
    assert "(too few cases)" in str(charts["Change in the TFR"])
    assert_charts_match(charts, warehouse, view)


def test_variants_are_not_summed_without_their_filter(first_visit):
    def forget_variant(query):
        query["filters"] = [each for each in query["filters"] if each["col"] != "Variant"]

    rows = first_visit.again(forget_variant)["Births per woman that each determinant averts"]
    (everyone,) = (row for row in rows if row["Women"] == "All women")
    assert everyone[f"contraception, {DEMO.survey} (simulated)"] is None


def test_charts_answer_during_a_load_and_then_show_it(first_visit, browser, warehouse, new_file):
    old = shutil.copy(warehouse, warehouse.with_name("old.duckdb"))

    def keep_asking():
        answers = []
        while is_running():
            answers.append(first_visit.again())
        return answers

    with loading(new_file, warehouse) as is_running, ThreadPoolExecutor() as pool:
        readers = [pool.submit(keep_asking) for _ in range(2)]
    for reader in readers:
        assert reader.result()
        for charts in reader.result():
            # Only this chart gains from the load.
            has_new = NEW_SURVEY in str(charts["TFR in the country's surveys"])
            assert_charts_match(charts, warehouse if has_new else old, DEMO)

    view = View(NEW_SURVEY, DEMO.survey, "amenorrhoea", **PLAN)
    assert_charts_match(visit(browser, warehouse).charts, warehouse, view)


def test_a_second_dashboard_on_an_export_of_one_survey_and_no_plan(browser, warehouse, new_file):
    small, shared = (warehouse.with_name(name) for name in ("one.duckdb", "Fécondité 5%.duckdb"))
    for command in (("load", new_file), ("export", shared)):
        assert fertility(*command, "--warehouse", small).returncode == 0
    write = f"fertility dashboard --warehouse {small.name} --connect '{shared.name}'\n"
    run(write + EXPORT + block("Import the dashboard"), warehouse.parent)
    assert_charts_match(visit(browser, shared).charts, small, View(NEW_SURVEY))
