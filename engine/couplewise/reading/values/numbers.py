"""Numbers as engineers write them: decimal commas, grouped thousands, fractions and powers of ten."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from couplewise import limits
from couplewise.errors import UnreadableError

_PLAIN_SIGNS = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒－", "-"),
        **dict.fromkeys("’‘′´", "'"),
        **dict.fromkeys("”“″", '"'),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("⁄∕", "/"),
        **dict.fromkeys("\u200b\u200e\u200f\u202a\u202c\u2060\ufeff"),  # invisible, left by pasting
        **{chr(ord(sign) + 0xFEE0): sign for sign in "0123456789.,+"},  # full width
        **{sign: " " + unicodedata.normalize("NFKC", sign).replace("⁄", "/") for sign in "¼½¾⅓⅔⅛⅜⅝⅞"},
    }
)
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_FRACTION = re.compile(r"([-+]?) ?(?:(\d+)(?: ?- ?| ))?(\d+) ?/ ?(\d+)(?![\d.,])", re.ASCII)
# Others, such as 10/15, are more likely the two ratings of one motor.
_DENOMINATORS = (2, 3, 4, 6, 8, 16, 32, 64)
_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\ ?
    (?P<digits> [1-9]\d{0,2} (?:[ ']\d{3}(?!\d))+ (?:[.,]\d+)? | \d+(?:[.,]\d+)*\.? | [.,]\d+ )
    (?: [eE](?P<exponent>[-+]?\d+)
      | \ ?[x×·⋅*]\ ?10 (?:\^|\*\*|(?=[-⁻⁺⁰¹²³⁴-⁹])) (?P<power>[-+]?\d+|[⁻⁺]?[⁰¹²³⁴-⁹]+) )?""",
    re.ASCII | re.VERBOSE,
)
_GROUPED = re.compile(r"[1-9]\d{0,2}([ '.,])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?")
_TWO_WAYS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_OTHER_MARK = {".": ",", ",": "."}


class Number(NamedTuple):
    """The number at the start of a text, and what follows it."""

    value: float
    rest: str
    mark: str | None = None  # the decimal mark that it shows, or would if it is not thousands
    as_thousands: float | None = None  # the second reading of 1,500
    is_fraction: bool = False


def plain_signs(text: str) -> str:
    """Typographic signs and spaces as a keyboard has them. Raised digits stay: 10² is not 102."""
    return " ".join((text if text.isascii() else text.translate(_PLAIN_SIGNS)).split())


def leading_number(text: str) -> Number | None:
    """`text` has been through `plain_signs`."""
    if "/" in text and (fraction := _FRACTION.match(text)):
        sign, whole, numerator, denominator = fraction.groups()
        if int(denominator) not in _DENOMINATORS or int(numerator) >= int(denominator):
            return None
        value = int(whole or 0) + int(numerator) / int(denominator)
        return Number(-value if sign == "-" else value, text[fraction.end() :].strip(), is_fraction=True)
    match = _NUMBER.match(text)
    if not match:
        return None
    sign, digits, rest = match["sign"], match["digits"].rstrip("."), text[match.end() :].strip()
    exponent = match["exponent"] or (match["power"] or "").translate(_RAISED)
    mark = as_thousands = None
    if _TWO_WAYS.fullmatch(digits):
        mark = digits[-4]
        as_thousands = None if exponent else float(sign + digits.replace(mark, ""))
    elif grouped := _GROUPED.fullmatch(digits):
        mark = grouped[2] or _OTHER_MARK.get(grouped[1])
        digits = digits.replace(grouped[1], "")
    elif not digits.isdigit():
        mark = "," if "," in digits else "."
    try:
        return Number(float(f"{sign}{digits.replace(',', '.')}e{exponent or 0}"), rest, mark, as_thousands)
    except ValueError:  # marks that group nothing, as in a date
        return None


def settle(number: Number, decimal_mark: str | None, written: str) -> float:
    """One of the two readings of 1,500, by the convention of its file. Never a guess."""
    if number.as_thousands is None or decimal_mark == number.mark:
        return number.value
    if decimal_mark:
        return number.as_thousands
    small, large = f"{number.value:g}", f"{number.as_thousands:.0f}"
    clear = f"{small}0" if _TWO_WAYS.fullmatch(small.lstrip("-")) else small
    raise UnreadableError(f"'{written}' could be {small} or {large}; write {clear} or {large}")


def unambiguous(value: float) -> str:
    """Text that is read back as this number in any file: 1.125 becomes 1.1250."""
    text = f"{value:.15g}"
    return f"{text}0" if _TWO_WAYS.fullmatch(text.lstrip("-")) else text


def decimal_mark_of(values: Iterable[str]) -> str | None:
    """The decimal mark that the unambiguous numbers show; None if they show none, or both.

    Give it the values of numeric inputs only: a tag such as 10.1 says nothing about the file.
    """
    marks = set()
    for value in values:
        if ("." in value or "," in value) and len(value) <= limits.VALUE_LENGTH:
            text = plain_signs(value)
            number = leading_number(text if text[:1].isascii() else text[1:])  # past a diameter sign
            if number and number.mark and number.as_thousands is None:
                marks.add(number.mark)
                if len(marks) > 1:
                    return None
    return marks.pop() if marks else None
