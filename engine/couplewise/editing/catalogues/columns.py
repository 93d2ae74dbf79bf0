"""Settles what each column of the size tables holds. What a check rests on is never guessed."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from couplewise.editing.catalogues.answers import COLUMNS, SKIP, Answers, Question
from couplewise.editing.catalogues.headers import Heading, plain_unit, read_header
from couplewise.editing.catalogues.tables import Entry, Table, is_text_line
from couplewise.editing.catalogues.words import NAMES, has_word, plain_words
from couplewise.errors import InputError
from couplewise.model.catalogue import KEY_FACTS
from couplewise.model.quantities import Quantity
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.values.names import name_key
from couplewise.reading.values.numbers import plain_signs

PART_OF_SIZE, PLAIN = "part of size", "plain figure"
_RANGE = re.compile(r"([-+]?[\d.,/ ]*\d) ?(?:-|to|bis|\.{2,3}|…|÷) ?([-+]?\d[\d.,/ ]*)")


@dataclass(eq=False)
class Column:
    table: Table
    index: int
    heading: Heading
    part: str = ""  # the hub or element that it is for, where they stand side by side
    role: str = ""  # PART_OF_SIZE or SKIP
    is_settled: bool = False  # by the editor
    doubt: str = ""

    @property
    def header(self) -> str:
        return self.table.headers[self.index]

    @property
    def figure(self) -> Quantity | None:
        return None if self.role else self.heading.figure

    @property
    def entries(self) -> list[Entry]:
        return [row[self.index] for row in self.table.rows]

    @property
    def read_as(self) -> str:
        """As a reply would put it."""
        if not self.figure:
            return self.role or PLAIN
        unit = self.heading.unit or self.figure.unit
        return self.figure.title + f" [{unit}]" * bool(unit) + f": {self.part}" * bool(self.part)

    def make_plain(self, doubt: str = "") -> None:
        self.heading, self.part, self.doubt = Heading(None, self.heading.unit, ()), "", doubt


def read_columns(
    tables: Sequence[Table], answers: Answers, vocabulary: Vocabulary, also: tuple[str, ...]
) -> list[Column]:
    columns = []
    for table in tables:
        _split_ranges(table)
        keys = {table.column(key) for key in KEY_FACTS}
        own = [Column(table, i, Heading(None, "", ())) for i, text in enumerate(table.headers) if text]
        own = [column for column in own if column.index not in keys and any(e.text for e in column.entries)]
        for column in own:
            _read(column, answers.reply(COLUMNS, table.name, column.header), vocabulary, also)
        _complete_sizes(table, own)
        columns += own
    _side_by_side(columns, NAMES["max_bore"], is_hub=True)
    _side_by_side(columns, NAMES["rating"], is_hub=False)
    for column in columns:
        column.doubt = column.doubt or _doubt(column)
    _one_column_for_each(columns, vocabulary)
    for column in columns:
        note = column.doubt or (
            "" if column.figure or column.role else "Kept in the catalogue; no rule checks it."
        )
        is_open = bool(column.doubt) and not column.is_settled
        answers.ask(Question(COLUMNS, column.table.name, column.header, column.read_as, note, is_open))
    return [column for column in columns if column.role != SKIP]


def _read(column: Column, reply: str, vocabulary: Vocabulary, also: tuple[str, ...]) -> None:
    column.is_settled = bool(reply)
    if name_key(reply) in map(name_key, (SKIP, PART_OF_SIZE, PLAIN)):
        column.role = {name_key(role): role for role in (SKIP, PART_OF_SIZE)}.get(name_key(reply), "")
        column.heading = Heading(None, plain_unit(column.header, vocabulary), ())
        return
    header, _, part = reply.partition(":") if reply else (column.header, "", "")
    column.heading = heading = read_header(header, vocabulary, also)
    column.part = re.sub(r"(?i)^(?:hub|element) ", "", part.strip())
    if reply and (not heading.figure or heading.lacks_unit):
        cause = "names no unit" if heading.figure else "is no figure that the rules know"
        where = f"Sheet '{COLUMNS}', the reply about '{column.header}'"
        raise InputError.at(where, f"'{reply}' {cause}. Write it like 'Rated torque [Nm]', or '{PLAIN}'.")


def _split_ranges(table: Table) -> None:
    """A column of cells such as 12-45 becomes two."""
    for index, header in enumerate(table.headers):
        texts = [plain_signs(row[index].text) for row in table.rows]
        if has_word(header, "ranges") and any(map(_RANGE.fullmatch, texts)):
            name = re.sub(r"(?i)\b(?:range|min|max|from|to)\b[-./]*", "", header).strip()
            table.tiers[index] = ("min", name)
            table.tiers.append(("max", name))
            for row, text in zip(table.rows, texts, strict=True):
                ends, entry = _RANGE.fullmatch(text), row[index]
                row[index] = Entry(ends[1] if ends else None, entry.where)
                row.append(Entry(ends[2], entry.where) if ends else entry)


def _complete_sizes(table: Table, columns: Sequence[Column]) -> None:
    """Where a size stands twice, as with 4 and with 8 pins, another column has to tell the rows apart."""
    keys = [i for key in KEY_FACTS if (i := table.column(key)) is not None]
    keys += [column.index for column in columns if column.role == PART_OF_SIZE]
    rows = [row for row in table.rows if not is_text_line(row)]

    def is_unique(indexes: Sequence[int]) -> bool:
        names = [tuple(row[i].text for i in indexes) for row in rows]
        return len(set(names)) == len(names) and all(map(any, names)) and all(name[-1] for name in names)

    if keys and not is_unique(keys):
        for column in columns:
            if not column.figure and not column.is_settled and is_unique([*keys, column.index]):
                column.role = PART_OF_SIZE
                column.doubt = "Some sizes have several rows. This column tells them apart, as in SIZE/4."
                return


def _side_by_side(columns: Sequence[Column], leading: str, is_hub: bool) -> None:
    """Several largest bores are several hubs, and several rated torques are several elements."""
    leaders = [column for column in columns if column.figure and column.figure.name == leading]
    for column in leaders if len(leaders) > 1 else ():
        if not column.is_settled:
            column.part = " ".join(column.heading.rest)
            if not is_hub:
                column.doubt = "There are several rated torques. Each is taken as that of one element."
    parts = sorted({column.part for column in leaders if column.part}, key=len, reverse=True)
    for column in columns:
        if not column.figure or column.is_settled or column.figure.name.startswith("hub.") != is_hub:
            continue
        rest = list(column.heading.rest)
        for part in (part for part in parts if set(part.lower().split()) <= {word.lower() for word in rest}):
            column.part = part
            left = tuple(word for word in rest if word.lower() not in part.lower().split())
            column.heading = column.heading._replace(rest=left)
            break
        else:
            if is_hub and leaders and all(leader.part for leader in leaders) and rest:
                column.make_plain(
                    f"It may be for one hub only: {' or '.join(parts)}." * column.figure.is_limit
                )


def _doubt(column: Column) -> str:
    heading = column.heading
    if column.role or not heading.figure:
        is_limit = not column.role and {"max", "min", "limit"} & set(plain_words(column.header))
        return "It looks like a limit, but no rule knows it, so it is not checked." if is_limit else ""
    if heading.lacks_unit:
        return "The header names no unit, or several."
    words = heading.unknown_words
    return f"The header also says: {' '.join(words)}." if words else ""


def _one_column_for_each(columns: Sequence[Column], vocabulary: Vocabulary) -> None:
    """Of several for one figure, the plainest header or else the safest figures are proposed."""
    rivals: dict[tuple[str, str], list[Column]] = {}
    for column in columns:
        if column.figure:
            rivals.setdefault((column.figure.name, column.part), []).append(column)
    for (name, _), several in rivals.items():
        figure = vocabulary.quantities[name]
        if len(settled := [column for column in several if column.is_settled]) > 1:
            headers = " and ".join(f"'{column.header}'" for column in settled)
            raise InputError.at(f"Sheet '{COLUMNS}'", f"{headers} are both read as {settled[0].read_as}.")
        is_lower = figure.is_lower_limit or "min" in plain_words(figure.title)
        chosen, *others = sorted(
            several,
            key=lambda one: (
                not one.is_settled,
                sum(_figures(one, vocabulary)) * (-1 if is_lower else 1)
                if figure.is_limit
                else bool(one.doubt),
            ),
        )
        is_same = [list(_figures(one, vocabulary)) == list(_figures(chosen, vocabulary)) for one in others]
        if others and not all(is_same) and (figure.is_limit or chosen.doubt):
            chosen.doubt = (
                f"'{others[0].header}' may be this figure too." + " This one is the safer." * figure.is_limit
            )
        for other in others:
            other.make_plain()


def _figures(column: Column, vocabulary: Vocabulary) -> Iterator[float]:
    assert column.figure
    unit = column.heading.unit or column.figure.unit
    for entry in column.entries:
        if entry.is_figure and column.figure.is_number:
            yield vocabulary.units.convert(*column.table.figure(entry, unit, vocabulary), column.figure.unit)
