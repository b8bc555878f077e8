"""The manual's R example, run again and again in one session of R."""

import subprocess
from collections import defaultdict

import pytest
from tests.bi.tools import NEW_SURVEY, PAGE, block, loading, programs

from fertility_warehouse import project
from support import frame

# For each line that it is sent: the example, then each mart's rows and the sum of each number.
SESSION = r"""
input <- file("stdin", "r")
while (length(readLines(input, 1))) {
  source("example.R")
  for (name in names(marts)) {
    numbers <- Filter(is.numeric, marts[[name]])
    sums <- vapply(numbers, function(x) sum(abs(as.numeric(x)), na.rm = TRUE), 0)
    cat("mart", name, nrow(marts[[name]]), sprintf("%.17g", sums), "\n")
  }
  cat("version", format(getRversion()), format(packageVersion("duckdb")), "\n")
  flush(stdout())
}
"""


@pytest.fixture
def run_example(warehouse):
    (warehouse.parent / "example.R").write_text(block("Read the marts"))
    (warehouse.parent / "session.R").write_text(SESSION)

    def run():
        print(file=session.stdin, flush=True)
        lines = defaultdict(list)
        while "version" not in lines:
            words = session.stdout.readline().split()
            assert words, "R has stopped."
            lines[words[0] if words[0] in ("mart", "version") else "printed"].append(words[1:])
        assert "{}, with duckdb {}".format(*lines["version"][0]) in PAGE
        return {name: list(map(float, sums)) for name, *sums in lines["mart"]}, lines["printed"]

    with subprocess.Popen(
        [programs("r") / "Rscript", "--vanilla", "session.R"],
        cwd=warehouse.parent,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    ) as session:
        yield run


def sums(warehouse):
    marts = {name: frame(warehouse, f"from {name}") for name in project.mart_names()}
    return {
        name: pytest.approx([len(mart), *mart.select_dtypes("number").abs().sum()], rel=1e-9)
        for name, mart in marts.items()
    }


def test_r_reads_every_mart_before_during_and_after_a_load(warehouse, new_file, run_example):
    before = sums(warehouse)
    assert run_example()[0] == before

    during = []
    with loading(new_file, warehouse) as is_running:
        while is_running():
            during.append(run_example()[0])
    after = sums(warehouse)
    assert during[0] == before
    assert all(each in (before, after) for each in during)

    marts, printed = run_example()
    assert marts == after
    assert [NEW_SURVEY, "Rural"] in [row[:2] for row in printed]
