"""Work of Great Expectations that our rules can do without. Check it when its pin moves."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from types import ModuleType
from typing import Any


class _StandIn(ModuleType):
    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        self.withdraw()
        return getattr(import_module(self.__name__), name)

    def withdraw(self) -> None:
        if sys.modules.get(self.__name__) is self:
            del sys.modules[self.__name__]


@contextmanager
def imported_on_use(*names: str) -> Iterator[None]:
    """Whatever imports these modules inside the block gets them only when it first uses them."""
    stand_ins = [_StandIn(name) for name in names if name not in sys.modules]
    sys.modules.update({each.__name__: each for each in stand_ins})
    try:
        yield
    finally:
        for each in stand_ins:
            each.withdraw()


@contextmanager
def configurations_kept() -> Iterator[None]:
    """An expectation builds its configuration anew for each argument that it looks up."""
    from great_expectations.expectations.expectation import Expectation

    original = vars(Expectation)["configuration"]
    # Holding the expectation keeps its id from being reused.
    kept: dict[int, tuple[Any, dict[str, Any], Any]] = {}

    def configuration(expectation: Any) -> Any:
        key, fields = id(expectation), vars(expectation)
        if key not in kept or kept[key][1] != fields:
            kept[key] = expectation, dict(fields), original.fget(expectation)
        return kept[key][2]

    Expectation.configuration = property(configuration)
    try:
        yield
    finally:
        Expectation.configuration = original
