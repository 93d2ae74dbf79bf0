"""Sizes or checks the drives of a list."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from couplewise.batch.answers import INVALID, Answerer, Answers, Coupling, ResultRow
from couplewise.batch.drives import Drive, DriveReader, Plain
from couplewise.batch.duties import Duties
from couplewise.batch.headers import INSTALLED_FAMILY, INSTALLED_SIZE
from couplewise.batch.installed import Enquirer
from couplewise.batch.shape import Shape, padded
from couplewise.describing import Description
from couplewise.describing.list_words import list_words
from couplewise.errors import InputError
from couplewise.loading.approvals import approvals_of
from couplewise.model.rulebase import RuleBase
from couplewise.presenting.figures import Figures
from couplewise.reading.files.sheets import Row
from couplewise.selecting.application import Application
from couplewise.selecting.result import FOUND
from couplewise.selecting.selection import Selection
from couplewise.wording import as_sentence

__all__ = ["INVALID", "Options", "ResultRow", "SizedDrive", "Sizer"]

_UNSAFE_IN_NAMES = re.compile(r"[\W_]+")
_NAME_LENGTH = 40


@dataclass(frozen=True)
class SizedDrive:
    row: int  # as a spreadsheet numbers it
    tag: str
    application: Application  # of an invalid row, the cells that could be read
    installed: dict[str, str]
    carried: list[Plain]
    results: list[ResultRow]  # by position, status and closest fit; one for a check or an invalid row
    report: str = ""  # the file name of its sheet
    couplings: list[Coupling] = field(default_factory=list)  # one for each position
    label: str = ""  # its description
    description: Description | None = None
    quantity: int = 1
    notes: tuple[str, ...] = ()  # on how its cells were read

    @property
    def outcome(self) -> str:
        """The verdict on an installed size, or else the first status."""
        return self.results[0].verdict or self.results[0].status

    @property
    def is_settled(self) -> bool:
        firsts = {result.position: result for result in reversed(self.results)}.values()
        return all(
            first.verdict == "pass"
            if first.verdict
            else first.status in FOUND or not (first.family or first.status == INVALID)
            for first in firsts
        )


@dataclass(frozen=True)
class Options:
    families: tuple[str, ...] = ()
    engine: str = "builtin"
    us: bool = False
    reports: Path | None = None  # the folder for a sheet per drive
    approved_only: bool = False
    # For an output that does not show them, these two save time.
    every_family: bool = True  # each family's answer in words, and not only its size
    conditions: bool = True  # the range in which each recommended size holds


class Sizer:
    def __init__(self, rule_base: RuleBase, shape: Shape, options: Options) -> None:
        self._vocabulary, self._shape, self._options = rule_base.vocabulary, shape, options
        self._reader = DriveReader(rule_base, shape)
        self._enquirer = Enquirer(rule_base, options.families, options.engine, options.approved_only)
        self._figures = Figures(self._vocabulary, options.us)
        answerer = Answerer(self._figures, approvals_of(rule_base), options.every_family, options.conditions)
        self._duties = Duties(self._enquirer, answerer)
        is_essential = list_words(self._vocabulary).is_essential
        hidden = sorted((not is_essential(c.key), c.index, c.header) for c in shape.columns if c.hidden)
        self._hidden = {index: header for _, index, header in hidden}

    def size(self, row: Row) -> SizedDrive:
        return next(self.size_lot([row]))

    def size_lot(
        self, lot: Iterable[Row], meanwhile: Callable[[], object] = lambda: None
    ) -> Iterator[SizedDrive]:
        """`meanwhile` is called many times a second."""
        drives = [self._read(row) for row in lot]
        to_select = (one for one in drives if not (one.no_drive or one.problems or one.installed))
        self._duties.work_ahead((drive.application for drive in to_select), meanwhile)
        for drive in drives:
            yield self._size(drive)
            meanwhile()

    def _size(self, drive: Drive) -> SizedDrive:
        if drive.no_drive:
            answers = _no_answer("not_applicable", f"Row {drive.row} {drive.no_drive}.")
            return self._sized(drive, answers)
        try:
            answers = self._answers(drive)
        except InputError as error:
            causes = " ".join(
                f"{field}:{as_sentence(' ' + text)}" for field, text in self._figures.error(error).problems
            )
            return self._sized(drive, _no_answer(INVALID, f"Row {drive.row}: {causes}"))
        if drive.row in self._shape.hidden_rows:
            drive.notes.append("This row is hidden in the workbook.")
        sized = self._sized(drive, self._with_remarks(answers, drive))
        return replace(sized, report=self._report(drive, sized.tag)) if self._options.reports else sized

    def _sized(self, drive: Drive, answers: Answers) -> SizedDrive:
        return SizedDrive(
            drive.row,
            drive.application.tag(self._vocabulary),
            drive.application,
            drive.installed,
            drive.carried,
            answers.results,
            couplings=answers.couplings,
            label=drive.label,
            description=drive.description,
            quantity=drive.quantity,
            notes=tuple(drive.notes),
        )

    def _read(self, row: Row) -> Drive:
        """Takes in the hidden cells one by one, each unless it makes a size smaller."""
        cells = padded(row, self._shape.width) if self._hidden else ()
        unread = frozenset(index for index in self._hidden if cells[index] is not None)
        drive, left_out = self._reader.read(row, unread), []
        for index in (index for index in self._hidden if index in unread):
            other = self._reader.read(row, unread - {index})
            if other.application.understood != drive.application.understood and self._is_lighter(
                other, drive
            ):
                cell = f"'{cells[index]}' under '{self._hidden[index]}'"
                left_out.append(f"The hidden {cell} is not used: it would allow a smaller size.")
            else:
                drive, unread = other, unread - {index}
        drive.notes += left_out
        return drive

    def _is_lighter(self, drive: Drive, than: Drive) -> bool:
        try:
            new, old = (self._answers(replace(one, confirm=[], notes=[])).results for one in (drive, than))
        except InputError:
            return False
        now = {(result.family, result.position): result for result in new}
        for before in old:
            after = now.get((before.family, before.position))
            sizes = self._enquirer.rule_base.families[before.family].catalogue.sizes
            if not after or not after.safe_size or after.safe_size == before.safe_size:
                continue
            if before.safe_size in sizes and after.safe_size in sizes:
                if sizes.index(after.safe_size) < sizes.index(before.safe_size):
                    return True
            elif self._has_essentials(than):
                return True
        return False

    def _has_essentials(self, drive: Drive) -> bool:
        return all(
            not drive.application.given.isdisjoint(group) for group in list_words(self._vocabulary).essential
        )

    def _answers(self, drive: Drive) -> Answers:
        """Changes the drive where one of its cells has to be dropped, or a reply applies."""
        if drive.problems:
            raise InputError(drive.problems)
        if not drive.application.given and not drive.installed:
            raise InputError.at("cells", "none of them holds an input")
        try:
            drive.confirm += drive.application.to_confirm
            answers = self._duties.answers(drive.application, drive.installed)
        except InputError as error:
            if not self._drop_refused(drive, error):
                raise
            return self._answers(drive)
        if replies := dict(self._replies_to(answers, drive.application)):
            drive.application = self._reader.application({**drive.application.typed, **replies})
            drive.notes += [f"Your reply gives {key}={value}." for key, value in replies.items()]
            return self._answers(drive)
        return answers

    def _drop_refused(self, drive: Drive, error: InputError) -> bool:
        """An input that only a guess at a header or a remark gave does not cost the row."""
        typed, installed = dict(drive.application.typed), dict(drive.installed)
        for key, cause in error.problems:
            if key in drive.dispensable and key in installed:
                stated = installed.pop(key)
                installed.pop(key.replace(INSTALLED_SIZE, INSTALLED_FAMILY), None)
                drive.notes.append(f"The installed '{stated}' cannot be checked, so a size is selected.")
            elif key in drive.dispensable and key in typed:
                drive.confirm.append(f"{key}={typed.pop(key)} is not used:{as_sentence(' ' + cause)}")
        if typed == drive.application.typed and installed == drive.installed:
            return False
        drive.application, drive.installed = self._reader.application(typed), installed
        return True

    def _replies_to(self, answers: Answers, application: Application) -> Iterator[tuple[str, str]]:
        replies = self._reader.replies.when_asked
        for coupling in answers.couplings if replies else ():
            for asked in coupling.asked:
                if asked.key in replies and asked.key not in application.typed:
                    yield asked.key, replies[asked.key]

    def _with_remarks(self, answers: Answers, drive: Drive) -> Answers:
        """A doubt about a cell makes every answer to the row provisional."""
        confirm, notes = (
            [self._figures.text(text) for text in dict.fromkeys(said)]
            for said in (drive.confirm, drive.notes)
        )
        if not confirm and not notes:
            return answers

        def doubted(status: str) -> str:
            return "provisional" if confirm and status == "selected" else status

        def remarked(row: ResultRow) -> ResultRow:
            return row._replace(
                status=doubted(row.status),
                message=" ".join([row.message, *confirm]).strip(),
                confirm=" ".join([*confirm, row.confirm]).strip(),
                notes=" ".join([*notes, row.notes]).strip(),
            )

        couplings = [
            one._replace(answer=remarked(one.answer), outcome=doubted(one.outcome), doubts=tuple(confirm))
            for one in answers.couplings
        ]
        return Answers(list(map(remarked, answers.results)), couplings)

    def _report(self, drive: Drive, tag: str) -> str:
        from couplewise.presenting.sheet import write_sheet

        first, *others = self._enquirer.selections(drive.application, drive.installed)
        results = [result for selection in (first, *others) for result in selection]
        for sized in {one for result in results for one in (result, result.shown) if one.found}:
            sized.reservations += drive.confirm
        name = report_name(drive.row, tag)
        selection = Selection(first.rule_base, drive.application, results, first.families)
        write_sheet(selection, (self._options.reports or Path()) / name, us=self._options.us)
        return name


def _no_answer(status: str, message: str) -> Answers:
    row = ResultRow("", status, message=message)
    return Answers([row], [Coupling(row, status)])


def report_name(row: int, tag: str) -> str:
    """The row number keeps equal tags apart, and names such as CON harmless."""
    return f"{row:04}-{_UNSAFE_IN_NAMES.sub('-', tag).strip('-')[:_NAME_LENGTH]}".rstrip("-") + ".html"
