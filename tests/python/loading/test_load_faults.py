"""Real processes that are killed, run out of disk or meet one another."""

import os
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from functools import partial

import duckdb
import psutil
import pytest

import fertility_warehouse as fw
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse.change import change
from loading import samples
from support import COMMAND, environment, fertility, frame

pytestmark = pytest.mark.skipif(os.name != "posix", reason="uses signals and resource limits")

# Python runs this at the start of every process, workers included.
NO_NETWORK = """
import os, sys

def note(words):
    with open(os.path.join(os.path.dirname(__file__), "events"), "a") as log:
        print(words, file=log)

def refuse(event, arguments):
    if event in ("socket.connect", "socket.sendto", "socket.getaddrinfo", "socket.gethostbyname"):
        note(f"{event} {arguments}")
        raise OSError("no network")

note("started")
sys.addaudithook(refuse)
"""


@contextmanager
def running(*command, **options):
    options.setdefault("env", environment())
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with psutil.Popen(list(map(str, command)), text=True, **pipes, **options) as process:
        try:
            yield process
        finally:
            with suppress(psutil.NoSuchProcess):
                process.kill()


@contextmanager
def held(warehouse, sql="select 1", read_only=False):
    """Another program, which has run `sql` on the warehouse and is killed with it still open."""
    script = (
        "import duckdb, sys\n"
        f"connection = duckdb.connect(sys.argv[1], read_only={read_only})\n"
        "while True:\n"
        "    print(connection.execute(sys.argv[2]).fetchall(), flush=True)\n"
        "    input()\n"
    )
    with running(sys.executable, "-c", script, warehouse, sql) as process:
        assert process.stdout.readline()
        yield process


def wait_until(condition):
    deadline = time.monotonic() + 600
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.002)


def is_alive(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() != psutil.STATUS_ZOMBIE
    return False


STAGES = {
    "reading": lambda work, _: any(work.glob("tmp*")),
    "copying": lambda work, _: (work / "warehouse.duckdb").exists(),
    "building": lambda _, process: process.stderr.readline().startswith("Built"),
    "checked": lambda _, process: "passed its checks" in process.stderr.readline(),
    "publishing": lambda work, _: (work / "rewritten.duckdb").exists(),
}


@pytest.mark.parametrize("last", ["reading", "publishing"])
def test_a_load_that_stops_at_any_stage_leaves_a_whole_warehouse(warehouse, tmp_path, last):
    """It is frozen at each stage, where the file is as a kill would leave it, then killed."""
    before = warehouse.read_bytes()
    file = samples.write(tmp_path / "corrected.dta", 2006, seed=2)
    work = warehouse.with_name(f".{warehouse.name}.work")
    with running(*COMMAND, "load", file, "--replace", "-v", "--warehouse", warehouse) as load:

        def reached(stage):
            assert load.poll() is None, f"never seen {stage}: {load.stderr.read()}"
            with suppress(OSError):
                return STAGES[stage](work, load)

        for stage in STAGES:
            wait_until(partial(reached, stage))
            load.suspend()
            if stage == last:
                break
            assert warehouse.read_bytes() == before, stage
            load.resume()
        workers = load.children(recursive=True)
        load.kill()
    assert workers
    wait_until(lambda: not any(map(is_alive, workers)))

    if warehouse.read_bytes() != before:
        # The last stage is short, and the kill may have come just after the swap.
        assert stage == "publishing"
        assert frame(warehouse, "from surveys")["source_file"].tolist() == ["corrected.dta"]
    else:
        assert samples.leftovers(warehouse) == [work.name]
    done = fertility("surveys", "--warehouse", warehouse)
    assert done.returncode == 0 and "XA2006DHS" in done.stdout
    assert samples.leftovers(warehouse) == []
    assert samples.survey_ids(warehouse) == ["XA2006DHS"] and samples.has_own_table(warehouse)


@pytest.mark.parametrize("room", ["none for the survey's tables", "none beyond the copy"])
def test_a_limit_on_file_size(warehouse, tmp_path, room):
    import resource

    limit = warehouse.stat().st_size if "copy" in room else 4096
    before = warehouse.read_bytes()
    done = fertility(
        *("load", samples.write(tmp_path / "next.dta", 2011), "--warehouse", warehouse),
        # Python would leave bytecode files cut short.
        env=environment(PYTHONDONTWRITEBYTECODE="1"),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)),
    )
    assert done.returncode == 1 and "is full" in done.stderr, done.stderr
    assert "Traceback" not in done.stderr
    assert warehouse.read_bytes() == before and samples.leftovers(warehouse) == []


def test_a_small_disk(warehouse, tmp_path):
    disk = tmp_path / "disk"
    disk.mkdir()
    size = f"size={warehouse.stat().st_size * 3 // 2}"
    mount = ["mount", "-t", "tmpfs", "-o", size, "tmpfs", disk]
    if not shutil.which("mount") or subprocess.run(mount, capture_output=True).returncode:
        pytest.skip("a tmpfs cannot be mounted here")
    try:
        small = disk / shutil.copy(warehouse, disk)
        with pytest.raises(fw.FertilityError, match="is full"):
            fw.load(samples.write(tmp_path / "next.dta", 2011), small)
        assert small.read_bytes() == warehouse.read_bytes() and samples.leftovers(small) == []
    finally:
        subprocess.run(["umount", "--lazy", disk], check=True)


def test_two_loads_at_once_beside_a_reader_and_with_no_network(warehouse, tmp_path):
    files = [samples.write(tmp_path / f"{year}.dta", year) for year in (2011, 2016)]
    (tmp_path / "sitecustomize.py").write_text(NO_NETWORK)
    env = environment()
    env["PYTHONPATH"] += f"{os.pathsep}{tmp_path}"
    script = tmp_path / "script_with_no_main_guard.py"
    script.write_text(
        "import sys, fertility_warehouse as fw\nprint(fw.load(*sys.argv[1:])[0].status)"
    )
    killed_run = warehouse.with_name(f".{warehouse.name}.work")
    killed_run.mkdir()
    (killed_run / "warehouse.duckdb").write_text("half a copy")

    with (
        held(warehouse, "select count(*) from surveys", read_only=True) as reader,
        running(sys.executable, script, files[0], warehouse, env=env) as first,
    ):
        wait_until(lambda: any(killed_run.glob("tmp*")) or first.poll() is not None)
        second = fertility("load", files[1], "--warehouse", warehouse, env=env)
        assert first.communicate() == ("loaded\n", "")
        assert second.returncode == 0 and "Waiting for another command" in second.stderr
        print(file=reader.stdin, flush=True)
        assert reader.stdout.readline() == "[(1,)]\n"

    assert samples.survey_ids(warehouse) == ["XA2006DHS", "XA2011DHS", "XA2016DHS"]
    assert samples.has_own_table(warehouse) and samples.leftovers(warehouse) == []
    events = (tmp_path / "events").read_text().splitlines()
    assert set(events) == {"started"} and len(events) >= 4


def test_a_program_that_holds_it_for_writing_stops_a_load(warehouse, tmp_path):
    with held(warehouse, "create table unsaved as select 1 as one"):
        done = fertility(
            "load", samples.write(tmp_path / "next.dta", 2011), "--warehouse", warehouse
        )
    assert done.returncode == 1 and "open for writing" in done.stderr

    # It died with its change only in DuckDB's log, which must be neither lost nor applied twice.
    assert samples.leftovers(warehouse) == [f"{warehouse.name}.wal"]
    with change(warehouse, Reporter()) as begun:
        begun.connect().close()
        begun.publish()
    assert len(frame(warehouse, "from unsaved")) == 1 and samples.leftovers(warehouse) == []
    assert samples.survey_ids(warehouse) == ["XA2006DHS"] and samples.has_own_table(warehouse)


def test_a_program_that_opens_it_for_writing_during_a_change_stops_it(warehouse):
    with change(warehouse, Reporter()) as begun:
        begun.connect().close()
        with held(warehouse), pytest.raises(fw.FertilityError, match="open for writing"):
            begun.publish()


def test_a_write_made_during_a_change_is_not_lost(warehouse):
    with change(warehouse, Reporter()) as begun:
        begun.connect().close()
        with duckdb.connect(warehouse) as connection:
            connection.execute("insert into my_notes values ('later')")
        with pytest.raises(fw.FertilityError, match="Another program changed"):
            begun.publish()
    assert len(frame(warehouse, "from my_notes")) == 2
