"""Puts the pages, the API and the guard together."""

import asyncio
import socket
from collections.abc import AsyncIterator, Collection
from contextlib import asynccontextmanager
from pathlib import Path

from fastapi import FastAPI

from couplewise import limits
from couplewise.chaining.matcher import matcher_named
from couplewise.errors import InputError
from couplewise.web import unit_choice
from couplewise.web.api import routes as api
from couplewise.web.guard import Guard, is_loopback
from couplewise.web.plant import plant_pages
from couplewise.web.refusals import answer_errors
from couplewise.web.rules import edit_pages, rule_pages
from couplewise.web.rules.rules_in_service import RulesInService
from couplewise.web.select import installed_pages, select_pages
from couplewise.web.static_files import PageFiles
from couplewise.web.why import why_pages
from couplewise.web.workbench import Workbench

_BODY_LIMITS = {
    "/plant": limits.UPLOAD_BYTES,
    "/rules/preview": limits.EDIT_BYTES,
    "/rules/save": limits.EDIT_BYTES,
}
_PAGES = (select_pages, installed_pages, why_pages, plant_pages, rule_pages, edit_pages)
_SWEEP_SECONDS = 60


def create_app(
    rules: Path | None = None,
    *,
    engine: str | None = None,
    edit: bool = False,
    host: str = "127.0.0.1",
    allowed_hosts: Collection[str] = (),
) -> FastAPI:
    """`host` is where it will listen. Raises InputError, and RuleBaseError for a rule base with errors."""
    if edit and (allowed_hosts or not is_loopback(host)):
        cause = "the server has no accounts, so rules can only be edited on this machine."
        raise InputError.at("--edit", f"{cause} Leave out --host and --allow-host.")
    matcher_named(engine)
    workbench = Workbench(RulesInService(rules), engine, edit)
    if edit:
        workbench.rules.now().folder.require_writable()
    # FastAPI's own documentation pages load their scripts from the internet.
    app = FastAPI(openapi_url=None, docs_url=None, redoc_url=None, lifespan=_removing_old_lists)
    app.state.workbench = workbench
    for module in (*_PAGES, unit_choice, api):
        app.include_router(module.router)
    app.mount("/static", PageFiles())
    answer_errors(app)
    names = [*allowed_hosts, *([] if is_loopback(host) else [socket.gethostname()])]
    app.add_middleware(Guard, host=host, names=names, body_limits=_BODY_LIMITS)
    return app


@asynccontextmanager
async def _removing_old_lists(app: FastAPI) -> AsyncIterator[None]:
    jobs = app.state.workbench.jobs

    async def sweep() -> None:
        while True:
            await asyncio.sleep(_SWEEP_SECONDS)
            await asyncio.to_thread(jobs.sweep)

    sweeping = asyncio.create_task(sweep())
    try:
        yield
    finally:
        sweeping.cancel()
        jobs.close()
