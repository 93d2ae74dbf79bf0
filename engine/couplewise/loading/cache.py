"""Remembers the plain data of rule bases that were found sound, so that a command starts quickly.

An entry is JSON behind its own checksum, under a key made from the rule files and from the code
that judged them. Whatever goes wrong here only costs time.
"""

import hashlib
import json
import os
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import fields
from functools import cache
from pathlib import Path

from couplewise.errors import CouplewiseError, Finding, Place
from couplewise.model.vocabulary import Files
from couplewise.reading.files.rule_folder import shipped_folder
from couplewise.writing import write_whole

_JUDGES = ("reading", "validating", "model", "linting", "loading")
_KEPT = 20


def key_of(texts: Iterable[tuple[str, str]]) -> str:
    return hashlib.sha256(_code_digest() + json.dumps(sorted(texts)).encode()).hexdigest()


def recall(key: str) -> tuple[Files, list[Finding]] | None:
    """The files, and the warnings on them."""
    with suppress(OSError, ValueError, RuntimeError):
        checksum, _, body = (_folder() / f"{key}.json").read_bytes().partition(b"\n")
        if checksum == _checksum(key, body):
            files, warnings = json.loads(body)
            return files, [
                Finding(code, Place(file, tuple(path)), *rest) for code, (file, path), *rest in warnings
            ]
    return None


def keep(key: str, files: Files, warnings: Iterable[Finding]) -> None:
    plain = [[getattr(warning, field.name) for field in fields(Finding)] for warning in warnings]
    with suppress(OSError, RuntimeError, CouplewiseError):
        folder, body = _folder(), json.dumps([files, plain]).encode()
        folder.mkdir(parents=True, exist_ok=True)
        write_whole(folder / f"{key}.json", _checksum(key, body) + b"\n" + body)
        entries = folder.glob("[0-9a-f]" * len(key) + ".json")
        for old in sorted(entries, key=lambda path: path.stat().st_mtime)[:-_KEPT]:
            old.unlink()


def _checksum(key: str, body: bytes) -> bytes:
    return hashlib.sha256(key.encode() + body).hexdigest().encode()


def _folder() -> Path:
    if chosen := os.environ.get("COUPLEWISE_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("couplewise", appauthor=False)


@cache
def _code_digest() -> bytes:
    package = Path(__file__).parents[1]
    sources = [path for part in _JUDGES for path in sorted((package / part).rglob("*.py"))]
    sources += [package / "limits.py", *sorted((shipped_folder() / "rules/schemas").glob("*.json"))]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).digest()
