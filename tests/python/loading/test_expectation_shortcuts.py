"""Our shortcuts through Great Expectations, against its own way."""

import sys
from contextlib import nullcontext

import pandas as pd

from fertility_warehouse.expectations import engine, rules
from fertility_warehouse.expectations.shortcuts import configurations_kept, imported_on_use


def test_rules_have_the_same_outcomes(monkeypatch):
    frame = pd.DataFrame({"x": [1, 2, 2, 9, None]})
    suite = [
        rules.between("narrow", "", "x", 0, 1),
        rules.between("wide", "", "x", 0, 9),
        rules.one_of("coded", "", "x", [1, 2]),
        rules.unique("key", "", "x"),
        rules.present("given", "", "x"),
        rules.present("no_column", "", "y"),
    ]
    ours = engine.validate("s", frame, suite)
    monkeypatch.setattr(engine, "configurations_kept", nullcontext)
    assert ours == engine.validate("s", frame, suite)
    assert [result.unexpected_rows for result in ours] == [3, 0, 1, 2, 1, None]
    assert ours[-1].result == "crashed"


def test_a_changed_expectation_gets_a_new_configuration():
    gx, _ = engine.start()
    expectation = gx.expectations.ExpectColumnValuesToBeBetween(column="x", max_value=1)
    with configurations_kept():
        assert expectation.configuration.kwargs["max_value"] == 1
        expectation.max_value = 2
        assert expectation.configuration.kwargs["max_value"] == 2


def test_a_module_is_imported_on_first_use(tmp_path, monkeypatch):
    (tmp_path / "slow_module.py").write_text("ANSWER = 42")
    monkeypatch.syspath_prepend(tmp_path)
    with imported_on_use("slow_module"):
        import slow_module
    assert "slow_module" not in sys.modules
    assert slow_module.ANSWER == 42
    del sys.modules["slow_module"]
