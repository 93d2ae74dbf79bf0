"""Uploaded plant lists, sized one after another in the background. Few are kept, and not for long."""

import io
import secrets
import shutil
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO, NamedTuple

from starlette.exceptions import HTTPException

from couplewise import limits
from couplewise.batch.answers import Coupling
from couplewise.batch.columns.report import ColumnLine
from couplewise.batch.glossary import Glossary
from couplewise.batch.plant_list import NoInputsError, PlantList
from couplewise.batch.questions import Question
from couplewise.batch.running import size_list, write_results
from couplewise.batch.sizing import Options, SizedDrive
from couplewise.batch.summary import PlantSummary
from couplewise.errors import CouplewiseError, InputError
from couplewise.model.rulebase import RuleBase
from couplewise.selecting.application import Application


class Line(NamedTuple):
    """What the page shows of one coupling; the workbook has the rest."""

    row: int
    tag: str
    label: str
    quantity: int
    application: Application
    notes: tuple[str, ...]
    coupling: Coupling
    sizes: dict[str, str]  # the safe size in each family that has one


@dataclass(frozen=True)
class Reading:
    """How the user wants the list read."""

    sheet: str = ""
    mapping: Mapping[str, str] = field(default_factory=dict)
    for_all: Mapping[str, str] = field(default_factory=dict)
    glossary: Glossary = field(default_factory=Glossary)


class Job:
    def __init__(self, name: str, rule_base: RuleBase, options: Options, reading: Reading) -> None:
        self.id, self.name, self.rule_base, self.options = secrets.token_urlsafe(12), name, rule_base, options
        self.reading, self.sheet = reading, ""
        self.lines: list[Line] = []
        self.columns: list[ColumnLine] = []
        self.questions: list[Question] = []
        self.summary = PlantSummary(rule_base, options)  # whole once the run is over
        self.total, self.done, self.warnings, self.error = 0, 0, list[str](), ""
        self.is_over, self.seen = False, time.monotonic()
        self._folder = Path(tempfile.mkdtemp(prefix="couplewise-"))
        self.upload, self.workbook = self._folder / "list", self._folder / "results.xlsx"
        self._dropped, self._lock = False, threading.Lock()

    @property
    def outcomes(self) -> Counter[str]:
        return Counter(line.coupling.outcome for line in self.lines[:])

    def take(self, upload: BinaryIO) -> None:
        with self.upload.open("wb") as file:
            shutil.copyfileobj(upload, file)

    def run(self) -> None:
        self.error = "The run stopped unexpectedly."
        try:
            self._size()
            self.error = ""
        except (CouplewiseError, OSError) as error:
            self.error = str(error).replace(str(self.upload), self.name)
            if isinstance(error, NoInputsError):
                self.columns = error.columns
        finally:
            self._end(is_over=True)

    def drop(self) -> None:
        self._end(dropped=True)

    def _end(self, is_over: bool = False, dropped: bool = False) -> None:
        """The files go when the run is over and nobody wants them, whichever comes last."""
        with self._lock:
            self.is_over, self._dropped = self.is_over or is_over, self._dropped or dropped
            if self.is_over and self._dropped:
                shutil.rmtree(self._folder, ignore_errors=True)

    def _size(self) -> None:
        if self._dropped:
            return
        reading = self.reading
        plant_list = PlantList(
            self.upload,
            self.rule_base,
            sheet=reading.sheet or None,
            mapping=reading.mapping,
            for_all=reading.for_all,
            glossary=reading.glossary,
        )
        if len(plant_list) > limits.UPLOAD_DRIVES:
            mend = "Split it, or use `couplewise batch`."
            raise InputError.at(self.name, f"it has more than {limits.UPLOAD_DRIVES:,} drives. {mend}")
        self.total, self.warnings = len(plant_list), plant_list.warnings
        self.columns, self.sheet = plant_list.column_lines, plant_list.sheet_name
        plant_list.name = self.name
        with closing(
            size_list(plant_list, self.options, jobs=None, cancelled=lambda: self._dropped)
        ) as sized:
            write_results(self.workbook, plant_list, self.options, self._noting(sized), self.summary)
        self.questions = list(self.summary.questions)

    def _noting(self, drives: Iterable[SizedDrive]) -> Iterator[SizedDrive]:
        for drive in drives:
            for coupling in drive.couplings:
                results = (result for result in drive.results if result.position == coupling.answer.position)
                sizes = {result.family: result.safe_size for result in results if result.safe_size}
                about = drive.row, drive.tag, drive.label, drive.quantity, drive.application, drive.notes
                self.lines.append(Line(*about, coupling, sizes))
            self.done += 1
            yield drive


class Jobs:
    def __init__(self) -> None:
        self._jobs: dict[str, Job] = {}
        self._lock = threading.RLock()
        self._runner = ThreadPoolExecutor(1, "plant-list")

    def start(
        self,
        name: str,
        upload: BinaryIO,
        rule_base: RuleBase,
        options: Options,
        reading: Reading,
        earlier: Job | None = None,
    ) -> Job:
        with self._lock:
            self._make_room()
            job = Job(name, rule_base, options, reading)
            if earlier:
                job.columns, job.questions = earlier.columns, earlier.questions
            try:
                job.take(upload)
            except OSError as error:
                job.is_over = True
                job.drop()
                raise HTTPException(507, f"the list cannot be stored: {error.strerror}.") from None
            self._jobs[job.id] = job
            self._runner.submit(job.run)
        return job

    def again(self, job: Job, rule_base: RuleBase, reading: Reading) -> Job:
        """The same list, read another way. The forms keep their content in case the new reading is refused."""
        with self._lock:
            self.find(job.id)
            upload = io.BytesIO(job.upload.read_bytes())
            self.drop(job)
            return self.start(job.name, upload, rule_base, job.options, reading, job)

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
