"""Runs a plant list, for the command and the browser alike."""

import shutil
import tempfile
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from couplewise.batch.lots import lots_of
from couplewise.batch.plant_list import PlantList
from couplewise.batch.sizing import Options, SizedDrive, Sizer
from couplewise.batch.summary import PlantSummary
from couplewise.batch.table import ResultTable
from couplewise.batch.text_output import write_csv, write_json_lines
from couplewise.chaining.matcher import matcher_named
from couplewise.errors import CouplewiseError
from couplewise.wording import listing
from couplewise.writing import refuse_overwrite, whole_file

_ENDINGS = (".csv", ".tsv", ".xlsx", ".jsonl")


class CancelledError(CouplewiseError):
    """The caller asked to stop."""


def size_list(
    plant_list: PlantList,
    options: Options,
    *,
    jobs: int | None = 1,
    progress: Callable[[int, int], object] = lambda done, total: None,
    cancelled: Callable[[], bool] = lambda: False,
) -> Generator[SizedDrive, None, None]:
    """Each drive in the order of the list. `jobs`: 1 stays in this process, None takes the cores it can use.

    Raises CancelledError once `cancelled()` is true. Close the generator if you leave it early.
    """
    # Raised here, or each row would be blamed for them.
    plant_list.rule_base.families_named(options.families)
    matcher_named(options.engine)
    with (
        _gathered_in(options.reports, plant_list.path) as reports,
        closing(_sized(plant_list, replace(options, reports=reports), jobs)) as drives,
    ):
        for done, drive in enumerate(drives, 1):
            if cancelled():
                raise CancelledError("The run was cancelled.")
            progress(done, len(plant_list))
            yield drive


def write_results(
    path: Path,
    plant_list: PlantList,
    options: Options,
    drives: Iterable[SizedDrive],
    summary: PlantSummary | None = None,
) -> None:
    """In the format that the extension names; whole or not at all, and never over the list.

    `summary` gathers the drives as they are written, for a caller that wants to show it too.
    """
    refuse_overwrite(path, [plant_list.path])
    ending = path.suffix.lower()
    if ending not in _ENDINGS:
        raise CouplewiseError(f"{path}: the name of the results must end in {listing(_ENDINGS, 'or')}")
    table = ResultTable(plant_list, options)
    with whole_file(path) as temporary:
        if ending == ".xlsx":
            from couplewise.batch.workbook.results import write_workbook  # XlsxWriter is slow to import

            write_workbook(temporary, table, drives, summary or PlantSummary(plant_list.rule_base, options))
        else:
            write = write_json_lines if ending == ".jsonl" else write_csv
            write(temporary, table, summary.gathering(drives) if summary else drives)


def _sized(plant_list: PlantList, options: Options, jobs: int | None) -> Generator[SizedDrive, None, None]:
    from couplewise.batch.workers import size_in_workers, workers_for

    families = len(options.families or plant_list.rule_base.families)
    count = min(jobs or workers_for(len(plant_list) * families), len(plant_list))
    if jobs and count > 1:
        yield from size_in_workers(plant_list, options, count)
        return
    sizer = Sizer(plant_list.rule_base, plant_list.shape, options)
    if count > 1:  # one process for each core, of which this one is ready first
        yield from size_in_workers(plant_list, options, count - 1, sizer)
    else:
        for lot in lots_of(plant_list):
            yield from sizer.size_lot(lot)


@contextmanager
def _gathered_in(folder: Path | None, source: Path) -> Iterator[Path | None]:
    """A folder whose files move to `folder` if the block succeeds."""
    if folder is None:
        yield None
        return
    is_new = not folder.exists()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        staging = Path(tempfile.mkdtemp(prefix=".couplewise-", dir=folder))
    except OSError as error:
        raise CouplewiseError(f"{folder}: cannot be the folder for the sheets ({error.strerror})") from error
    try:
        yield staging
        for file in staging.iterdir():
            refuse_overwrite(folder / file.name, [source])
            file.replace(folder / file.name)
    finally:
        shutil.rmtree(staging, ignore_errors=True)
        if is_new:
            with suppress(OSError):  # it stays if it has sheets
                folder.rmdir()
