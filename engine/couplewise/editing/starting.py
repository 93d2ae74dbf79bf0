"""A rule folder of the user's own, and a new family in it."""

import os
import posixpath
import re
import shutil
from collections.abc import Callable
from contextlib import suppress
from importlib.resources import files
from pathlib import Path

from couplewise.editing.changes import as_value
from couplewise.editing.contents import EditError
from couplewise.editing.saving import OpenFolder, Saved, encoded_like, save
from couplewise.editing.splicing import line_end_of
from couplewise.loading import load_texts
from couplewise.loading.releases import COPIED_FROM, packed
from couplewise.reading.files.rule_folder import (
    APPLICATIONS,
    LAYER,
    PARTS,
    is_shipped,
    shipped_folder,
    shipped_texts,
)
from couplewise.reading.layers.writing import written
from couplewise.writing import write_whole

SCHEMAS = "rules/schemas"
_SCHEMA = f"{SCHEMAS}/rule-file.schema.json"
SOME_COMPANY = "our company"
_HINT = "# yaml-language-server: $schema="
_OLD_HINT = re.compile(rf"\A{re.escape(_HINT)}[^\r\n]*\r?\n?")
_FAMILY_ID = re.compile(r"[a-z0-9][a-z0-9_-]{0,59}")
_ID_IN_TEMPLATE = "NEW-ID"
_LAYER = """\
# yaml-language-server: $schema=rules/schemas/layer.schema.json
# What this company changes in the rules that come with Couplewise. The workbook and the browser write here too.
# A change names a table or rule as the workbook does, and looks like this (without the #):
#
#  - in: FILE:ID
#    row: {{COLUMN: CELL}}
#    set: {{COLUMN: OUR FIGURE}}
#    was: {{COLUMN: THE SHIPPED FIGURE}}
#    reason: Why.
#
# New machines, rules and families are ordinary files under rules/ and facts/ in this folder.
format: 1
company: {company}
changes:
"""


def copy_rule_base(source: OpenFolder, target: Path) -> None:
    """Into a folder that is empty or not there yet. After a fault it is left as it was."""
    _start(source, target, lambda: _contents(source))


def start_layer(source: OpenFolder, target: Path, company: str) -> None:
    """An empty layer, with the sample applications. The same holds for the folder as with a copy."""
    _start(source, target, lambda: layer_contents() | {LAYER: layer_text(company).encode()})


def layer_text(company: str) -> str:
    return _LAYER.format(company=written(as_value(company) or SOME_COMPANY, in_brackets=False))


def layer_contents() -> dict[str, bytes]:
    """What a layer holds besides rules: applications to try, and the schemas that guide a text editor."""
    top = shipped_folder()
    paths = [*(top / APPLICATIONS).iterdir(), *(top / SCHEMAS).iterdir()]
    return {path.relative_to(top).as_posix(): path.read_bytes() for path in paths if path.is_file()}


def _start(source: OpenFolder, target: Path, contents: Callable[[], dict[str, bytes]]) -> None:
    if any(Path(os.path.realpath(target)).is_relative_to((source.path / part).resolve()) for part in PARTS):
        raise EditError(
            f"{target}: this lies inside the rule base that is to be copied; choose another place."
        )
    try:
        if os.path.lexists(target) and (not target.is_dir() or any(target.iterdir())):
            raise EditError(
                f"{target}: this is not an empty folder, so nothing was copied. Choose a new name."
            )
        _fill(target, contents())
    except OSError as error:
        raise EditError(f"{error.filename or target}: {error.strerror}; nothing was copied.") from error


def add_family(folder: OpenFolder, family_id: str) -> Saved:
    folder.require_writable()
    if not _FAMILY_ID.fullmatch(family_id):
        raise EditError(
            f"'{family_id[:80]}' cannot be a family's id. Use up to 60 small letters, digits and hyphens, "
            "such as acme-jaw."
        )
    home = f"rules/{family_id}"
    if family_id in load_texts(folder.texts, folder.path).families:
        raise EditError(f"There is a family '{family_id}' already; choose another id.")
    if any(name.startswith(f"{home}/") and is_shipped(name, folder.texts) for name in folder.texts):
        raise EditError(f"The shipped rules have a folder {home}; choose another id.")
    if os.path.lexists(folder.path / home):
        raise EditError(f"{folder.path / home} is there already; choose another id.")
    texts = dict(folder.texts)
    for file in files(__package__).joinpath("template").iterdir():
        name = f"{home}/{file.name}"
        texts[name] = with_schema_hint(name, file.read_text("utf-8").replace(_ID_IN_TEMPLATE, family_id))
    return save(folder, texts)


def with_schema_hint(name: str, text: str) -> str:
    """The comment by which an editor finds the schema. It takes the place of an earlier one."""
    schema = posixpath.relpath(_SCHEMA, posixpath.dirname(name))
    return _HINT + schema + line_end_of(text) + _OLD_HINT.sub("", text)


def _contents(source: OpenFolder) -> dict[str, bytes]:
    contents = {}
    for path in (path for part in PARTS for path in (source.path / part).rglob("*")):
        name = path.relative_to(source.path).as_posix()
        if path.is_file() and "/." not in name:
            contents[name] = path.read_bytes()
    for name, text in source.texts.items():
        if name in contents:
            contents[name] = encoded_like(contents[name], with_schema_hint(name, text))
    contents |= {
        name: (source.path / name).read_bytes()
        for name in (LAYER, COPIED_FROM)
        if (source.path / name).is_file()
    }
    if not source.is_layer and source.texts == shipped_texts():
        contents[COPIED_FROM] = packed(source.texts)
    # The hints must describe the format that this version reads.
    return contents | {_SCHEMA: (shipped_folder() / _SCHEMA).read_bytes()}


def _fill(target: Path, contents: dict[str, bytes]) -> None:
    new_folders = [folder for folder in (target, *target.parents) if not folder.exists()]
    try:
        for name, data in contents.items():
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            write_whole(target / name, data)
    except BaseException:
        for part in PARTS:
            shutil.rmtree(target / part, ignore_errors=True)
        for name in (LAYER, COPIED_FROM):
            with suppress(OSError):
                (target / name).unlink()
        for folder in new_folders:
            with suppress(OSError):
                folder.rmdir()
        raise
