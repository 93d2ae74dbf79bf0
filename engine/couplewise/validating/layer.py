"""What the schema of a layer cannot say in plain words: each change does one thing."""

from typing import Any

from couplewise.errors import Finding, Place
from couplewise.reading.files.rule_folder import LAYER
from couplewise.wording import listing

LAYER_SCHEMA = "layer.schema.json"
_ACTIONS = ("set", "add_row", "remove_row", "replace", "add", "remove")
_IN_BRACES = ("row", "set", "was", "add_row", "below", "remove_row")
_COMMA = "Write 1.75 for 1,75, and put text or a formula with a comma in quotes."


def change_findings(layer: Any) -> list[Finding]:
    changes = layer.get("changes") if isinstance(layer, dict) else None
    findings = []
    for index, change in enumerate(changes if isinstance(changes, list) else ()):
        place = Place(LAYER, ("changes", index))
        if isinstance(change, dict):
            findings += [Finding("schema", place, *mistake) for mistake in [_mistake(change)] if mistake]
            findings += [
                Finding(
                    "yaml-trap", place.at(key), f"'{part}' has no value, as happens after a comma.", _COMMA
                )
                for key in _IN_BRACES
                if isinstance(change.get(key), dict)
                for part, value in change[key].items()
                if value == ""
            ]
    return findings


def _mistake(change: dict[str, Any]) -> tuple[str, str] | None:
    actions = [action for action in _ACTIONS if action in change]
    if len(actions) != 1:
        message = (
            f"a change needs exactly one of {listing(_ACTIONS, 'or')}; this has {listing(actions) or 'none'}."
        )
        return message, "Start each change with a line `- in:` of its own."
    if "replace" in change and ":" not in str(change.get("in", ":")):
        return "`replace` is for one rule or table.", "Put its id after the file's name and a colon."
    if isinstance(reason := change.get("reason"), str) and reason and not any(map(str.isalpha, reason)):
        return "this change gives no reason.", "Say why it is made."
    return None
