"""A decision record: one file with a selection and all that is needed to run it again."""

import gzip
import hashlib
import json
import math
import zlib
from collections.abc import Mapping
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from couplewise import limits
from couplewise.errors import InputError, UnreadableError
from couplewise.model.rulebase import RuleBase
from couplewise.presenting.graph_files import graph_json
from couplewise.reading.files.rule_folder import shipped_folder
from couplewise.reading.files.text import decode, read_text
from couplewise.selecting.selection import Selection
from couplewise.version import __version__
from couplewise.writing import write_whole

FORMAT = 1
KIND = "couplewise decision record"
NO_SIGNATURE = (
    "A digest is no signature: it shows that a record was altered, unless whoever altered it worked "
    "the digest out anew. It does not show who made the record, or when."
)
Record = dict[str, Any]


def write_record(selection: Selection, path: Path) -> None:
    """Compressed if its name ends in .gz."""
    text = json.dumps(record_json(selection), separators=(",", ":"), allow_nan=False) + "\n"
    write_whole(path, gzip.compress(text.encode(), mtime=0) if _is_compressed(path) else text)


def record_json(selection: Selection) -> Record:
    """As rules/schemas/record.schema.json describes it."""
    answer, first = selection.to_json(), selection.results[0]
    record = {
        "format": FORMAT,
        "kind": KIND,
        "product_version": __version__,
        "recorded": datetime.now(UTC).isoformat(timespec="seconds"),
        "rules_digest": selection.rules_digest,
        "asked": {
            "families": list(selection.families),
            "size": first.run.layout.sizes[0] if first.installed else None,
            "refused": [result.family for result in selection if result.refused],
        },
        "inputs": {
            "typed": dict(selection.application.typed),
            "understood": answer["inputs"],
            "inferred": dict(selection.application.inferred),
        },
        "results": answer["results"],
        "graph": graph_json(selection.graph),
        "rules": {
            name: {**file, "examples": []} if "examples" in file else file
            for name, file in selection.rule_base.files.items()
        },
    }
    plain: Record = json.loads(json.dumps(record))  # shares nothing with the rule base
    return plain | {"digest": content_digest(plain)}


def content_digest(record: Mapping[str, Any]) -> str:
    """Of all but the digest itself. Layout, the order of keys and 75 for 75.0 do not count."""
    content = json.dumps({key: value for key, value in record.items() if key != "digest"})
    canonical = json.dumps(json.loads(content, parse_int=float), sort_keys=True)
    return "sha256:" + hashlib.sha256(canonical.encode()).hexdigest()


def read_record(path: Path) -> Record:
    try:
        return parse_record(record_text(path))
    except UnreadableError as error:
        raise InputError.at(f"{path}:{error.line}" if error.line else str(path), f"{error}.") from None


def record_text(path: Path) -> str:
    if not _is_compressed(path):
        return read_text(path, limits.RECORD_BYTES)
    try:
        with gzip.open(path) as file:
            content = file.read(limits.RECORD_BYTES + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise UnreadableError(
            f"it cannot be unpacked ({getattr(error, 'strerror', None) or error})"
        ) from None
    if len(content) > limits.RECORD_BYTES:
        raise UnreadableError(f"unpacked, it is larger than {limits.RECORD_BYTES // limits.MEGABYTE} MB")
    return decode(content)


def _is_compressed(path: Path) -> bool:
    return path.suffix.lower() == ".gz"


def parse_record(text: str) -> Record:
    """A record of the right shape. Whether it is true is for `replay` to say."""
    from jsonschema import Draft202012Validator

    try:
        record = json.loads(
            text, object_pairs_hook=_once, parse_float=_finite, parse_constant=_finite, parse_int=_whole
        )
        _refuse_depth(record, 0)
    except json.JSONDecodeError as error:
        cause = f"this is not a decision record, or it is damaged: it is not valid JSON ({error.msg})"
        raise UnreadableError(cause, error.lineno) from None
    except RecursionError:
        raise UnreadableError(f"it is nested more than {limits.RECORD_NESTING} levels deep") from None
    if not isinstance(record, dict) or record.get("kind") != KIND:
        raise UnreadableError("this is not a decision record; `couplewise select --record FILE` writes one")
    if record.get("format", FORMAT) != FORMAT:
        stated = str(record["format"])[:20]
        raise UnreadableError(f"it has format {stated}, and this release reads {FORMAT}; update Couplewise")
    schema = json.loads((shipped_folder() / "rules/schemas/record.schema.json").read_text(encoding="utf-8"))
    if fault := next(Draft202012Validator(schema).iter_errors(record), None):
        place = "/".join(map(str, fault.absolute_path)) or "its top level"
        cause = fault.message if len(fault.message) < 100 else "this is not what belongs there"
        raise UnreadableError(f"the record is damaged at {place[: limits.VALUE_LENGTH]}: {cause}")
    return record


def _once(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A reader might see the first of two values, while the digest covered the second."""
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise UnreadableError(f"the record is damaged: the key '{key[:80]}' stands twice")
        found[key] = value
    return found


def _finite(text: str) -> float:
    if not math.isfinite(value := float(text)):
        raise UnreadableError(f"the record is damaged: {text[:20]} is not a finite number")
    return value


def _whole(text: str) -> int:
    _finite(text)
    return int(text)


def _refuse_depth(value: Any, depth: int) -> None:
    if depth > limits.RECORD_NESTING:
        raise RecursionError
    for inner in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        _refuse_depth(inner, depth + 1)


def read_kept_rules(path: Path) -> RuleBase:
    """Those in a decision record, or in the copy that an approval keeps."""
    try:
        base = RuleBase(json.loads(record_text(path))["rules"])
    except UnreadableError as error:
        raise InputError.at(str(path), f"{error}.") from None
    except Exception:  # rules that nobody has vouched for can fail in any way
        base = None
    if not base or not base.families:
        cause = "this is neither a decision record nor the copy that an approval keeps, or it is damaged."
        raise InputError.at(str(path), cause)
    return base
