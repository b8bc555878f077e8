"""Tables, messages and progress bars. Results go to standard output, the rest to standard error."""

import io
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from rich import box
from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn
from rich.table import Table
from rich.text import Text

import fertility_warehouse as fw

if TYPE_CHECKING:
    import pandas as pd

out = Console(markup=False, emoji=False, highlight=False)
err = Console(markup=False, emoji=False, highlight=False, stderr=True)

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def _text(value: str, style: str = "") -> Text:
    """Labels come from users' files: they must not be read as markup or terminal codes."""
    return Text(_CONTROL.sub("\ufffd", value), style=style)


def encode_output(encoding: str | None = None) -> None:
    """Print a code for a letter that the encoding lacks, as in a Windows pipe, and do not fail."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding=encoding, errors="backslashreplace")


def say(message: str, style: str = "") -> None:
    out.print(_text(message, style), soft_wrap=True)


def warn(message: str) -> None:
    err.print(_text(f"Warning: {message}", "yellow"), soft_wrap=True)


def complain(message: str) -> None:
    err.print(_text(f"Error: {message}", "red"), soft_wrap=True)


def print_findings(findings: Sequence[fw.Finding], prefix: str = "") -> None:
    """Print those that change a figure or tell what was read, and count the rest."""
    for finding in findings:
        if finding.severity == "info":
            say(f"{prefix}{finding}")
        elif finding.is_shown:
            warn(f"{prefix}{finding}")
    if minor := sum(each.result == "warning" and not each.is_shown for each in findings):
        counted = "1 minor finding is" if minor == 1 else f"{minor} minor findings are"
        say(f"{prefix}{counted} in the table quality_checks.", "dim")


def records(frame: "pd.DataFrame") -> list[dict[Any, Any]]:
    """The rows, with None for each missing value."""
    return frame.astype(object).where(frame.notna(), None).to_dict("records")


def print_frame(frame: "pd.DataFrame") -> None:
    print_table(list(frame.columns), [list(row.values()) for row in records(frame)])


def print_table(columns: Sequence[str], rows: Sequence[Sequence[Any]], title: str = "") -> None:
    """Print every digit of every cell. A table wider than the screen continues below."""
    cells = [[_cell(value) for value in row] for row in rows]
    widths = [
        min(60, max(len(text) for text in (name, *(row[i] for row in cells)))) + 2
        for i, name in enumerate(columns)
    ]
    if title:
        say(title, "bold")
    screen = out.width if out.is_terminal else sum(widths) + 2
    panels = _panels(widths, screen)
    numbered = len(panels) > 1 and len(rows) > 1
    for panel in panels:
        table = Table(box=box.SIMPLE_HEAD, show_edge=False, padding=(0, 1, 0, 0))
        if numbered:
            table.add_column("row", justify="right", style="dim")
        for i in panel:
            numeric = any(isinstance(row[i], int | float | Decimal) for row in rows)
            table.add_column(
                _text(columns[i]), justify="right" if numeric else "left", overflow="fold"
            )
        for number, row in enumerate(cells, 1):
            table.add_row(*([str(number)] if numbered else []), *(_text(row[i]) for i in panel))
        Console(width=screen, file=out.file).print(table)
        out.print()


def _panels(widths: Sequence[int], screen: int) -> list[list[int]]:
    if sum(widths) <= screen:
        return [list(range(len(widths)))]
    panels: list[list[int]] = [[]]
    for i, width in enumerate(widths):
        if panels[-1] and sum(widths[j] for j in panels[-1]) + width > screen - 7:
            panels.append([])
        panels[-1].append(i)
    return panels


def _cell(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:,.0f}" if abs(value) >= 1e5 else f"{value:.6g}"
    return "" if value is None else str(value)


class TerminalReporter(fw.Reporter):
    def __init__(self, verbose: bool = False) -> None:
        self.verbose = verbose

    def say(self, message: str) -> None:
        err.print(_text(message), soft_wrap=True)

    @contextmanager
    def task(self, description: str) -> Iterator[Callable[[int, int], None]]:
        with Progress(
            TextColumn("{task.description}", markup=False),
            BarColumn(),
            TimeElapsedColumn(),
            console=err,
            transient=True,
            disable=self.verbose or not err.is_terminal,
        ) as progress:
            bar = progress.add_task(description, total=None)
            yield lambda done, total: progress.update(bar, completed=done, total=total)
