"""Sizes or checks one drive, and puts the answers in rows of plain values."""

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from couplewise.batch.drives import Drive, DriveReader, Plain
from couplewise.batch.headers import INSTALLED, INSTALLED_FAMILY, INSTALLED_SIZE
from couplewise.batch.plant_list import Shape
from couplewise.errors import InputError, Problem
from couplewise.loading.approvals import Approval
from couplewise.model.rulebase import RuleBase
from couplewise.presenting.summary import deciding_text, hubs_text
from couplewise.reading.files.sheets import Row
from couplewise.selecting.application import Application
from couplewise.selecting.result import FOUND, Result
from couplewise.selecting.selection import Selection, check_in, select_in
from couplewise.wording import as_sentence

INVALID = "invalid"
_UNSAFE_IN_NAMES = re.compile(r"[\W_]+")
_NAME_LENGTH = 40


class ResultRow(NamedTuple):
    """One family's answer to one drive. The fields are columns of the output."""

    family: str
    status: str
    size: str | None = None
    verdict: str | None = None  # on an installed size
    would_do: str | None = None  # where that fails
    element: str | None = None
    hubs: str = ""
    required_torque_nm: float | None = None
    rated_torque_nm: float | None = None
    required_peak_torque_nm: float | None = None
    decided_by: str = ""
    message: str = ""
    warnings: str = ""
    notes: str = ""
    approval: str = ""  # of the family's rules


@dataclass(frozen=True)
class SizedDrive:
    row: int  # as a spreadsheet numbers it
    tag: str
    application: Application  # of an invalid row, the cells that could be read
    installed: dict[str, str]
    carried: list[Plain]
    results: list[ResultRow]  # by status, then by closest fit; one for a check or an invalid row
    report: str = ""  # the file name of its sheet

    @property
    def outcome(self) -> str:
        """The verdict on an installed size, or else the first status."""
        return self.results[0].verdict or self.results[0].status

    @property
    def is_settled(self) -> bool:
        first = self.results[0]
        return first.status in FOUND or (not first.family and first.status != INVALID)


@dataclass(frozen=True)
class Options:
    families: tuple[str, ...] = ()
    engine: str = "builtin"
    us: bool = False
    reports: Path | None = None  # the folder for a sheet per drive
    approved_only: bool = False


class Sizer:
    def __init__(self, rule_base: RuleBase, shape: Shape, options: Options) -> None:
        self._rule_base, self._options = rule_base, options
        self._reader = DriveReader(rule_base, shape)

    def size(self, row: Row) -> SizedDrive:
        drive = self._reader.read(row)
        tag = drive.application.tag(self._rule_base.vocabulary)
        sized = SizedDrive(drive.row, tag, drive.application, drive.installed, drive.carried, [])
        if drive.is_total:
            message = f"Row {drive.row} is a total, not a drive."
            return replace(sized, results=[ResultRow("", "not_applicable", message=message)])
        try:
            selection = self._answer(drive)
        except InputError as error:
            causes = " ".join(f"{field}:{as_sentence(' ' + text)}" for field, text in error.problems)
            return replace(sized, results=[ResultRow("", INVALID, message=f"Row {drive.row}: {causes}")])
        results = [_result_row(result, selection.approval(result)) for result in selection]
        return replace(sized, results=results, report=self._report(selection, sized))

    def _answer(self, drive: Drive) -> Selection:
        options, installed = self._options, drive.installed
        if drive.problems:
            raise InputError(drive.problems)
        if not installed:
            if not drive.application.given:
                raise InputError.at("cells", "none of them holds an input")
            return select_in(
                self._rule_base, drive.application, options.families, options.engine, options.approved_only
            )
        if len(options.families) == 1:
            installed = {INSTALLED_FAMILY: options.families[0], **installed}
        if lacking := [key for key in INSTALLED if key not in installed]:
            cause = "a check needs both the family and the size; leave both empty to have a size selected"
            raise InputError(Problem(key, cause) for key in lacking)
        family, size = installed[INSTALLED_FAMILY], installed[INSTALLED_SIZE]
        return check_in(
            self._rule_base, drive.application, family, size, options.engine, options.approved_only
        )

    def _report(self, selection: Selection, drive: SizedDrive) -> str:
        if not self._options.reports:
            return ""
        from couplewise.presenting.sheet import write_sheet

        name = report_name(drive.row, drive.tag)
        write_sheet(selection, self._options.reports / name, us=self._options.us)
        return name


def report_name(row: int, tag: str) -> str:
    """The row number keeps equal tags apart, and names such as CON harmless."""
    return f"{row:04}-{_UNSAFE_IN_NAMES.sub('-', tag).strip('-')[:_NAME_LENGTH]}".rstrip("-") + ".html"


def _result_row(result: Result, approval: Approval) -> ResultRow:
    return ResultRow(
        family=result.family,
        status=result.status,
        size=result.size,
        verdict=result.verdict if result.installed else None,
        would_do=result.would_do.size if result.would_do else None,
        element=result.element,
        hubs=hubs_text(result),
        required_torque_nm=result.required_torque_nm,
        rated_torque_nm=result.rated_torque_nm,
        required_peak_torque_nm=result.required_peak_torque_nm,
        decided_by=deciding_text(result),
        message=result.message,
        warnings=" ".join([*result.remarks["warning"], *approval.warnings]),
        notes=" ".join(result.remarks["note"]),
        approval=approval.state,
    )
