"""Plant list: upload, progress, results and the workbook."""

import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, Form, Query, UploadFile
from starlette.exceptions import HTTPException
from starlette.responses import RedirectResponse, Response

from couplewise import limits
from couplewise.batch.columns.report import rows_text
from couplewise.batch.sizing import Options
from couplewise.errors import InputError
from couplewise.reading.files.rule_folder import APPLICATIONS
from couplewise.web.address import Address
from couplewise.web.plant.forms import (
    Fields,
    changed_reading,
    keys_by_group,
    name_of,
    on_the_page,
    uploaded_glossary,
)
from couplewise.web.plant.jobs import Reading
from couplewise.web.select.form import duty_text
from couplewise.web.workbench import Visit, download

router = APIRouter(prefix="/plant")
Text = Annotated[str, Form()]
_PAGE = 100  # couplings
_VIEWS = ("questions", "order", "columns")
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


@router.get("")
def upload_form(visit: Visit) -> Response:
    return visit.page("plant.html", limits=limits, examples=_examples(visit))


@router.post("")
def upload(
    visit: Visit,
    file: UploadFile | None = None,
    glossary: UploadFile | None = None,
    token: Text = "",
    family: Text = "",
    units: Text = "",
    sheet: Text = "",
    example: Text = "",
) -> Response:
    visit.require_token(token)
    workbench, rule_base = visit.workbench, visit.rule_base
    families = tuple(named.id for named in rule_base.families_named(filter(None, [family])))
    options = Options(families, workbench.engine or "builtin", units == "us" or (visit.us and not units))
    if example and (path := _example(visit, example)):
        with path.open("rb") as listed:
            job = workbench.jobs.start(path.name, listed, rule_base, options, Reading())
    elif file and file.filename:
        reading = Reading(sheet.strip(), glossary=uploaded_glossary(glossary))
        job = workbench.jobs.start(name_of(file), file.file, rule_base, options, reading)
    else:
        raise InputError.at("file", "choose a CSV file or a workbook first.")
    return RedirectResponse(f"/plant/{job.id}", 303)


@router.get("/template.xlsx")
def template(visit: Visit) -> Response:
    from couplewise.batch.template import write_template  # XlsxWriter is slow to import

    with tempfile.TemporaryDirectory(prefix="couplewise-") as folder:
        write_template(path := Path(folder, "plant-list.xlsx"), visit.rule_base)
        return download(path.read_bytes(), path.name, _XLSX)


@router.get("/{job_id}")
def results(
    visit: Visit, job_id: str, outcome: str = "", view: str = "", page: Annotated[int, Query(ge=1)] = 1
) -> Response:
    job = visit.workbench.jobs.find(job_id)
    is_over = job.is_over  # read first, so that a page that says so has every line
    lines = [line for line in job.lines[:] if outcome in ("", line.coupling.outcome)]
    return visit.page(
        "job.html",
        job=job,
        is_over=is_over,
        view=view if is_over and view in _VIEWS else "",
        lines=lines[(page - 1) * _PAGE : page * _PAGE],
        outcome=outcome,
        page=page,
        pages=-(-len(lines) // _PAGE),
        duty_text=duty_text,
        rows_text=rows_text,
        on_the_page=on_the_page,
        warnings=list(map(on_the_page, job.warnings)),
        keys=keys_by_group(job.rule_base.vocabulary),
    )


@router.post("/{job_id}/again")
def again(visit: Visit, job_id: str, form: Fields) -> Response:
    visit.require_token(form.get("token"))
    jobs = visit.workbench.jobs
    job = jobs.find(job_id)
    new = jobs.again(job, visit.rule_base, changed_reading(job.reading, form))
    return RedirectResponse(f"/plant/{new.id}", 303)


@router.get("/{job_id}/row/{row}")
def reasoning(visit: Visit, job_id: str, row: int, family: str = "", position: str = "") -> Response:
    job = visit.workbench.jobs.find(job_id)
    lines = [line for line in job.lines[:] if line.row == row and line.coupling.answer.family]
    if not (line := next((line for line in lines if position in ("", line.coupling.answer.position)), None)):
        raise HTTPException(404, f"the list has no answer in row {row}.")
    answer, application = line.coupling.answer, line.application
    if answer.position and (positions := job.rule_base.families[answer.family].positions):
        application = application.changed({positions.input: answer.position})
    address = replace(
        Address.of(application, job.rule_base.vocabulary),
        family=family or answer.family,
        size=(answer.size or "") if answer.verdict else "",
    )
    if not family and line.coupling.outcome == "needs_input":  # the questions are answered beside the form
        return RedirectResponse(address.to("/", family=""), 303)
    return RedirectResponse(address.to("/why"), 303)


@router.get("/{job_id}/glossary.yaml")
def saved_replies(visit: Visit, job_id: str) -> Response:
    text = visit.workbench.jobs.find(job_id).reading.glossary.text
    return download(text.encode(errors="replace"), "glossary.yaml", "application/yaml")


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


def _examples(visit: Visit) -> list[Path]:
    return sorted((visit.folder.path / APPLICATIONS).glob("*.csv"))


def _example(visit: Visit, name: str) -> Path | None:
    """The first, unless another is named."""
    return min(_examples(visit), key=lambda path: path.stem != name, default=None)
