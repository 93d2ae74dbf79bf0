"""Parts a cell that holds several figures: 11/15, 22 x 4P, or 'Pump, 15 kW, 1460 rpm'."""

import re

from couplewise import limits
from couplewise.batch.headers import Column
from couplewise.reading.values.numbers import leading_number, plain_signs
from couplewise.reading.values.units import Units

_BETWEEN = re.compile(r" ?(?:/(?= ?\d)|[+&;:|]|\((?= ?\d)|\bor\b|, (?=\d)) ?")
WITH_UNIT = re.compile(
    r"(?<![\w.])(?<!\d[,/])((?:\d+ ?[x×X] ?)?(?:\d+[ -](?=\d/\d))?\d[\d.,]*(?:[/+-]\d[\d.,]*)*(?<!,))"
    r" ?-?(1/min|min-1|[A-Za-z]+(?:[./][A-Za-z]+)*\.?)"
)
_UNIT_FIRST = re.compile(
    r"(?<![\w.])(?<!\d )([A-Za-z][A-Za-z./]+) ?([-:=]) ?(\d[\d.,/]*(?<![.,/]))"
    r"(?= ?(?:[,;)]|$)| [A-Za-z.]+ ?[-:=])"
)
_BARE_POINT = re.compile(r"(?<![^ (,])\.(?=\d)")  # .5 HP
_NO_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d\d?\.\d)")  # FR 132,5.5KW
# After a word, as in 'Mill 1 200 kW', the digit may be the machine's number instead.
_SPACED_THOUSANDS = re.compile(r"((?:^|[,;:(=] ?|\d ?(?:k?V|Hz) )[1-9]) (\d{3})(?!\d)")
_VOLTAGE = re.compile(r" ?[x×/] ?\d+ ?V$")
_OTHER_GAPS = (
    re.compile(r" ?[x×X*@] ?(?=\d)"),
    re.compile(r" ?/ ?"),
    re.compile(r" ?- ?(?=\d)"),
    re.compile(r" (?=\d)"),
)


def parts_of(text: str) -> list[str]:
    """The figures of a cell that holds several."""
    lines = "/".join(line for line in text.splitlines() if line.strip())
    return [part.removesuffix(")").strip() for part in _BETWEEN.split(plain_signs(lines))]


def _is_fraction(text: str) -> bool:
    found = leading_number(plain_signs(text))
    return bool(found and found.is_fraction and not any(map(str.isdigit, found.rest)))


def figures_in(text: str, unit: str, units: Units) -> list[str]:
    """Those with a unit of this kind, whatever stands around them."""
    text = plain_signs(text[: limits.TEXT_LENGTH])
    text = _SPACED_THOUSANDS.sub(r"\1\2", _NO_DECIMAL_COMMA.sub(", ", _BARE_POINT.sub("0.", text)))
    labelled = _UNIT_FIRST.findall(text)
    # 'HP: 25, RPM: 1460'. Alone, HP-1 is a tag.
    if len(labelled) > 1 or any(sign != "-" for _, sign, _ in labelled):
        text = _UNIT_FIRST.sub(r"\3 \1;", text)
    found = WITH_UNIT.findall(text)
    return [
        f"{figure} {spelling}"
        for figure, spelling in found
        if len(spelling) > 1 and units.find(spelling, unit)
    ]


def part_for(column: Column, cell: str | float) -> str | float | None:
    """Under a header of several, such as kW/rpm, the figure that is this column's."""
    if column.part is None:
        return cell
    if isinstance(cell, str) and not (column.either and cell[-1].isalpha() and _is_fraction(cell)):  # 3/4 HP
        # Under kW/HP, 2 x 15 is two motors and 1 200 one figure.
        text = _VOLTAGE.sub("", plain_signs(cell)) if column.parts == 2 else plain_signs(cell)
        others = () if column.either else (gap.split(text) for gap in _OTHER_GAPS)
        for parts in (parts_of(cell), *others):
            if len(parts) == column.parts:
                return parts[column.part] if parts[column.part].strip("-_. ") else None
    return cell if column.part == 0 or column.either else None
