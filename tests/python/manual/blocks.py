"""The code blocks of the manual's pages."""

import re
from dataclasses import dataclass
from textwrap import dedent

from support import ROOT

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]

_FENCE = re.compile(r'^ *```(\w*)(?: title="(.+?)")?\n(.*?)^ *```$', re.S | re.M)
# A command ends at the first line break outside quotes that no backslash comes before.
_COMMAND = r"""(?:"[^"]*"|'[^']*'|\\\n|[^\n"'#])*"""


@dataclass(frozen=True)
class Block:
    language: str
    file_name: str
    text: str

    def commands(self):
        """Each `fertility` command, without its prompt or comment."""
        if self.language not in ("", "sh", "console"):
            return []
        found = re.findall(rf"^(?:\$ )?(fertility {_COMMAND})", self.text, re.M)
        return [each.replace("\\\n", " ") for each in found]

    def exchanges(self):
        """Each command after a prompt, and the lines shown beneath it."""
        found = re.findall(rf"^\$ ({_COMMAND}).*\n((?:(?!\$ ).*\n)*)", self.text, re.M)
        return [(command, shown.splitlines()) for command, shown in found]


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def blocks(page, *languages):
    found = _FENCE.findall(page.read_text("utf-8"))
    return [
        Block(language, file_name, dedent(text))
        for language, file_name, text in found
        if language in languages or not languages
    ]


def first_missing(shown, printed):
    """The first line shown that is not printed in its turn. Spacing is free, and … is any text."""
    rest = (" ".join(line.split()) for line in printed.splitlines())
    for line in shown:
        parts = [re.escape(" ".join(part.split())) for part in line.split("…")]
        if any(parts) and not any(re.fullmatch(".*".join(parts), each) for each in rest):
            return line
    return None
