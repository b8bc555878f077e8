"""Writes a page whole or not at all, under a policy that forbids it every request."""

import os
from contextlib import suppress
from pathlib import Path

from fertility_warehouse.errors import FertilityError, UsageError

# Both pages' libraries compile expressions, hence unsafe-eval.
OFFLINE_POLICY = (
    '<meta http-equiv="Content-Security-Policy" content="default-src \'none\'; '
    "script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data:; "
    "font-src data:; base-uri 'none'; form-action 'none'\">"
)


def asset(name: str) -> str:
    return (Path(__file__).parent / "assets" / name).read_text(encoding="utf-8")


def check_output(path: Path) -> None:
    """Refuse before any work is done. The suffix keeps a slip from replacing a file of data."""
    if path.suffix.lower() not in (".html", ".htm") or path.is_dir():
        raise UsageError(f"--output must name a file that ends in .html, which {path} does not.")
    if not path.parent.is_dir():
        raise UsageError(f"There is no folder {path.parent}. Make it, or give another --output.")


def write_page(path: Path, html: str) -> None:
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        partial.write_bytes(html.encode(errors="replace"))
        partial.replace(path)
    except OSError as error:
        raise FertilityError(
            f"{path} cannot be written: {error.strerror}. Give another --output."
        ) from error
    finally:
        with suppress(OSError):
            partial.unlink()
