"""Spreads the rows of a list over processes, and gives the answers back in order.

Each worker has a pipe of its own and one lot of rows at a time. So memory is bounded, a dead worker shows
as the end of its pipe, and a worker leaves when its parent is gone. The standard pools promise none of these.
"""

import multiprocessing
import os
import signal
from collections.abc import Generator, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, wait
from typing import TYPE_CHECKING, cast

from couplewise.batch.lots import lots_of
from couplewise.batch.sizing import Options, SizedDrive, Sizer
from couplewise.errors import CouplewiseError
from couplewise.loading import collect_garbage_rarely, for_another_process, not_searched_for_garbage
from couplewise.reading.files.sheets import Row

if TYPE_CHECKING:  # a worker reads no file
    from couplewise.batch.plant_list import PlantList

_LOTS_AHEAD = 3  # for each worker, while an earlier lot is still out
_ANSWERS_WORTH_A_WORKER = 400  # drives times families


def workers_for(answers: int) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min(cores, answers // _ANSWERS_WORTH_A_WORKER, 60))  # Windows waits on at most 63 pipes


def size_in_workers(
    plant_list: "PlantList", options: Options, count: int, own: Sizer | None = None
) -> Generator[SizedDrive, None, None]:
    """With a sizer of its `own`, this process takes rows too. Close the generator to stop the workers early."""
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
        briefing = (for_another_process(plant_list.rule_base), plant_list.shape, options)
        yield from _Lots(lots_of(plant_list), pipes, briefing).in_order(own)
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


class _Lots:
    """The rows that are out with the workers, and the answers that wait for their turn."""

    def __init__(self, lots: Iterator[list[Row]], pipes: list[Connection], briefing: object) -> None:
        self._unsent, self._briefing = lots, briefing
        self._most_ahead = _LOTS_AHEAD * (len(pipes) + 1)
        self._busy: dict[Connection, int | None] = dict.fromkeys(pipes)  # with a lot, or with starting
        self._idle: list[Connection] = []
        self._done: dict[int, list[SizedDrive]] = {}
        self._taken = self._given = 0

    def in_order(self, own: Sizer | None) -> Iterator[SizedDrive]:
        while True:
            self._serve(patience=0)
            if self._given in self._done:
                for drive in self._done.pop(self._given):
                    yield drive
                    self._serve(patience=0)
                self._given += 1
            elif own and (lot := self._next_lot()):
                number = self._taken - 1
                self._done[number] = list(own.size_lot(lot, lambda: self._serve(patience=0)))
            elif self._busy and not (own and self._given == self._taken):
                self._serve(patience=None)
            else:
                return

    def _serve(self, patience: float | None) -> None:
        """Hears the workers that are ready, and gives each its next lot."""
        for pipe in cast(list[Connection], wait(list(self._busy), patience)):
            answer, number = pipe.recv(), self._busy.pop(pipe)
            if isinstance(answer, CouplewiseError):
                raise answer
            if number is None:
                pipe.send(self._briefing)
            else:
                self._done[number] = answer
            self._idle.append(pipe)
        while self._idle and (lot := self._next_lot()):
            self._busy[pipe := self._idle.pop()] = self._taken - 1
            pipe.send(lot)

    def _next_lot(self) -> list[Row]:
        lot = next(self._unsent, []) if self._taken - self._given < self._most_ahead else []
        self._taken += bool(lot)
        return lot


def _work(pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle
    collect_garbage_rarely()
    with suppress(EOFError, OSError):  # the parent is gone
        pipe.send("started")
        load, shape, options = pipe.recv()
        sizer = Sizer(load(), shape, options)
        with not_searched_for_garbage():
            while True:
                rows = pipe.recv()
                try:
                    pipe.send(list(sizer.size_lot(rows)))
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
