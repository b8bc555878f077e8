"""Assembles the report: one HTML file that holds its data, styles and scripts."""

import html
import tempfile
from datetime import date
from importlib.metadata import version
from pathlib import Path
from string import Template

import duckdb

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.report import files, maps, packing, plans, selection
from fertility_warehouse.warehouse import cache, database

# They share one scope, in this order.
_SCRIPTS = (
    *("data", "words", "sources", "downloads", "pictures", "figures", "controls"),
    *("charts", "row_charts", "line_charts"),
    *("determinants", "comparisons", "trends", "waterfall", "past", "patterns", "methods"),
    *("chapters", "discontinuation", "scenarios", "projections", "plans", "quality", "maps"),
    *("opening", "main"),
)
_VEGA_LITE = "6.4"
_EXPOSE = "window.vegaEmbed = vegaEmbed;"


def write_report(
    warehouse: Path, output: Path, title: str, selected: selection.Selection | None = None
) -> None:
    files.check_output(output)
    with database.connect(warehouse) as connection:
        try:
            selection.apply(selected or selection.Selection(), connection)
            plans.register(warehouse, connection)
            maps.register(connection)
            parts = packing.pack(connection)
        except (duckdb.CatalogException, duckdb.BinderException) as error:
            raise FertilityError(
                f"{warehouse} lacks a table or column that the report needs. "
                f"Run `fertility build --full-refresh`, then this again. ({error})"
            ) from error
    page = Template(files.asset("page.html")).substitute(
        policy=files.OFFLINE_POLICY,
        title=html.escape(title),
        date=date.today().isoformat(),
        styles="".join(files.asset(f"{name}.css") for name in ("screen", "maps", "print")),
        data="\n".join(
            f'<script type="text/plain" id="{html.escape(name)}">{text}</script>'
            for name, text in parts.items()
        ),
        library=_chart_library(),
        scripts="\n".join(files.asset(f"{name}.js") for name in _SCRIPTS),
    )
    files.write_page(output, page)


def _chart_library() -> str:
    """Vega, Vega-Lite and Vega-Embed. Bundling them takes seconds, so the result is cached."""
    name = f"vega-lite-{_VEGA_LITE}-{version('vl-convert-python')}.js"
    try:
        return cache.entry(name).read_text(encoding="utf-8")
    except OSError:
        import vl_convert

        script = vl_convert.javascript_bundle(_EXPOSE, _VEGA_LITE)
    with tempfile.TemporaryDirectory() as folder:
        bundle = Path(folder) / name
        bundle.write_bytes(script.encode())
        cache.store(name, bundle)
    return script
