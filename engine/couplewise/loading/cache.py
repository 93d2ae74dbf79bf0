"""Remembers rule bases that were found sound, so that a command starts quickly.

An entry is a checksum, a line of warnings and the packed rule base, under a key made from the rule files
and from the code that judged and compiled them. Whatever goes wrong here only costs time.
"""

import hashlib
import json
import os
import sys
import zlib
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import fields
from functools import cache
from pathlib import Path

from couplewise.errors import CouplewiseError, Finding, Place
from couplewise.loading.packing import unpack
from couplewise.model.rulebase import RuleBase
from couplewise.reading.files.rule_folder import shipped_folder
from couplewise.writing import write_whole

_JUDGES = ("reading", "validating", "model", "linting", "loading")
_ENDING = ".rules"
KEPT = 20


def key_of(texts: Iterable[tuple[str, str]]) -> str:
    digest = hashlib.sha256(_code_digest())
    for name, text in sorted(texts):
        digest.update(f"{name!r} {len(text)} {text}".encode(errors="surrogatepass"))
    return digest.hexdigest()


def recall(key: str, folder: Path | None) -> RuleBase | None:
    # Foreign bytes may fail in any way.
    with suppress(Exception), (path := _folder() / f"{key}{_ENDING}").open("rb") as entry:
        checksum, warnings, packed = entry.readline().strip(), entry.readline().strip(), entry.read()
        if checksum == _checksum(key, warnings, packed):
            findings = [
                Finding(code, Place(file, tuple(steps)), *rest)
                for code, (file, steps), *rest in json.loads(warnings)
            ]
            with suppress(OSError):
                os.utime(path)  # the entries that were used longest ago make room
            return unpack(packed, folder, findings)
    return None


def keep(key: str, rule_base: RuleBase) -> None:
    plain = [[getattr(warning, field.name) for field in fields(Finding)] for warning in rule_base.warnings]
    body = json.dumps(plain).encode(), rule_base.packed
    with suppress(OSError, RuntimeError, CouplewiseError):
        folder = _folder()
        folder.mkdir(parents=True, exist_ok=True)
        write_whole(folder / f"{key}{_ENDING}", b"\n".join([_checksum(key, *body), *body]))
        stem = "[0-9a-f]" * len(key)
        entries = [*folder.glob(stem + _ENDING), *folder.glob(stem + ".json")]  # an earlier release's too
        for old in sorted(entries, key=lambda path: path.stat().st_mtime)[:-KEPT]:
            old.unlink()


def _checksum(key: str, warnings: bytes, packed: bytes) -> bytes:
    """It tells damage, not forgery."""
    return b"%d" % zlib.crc32(packed, zlib.crc32(key.encode() + warnings))


def _folder() -> Path:
    if chosen := os.environ.get("COUPLEWISE_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("couplewise", appauthor=False)


@cache
def _code_digest() -> bytes:
    package = Path(__file__).parents[1]
    sources = [path for part in _JUDGES for path in sorted((package / part).rglob("*.py"))]
    sources += [*sorted(package.glob("*.py")), *sorted((shipped_folder() / "rules/schemas").glob("*.json"))]
    return hashlib.sha256(sys.version.encode() + b"".join(path.read_bytes() for path in sources)).digest()
