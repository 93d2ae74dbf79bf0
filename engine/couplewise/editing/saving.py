"""Writes changed texts into a rule folder: all of them or none, and only a rule base without errors."""

import os
import threading
from collections.abc import Mapping
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path

from couplewise import limits
from couplewise.editing.contents import EditError, Texts
from couplewise.errors import CouplewiseError, Finding, RuleBaseError, UnreadableError
from couplewise.loading.inspection import inspect_texts
from couplewise.reading.files.rule_folder import (
    LAYER,
    chosen_folder,
    is_rule_file,
    is_shipped,
    read_rule_folder,
    shipped_folder,
)
from couplewise.reading.files.text import decode, detect_encoding, read_chunks
from couplewise.writing import whole_file, write_whole

Contents = Mapping[str, bytes | None]  # None where there is no such file
_SAVING = threading.Lock()
_BYTE_ORDER_MARK = "\ufeff"


class StaleError(EditError):
    """The folder is no longer as it was read."""


@dataclass(frozen=True)
class OpenFolder:
    """A rule folder as it was at one moment."""

    path: Path
    texts: Texts
    is_writable: bool  # the shipped rule base is not, unless it was named

    @property
    def is_layer(self) -> bool:
        return LAYER in self.texts

    def require_writable(self) -> None:
        if not self.is_writable:
            raise EditError(
                "The rule base that comes with Couplewise is not changed. Make a folder for your changes with "
                "`couplewise rules init DIR --layer`, and name it with --rules DIR."
            )


@dataclass(frozen=True)
class Saved:
    """What `undo` needs: the bytes of each file that changed."""

    folder: OpenFolder  # as it is after the save, ready for the next change
    before: Contents
    after: Contents
    warnings: tuple[Finding, ...]


def open_folder(rules: str | os.PathLike[str] | None = None) -> OpenFolder:
    """The folder named, else the one in COUPLEWISE_RULES, else the shipped one, which is only read."""
    path = chosen_folder(rules)
    is_named = bool(rules or os.environ.get("COUPLEWISE_RULES"))
    return OpenFolder(path, read_rule_folder(path), is_named or path != shipped_folder())


def check_texts(folder: OpenFolder, texts: Texts) -> tuple[Finding, ...]:
    """The warnings on these texts. Raises RuleBaseError if they have errors."""
    inspection = inspect_texts(dict(sorted(texts.items())), folder.path)
    if inspection.errors:
        raise RuleBaseError(inspection.errors)
    return tuple(inspection.findings)


def save(folder: OpenFolder, texts: Texts) -> Saved:
    """`texts` is the whole rule base as it is to be. Only the files that differ are touched.

    Raises RuleBaseError with the findings, StaleError or EditError; the folder is then as it was.
    """
    return _save(folder, texts, {})


def undo(saved: Saved) -> Saved:
    """Puts back the bytes from before a save, unless one of its files has changed since. Undo this to redo."""
    folder = OpenFolder(saved.folder.path, read_rule_folder(saved.folder.path), saved.folder.is_writable)
    _refuse_stale([name for name in saved.after if folder.texts.get(name) != saved.folder.texts.get(name)])
    texts = {name: text for name, text in folder.texts.items() if name not in saved.before}
    texts |= {name: decode(data) for name, data in saved.before.items() if data is not None}
    return _save(folder, texts, saved.before)


def encoded_like(old: bytes | None, text: str) -> bytes:
    """In the file's own encoding. If that cannot hold the new text, in UTF-8, so that no letter is lost."""
    encoding = detect_encoding(lambda: [old or b""])
    mark = _BYTE_ORDER_MARK * (old or b"").decode(encoding).startswith(_BYTE_ORDER_MARK)
    with suppress(UnicodeError, UnreadableError):
        if decode(data := (mark + text).encode(encoding)) == text:
            return data
    return (_BYTE_ORDER_MARK + text).encode()


def _save(folder: OpenFolder, texts: Texts, exactly: Contents) -> Saved:
    folder.require_writable()
    paths = {name: _inside(folder.path, name) for name in _differing(folder.texts, texts)}
    if beneath := [name for name in paths if is_shipped(name, folder.texts)]:
        raise EditError(f"{beneath[0]}: this file is shipped, so a change to it belongs in {LAYER}.")
    warnings = check_texts(folder, texts)
    with _SAVING:
        # Any file counts, since the new texts were validated together with all the others.
        _refuse_stale(_differing(folder.texts, read_rule_folder(folder.path)))
        before = {
            name: b"".join(read_chunks(path, limits.YAML_BYTES)) if name in folder.texts else None
            for name, path in paths.items()
        }
        after = {
            name: exactly.get(name) or encoded_like(before[name], texts[name]) if name in texts else None
            for name in paths
        }
        write_all(paths, before, after)
    return Saved(OpenFolder(folder.path, dict(sorted(texts.items())), True), before, after, warnings)


def _differing(old: Texts, new: Texts) -> list[str]:
    return sorted(name for name in {*old, *new} if old.get(name) != new.get(name))


def _refuse_stale(names: list[str]) -> None:
    if names:
        raise StaleError(
            f"{', '.join(names)}: changed by someone else in the meantime, so nothing was written. "
            "Read the rules again and repeat the change."
        )


def _inside(folder: Path, name: str) -> Path:
    if not is_rule_file(name) or "" in name.split("/") or set(name) & set("\\:\0"):
        raise EditError(f"'{name}' is not the name of a YAML file under rules/ or facts/.")
    if not Path(os.path.realpath(folder / name)).is_relative_to(os.path.realpath(folder)):
        raise EditError(f"{name}: a link leads out of the rule folder, so nothing was written.")
    return folder / name


def write_all(paths: Mapping[str, Path], before: Contents, after: Contents) -> None:
    """Every file is written beside its place first, so a full disk shows before any is replaced."""
    new_folders = sorted({up for path in paths.values() for up in path.parents if not up.exists()})
    try:
        for made in new_folders:
            made.mkdir()
        with ExitStack() as replacing:
            for name, data in after.items():
                if data is not None:
                    replacing.enter_context(whole_file(paths[name])).write_bytes(data)
        for name, data in after.items():
            if data is None:
                paths[name].unlink()
    except BaseException as error:
        for name, data in before.items():
            _put_back(paths[name], data)
        for made in reversed(new_folders):
            with suppress(OSError):
                made.rmdir()
        if isinstance(error, OSError):
            raise CouplewiseError(f"{error.filename}: cannot be written ({error.strerror})") from error
        raise


def _put_back(path: Path, data: bytes | None) -> None:
    if data is None:
        with suppress(OSError):
            path.unlink()
    elif not path.exists() or path.read_bytes() != data:
        write_whole(path, data)
