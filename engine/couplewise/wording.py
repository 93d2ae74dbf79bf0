"""Numbers and lists as they are written in a sentence. Nothing is rounded before it gets here."""

import math
from collections.abc import Iterable


def number(value: float, digits: int = 4) -> str:
    """At least `digits` significant digits, and every digit before the point."""
    if value == 0 or not math.isfinite(value):
        return f"{value + 0.0:g}"
    if not 1e-7 <= abs(value) < 1e15:
        return f"{value:.{digits}g}"
    value *= 1 + 1e-14  # halves round up, as on paper
    text = f"{value:.{max(0, digits - 1 - math.floor(math.log10(abs(value))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def fraction(value: float) -> str | None:
    """As 2 1/8, if it is a whole number of sixty-fourths as far as three decimals tell."""
    count = round(value * 64)
    if count <= 0 or abs(value - count / 64) > 0.00076:
        return None
    whole, rest = divmod(count, 64)
    if not rest:
        return str(whole)
    common = math.gcd(rest, 64)
    part = f"{rest // common}/{64 // common}"
    return f"{whole} {part}" if whole else part


def digits_to_tell_apart(first: float, second: float) -> int:
    """So that a failed check never reads '875 is more than 875'."""
    if math.isclose(first, second, rel_tol=1e-11):
        return 4
    return next((n for n in range(4, 12) if number(first, n) != number(second, n)), 12)


def with_unit(text: str, unit: str) -> str:
    if unit.startswith("1/"):
        return text + unit[1:]
    return text + unit if unit in ("", "°") else f"{text} {unit}"


def listing(items: Iterable[str], last: str = "and") -> str:
    words = list(items)
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)


def few(items: Iterable[str], last: str = "and", most: int = 3) -> str:
    """A listing that counts what would make it long."""
    words = list(items)
    return listing(words if len(words) <= most + 1 else [*words[:most], f"{len(words) - most} more"], last)


def count_in_words(count: int) -> str:
    words = [
        "no",
        "one",
        "two",
        "three",
        "four",
        "five",
        "six",
        "seven",
        "eight",
        "nine",
        "ten",
        "eleven",
        "twelve",
    ]
    return words[count] if count < len(words) else str(count)


def in_sentence(title: str) -> str:
    """A title for use in mid-sentence; a leading abbreviation keeps its capitals."""
    return title if title[1:2].isupper() else title[:1].lower() + title[1:]


def as_sentence(text: str) -> str:
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?")) else ".")
