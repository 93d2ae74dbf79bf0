"""What the forms of a plant list send: a glossary, a mapping of the columns, and replies."""

import re
import shutil
import tempfile
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import Annotated

from fastapi import Depends, UploadFile
from starlette.requests import Request

from couplewise import limits
from couplewise.batch.glossary import Glossary, load_glossary
from couplewise.batch.headers import DESCRIPTION, OWN_KEYS
from couplewise.errors import InputError
from couplewise.model.policy import inputs_in
from couplewise.model.vocabulary import Vocabulary
from couplewise.web.plant.jobs import Reading
from couplewise.wording import as_sentence

_IGNORED = "-"
_OPTIONS = re.compile(r'--map "[^"]*"|--sheet|--set \w+=VALUE')


async def _text_fields(request: Request) -> dict[str, str]:
    async with request.form(max_fields=2 * limits.UPLOAD_DRIVES) as form:
        return {name: value.strip() for name, value in form.items() if isinstance(value, str)}


Fields = Annotated[dict[str, str], Depends(_text_fields)]


def name_of(file: UploadFile) -> str:
    return PureWindowsPath(file.filename or "").name[: limits.VALUE_LENGTH]


def uploaded_glossary(file: UploadFile | None) -> Glossary:
    if not file or not file.filename:
        return Glossary()
    with tempfile.TemporaryDirectory(prefix="couplewise-") as folder:
        path = Path(folder, "glossary.xlsx" if file.filename.lower().endswith(".xlsx") else "glossary.yaml")
        with path.open("wb") as copy:
            shutil.copyfileobj(file.file, copy)
        try:
            return load_glossary(path)
        except InputError as error:
            raise InputError(
                problem._replace(field=problem.field.replace(str(path), name_of(file)))
                for problem in error.problems
            ) from None


def changed_reading(reading: Reading, form: Mapping[str, str]) -> Reading:
    """Each form sends all of its own part, and leaves the rest as it is."""
    if "for_all" in form:
        for_all = inputs_in(form["for_all"])
        if form["for_all"] and not for_all:
            raise InputError.at("For every row", "write key=value, such as starts_per_hour=10.")
        chosen = {name: key for name, key in form.items() if name.startswith("column ") and key}
        mapping = {name: "" if key == _IGNORED else key for name, key in chosen.items()}
        sheet = form.get("sheet", reading.sheet)
        # The letters of one sheet say nothing about another.
        return replace(
            reading, sheet=sheet, mapping=mapping if sheet == reading.sheet else {}, for_all=for_all
        )
    glossary = Glossary()
    for name, about in form.items():
        if name.startswith("about-"):
            glossary = glossary.updated({about: form.get(name.replace("about-", "reply-"), "")})
    return replace(reading, glossary=glossary)


def on_the_page(message: str) -> str:
    """A message names an option of the command, where the page has a form."""
    return _OPTIONS.sub("the form under Columns", message)


def keys_by_group(vocabulary: Vocabulary) -> dict[str, dict[str, str]]:
    """What a column can be mapped to, with titles. A main figure is offered in US units too."""
    groups: dict[str, dict[str, str]] = {}
    for name, given in vocabulary.inputs.items():
        if not given.set_by_units:
            keys = groups.setdefault(given.group, {})
            keys[name] = given.title
            us_unit = vocabulary.units[given.unit].us if given.main and given.unit else None
            keys |= {f"{name} [{us_unit}]": f"{given.title} in {us_unit}"} if us_unit else {}
    own = [key for key in OWN_KEYS if key != DESCRIPTION or not vocabulary.description]
    return groups | {"The list's own": {key: as_sentence(key.replace("_", " "))[:-1] for key in own}}
