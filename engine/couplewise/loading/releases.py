"""What earlier releases shipped, and which of them a full copy was made from."""

import hashlib
import io
import json
import zipfile
import zlib
from collections.abc import Collection, Mapping
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from couplewise import limits
from couplewise.errors import CouplewiseError
from couplewise.model.rulebase import RuleBase
from couplewise.reading.files.rule_folder import is_layer, is_rule_file, shipped_folder, shipped_texts
from couplewise.version import __version__

# A full copy holds the rules that it was made from. The first release did not do that, so its rules are kept here.
COPIED_FROM = "copied-from.zip"
FORMAT = 1
_FIRST = Path(__file__).with_name("release-0.1.0.zip")
_UNREADABLE = (
    OSError,
    ValueError,
    KeyError,
    TypeError,
    zipfile.BadZipFile,
    zlib.error,
    RuntimeError,
    EOFError,
)


class Release(NamedTuple):
    version: str
    digest: str  # of its texts
    archive: Path | None  # None for this release

    def texts(self) -> Mapping[str, str]:
        if not self.archive:
            return shipped_texts()
        with suppress(*_UNREADABLE), zipfile.ZipFile(self.archive) as archive:
            names = [item.filename for item in archive.infolist() if item.file_size <= limits.YAML_BYTES]
            texts = {
                name: archive.read(name).decode() for name in names[: limits.RULE_FILES] if is_rule_file(name)
            }
            if _digest(texts) == self.digest:
                return texts
        raise _damaged(self.archive)


def packed(texts: Mapping[str, str], version: str = __version__) -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.comment = json.dumps(
            {"format": FORMAT, "version": version, "digest": _digest(texts)}
        ).encode()
        for name, text in sorted(texts.items()):
            archive.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED)
    return data.getvalue()


def release_of(folder: Path, names: Collection[str]) -> Release:
    """Of a full copy that has these rule files."""
    if (folder / COPIED_FROM).exists():
        return _read(folder / COPIED_FROM)
    first, present = _first_names(), set(shipped_texts())
    # A copy that was made by hand is taken for the release whose files it has.
    return _read(_FIRST) if len(first ^ set(names)) <= len(present ^ set(names)) else _present()


def newer_rules(rule_base: RuleBase) -> str:
    """The sentence for the results of a full copy that a later release has left behind; else empty."""
    folder = rule_base.folder
    if not folder or is_layer(folder) or folder == shipped_folder():
        return ""
    try:
        release = release_of(folder, rule_base.files)
    except CouplewiseError:
        return (
            f"These rules are a full copy whose {COPIED_FROM} is damaged, so they may lack later corrections."
        )
    if release.digest == _present().digest or _numbers(release.version) > _numbers(__version__):
        return ""
    return (
        f"These rules are a full copy from release {release.version}; the newer shipped rules have corrections "
        "that it lacks, so a size may be too small. "
        "`couplewise rules upgrade DIR` takes them over and keeps your changes."
    )


def _read(path: Path) -> Release:
    try:
        with zipfile.ZipFile(path) as archive:
            said = json.loads(archive.comment)
        if said["format"] != FORMAT:
            raise CouplewiseError(f"{path}: it has format {said['format']}, and this release reads {FORMAT}.")
        return Release(str(said["version"])[:20], said["digest"], path)
    except _UNREADABLE:
        raise _damaged(path) from None


def _damaged(path: Path) -> CouplewiseError:
    return CouplewiseError(
        f"{path}: this record of the rules that were copied is damaged. Restore it from a backup, or take the one "
        "from a new copy made by the same release."
    )


def _numbers(version: str) -> list[int]:
    return [int(part) for part in version.split(".") if part.isdecimal()]


def _present() -> Release:
    return Release(__version__, _digest_of_items(tuple(shipped_texts().items())), None)


@cache
def _first_names() -> set[str]:
    with zipfile.ZipFile(_FIRST) as archive:
        return set(archive.namelist())


def _digest(texts: Mapping[str, str]) -> str:
    return _digest_of_items(tuple(texts.items()))


@lru_cache(maxsize=2)
def _digest_of_items(texts: tuple[tuple[str, str], ...]) -> str:
    """Line ends do not count, as a checkout may change them."""
    lines = [(name, text.splitlines()) for name, text in sorted(texts)]
    return hashlib.sha256(json.dumps(lines).encode()).hexdigest()
