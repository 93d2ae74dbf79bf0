"""Worker processes, and what a run leaves behind when it is cut short."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest

from couplewise.batch.plant_list import PlantList
from couplewise.batch.running import size_list
from couplewise.batch.sizing import Options
from couplewise.loading import load_rules

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="finds processes through /proc")
PATIENCE = 60  # seconds; only a hang takes so long


def drives(count):
    return "tag,power,speed,machine\n" + "".join(
        f"D{n},{n % 90 or 'x'},1480,ball mill\n" for n in range(count)
    )


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return found


def living_in(group, command=b""):
    found = []
    for folder in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            state, _, its_group = (folder / "stat").read_text().rpartition(")")[2].split()[:3]
            if int(its_group) == group and state != "Z" and command in (folder / "cmdline").read_bytes():
                found.append(int(folder.name))
    return found


@pytest.fixture
def start(save, tmp_path):
    """Starts the command in a process group of its own, with its temporary files in the test's folder."""
    started = []

    def start(count, *options, largest_file=None):
        def prepare():
            import resource

            signal.signal(signal.SIGINT, signal.SIG_DFL)
            if largest_file:
                resource.setrlimit(resource.RLIMIT_FSIZE, (largest_file, largest_file))

        process = subprocess.Popen(
            [
                sys.executable,
                "-m",
                "couplewise",
                "batch",
                save(drives(count)),
                "--jobs=2",
                "--family=desch-flex",
                *options,
            ],
            cwd=tmp_path,
            env=os.environ | {"TMPDIR": str(tmp_path), "PYTHONDONTWRITEBYTECODE": "1"},
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            start_new_session=True,
            preexec_fn=prepare,
        )
        started.append(process)
        return process

    yield start
    for process in started:
        for pid in living_in(process.pid):
            os.kill(pid, signal.SIGKILL)


def ending(process):
    """The exit status and the errors, once every process of the run is gone."""
    _, err = process.communicate(timeout=PATIENCE)
    until(lambda: not living_in(process.pid))
    assert "Traceback" not in err
    return process.returncode, err


def workers_of(process):
    return until(lambda: len(found := living_in(process.pid, b"spawn_main")) == 2 and found)


def has_begun_writing(folder):
    return any(
        file.stat().st_size
        for pattern in (".couplewise-*.csv", "couplewise-sheets-*/*")
        for file in folder.glob(pattern)
    )


def names_in(folder):
    return sorted(file.name for file in folder.iterdir())


def test_workers_give_the_same_rows_in_the_same_order(batch, folder):
    folder.edit("facts/inputs.yaml", "assume: 20", "assume: 21")
    folder.edit("facts/couplings/desch-flex.yaml", "875,", "8750,")
    alone, shared = (batch(drives(130), "--rules", folder, "--jobs", jobs) for jobs in (1, 3))
    assert shared == alone
    assert shared.column("tag") == [f"D{n}" for n in range(130)]
    assert "21 °C" in shared.rows[1]["message"]
    assert "8750" in next(row for row in shared.rows if row["family"] == "desch-flex")["warnings"]


def test_workers_read_only_a_little_ahead(save):
    read = []

    class Watched(PlantList):
        def __iter__(self):
            return (read.append(row) or row for row in super().__iter__())

    plant_list = Watched(save(drives(3000)), load_rules())
    read.clear()
    running = size_list(plant_list, Options(families=("desch-flex",)), jobs=2)
    assert next(running).tag == "D0"
    running.close()
    assert len(read) < 500


@on_linux
@pytest.mark.parametrize(("output", "under_way"), [("r.csv", False), ("r.csv", True), ("r.xlsx", True)])
def test_ctrl_c(start, tmp_path, output, under_way):
    (tmp_path / output).write_text("earlier results")
    process = start(20_000, "-o", output)
    workers_of(process)
    until(lambda: not under_way or has_begun_writing(tmp_path))
    os.killpg(process.pid, signal.SIGINT)
    assert ending(process)[0] == 130
    assert names_in(tmp_path) == ["drives.csv", output]
    assert (tmp_path / output).read_text() == "earlier results"


@on_linux
def test_a_killed_worker(start, tmp_path):
    process = start(20_000, "-o", "r.csv", "--reports", "sheets")
    until(lambda: any(tmp_path.glob("sheets/*/*.html")))
    os.kill(workers_of(process)[0], signal.SIGKILL)
    status, err = ending(process)
    assert (status, names_in(tmp_path)) == (2, ["drives.csv"])
    assert "a worker process was stopped" in err


@on_linux
@pytest.mark.parametrize("sign", ["SIGTERM", "SIGKILL"])
def test_workers_do_not_outlive_the_command(start, tmp_path, sign):
    process = start(20_000, "-o", "r.csv")
    until(lambda: has_begun_writing(tmp_path))
    process.send_signal(getattr(signal, sign))
    ending(process)
    assert not (tmp_path / "r.csv").exists()
    assert sign == "SIGKILL" or names_in(tmp_path) == ["drives.csv"]


@on_linux
@pytest.mark.parametrize("options", [["-o", "r.csv"], ["-o", "r.xlsx"], ["--reports", "sheets"]])
def test_a_full_disk(start, tmp_path, options):
    status, err = ending(start(100, *options, largest_file=8000))
    assert (status, names_in(tmp_path)) == (2, ["drives.csv"])
    assert "cannot be written" in err


@on_linux
def test_a_closed_pipe(start):
    process = start(50, "--family", "desch-flex")
    process.stdout.close()
    process.stdout = None
    assert ending(process)[1] == ""


def test_left_to_itself_the_command_shares_the_rows_with_its_workers(batch, monkeypatch):
    alone = batch(drives(900), "--family", "desch-flex", "--jobs", 1)
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1}, raising=False)
    assert batch(drives(900), "--family", "desch-flex") == alone
    assert alone.column("tag") == [f"D{n}" for n in range(900)]
