"""One function for each group of targets. Things that are compared take turns, so that noise hits all alike."""

import compileall
import gc
import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

import couplewise
from benchmarks import rivals, workloads
from couplewise.chaining.matcher import installed_engines

_COMMAND = str(Path(sys.executable).with_name("couplewise"))
_MIXER = (
    "power=75kW speed=1500 machine=mixer starts_per_hour=50 temperature=25 motor_frame=280S shaft_driven=70"
)


class Figure(NamedTuple):
    measure: str
    value: str
    target: str = ""
    met: bool | None = None


def medians(tasks: Mapping[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    """Seconds, after one round to warm up."""
    times: dict[str, list[float]] = {name: [] for name in tasks}
    for _ in range(rounds + 1):
        for name, task in tasks.items():
            start = time.perf_counter()
            task()
            times[name].append(time.perf_counter() - start)
    return {name: median(taken[1:]) for name, taken in times.items()}


def cold_start() -> Iterator[Figure]:
    def run(*command: str) -> None:
        subprocess.run(command, stdout=subprocess.DEVNULL, check=True)

    # As pip leaves an installed package, and as the imports it is compared with are.
    compileall.compile_dir(Path(couplewise.__file__).parent, quiet=1)

    def first_time() -> None:
        with tempfile.TemporaryDirectory() as cache:
            run("env", f"COUPLEWISE_CACHE={cache}", _COMMAND, "select", *_MIXER.split())

    taken = medians(
        {
            "imports": partial(run, sys.executable, "-c", "import yaml, jsonschema, networkx"),
            "select": partial(run, _COMMAND, "select", *_MIXER.split()),
            "first": first_time,
        },
        11,
    )
    ratio = taken["select"] / taken["imports"]
    value = f"{taken['select']:.2f} s, {ratio:.2f} × the imports' {taken['imports']:.2f} s"
    yield Figure("Cold `select`, all families", value, "at most 1.5 ×", ratio <= 1.5)
    yield Figure("The same after a rule changed: validation and lint", f"{taken['first']:.2f} s")


def against_rivals() -> Iterator[Figure]:
    ours = {f"Couplewise, {engine}": rivals.ours(engine) for engine in installed_engines()}
    others = {"zen-engine, tracing on": rivals.zen(), "CLIPS through clipspy": rivals.clips()}
    selectors = (
        ours | others | {"Couplewise, builtin, the whole DESCH Flex method": rivals.ours("builtin", False)}
    )
    duties = rivals.duties(1000)
    sizes = {name: [select(duty) for duty in duties] for name, select in selectors.items()}
    if len({tuple(found) for found in sizes.values()}) > 1:
        raise SystemExit("The engines do not agree on the sizes, so their times cannot be compared.")
    taken = medians({name: partial(_each, select, duties) for name, select in selectors.items()}, 9)
    fastest = min(ours, key=taken.__getitem__)
    for name, seconds in taken.items():
        target = ("no slower than either rival", seconds <= min(taken[other] for other in others))
        yield Figure(f"DESCH Flex: {name}", f"{seconds * 1000:.0f} µs", *(target if name == fastest else ()))


def warm_selection() -> Iterator[Figure]:
    def with_graph(engine: Any, drive: dict[str, Any]) -> None:
        couplewise.select(drive, engine=engine).graph.number_of_nodes()

    for engine in installed_engines():
        tasks = {drive["tag"]: partial(with_graph, engine, drive) for drive in workloads.drives(100)}
        taken, limit = median(medians(tasks, 5).values()) * 1000, {"durable": 50, "builtin": 10}[engine]
        yield Figure(
            f"All families with the graph, {engine}", f"{taken:.1f} ms", f"at most {limit} ms", taken <= limit
        )


def ten_times_the_families() -> Iterator[Figure]:
    bases = {str(times): workloads.with_copies_of_each_family(times) for times in (1, 10)}
    with tempfile.TemporaryDirectory() as folder:
        for name, base in bases.items():
            workloads.write_rule_folder(Path(folder, name), base)
        taken = medians({name: partial(_batch, 2_000, Path(folder, name)) for name in bases}, 3)
    ratio = taken["10"] / taken["1"]
    yield Figure("2,000 drives, ten times the families", f"{ratio:.1f} ×", "at most 12 ×", ratio <= 12)
    drives = list(workloads.drives(50))
    for engine in installed_engines():
        selectors = {
            name: partial(couplewise.select, rules=base, engine=engine) for name, base in bases.items()
        }
        taken = medians({name: partial(_each, select, drives) for name, select in selectors.items()}, 7)
        yield Figure(f"The same for a bare `select()` call, {engine}", f"{taken['10'] / taken['1']:.1f} ×")


def plant_lists() -> Iterator[Figure]:
    small, large = sorted(_batch(10_000) for _ in range(3))[1], _batch(100_000)
    value = f"{small[0]:.1f} s, {small[1]:.0f} MB a process"
    yield Figure(
        "10,000 drives, CSV to CSV", value, "at most 30 s, 300 MB", small[0] <= 30 and small[1] <= 300
    )
    value = f"{large[0]:.0f} s, {large[0] / small[0]:.1f} ×, {large[1]:.0f} MB a process"
    met = large[0] <= 11 * small[0] and large[1] <= 1.1 * small[1]
    yield Figure("100,000 drives", value, "at most 11 ×, the same memory", met)


def soak() -> Iterator[Figure]:
    """Memory in use after 10,000 selections, by when the caches are full, and after 100,000."""
    for engine in installed_engines():
        threads, used = threading.active_count(), []
        for number, drive in enumerate(workloads.drives(100_000), 1):
            couplewise.select(drive, engine=engine)
            if number in (10_000, 100_000):
                gc.collect()
                used.append(
                    int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6
                )
        grown, stray = used[1] - used[0], threading.active_count() - threads
        value = f"{grown:+.1f} MB, {stray} new threads"
        yield Figure(
            f"100,000 selections in one process, {engine}", value, "flat, none", grown < 5 and not stray
        )


def _each(select: Callable[[Any], object], duties: list[dict[str, Any]]) -> None:
    for duty in duties:
        select(duty)


def _batch(count: int, rules: Path | None = None) -> tuple[float, float]:
    """Seconds, and the peak memory of the largest process in MB."""
    # A process of its own starts the command, so that the figure is not this process's memory.
    watch = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], capture_output=True);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    with tempfile.TemporaryDirectory() as folder:
        drives, results = Path(folder, "drives.csv"), Path(folder, "results.csv")
        workloads.write_plant_list(drives, count)
        command = [_COMMAND, "batch", drives, "-o", results, *(["--rules", rules] if rules else [])]
        start = time.perf_counter()
        peak = int(subprocess.check_output([sys.executable, "-c", watch, *command]))
        taken = time.perf_counter() - start
        with results.open("rb") as file:
            if sum(1 for _ in file) != 1 + count * len(couplewise.load_rules(rules).families):
                raise SystemExit("The batch did not write a row for each drive and family.")
    return taken, peak / 1000
