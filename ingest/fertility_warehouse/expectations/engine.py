"""Runs rules on a data frame through Great Expectations, which takes seconds to import."""

import logging
import os
import threading
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import Any

import pandas as pd
from tqdm import tqdm

from fertility_warehouse.expectations.rules import Rule
from fertility_warehouse.findings import Finding


@cache
def start() -> tuple[Any, Any]:
    """Import Great Expectations; give its module and a batch definition for any data frame."""
    # Users hold confidential microdata: nothing is reported anywhere.
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    import great_expectations as gx
    from great_expectations.data_context.types.base import ProgressBarsConfig

    # Its progress bars would take a semaphore, which a worker that is killed cannot give back.
    tqdm.set_lock(threading.RLock())
    logging.getLogger("great_expectations").setLevel(logging.CRITICAL)
    logging.getLogger("great_expectations.data_context.types.base").disabled = True
    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = ProgressBarsConfig(globally=False)
    asset = context.data_sources.add_pandas("frames").add_dataframe_asset("frame")
    return gx, asset.add_batch_definition_whole_dataframe("all")


def validate(suite: str, frame: pd.DataFrame, rules: Sequence[Rule]) -> list[Finding]:
    """One result per rule, in order."""
    if not rules:
        return []
    gx, definition = start()
    expectations = [
        getattr(gx.expectations, rule.expectation)(**rule.arguments, meta={"rule": rule.name})
        for rule in rules
    ]
    batch = definition.get_batch(batch_parameters={"dataframe": frame})
    outcome = batch.validate(
        gx.ExpectationSuite(name=suite, expectations=expectations), result_format="COMPLETE"
    )
    by_rule = {each.expectation_config.meta["rule"]: each for each in outcome.results}
    return [_grade(suite, rule, by_rule.get(rule.name)) for rule in rules]


def _grade(suite: str, rule: Rule, outcome: Any) -> Finding:
    crash = "it did not run" if outcome is None else _exception(outcome.exception_info)
    if crash:
        return rule.crashed(suite, crash)
    found = outcome.result
    if "element_count" not in found:
        return rule.finding(suite, int(not outcome.success), 1, unit=None)
    values = dict.fromkeys(_plain(value) for value in found["partial_unexpected_list"])
    counts = found["unexpected_count"], found["element_count"]
    finding = rule.finding(suite, *counts, examples=[value for value in values if value])
    return replace(finding, rows=tuple(found.get("unexpected_index_list") or ()))


def _exception(info: dict[str, Any]) -> str | None:
    """The message of a crash, which is reported flat or under the metric that raised it."""
    for entry in (info, *(value for value in info.values() if hasattr(value, "get"))):
        if entry.get("raised_exception"):
            return str(entry.get("exception_message"))
    return None


def _plain(value: Any) -> str:
    if isinstance(value, float):
        return "" if pd.isna(value) else f"{value:.6g}"
    return "" if value is None or value is pd.NA else str(value)
