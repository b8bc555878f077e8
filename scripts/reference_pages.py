"""A MkDocs hook that fills the pages of docs/reference from the code and the dbt project.

Each is committed as an introduction, and a quoted line for readers on GitHub that is replaced here.
Nothing here runs dbt or opens a warehouse.
"""

import csv
import inspect
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

import jinja2
import typer.main
import yaml

import fertility_warehouse as fw
from fertility_warehouse.cli import app
from fertility_warehouse.inputs import tables
from fertility_warehouse.project import PROJECT_DIR

# What the public functions return, other than the names that the package exports.
_RECORDS = (
    "api.inputs.Imported",
    "api.inputs.Template",
    "demo.building.Built",
    "inputs.importing.Outcome",
    "planning.summary.Plan",
)
_MACRO = r"({%-? macro (\w+).*?endmacro -?%})"


def _text(value: object) -> str:
    """One line of Markdown that reads as the value does."""
    return re.sub(r"([*|\[\]])", r"\\\1", " ".join(str(value).split())).replace("<", "&lt;")


def _heading(name: str) -> str:
    return f"## {name.replace('_', ' ').capitalize()}"


def _table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """The first cell of each row is a name, and is set as code."""
    lines = [headings, ["---"] * len(headings)]
    lines += [[f"`{name}`", *map(_text, rest)] for name, *rest in rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def commands() -> Iterator[str]:
    group: Any = typer.main.get_command(app)
    panel = None
    for name, command in group.commands.items():
        if command.rich_help_panel != panel:
            panel = command.rich_help_panel
            yield _heading(panel)
        yield f"### {name}"
        yield command.help
        helps = [each.get_help_record(typer.Context(command)) for each in command.params]
        yield _table(("Argument or option", "Does"), helps)
        links = [f"[`{each}`][fertility_warehouse.{each}]" for each in calls(command.callback)]
        yield f"In Python: {', '.join(links)}."


def calls(command: Callable[..., None]) -> list[str]:
    """The public functions that a command calls."""
    return list(dict.fromkeys(re.findall(r"\bfw\.([a-z_]+)\(", inspect.getsource(command))))


def python() -> Iterator[str]:
    """Directives for mkdocstrings."""
    functions = [name for name in fw.__all__ if inspect.isfunction(getattr(fw, name))]
    classes = [name for name in fw.__all__ if name not in functions]
    errors = [name for name in classes if issubclass(getattr(fw, name), Exception)]
    records = [name for name in (*classes, *_RECORDS) if name not in errors]
    for title, names in (("functions", functions), ("records", records), ("errors", errors)):
        yield _heading(title)
        yield from (f"::: fertility_warehouse.{name}" for name in names)


def _models(folder: str) -> dict[str, list[dict[str, Any]]]:
    """The YAML of the models under a folder, by topic, with dbt's doc blocks filled in."""
    blocks = {
        name: text
        for path in (PROJECT_DIR / "models").rglob("*.md")
        for name, text in re.findall(
            r"{% docs (\w+) %}(.*?){% enddocs %}", path.read_text("utf-8"), re.S
        )
    }
    topics: dict[str, list[dict[str, Any]]] = {}
    for path in sorted((PROJECT_DIR / "models" / folder).rglob("*.yml")):
        for model in yaml.safe_load(path.read_bytes()).get("models", []):
            for entry in (model, *model["columns"]):
                entry["description"] = re.sub(
                    r"{{ *doc\(.(\w+).\) *}}", lambda it: blocks[it[1]], entry["description"]
                )
            topics.setdefault(path.parent.name, []).append(model)
    return topics


def _described(models: Iterable[dict[str, Any]], level: str) -> Iterator[str]:
    for model in sorted(models, key=lambda it: it["name"]):
        yield f"{level} {model['name']}"
        yield _text(model["description"])
        rows = [(it["name"], it["data_type"], it["description"]) for it in model["columns"]]
        yield _table(("Column", "Type", "Holds"), rows)


def marts() -> Iterator[str]:
    for topic, models in _models("marts").items():
        yield _heading(topic)
        yield from _described(models, "###")


def microdata() -> Iterator[str]:
    for models in _models("microdata").values():
        yield from _described(models, "##")


def inputs() -> Iterator[str]:
    for topic, members in tables.topics().items():
        yield f"## Topic {topic}"
        for table in members:
            yield f"### {table.name}"
            key = ", ".join(f"`{name}`" for name in tables.key_columns(table))
            yield f"{_text(table.description)} Its key is {key}."
            rows = [(it.name, it.data_type, tables.column_help(it)) for it in table.columns]
            yield _table(("Column", "Type", "Holds"), rows)
            if seed := table.meta.get("defaults"):
                text = (PROJECT_DIR / "seeds" / f"{seed}.csv").read_text("utf-8")
                headings, *shipped = csv.reader(text.splitlines())
                yield "These rows are shipped:"
                yield _table([each.replace("_", " ") for each in headings], shipped)


class _Returned(Exception):
    """How a dbt macro gives a value that is not text."""


def _return(value: object) -> None:
    raise _Returned(value)


def indicator_chapters() -> dict[str, list[dict[str, Any]]]:
    """What the macro of this name gives. Its folder is plain Jinja, but for dbt's return."""
    environment = jinja2.Environment(extensions=["jinja2.ext.do"])
    sources = {
        name: source
        for path in (PROJECT_DIR / "macros" / "indicators").glob("*.sql")
        for source, name in re.findall(_MACRO, path.read_text("utf-8"), re.S)
    }

    def call(macro: str, /, *arguments: Any, **named: Any) -> Any:
        try:
            return getattr(templates[macro].module, macro)(*arguments, **named)
        except _Returned as returned:
            return returned.args[0]

    known = {"return": _return, **{name: partial(call, name) for name in sources}}
    templates = {name: environment.from_string(text, known) for name, text in sources.items()}
    return dict(call("indicator_chapters"))


def indicators() -> Iterator[str]:
    for chapter, members in indicator_chapters().items():
        yield _heading(chapter)
        for table in members:
            yield f"### {table['name']}"
            groups = [f"`_{name}` ({label})" for name, label, *_ in table["groups"] if name]
            if groups and any(name == "" for name, *_ in table["groups"]):
                groups.append("or nothing for the total")
            endings = ", ".join(groups) if table["groups"] else "a year"
            yield f"{table['title']}. {table['population']}."
            if endings:
                yield f"The * stands for {endings}."
            yield _table(
                ("Indicator", "Label", "Unit", "Definition"),
                [_measure(it, has_groups=bool(endings)) for it in table["measures"]],
            )


def _measure(measure: dict[str, Any], has_groups: bool) -> tuple[str, ...]:
    name = measure["name"] if "*" in measure["name"] else f"{measure['name']}*"
    from_age = f" For groups from age {measure['from_age']}." if measure.get("from_age") else ""
    return (
        name if has_groups else name.replace("*", ""),
        measure["label"],
        measure["unit"],
        measure["definition"] + from_age,
    )


PAGES: dict[str, Callable[[], Iterator[str]]] = {
    f"reference/{each.__name__}.md": each
    for each in (commands, python, marts, microdata, inputs, indicators)
}


def on_page_markdown(markdown: str, page: Any, **_: Any) -> str:
    fill = PAGES.get(page.file.src_uri)
    return "\n\n".join([markdown.split("\n> ")[0], *fill()]) if fill else markdown
