"""What is wrong with an input row, and the dbt models that look across rows and tables."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import duckdb

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.expectations.rules import CheckResult

SHOWN = 25


@dataclass(frozen=True)
class Problem:
    table_name: str | None
    source_file: str | None
    source_row: int | None
    column_name: str | None
    severity: str
    message: str

    def __str__(self) -> str:
        place = [self.source_file or self.table_name or "inputs"]
        place += [f"row {self.source_row}"] if self.source_row else []
        place += [f"column {self.column_name}"] if self.column_name else []
        return f"{', '.join(place)}: {self.message}"


def in_file_order(problems: Iterable[Problem]) -> list[Problem]:
    return sorted(problems, key=lambda it: (it.source_file or "", it.source_row or 0, it.message))


def refusal(errors: Sequence[Problem], outcome: str = "Nothing was imported") -> FertilityError:
    lines = [f"  {problem}" for problem in in_file_order(errors)[:SHOWN]]
    lines += [f"  and {len(errors) - SHOWN} more."] if len(errors) > SHOWN else []
    return FertilityError("\n".join([f"{outcome}. Correct this and run it again:", *lines]))


def current_problems(connection: duckdb.DuckDBPyConnection) -> list[Problem]:
    """The rows of every model intermediate.<topic>_problems."""
    models = connection.execute(
        "select table_name from information_schema.tables "
        "where table_catalog = current_database() and table_schema = 'intermediate' "
        "and ends_with(table_name, '_problems')"
    ).fetchall()
    columns = "table_name, source_file, source_row, column_name, severity, message"
    return in_file_order(
        Problem(*row)
        for (model,) in models
        for row in connection.execute(
            f'select distinct {columns} from intermediate."{model}"'
        ).fetchall()
    )


def record_problems(connection: duckdb.DuckDBPyConnection) -> list[Problem]:
    """Give the current problems, and note them in meta.check_results.

    None fails: an import with a new error is never published, and an older error, as when a
    survey that an input names has been removed, only leaves that input unused.
    """
    problems = current_problems(connection)
    rule = "Imported rows agree with each other and with the loaded surveys."
    results = [
        CheckResult("inputs", f"consistent_{i}", rule, "warning", "warning", 1, None, str(problem))
        for i, problem in enumerate(problems, 1)
    ]
    record_checks(connection, "inputs", results)
    return problems


def record_checks(
    connection: duckdb.DuckDBPyConnection, suite: str, results: Sequence[CheckResult]
) -> None:
    """Replace a suite's results."""
    names = "suite check_name rule severity result unexpected_rows checked_rows observed".split()  # noqa: SIM905
    connection.execute(
        "delete from meta.check_results where survey_id is null and suite = ?", [suite]
    )
    if results:
        connection.execute(
            f"insert into meta.check_results ({', '.join(names)}) "
            f"select {', '.join('unnest(?)' for _ in names)}",
            [[getattr(result, name) for result in results] for name in names],
        )
