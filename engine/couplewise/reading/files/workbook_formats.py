"""What a cell's number format adds to its value: a unit, a prefix, leading zeros, a scale.

Rounding is not applied: 7.5 shown as 8 stays 7.5.
"""

import operator
import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from couplewise.reading.files.rows import BadCell, Cell, FormattedNumber, plain_number

_PIECE = re.compile(r'"[^"]*"?|\\.|[_*].|\[[^\]]*\]|general|e[+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+(?:\.\d+)?)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_PLACEHOLDERS = ("0", "#", "?", "general", "@")
_SIGNS = " -−+()"
_BLANKED = "the cell holds {}, which its number format hides; show the value or clear the cell"


@dataclass(frozen=True)
class _Section:
    """The part of a format for positive numbers, for negative ones, for zero or for text."""

    pieces: tuple[str, ...]

    def admits(self, value: float) -> bool | None:
        """None where the section has no condition of its own."""
        for piece in self.pieces:
            if condition := _CONDITION.fullmatch(piece):
                return bool(_COMPARISONS[condition[1]](value, float(condition[2])))
        return None

    def around(self) -> tuple[str, tuple[str, ...], str]:
        """The text before the digits, the pieces that stand for them, and the text after."""
        places = [at for at, piece in enumerate(self.pieces) if piece.lower() in _PLACEHOLDERS]
        if not places:
            return _literal(self.pieces), (), ""
        start, end = places[0], places[-1] + 1
        while start and self.pieces[start - 1] == ".":
            start -= 1
        is_fraction = self.pieces[end : end + 1] == ("/",) and "?" in self.pieces
        while end < len(self.pieces) and self.pieces[end] in (",./123456789" if is_fraction else ",."):
            end += 1
        return _literal(self.pieces[:start]), self.pieces[start:end], _literal(self.pieces[end:])


@lru_cache(maxsize=1024)
def changes_what_is_shown(code: str) -> bool:
    """False for the usual formats, which only round or group digits."""
    return not re.fullmatch(r"(?i)general|@|[#,]*0(?:\.[0#]+)?(?:e\+0+)?|", code)


def as_shown(cell: Cell, code: str) -> Cell:
    if isinstance(cell, str):
        return _text_as_shown(cell, _sections(code))
    if isinstance(cell, bool) or not isinstance(cell, int | float):
        return cell
    section = _section_for(cell, _sections(code))
    before, digits, after = section.around()
    if digits:
        return _number_as_shown(cell, before, digits, after, section.pieces.count("%"))
    if any(piece.startswith("[") for piece in section.pieces) and not before:
        return cell  # a colour or a condition alone leaves the number as it is
    return in_place_of_number(cell, before)


def in_place_of_number(number: int | float, shown: str) -> Cell:
    """A number that is shown as a word, a dash or nothing."""
    if shown.strip(_SIGNS):
        return shown.strip()
    if number == 0:
        return 0 if shown.strip() else None
    return BadCell("", _BLANKED.format(number))


def with_affixes(number: int | float, before: str, after: str, width: int = 0) -> Cell:
    """`width` is the least number of whole digits."""
    whole, point, decimals = f"{Decimal(repr(abs(number))):f}".partition(".")
    digits = f"{whole.zfill(width)}{point}{decimals}"
    if not (before + after).strip(_SIGNS) and len(whole) >= width:
        return number
    if number < 0:  # the format's own minus or brackets say no more than the sign does
        before, after = before.strip("-−("), after.replace(")", "") if "(" in before else after
    return FormattedNumber.of(number, before.lstrip(), "-" * (number < 0) + digits, after.rstrip())


def _number_as_shown(number: float, before: str, digits: tuple[str, ...], after: str, percents: int) -> Cell:
    pattern = "".join(digits)
    thousands = len(pattern) - len(pattern.rstrip(",")) + len(re.findall(r",(?=,*\.)", pattern))
    scaled = plain_number(number * 100.0**percents / 1000.0**thousands)
    has_text_inside = _literal(digits).lower().replace("general", "").strip(" \u00a0',0#?")
    if has_text_inside and isinstance(scaled, int) and not re.search("(?i)[@/.]|e[+-]", pattern):
        return FormattedNumber.of(scaled, before.lstrip(), _filled(scaled, digits), after.rstrip())
    width = 0 if re.search("(?i)e[+-]", pattern) else re.split(r"[./]", pattern)[0].count("0")
    return with_affixes(scaled, before, after, width)


def _filled(number: int, pieces: tuple[str, ...]) -> str:
    """A code such as 12-045, whose digits are dealt out from the right."""
    digits, shown = list(str(number)), []
    for piece in reversed(pieces):
        if piece in _PLACEHOLDERS:
            shown.append(digits.pop() if digits else piece.strip("#?"))
        else:
            shown.append(_literal([piece]))
    return "".join([*digits, *reversed(shown)])


def _text_as_shown(text: str, sections: tuple[_Section, ...]) -> Cell:
    if len(sections) < 4 and "@" not in sections[-1].pieces:
        return text
    before, placeholder, after = sections[-1].around()
    shown = f"{before}{text if placeholder else ''}{after}".strip()
    return shown or BadCell("", _BLANKED.format(f"'{text}'"))


def _section_for(value: float, sections: tuple[_Section, ...]) -> _Section:
    numeric = [section for section in sections[:3] if "@" not in section.pieces] or [sections[0]]
    if any(section.admits(value) is not None for section in numeric):
        fitting = (section for section in numeric if section.admits(value) is not False)
        return next(fitting, _Section(("general",)))
    wanted = 1 if value < 0 else 2 if value == 0 else 0
    return numeric[wanted if wanted < len(numeric) else 0]


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[_Section, ...]:
    sections: list[list[str]] = [[]]
    for piece in _PIECE.findall(code):
        if piece == ";":
            sections.append([])
        else:
            sections[-1].append(piece)
    return tuple(_Section(tuple(pieces)) for pieces in sections)


def _literal(pieces: Iterable[str]) -> str:
    texts = []
    for piece in pieces:
        if piece.startswith('"'):
            texts.append(piece.strip('"'))
        elif piece.startswith("\\"):
            texts.append(piece[1:])
        elif piece.startswith("[$"):  # a currency, which people use for units too; then a locale
            texts.append(re.sub(r"-[0-9A-Fa-f]+$|-[a-z]{2}-\w+$", "", piece[2:-1]))
        elif piece[0] not in "_*[":  # padding and colours show nothing
            texts.append(piece)
    return "".join(texts)
