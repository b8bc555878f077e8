"""Fertility and its proximate determinants from DHS and MICS surveys, in one DuckDB file.

No function may take the name of a module here, such as `report`: importing that would replace it.
"""

from fertility_warehouse.api.inputs import (
    import_inputs,
    list_inputs,
    list_templates,
    remove_inputs,
    write_template,
)
from fertility_warehouse.api.inspection import Inspection, inspect
from fertility_warehouse.api.planning import plan
from fertility_warehouse.api.projections import Projection, project_country
from fertility_warehouse.api.results import indices, query, query_rows, report_tables
from fertility_warehouse.api.sharing import (
    export_results,
    write_dashboard,
    write_docs,
    write_report,
)
from fertility_warehouse.api.surveys import list_surveys, load, load_demo, remove
from fertility_warehouse.api.upkeep import CheckError, build, check
from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.findings import Finding
from fertility_warehouse.loading.outcomes import LoadError, LoadResult
from fertility_warehouse.progress import Reporter
from fertility_warehouse.tabulation import ReportTable

__all__ = [
    "CheckError",
    "FertilityError",
    "Finding",
    "Inspection",
    "LoadError",
    "LoadResult",
    "Projection",
    "ReportTable",
    "Reporter",
    "UsageError",
    "build",
    "check",
    "export_results",
    "import_inputs",
    "indices",
    "inspect",
    "list_inputs",
    "list_surveys",
    "list_templates",
    "load",
    "load_demo",
    "plan",
    "project_country",
    "query",
    "query_rows",
    "remove",
    "remove_inputs",
    "report_tables",
    "write_dashboard",
    "write_docs",
    "write_report",
    "write_template",
]
