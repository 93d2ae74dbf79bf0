"""One function for each group of targets. Things that are compared take turns, so that noise hits all alike."""

import compileall
import csv
import gc
import os
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

from python_calamine import CalamineWorkbook

import couplewise
from benchmarks import rivals, workloads
from couplewise.chaining.matcher import installed_engines

_COMMAND = str(Path(sys.executable).with_name("couplewise"))
_TOP = Path(__file__).parents[1]
_RELEASE = "ddc709d"
_MIXER = (
    "power=75kW speed=1500 machine=mixer starts_per_hour=50 temperature=25 motor_frame=280S shaft_driven=70"
)


class Figure(NamedTuple):
    measure: str
    value: str
    target: str = ""
    met: bool | None = None


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # at the peak of the largest process


def medians(tasks: Mapping[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    """Seconds, after one round to warm up."""
    times: dict[str, list[float]] = {name: [] for name in tasks}
    for _ in range(rounds + 1):
        for name, task in tasks.items():
            start = time.perf_counter()
            task()
            times[name].append(time.perf_counter() - start)
    return {name: median(taken[1:]) for name, taken in times.items()}


@contextmanager
def first_release() -> Iterator[list[str]]:
    """The command as it was at the first release, taken from this repository's history."""
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(
            ["git", "archive", _RELEASE], cwd=_TOP, capture_output=True, check=True
        ).stdout
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        for top in (folder, _TOP):  # as pip leaves an installed package
            compileall.compile_dir(Path(top, "engine"), quiet=1)
        yield ["env", f"PYTHONPATH={folder}/engine", _COMMAND]


def cold_start() -> Iterator[Figure]:
    def run(*command: str) -> None:
        subprocess.run([*command, "select", *_MIXER.split()], stdout=subprocess.DEVNULL, check=True)

    def first_time() -> None:
        with tempfile.TemporaryDirectory() as cache:
            run("env", f"COUPLEWISE_CACHE={cache}", _COMMAND)

    with first_release() as released:
        taken = medians(
            {"then": partial(run, *released), "now": partial(run, _COMMAND), "first": first_time}, 15
        )
    ratio = taken["now"] / taken["then"]
    value = f"{taken['now']:.2f} s, {ratio:.1f} × the first release's {taken['then']:.2f} s"
    yield Figure("Cold `select`, all families", value, "at most 1.5 ×", ratio <= 1.5)
    yield Figure("The same after a rule changed: validation and lint", f"{taken['first']:.2f} s")


def against_rivals() -> Iterator[Figure]:
    """Like with like: the size alone against CLIPS, and with its derivations against zen-engine's trace."""
    for work, rival, selector in (
        ("The size alone", "CLIPS", rivals.clips()),
        ("With derivations", "zen-engine", rivals.zen()),
    ):
        ours = {engine: rivals.ours(engine, explained=rival != "CLIPS") for engine in installed_engines()}
        selectors = {rival: selector, **ours}
        if len({tuple(map(select, rivals.duties(500))) for select in selectors.values()}) > 1:
            raise SystemExit("The engines do not agree on the sizes, so their times cannot be compared.")
        rounds = [
            rivals.duties(1000, seed) for seed in range(2, 12)
        ]  # fresh ones each round, the same for all
        tasks = {name: partial(_next_round, select, iter(rounds)) for name, select in selectors.items()}
        taken = medians(tasks, len(rounds) - 1)
        yield Figure(f"{work}: {rival}", f"{taken[rival] * 1000:.0f} µs")
        for engine in ours:
            ratio = taken[engine] / taken[rival]
            value = f"{taken[engine] * 1000:.0f} µs, {ratio:.1f} ×"
            yield Figure(f"{work}: Couplewise, {engine}", value, f"no slower than {rival}", ratio <= 1)


def warm_selection() -> Iterator[Figure]:
    def with_graph(engine: Any, drive: dict[str, Any]) -> None:
        couplewise.select(drive, engine=engine).graph.number_of_nodes()

    drives = list(workloads.drives(100))
    for engine in installed_engines():
        select = partial(with_graph, engine)
        rounds = iter([drives[start : start + 10] for start in range(0, 100, 10)])
        taken = medians({engine: partial(_next_round, select, rounds)}, 9)[engine] / 10
        yield Figure(f"All families with the graph, {engine}", f"{taken * 1000:.0f} ms")


def more_families() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        for times in (1, 4):
            workloads.write_rule_folder(Path(folder, str(times)), workloads.with_copies_of_each_family(times))
        drives = list(workloads.drives(300))
        taken = medians({name: partial(_batch, drives, "--rules", Path(folder, name)) for name in "14"}, 1)
    ratio = taken["4"] / taken["1"]
    yield Figure("300 drives, four times the families", f"{ratio:.1f} ×", "at most 4.8 ×", ratio <= 4.8)


def plant_lists() -> Iterator[Figure]:
    now = {}
    for ending, title, rounds in ((".csv", "CSV", 7), (".xlsx", "a workbook", 3)):
        run = partial(_batch, list(workloads.drives(2_000)), ending=ending)
        with first_release() as released:
            pairs = [(run(command=released), run()) for _ in range(rounds)]
        then = median(old.seconds for old, _ in pairs)
        now[ending] = seconds = median(new.seconds for _, new in pairs)
        value = f"{seconds:.1f} s, {seconds / then:.1f} × the first release's {then:.1f} s"
        yield Figure(f"2,000 different drives to {title}", value, "at most 2 ×", seconds <= 2 * then)
        peak = max(new.megabytes for _, new in pairs)
        yield Figure("Its memory", f"{peak:.0f} MB a process", "under 300 MB", peak < 300)
    seconds, peak = _batch(list(workloads.drives(8_000)))
    ratio = seconds / now[".csv"]
    value = f"{seconds:.0f} s, {ratio:.1f} ×, {peak:.0f} MB a process"
    yield Figure("8,000 drives to CSV", value, "at most 4.4 ×, under 300 MB", ratio <= 4.4 and peak < 300)
    seconds, peak = _batch(list(workloads.motors(2_000)), ending=".xlsx")
    value = f"{seconds:.0f} s, {peak:.0f} MB a process"
    yield Figure("2,000 motors with only words, kW and rpm, to a workbook", value, "under 300 MB", peak < 300)


def soak() -> Iterator[Figure]:
    """Memory in use after 200 selections, by when the caches are full, and after 600."""
    for engine in installed_engines():
        threads, used = threading.active_count(), []
        for number, drive in enumerate(workloads.drives(600), 1):
            couplewise.select(drive, engine=engine)
            if number in (200, 600):
                gc.collect()
                used.append(
                    int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6
                )
        grown, stray = used[1] - used[0], threading.active_count() - threads
        value = f"{grown:+.1f} MB, {stray} new threads"
        yield Figure(f"600 selections in one process, {engine}", value, "flat, none", grown < 5 and not stray)


def _next_round(select: Callable[[Any], object], rounds: Iterator[list[dict[str, Any]]]) -> None:
    for duty in next(rounds):
        select(duty)


def _batch(
    rows: list[dict[str, Any]], *options: object, command: Sequence[str] = (_COMMAND,), ending: str = ".csv"
) -> Cost:
    # A process of its own starts the command, so that the figure is not this process's memory.
    watch = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], capture_output=True);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    with tempfile.TemporaryDirectory() as folder:
        drives, results = Path(folder, "drives.csv"), Path(folder, "results" + ending)
        workloads.write_plant_list(drives, rows)
        arguments = [*command, "batch", drives, "-o", results, *options]
        start = time.perf_counter()
        peak = int(subprocess.check_output([sys.executable, "-c", watch, *arguments]))
        taken = time.perf_counter() - start
        answers = Counter((row["family"], row["status"] == "invalid") for row in _rows_of(results))
        if set(answers.values()) != {len(rows)} or any(is_invalid for _, is_invalid in answers):
            raise SystemExit("The batch did not size each drive in each family.")
    return Cost(taken, peak / 1000)


def _rows_of(results: Path) -> Iterator[dict[Any, Any]]:
    if results.suffix == ".xlsx":
        header, *rows = CalamineWorkbook.from_path(results).get_sheet_by_name("Results").to_python()
        yield from (dict(zip(header, row, strict=True)) for row in rows)
        return
    with results.open(encoding="utf-8-sig", newline="") as file:
        yield from csv.DictReader(file)
