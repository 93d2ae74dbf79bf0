"""Rules: the method of each family, the rulebook and the audit."""

from functools import lru_cache
from pathlib import Path
from typing import Any

from fastapi import APIRouter
from starlette.responses import Response

from couplewise.editing.example_report import ExampleReport, run_examples
from couplewise.errors import Finding
from couplewise.loading.approvals import approvals_of
from couplewise.loading.inspection import inspect_texts
from couplewise.model.catalogue import CatalogueTable
from couplewise.model.rulebase import RuleBase
from couplewise.model.rules import Rule
from couplewise.presenting.lookups import families_json
from couplewise.reviewing.audit.auditing import Outcome, audit_catalogues
from couplewise.reviewing.rulebook.book import rulebook_html
from couplewise.reviewing.rulebook.method import method_of
from couplewise.reviewing.rulebook.register import register_of
from couplewise.reviewing.rulebook.rule_views import BASES, anchor, reason_of, rule_view, table_view
from couplewise.web.rules.drafts import items_of
from couplewise.web.workbench import Visit, document

router = APIRouter(prefix="/rules")


@router.get("")
def overview(visit: Visit) -> Response:
    rule_base = visit.rule_base
    return visit.page(
        "rules.html",
        families=families_json(rule_base),
        approvals=approvals_of(rule_base),
        found=visit.faults or _findings(tuple(visit.folder.texts.items()), visit.folder.path),
        examples=_examples(rule_base),
        audited=sum(len(outcome.findings) for outcome in _audit(rule_base)),
    )


@router.get("/family")
def family(visit: Visit, id: str) -> Response:
    (shown,) = visit.rule_base.families_named([id])
    items = {item.place: item for item in items_of(visit.folder.texts).values()}

    def entry(thing: Rule | CatalogueTable) -> dict[str, Any]:
        view = rule_view(shown, thing) if isinstance(thing, Rule) else table_view(shown, thing)
        places = [thing.place, *(thing.place.at(key) for key in ("table", "formula", "check", "when"))]
        # While the folder has errors, a place in it may hold another rule than the one in service.
        own = [items[place] for place in places if place in items and items[place].title == thing.title]
        users = [other.name for other in visit.rule_base.families.values() if thing.place.file in other.files]
        return {"view": view, "sources": own, "users": users}

    parts = [(part.title, list(map(entry, part.rules))) for part in method_of(shown)]
    return visit.page(
        "family.html",
        family=shown,
        state=approvals_of(visit.rule_base)[shown.id],
        parts=[*parts, ("Catalogue", list(map(entry, shown.catalogue.tables)))],
    )


@router.get("/index")
def index(visit: Visit) -> Response:
    return visit.page("index.html", items=items_of(visit.folder.texts).values())


@router.get("/audit")
def audit(visit: Visit) -> Response:
    return visit.page("audit.html", outcomes=_audit(visit.rule_base), anchor=anchor)


@router.get("/register")
def register(visit: Visit) -> Response:
    entries = register_of(visit.rule_base.families.values())
    return visit.page("register.html", entries=entries, bases=BASES, anchor=anchor, reason_of=reason_of)


@router.get("/book")
def book(visit: Visit, family: str = "") -> Response:
    return document(rulebook_html(visit.rule_base, filter(None, [family])))


@lru_cache(maxsize=1)
def _findings(texts: tuple[tuple[str, str], ...], folder: Path) -> list[Finding]:
    return inspect_texts(dict(texts), folder).findings


@lru_cache(maxsize=1)
def _examples(rule_base: RuleBase) -> ExampleReport:
    return run_examples(rule_base)


@lru_cache(maxsize=1)
def _audit(rule_base: RuleBase) -> list[Outcome]:
    return audit_catalogues(rule_base)
