"""The installed tools, the manual's page on them, and a load to run beside them."""

import os
import re
import subprocess
from contextlib import contextmanager
from pathlib import Path

from support import COMMAND, ROOT, environment

NEW_SURVEY = "XA2025DHS"
PAGE = (ROOT / "docs" / "bi.md").read_text("utf-8")


def programs(tool):
    folder = Path(os.environ.get("FERTILITY_TEST_BI", ROOT / ".bi"), tool, "bin")
    assert folder.is_dir(), f"There is no {folder}. Run `make test-bi`, which installs it."
    return folder


def block(title):
    return re.search(rf'```\w+ title="{title}"\n(.*?)```', PAGE, re.S)[1]


@contextmanager
def loading(file, warehouse):
    """Gives a function that says whether the load still runs."""
    command = [*COMMAND, "load", file, "--warehouse", warehouse]
    with subprocess.Popen(command, env=environment()) as load:
        yield lambda: load.poll() is None
    assert load.returncode == 0
