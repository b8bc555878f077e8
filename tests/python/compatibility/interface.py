"""The public names. After adding some, run this file to append them to interface.txt."""

import inspect
from pathlib import Path

import typer.main
import yaml

import fertility_warehouse
from fertility_warehouse import project
from fertility_warehouse.cli import app
from fertility_warehouse.inputs.importing import import_files
from fertility_warehouse.inputs.removing import remove_rows

RELEASED = Path(__file__).with_name("interface.txt")


def released():
    """Each line is a kind, a name and its parts, which count one by one."""
    lines = [line.split() for line in RELEASED.read_text().splitlines()]
    return {(kind, name, part) for kind, name, *parts in lines for part in ("", *parts)}


def current():
    parts = {}
    for name, command in typer.main.get_command(app).commands.items():
        flags = [flag for option in command.params for flag in option.opts]
        parts["command", name] = [flag for flag in flags if flag.startswith("-")]
    for name in fertility_warehouse.__all__:
        member = getattr(fertility_warehouse, name)
        is_error = isinstance(member, type) and issubclass(member, Exception)
        parts["python", name] = [] if is_error else list(inspect.signature(member).parameters)
    for function in (import_files, remove_rows):
        name = f"{function.__module__}.{function.__name__}"
        parts["python", name] = list(inspect.signature(function).parameters)
    for name, table in project.source_tables("inputs").items():
        parts["input", name] = [f"{column.name}:{column.data_type}" for column in table.columns]
    for kind, folder in (("mart", "marts"), ("microdata", "microdata")):
        for path in (project.PROJECT_DIR / "models" / folder).rglob("*.yml"):
            for model in yaml.safe_load(path.read_bytes()).get("models", []):
                parts[kind, model["name"]] = [
                    f"{c['name']}:{c['data_type']}" for c in model["columns"]
                ]
    return {(*key, part) for key, own in parts.items() for part in ("", *own)}


if __name__ == "__main__":
    lines = {}
    for kind, name, part in sorted(released() | current()):
        lines.setdefault(f"{kind} {name}", []).append(part)
    RELEASED.write_text("".join(f"{key}{' '.join(own)}\n" for key, own in lines.items()))
