"""How long work tells its caller what it is doing."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager


class Reporter:
    """Says nothing. The command line has a subclass that draws progress bars."""

    verbose = False

    def say(self, message: str) -> None:
        """Something that the user should know now."""

    @contextmanager
    def task(self, description: str) -> Iterator[Callable[[int, int], None]]:
        """A stretch of work, which calls what this yields with (steps done, steps in all)."""
        yield lambda done, total: None
