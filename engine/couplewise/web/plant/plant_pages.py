"""Plant list: upload, progress, results and the workbook."""

import tempfile
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import Annotated

from fastapi import APIRouter, Form, Query, UploadFile
from starlette.exceptions import HTTPException
from starlette.responses import RedirectResponse, Response

from couplewise import limits
from couplewise.batch.sizing import Options
from couplewise.errors import InputError
from couplewise.reading.files.rule_folder import APPLICATIONS
from couplewise.web.address import Address
from couplewise.web.select.form import duty_text
from couplewise.web.workbench import Visit, download

router = APIRouter(prefix="/plant")
Text = Annotated[str, Form()]
_PAGE = 100  # drives
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


@router.get("")
def upload_form(visit: Visit) -> Response:
    return visit.page("plant.html", limits=limits, has_example=bool(_example(visit)))


@router.post("")
def upload(
    visit: Visit,
    file: UploadFile | None = None,
    token: Text = "",
    family: Text = "",
    units: Text = "",
    sheet: Text = "",
    example: Text = "",
) -> Response:
    visit.require_token(token)
    workbench, rule_base = visit.workbench, visit.rule_base
    families = tuple(named.id for named in rule_base.families_named(filter(None, [family])))
    options = Options(families, workbench.engine or "builtin", units == "us")
    if example and (path := _example(visit)):
        with path.open("rb") as listed:
            job = workbench.jobs.start(path.name, listed, rule_base, options, "")
    elif file and file.filename:
        name = PureWindowsPath(file.filename).name[: limits.VALUE_LENGTH]
        job = workbench.jobs.start(name, file.file, rule_base, options, sheet.strip())
    else:
        raise InputError.at("file", "choose a CSV or xlsx file first.")
    return RedirectResponse(f"/plant/{job.id}", 303)


@router.get("/template.xlsx")
def template(visit: Visit) -> Response:
    from couplewise.batch.template import write_template  # openpyxl is slow to import

    with tempfile.TemporaryDirectory(prefix="couplewise-") as folder:
        write_template(path := Path(folder, "plant-list.xlsx"), visit.rule_base)
        return download(path.read_bytes(), path.name, _XLSX)


@router.get("/{job_id}")
def results(visit: Visit, job_id: str, outcome: str = "", page: Annotated[int, Query(ge=1)] = 1) -> Response:
    job = visit.workbench.jobs.find(job_id)
    is_over = job.is_over  # read first, so that a page that says so has every line
    lines = [line for line in job.lines[:] if outcome in ("", line.outcome)]
    return visit.page(
        "job.html",
        job=job,
        is_over=is_over,
        lines=lines[(page - 1) * _PAGE : page * _PAGE],
        outcome=outcome,
        page=page,
        pages=-(-len(lines) // _PAGE),
        duty_text=duty_text,
        families=job.rule_base.families_named(job.options.families or job.rule_base.families),
    )


@router.get("/{job_id}/row/{row}")
def reasoning(visit: Visit, job_id: str, row: int, family: str = "") -> Response:
    job = visit.workbench.jobs.find(job_id)
    if not (line := next((line for line in job.lines[:] if line.row == row and line.first.family), None)):
        raise HTTPException(404, f"the list has no answer in row {row}.")
    address = replace(
        Address.of(line.application, job.rule_base.vocabulary),
        family=family or line.first.family,
        size=line.installed_size,
        units="us" * job.options.us,
    )
    if not family and line.outcome == "needs_input":  # the questions are answered beside the form
        return RedirectResponse(address.to("/", family=""), 303)
    return RedirectResponse(address.to("/why"), 303)


@router.get("/{job_id}/results.xlsx")
def workbook(visit: Visit, job_id: str) -> Response:
    job = visit.workbench.jobs.find(job_id)
    if not job.is_over or job.error:
        raise HTTPException(409, job.error or "the list is still being sized.")
    return download(job.workbook.read_bytes(), f"{Path(job.name).stem}-results.xlsx", _XLSX)


@router.post("/{job_id}/remove")
def remove(visit: Visit, job_id: str, token: Text = "") -> Response:
    visit.require_token(token)
    visit.workbench.jobs.drop(visit.workbench.jobs.find(job_id))
    return RedirectResponse("/plant", 303)


def _example(visit: Visit) -> Path | None:
    return min((visit.folder.path / APPLICATIONS).glob("*.csv"), default=None)
