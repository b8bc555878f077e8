"""The options of load and inspect that say how to read a survey's files."""

from collections.abc import Callable, Sequence
from functools import wraps
from inspect import Signature, signature
from pathlib import Path
from typing import Annotated, Any

import typer

import fertility_warehouse as fw

Files = Annotated[list[Path], typer.Argument(help="Survey files, zips or folders of them.")]


def _setting(metavar: str, help: str, *names: str) -> Any:
    panel = "Settings, remembered with the survey"
    return typer.Option(*names, metavar=metavar, help=help, rich_help_panel=panel)


def _options(
    *,
    survey: Annotated[
        str | None,
        typer.Option(metavar="ID", help="The survey's id, if not the one that its file implies."),
    ] = None,
    births: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A separate file of the women's births.")
    ] = None,
    rename: Annotated[
        list[str] | None,
        _setting("STANDARD=YOURS", "A renamed variable, such as v005=wt. Repeatable.", "--map"),
    ] = None,
    cluster: Annotated[str | None, _setting("VAR", "The variable that holds the cluster.")] = None,
    strata: Annotated[
        str | None, _setting("VAR", "The variable of the strata, region_by_residence, or none.")
    ] = None,
    weight: Annotated[str | None, _setting("VAR", "The variable that holds the weight.")] = None,
    calendar: Annotated[
        str | None, _setting("NAME", "One of gregorian, ethiopian, nepali, afghan or thai.")
    ] = None,
    encoding: Annotated[
        str | None, _setting("NAME", "The encoding of the file's text, such as latin-1.")
    ] = None,
    keep: Annotated[
        list[str] | None, _setting("VAR", "A further variable to keep for breakdowns. Repeatable.")
    ] = None,
    country: Annotated[
        str | None, _setting("NAME", "A name, ISO's three letters, or the programme's own two.")
    ] = None,
    self_weighting: Annotated[
        bool, _setting("", "The file has no weight, and needs none.", "--self-weighting")
    ] = False,
    simple_random: Annotated[
        bool, _setting("", "The sample is simple random: it has no clusters.", "--simple-random")
    ] = False,
    overrule: Annotated[
        list[str] | None, _setting("FINDING", "A finding that you know to be wrong. Repeatable.")
    ] = None,
) -> None:
    """Each has the name of an argument of `fw.load`."""


def with_settings(command: Callable[..., None]) -> Callable[..., None]:
    """Give these options to a command whose last parameter is **settings."""

    @wraps(command)
    def run(rename: list[str] | None, **arguments: Any) -> None:
        command(rename=_pairs(rename or []), **arguments)

    *own, _ = signature(command).parameters.values()
    vars(run)["__signature__"] = Signature([*own, *signature(_options).parameters.values()])
    return run


def _pairs(mappings: Sequence[str]) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for mapping in mappings:
        standard, _, yours = (part.strip() for part in mapping.partition("="))
        if not standard or not yours:
            raise fw.UsageError(f"--map takes STANDARD=YOURS, such as v005=wt, not {mapping!r}.")
        if pairs.setdefault(standard.lower(), yours) != yours:
            raise fw.UsageError(f"--map gives {standard} two names. Leave one out.")
    return pairs
