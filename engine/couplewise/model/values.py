"""The values that facts take. Unknown is neither false nor zero, and carries its cause."""

from typing import Any, Literal, NamedTuple

# A rating equal to the requirement passes, whatever floating point says.
TOLERANCE = 1e-9
RELATIVE_TOLERANCE = 2e-11  # on top of that, since a figure is rounded when its unit is converted


def tolerance_at(figure: float) -> float:
    return TOLERANCE + RELATIVE_TOLERANCE * abs(figure)


class Cause(NamedTuple):
    """Why something is unknown.

    input: it was not given. choice: it was given, but stands for several things.
    figure: it is not on file. refer: the method ends here. unset: no rule applied.
    """

    kind: Literal["input", "choice", "figure", "refer", "unset"]
    name: str
    text: str = ""
    choices: tuple[str, ...] = ()


class Unknown:
    """Spreads through arithmetic and comparisons, gathering causes, so formulas need no special cases."""

    __slots__ = ("blank_of", "causes")

    def __init__(self, *causes: Cause, blank_of: str = "") -> None:
        self.causes = frozenset(causes)
        self.blank_of = blank_of  # the fact that starts out as this value, until a rule sets it

    def merge(self, other: Any = None) -> "Unknown":
        if type(other) is not Unknown or other.causes <= self.causes:
            return self
        return Unknown(*self.causes, *other.causes)

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = merge
    __lt__ = __le__ = __gt__ = __ge__ = __neg__ = __pos__ = __abs__ = merge

    def __bool__(self) -> bool:
        raise TypeError("an unknown value is neither true nor false")

    def __repr__(self) -> str:
        return f"Unknown{tuple(sorted(self.causes))}"


Known = float | str | bool | tuple[float, ...]
Value = Known | Unknown


def first_unknown(*values: Any) -> Unknown | None:
    """All the unknown ones among the values, merged."""
    found = None
    for value in values:
        if type(value) is Unknown:
            found = value if found is None else found.merge(value)
    return found
