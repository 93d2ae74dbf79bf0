"""Holds a change's `was` against what is shipped: a release may have corrected the very thing that it replaces."""

from typing import Any

from couplewise.reading.layers.targets import Data, by_value, remembered, unmarked
from couplewise.reading.layers.writing import on_one_line

SHIPPED_CHANGED = "shipped-changed"


def says_the_same(said: Data, shipped: Any) -> bool:
    """Whether a release has since made this very change."""
    return "was" in said and not _agree(said["was"], shipped) and _agree(said.get("set", ()), shipped)


def warning_on(said: Data, shipped: Any) -> tuple[str, str, str] | None:
    """Its code, its message, and how to mend it."""
    line = f"was: {on_one_line(shipped)}"
    if "was" not in said:
        message = "this change does not say what it replaces, so a release could correct that unnoticed."
        return "change-without-was", message, f"Add this line to the change: {line}"
    if _agree(said["was"], shipped):
        return None
    ours = f"Your {_shown(said['set'])}" if "set" in said else "Your change"
    message = (
        f"a release has changed what you replace in {said['in']}: it was {_shown(said['was'])}, "
        f"and is now {_shown(shipped)}. {ours} still applies."
    )
    return SHIPPED_CHANGED, message, f"To take the release's, delete the change. To keep yours, write: {line}"


def _agree(written: Any, shipped: Any) -> bool:
    if isinstance(written, dict) and isinstance(shipped, dict):
        return all(key in written and _agree(written[key], value) for key, value in shipped.items())
    if isinstance(written, str) and isinstance(shipped, str):
        return by_value(written) == by_value(shipped)
    return bool(remembered(written) == shipped)


def _shown(value: Any) -> str:
    while isinstance(value, dict) and len(value) == 1:
        (value,) = value.values()
    if not isinstance(value, str):
        return on_one_line(remembered(value))
    return f"'{unmarked(value)}'" if " " in unmarked(value) else unmarked(value)
