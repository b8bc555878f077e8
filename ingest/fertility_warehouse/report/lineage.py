"""dbt's lineage and dictionary as one offline file."""

import json
import re
import tempfile
from pathlib import Path
from typing import Any

from fertility_warehouse.progress import Reporter
from fertility_warehouse.report import files
from fertility_warehouse.warehouse.change import change

# Fields of dbt's artifacts that tell of the machine, the user or the run.
_PRIVATE = ("root_path", "compiled_path", "build_path", "user_id", "invocation_id", "env")


def write_docs(output: Path, reporter: Reporter) -> None:
    """Describe an empty warehouse, so that nothing of the user's can reach the page."""
    files.check_output(output)
    with (
        tempfile.TemporaryDirectory() as folder,
        change(Path(folder) / "empty.duckdb", reporter) as scratch,
    ):
        scratch.connect().close()
        with reporter.task("Describing models"):
            scratch.dbt.run("docs", "generate", "--no-compile")
        target = scratch.dbt.target
        page = (target / "index.html").read_text(encoding="utf-8")
        manifest = json.loads((target / "manifest.json").read_bytes())
        catalog = json.loads((target / "catalog.json").read_bytes())

    manifest["metadata"]["send_anonymous_usage_stats"] = False
    # As __overview__ in the project, it would replace the front page of an analyst's own site.
    overview = manifest["docs"]["doc.fertility_warehouse.__fertility_warehouse__"]
    manifest["docs"]["doc.dbt.__overview__"]["block_contents"] = overview["block_contents"]
    # The browser would ask for each icon by the text of its template, before that is filled in.
    page = page.replace('xlink:href="{{ getIcon', 'ng-attr-href="{{ getIcon')
    page = page.replace("<head>", f"<head>{files.OFFLINE_POLICY}", 1)
    page = re.sub(r'<link rel="shortcut icon"[^>]*>', '<link rel="icon" href="data:,">', page)
    for name, artifact in (("CATALOG", catalog), ("MANIFEST", manifest)):
        page = page.replace(f'"{name}.JSON INLINE DATA"', _inline(artifact), 1)
    files.write_page(output, page)


def _inline(artifact: dict[str, Any]) -> str:
    for entry in (artifact["metadata"], *artifact["nodes"].values()):
        for field in _PRIVATE:
            entry.pop(field, None)
    # dbt's own --static leaves "<" as it is, and a "</script>" in any model would end the script.
    return json.dumps(artifact, separators=(",", ":")).replace("<", "\\u003c")
