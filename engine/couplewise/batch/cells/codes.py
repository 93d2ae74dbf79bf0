"""Finds a choice, such as a motor's frame, inside a longer code or among other words."""

import re
from collections.abc import Iterator, Sequence

from couplewise import limits
from couplewise.batch.cells.tidying import any_of
from couplewise.describing.list_words import Entry
from couplewise.model.quantities import Quantity

_CODE = re.compile(r"(?<![\d.,])(\d{2,3})(?![\d.,]) ?([A-Z]{1,4}(?![A-Z]))?")


def choices_in(text: str, quantity: Quantity, code: Entry) -> Iterator[str]:
    """D315M, 160M/L B3 and M3BP 180MLA 4 each hold one choice: a number, with or without some of its letters."""
    for digits, letters in _CODE.findall(text.upper()):
        if set(letters) & set(code.get("special_endings", ())):
            continue
        tries = [
            digits + letters,
            digits,
            *(digits + letters[:end] for end in range(len(letters) - 1, 0, -1)),
        ]
        if found := next(filter(None, map(quantity.names.find, tries)), None):
            yield found


def code_after_label(text: str, labels: Sequence[str]) -> str:
    """The 280M of 'Fan, 90 kW, Frame: 280M, B3'. Without its label, 200 L may be a tank."""
    code = r"[A-Z]{0,3}\d{2,4}(?: ?(?:[SML]{1,2}[A-D]?|TS?[CDYZ]?|U)(?:/[SML])?\d?)?"
    pattern = rf"\b(?:{any_of(labels)})[ .:=#-]*({code})(?!\w|[.,]\d| ?(?:kW|HP|V|mm)\b)"
    for found in re.finditer(pattern, text[: limits.TEXT_LENGTH], re.IGNORECASE):
        ends_a_name = found[1].isdigit() and text[: found.start()].rstrip()[-1:].isalpha()  # Ring frame 80
        if not ends_a_name:
            return found[1]
    return ""
