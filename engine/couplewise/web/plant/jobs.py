"""Uploaded plant lists, sized one after another in the background. Few are kept, and not for long."""

import secrets
import shutil
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from typing import BinaryIO, NamedTuple

from starlette.exceptions import HTTPException

from couplewise import limits
from couplewise.batch.headers import INSTALLED_SIZE
from couplewise.batch.plant_list import PlantList
from couplewise.batch.running import size_list, write_results
from couplewise.batch.sizing import Options, ResultRow, SizedDrive
from couplewise.errors import CouplewiseError, InputError
from couplewise.model.rulebase import RuleBase
from couplewise.selecting.application import Application


class Line(NamedTuple):
    """What the page shows of one drive; the workbook has the rest."""

    row: int
    tag: str
    application: Application
    installed_size: str
    outcome: str
    first: ResultRow
    sizes: dict[str, tuple[str, str | None]]  # status and size, by family


class Job:
    def __init__(self, name: str, rule_base: RuleBase, options: Options) -> None:
        self.id, self.name, self.rule_base, self.options = secrets.token_urlsafe(12), name, rule_base, options
        self.lines: list[Line] = []
        self.total, self.warnings, self.error = 0, list[str](), ""
        self.is_over, self.seen = False, time.monotonic()
        self._folder = Path(tempfile.mkdtemp(prefix="couplewise-"))
        self._upload, self.workbook = self._folder / "list", self._folder / "results.xlsx"
        self._dropped, self._lock = False, threading.Lock()

    @property
    def outcomes(self) -> Counter[str]:
        return Counter(line.outcome for line in self.lines[:])

    def take(self, upload: BinaryIO) -> None:
        with self._upload.open("wb") as file:
            shutil.copyfileobj(upload, file)

    def run(self, sheet: str | None) -> None:
        self.error = "The run stopped unexpectedly."
        try:
            self._size(sheet)
            self.error = ""
        except (CouplewiseError, OSError) as error:
            self.error = str(error).replace(str(self._upload), self.name)
        finally:
            self._upload.unlink(missing_ok=True)
            self._end(is_over=True)

    def drop(self) -> None:
        self._end(dropped=True)

    def _end(self, is_over: bool = False, dropped: bool = False) -> None:
        """The files go when the run is over and nobody wants them, whichever comes last."""
        with self._lock:
            self.is_over, self._dropped = self.is_over or is_over, self._dropped or dropped
            if self.is_over and self._dropped:
                shutil.rmtree(self._folder, ignore_errors=True)

    def _size(self, sheet: str | None) -> None:
        if self._dropped:
            return
        plant_list = PlantList(self._upload, self.rule_base, sheet=sheet)
        if len(plant_list) > limits.UPLOAD_DRIVES:
            mend = "Split it, or use `couplewise batch`."
            raise InputError.at(self.name, f"it has more than {limits.UPLOAD_DRIVES:,} drives. {mend}")
        self.total, self.warnings = len(plant_list), plant_list.warnings
        with closing(
            size_list(plant_list, self.options, jobs=None, cancelled=lambda: self._dropped)
        ) as sized:
            write_results(self.workbook, plant_list, self.options, self._noting(sized))

    def _noting(self, drives: Iterable[SizedDrive]) -> Iterator[SizedDrive]:
        for drive in drives:
            sizes = {
                result.family: (result.verdict or result.status, result.size) for result in drive.results
            }
            installed = drive.installed.get(INSTALLED_SIZE, "")
            self.lines.append(
                Line(
                    drive.row, drive.tag, drive.application, installed, drive.outcome, drive.results[0], sizes
                )
            )
            yield drive


class Jobs:
    def __init__(self) -> None:
        self._jobs: dict[str, Job] = {}
        self._lock = threading.RLock()
        self._runner = ThreadPoolExecutor(1, "plant-list")

    def start(self, name: str, upload: BinaryIO, rule_base: RuleBase, options: Options, sheet: str) -> Job:
        with self._lock:
            self._make_room()
            job = Job(name, rule_base, options)
            try:
                job.take(upload)
            except OSError as error:
                job.is_over = True
                job.drop()
                raise HTTPException(507, f"the list cannot be stored: {error.strerror}.") from None
            self._jobs[job.id] = job
            self._runner.submit(job.run, sheet or None)
        return job

    def find(self, job_id: str) -> Job:
        if not (job := self._jobs.get(job_id)):
            raise HTTPException(404, "this list is no longer kept; upload it again.")
        job.seen = time.monotonic()
        return job

    def drop(self, job: Job) -> None:
        with self._lock:
            self._jobs.pop(job.id, None)
            job.drop()

    def sweep(self) -> None:
        with self._lock:
            for job in [j for j in self._jobs.values() if time.monotonic() - j.seen > limits.UPLOAD_SECONDS]:
                self.drop(job)

    def close(self) -> None:
        with self._lock:
            for job in list(self._jobs.values()):
                self.drop(job)
        self._runner.shutdown()

    def _make_room(self) -> None:
        if len(self._jobs) >= limits.UPLOADS_KEPT:
            if not (over := [job for job in self._jobs.values() if job.is_over]):
                raise HTTPException(429, f"{len(self._jobs)} lists are waiting already; try again later.")
            self.drop(min(over, key=lambda job: job.seen))
