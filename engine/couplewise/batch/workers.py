"""Spreads the rows of a list over processes, and gives the answers back in order.

Each worker has a pipe of its own and one lot of rows at a time. So memory is bounded, a dead worker shows
as the end of its pipe, and a worker leaves when its parent is gone. The standard pools promise none of these.
"""

import multiprocessing
import os
import signal
from collections.abc import Generator, Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from multiprocessing.connection import Connection, wait
from typing import TYPE_CHECKING, cast

from couplewise.batch.sizing import Options, SizedDrive, Sizer
from couplewise.errors import CouplewiseError
from couplewise.loading import collect_garbage_rarely, for_another_process
from couplewise.reading.files.sheets import Row

if TYPE_CHECKING:  # a worker reads no file
    from couplewise.batch.plant_list import PlantList

_LOT = 20  # rows
_LOTS_AHEAD = 4  # for each worker, while an earlier lot is still out
_ANSWERS_WORTH_A_WORKER = 400  # drives times families


def workers_for(answers: int) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min(cores, answers // _ANSWERS_WORTH_A_WORKER, 60))  # Windows waits on at most 63 pipes


def size_in_workers(
    plant_list: "PlantList", options: Options, count: int
) -> Generator[SizedDrive, None, None]:
    """Close it to stop the workers early."""
    # Spawned on every system: a forked worker would hold the other workers' pipes open.
    context = multiprocessing.get_context("spawn")
    processes, pipes = [], list[Connection]()
    try:
        with _interrupts_held():
            for _ in range(count):
                ours, theirs = context.Pipe()
                pipes.append(ours)
                with theirs:
                    process = context.Process(target=_work, args=(theirs,), daemon=True)
                    process.start()
                processes.append(process)
        for pipe in pipes:
            pipe.send((for_another_process(plant_list.rule_base), plant_list.shape, options))
        yield from _in_order(plant_list, pipes)
    except (EOFError, OSError) as error:
        raise CouplewiseError(
            "a worker process was stopped or could not start, perhaps for lack of memory. "
            "Nothing was written; --jobs 1 does without workers."
        ) from error
    finally:
        with _interrupts_held():
            for process in processes:
                process.kill()
                process.join()
            for pipe in pipes:
                pipe.close()


def _in_order(rows: Iterable[Row], pipes: list[Connection]) -> Iterator[SizedDrive]:
    unsent, idle = iter(rows), list(pipes)
    busy: dict[Connection, int] = {}
    done: dict[int, list[SizedDrive]] = {}
    sent = given = 0
    while True:
        while idle and sent - given < _LOTS_AHEAD * len(pipes) and (lot := list(islice(unsent, _LOT))):
            busy[pipe := idle.pop()] = sent
            pipe.send(lot)
            sent += 1
        if given in done:
            yield from done.pop(given)
            given += 1
        elif not busy:
            return
        else:
            for pipe in cast(list[Connection], wait(list(busy))):
                answer = pipe.recv()
                if isinstance(answer, CouplewiseError):
                    raise answer
                done[busy.pop(pipe)] = answer
                idle.append(pipe)


def _work(pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle
    collect_garbage_rarely()
    with suppress(EOFError, OSError):  # the parent is gone
        load, shape, options = pipe.recv()
        sizer = Sizer(load(), shape, options)
        while True:
            rows = pipe.recv()
            try:
                pipe.send([sizer.size(row) for row in rows])
            except CouplewiseError as error:
                pipe.send(error)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Ctrl-C waits until the block ends. A process started in it inherits that, and so starts in peace."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    from multiprocessing import resource_tracker

    resource_tracker.ensure_running()  # left to the first worker, its start would lift the hold
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
