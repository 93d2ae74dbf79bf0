"""A rule folder of the user's own, and a new family in it."""

import os
import posixpath
import re
import shutil
from contextlib import suppress
from importlib.resources import files
from pathlib import Path

from couplewise.editing.contents import EditError
from couplewise.editing.saving import OpenFolder, Saved, encoded_like, save
from couplewise.editing.splicing import line_end_of
from couplewise.loading import load_texts
from couplewise.reading.files.rule_folder import PARTS, shipped_folder
from couplewise.writing import write_whole

_SCHEMA = "rules/schemas/rule-file.schema.json"
_HINT = "# yaml-language-server: $schema="
_OLD_HINT = re.compile(rf"\A{re.escape(_HINT)}[^\r\n]*\r?\n?")
_FAMILY_ID = re.compile(r"[a-z0-9][a-z0-9_-]{0,59}")
_ID_IN_TEMPLATE = "NEW-ID"


def copy_rule_base(source: OpenFolder, target: Path) -> None:
    """Into a folder that is empty or not there yet. After a fault it is left as it was."""
    if any(Path(os.path.realpath(target)).is_relative_to((source.path / part).resolve()) for part in PARTS):
        raise EditError(
            f"{target}: this lies inside the rule base that is to be copied; choose another place."
        )
    try:
        if os.path.lexists(target) and (not target.is_dir() or any(target.iterdir())):
            raise EditError(
                f"{target}: this is not an empty folder, so nothing was copied. Choose a new name."
            )
        _fill(target, _contents(source))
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
        contents[name] = encoded_like(contents[name], with_schema_hint(name, text))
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
        for folder in new_folders:
            with suppress(OSError):
                folder.rmdir()
        raise
