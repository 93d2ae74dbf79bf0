"""A plant list: which sheet it is on, what its columns hold, and how it writes numbers."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from couplewise import limits
from couplewise.batch.columns.by_header import HeaderReader
from couplewise.batch.columns.layouts import as_one_list
from couplewise.batch.columns.mapping import ColumnMapping
from couplewise.batch.columns.report import ColumnLine, column_lines, column_warnings, hints, rows_text
from couplewise.batch.columns.tables import Rearranged, Table
from couplewise.batch.columns.thousands import thousands_mark
from couplewise.batch.columns.whole_rows import with_lines_joined, without_dittos
from couplewise.batch.glossary import Glossary, Replies
from couplewise.batch.headers import DESCRIPTION, Column, column_letters
from couplewise.batch.shape import Heading, Shape, only_text, padded
from couplewise.describing.statements import Statements
from couplewise.errors import InputError, Problem, UnreadableError
from couplewise.model.rulebase import RuleBase
from couplewise.reading.files.csv_sheet import CsvSheet
from couplewise.reading.files.sheets import Row, open_sheet, open_sheets
from couplewise.reading.values.numbers import decimal_mark_of
from couplewise.selecting.application import read_application
from couplewise.wording import listing

_EVERY_ROW = range(limits.SHEET_ROWS + 1)
_MOST_HEADINGS = 200


class NoInputsError(InputError):
    """No column could be read. The user can still say what each holds."""

    columns: list[ColumnLine]


class PlantList:
    """Reads the file through once, so that a fault in it shows before any work is done. Raises InputError.

    `mapping` gives a key for a header or a column letter, or "" to ignore that column.
    `for_all` has inputs for each row that does not give them.
    """

    def __init__(
        self,
        path: Path,
        rule_base: RuleBase,
        *,
        sheet: str | None = None,
        encoding: str | None = None,
        mapping: Mapping[str, str] | None = None,
        for_all: Mapping[str, str] | None = None,
        glossary: Glossary | None = None,
    ) -> None:
        self.path, self.name, self.rule_base = path, path.name, rule_base
        self.warnings: list[str] = []
        self._headers = HeaderReader(rule_base)
        self._mapping = ColumnMapping(mapping or {}, self._headers, rule_base.vocabulary)
        read_application(
            dict(for_all or {}), rule_base.vocabulary
        )  # refused here, or each row would be blamed
        Replies(glossary or Glossary(), rule_base.vocabulary)
        with self._naming_the_file():
            self._table = self._find_table(sheet, encoding)
            shape, self._count = self._survey()
            if not self._count:
                raise UnreadableError(f"there is no drive under the header in row {self.header_rows[0]}")
        self.shape = replace(shape, for_all=dict(for_all or {}), glossary=glossary or Glossary())
        self.warnings += column_warnings(shape.columns, self._headers)
        self._warn_of_rows()

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[Row]:
        """The rows under the header, without ditto marks and with broken lines joined."""
        words = self._headers.words
        with self._naming_the_file():
            described = [column.index for column in self._table.columns if column.key == DESCRIPTION]
            yield from without_dittos(with_lines_joined(self._table, described, words), words)

    @property
    def sheet_name(self) -> str:
        """Empty for a CSV file."""
        return "" if isinstance(self._table.source, CsvSheet) else self._table.sheet.name

    @property
    def header_rows(self) -> list[int]:
        """Empty if the list has no header."""
        return [row.number for row in self._table.header.rows if row.number]

    @property
    def column_lines(self) -> list[ColumnLine]:
        """How each column was read."""
        return column_lines(self.shape.columns)

    @contextmanager
    def _naming_the_file(self) -> Iterator[None]:
        try:
            yield
        except UnreadableError as error:
            place = f"{self.path}:{error.line}" if error.line else str(self.path)
            raise InputError.at(place, str(error)) from None

    def _find_table(self, name: str | None, encoding: str | None) -> Table:
        """On the sheet with the most drives."""
        sheets = open_sheets(self.path, encoding=encoding)
        tried = (
            [open_sheet(self.path, encoding=encoding, name=name)]
            if name
            else [s for s in sheets if not s.hidden]
        )
        tables = [
            Table(sheet, sheets, self._headers, self._mapping, self.rule_base.vocabulary) for sheet in tried
        ]
        tables = [as_one_list(table, self._headers) for table in tables]
        lists = [table for table in tables if table.has_inputs]
        if len(lists) > 1:
            lists.sort(key=lambda table: table.drives, reverse=True)
        best = next(iter(lists), None) or max(tables, key=lambda table: len(table.columns), default=None)
        if best:
            self._mapping.refuse_unknown(best.lines)
        if not best or not lists:
            raise self._no_inputs(best.columns if best else [])
        if others := [table for table in lists[1:] if table.drives[1]]:
            self.warnings.append(_other_sheets(best, others))
        return best

    def _no_inputs(self, columns: list[Column]) -> NoInputsError:
        inputs = self.rule_base.vocabulary.inputs
        usual = [name for name, given in inputs.items() if given.main][:3]
        cause = (
            f"no header row names an input such as {listing(usual)}. {hints(columns, self._headers)}"
            f'Say what a column holds with --map "HEADER={"".join(usual[:1])}". `couplewise inputs` lists the '
            "keys, and `couplewise batch --template list.xlsx` writes a list to fill in."
        )
        error = NoInputsError([Problem(str(self.path), cause)])
        error.columns = column_lines([column for column in columns if column.header])
        return error

    def _survey(self) -> tuple[Shape, int]:
        table, sheet = self._table, self._table.source
        separator = sheet.separator if isinstance(sheet, CsvSheet) else ""
        shape = Shape(tuple(table.columns), len(table.lines), separator)
        numeric = {column.index for column in shape.columns if column.is_number and not column.in_text}
        unused = {column.index for column in shape.columns if not column.header and not column.key}
        hidden = table.hidden_rows
        hidden_rows, headings = set[int](), _Headings(self.rule_base, table.above)
        count = 0

        def written_numbers() -> Iterator[str]:
            nonlocal count, unused
            for row in self:
                count += 1
                hidden_rows.update(hidden & {row.number})
                cells = padded(row, shape.width)
                no_value = (None, only_text(row))
                is_heading = all(cells[index] in no_value for index in numeric)
                headings.note(row, is_heading and len(set(cells) - {None}) <= 2)
                if not shape.overflows(row):
                    unused = {index for index in unused if cells[index] in no_value}
                    texts = [
                        cell for index in numeric if type(cell := cells[index]) is str and not cell.isdigit()
                    ]
                    yield from () if is_heading else texts

        numbers = written_numbers()
        decimal_mark = decimal_mark_of(numbers)
        for _ in numbers:  # it stops early at a mix of marks
            pass
        decimal_mark = decimal_mark or self._mark_by_thousands()
        used = (
            column if column.header else replace(column, header=f"column {column_letters(column.index)}")
            for column in shape.columns
            if column.index not in unused
        )
        return Shape(
            tuple(used), shape.width, separator, decimal_mark, headings.found(), frozenset(hidden_rows)
        ), count

    def _mark_by_thousands(self) -> str | None:
        found = thousands_mark(self._table.columns, self._table.sample, self.rule_base.vocabulary)
        if not found:
            return None
        mark, written = found
        self.warnings += [f"Going by the list's other figures, the '{mark}' in '{written}' parts thousands."]
        return "." if mark == "," else ","

    def _warn_of_rows(self) -> None:
        if isinstance(sheet := self._table.sheet, Rearranged):
            self.warnings.insert(0, sheet.explanation)
        if not self.header_rows:
            self.warnings.insert(0, "The list has no header, so each column is read by its cells.")
        if any(sum(str(cell)[0].isdigit() for cell in row.cells) > 2 for row in self._table.above):
            self.warnings.append(
                f"The header is taken to be row {self.header_rows[0]}. The figures above it are not read."
            )
        if rows := self._table.sections.other_headers:
            self.warnings.append(
                f"Another header starts in {rows_text(rows)}, and the rows under it are read by it."
            )
        if rows := sorted(self.shape.hidden_rows | self._table.hidden_rows.intersection(self.header_rows)):
            self.warnings.append(f"Hidden in the workbook, and read like the others: {rows_text(rows)}.")
        keys = {column.key for column in self.shape.columns} | self.shape.for_all.keys()
        for group in self._headers.words.essential:
            if keys.isdisjoint(group):
                mend = f'Name one with --map "HEADER={group[0]}", or give all rows one with --set {group[0]}=VALUE'
                self.warnings.append(f"No column gives {group[0]}. {mend}.")


def _other_sheets(read: Table, others: list[Table]) -> str:
    counts = ((table.sheet.name, table.drives[0] or table.drives[1]) for table in others)
    left = listing((f"'{name}' ({count} drive{'s' * (count != 1)})" for name, count in counts), "or")
    return (
        f"Only the sheet '{read.sheet.name}' was read, not {left}. "
        "To size another, name it with --sheet, and keep its results in a file of their own."
    )


class _Headings:
    """A title or a footnote holds for the whole list, and a heading for the rows down to the next."""

    def __init__(self, rule_base: RuleBase, titles: list[Row]) -> None:
        self._statements = Statements(rule_base.vocabulary)
        self._found = [
            Heading(row.number, text, _EVERY_ROW) for row in titles if (text := self._stating(row))
        ]
        self._open: list[tuple[int, str]] = []
        self._last_drive = 0

    def note(self, row: Row, is_heading: bool) -> None:
        if not is_heading:
            self._last_drive = row.number
            return
        if self._open and self._last_drive > self._open[-1][0]:
            self._close()
        if len(self._found) + len(self._open) < _MOST_HEADINGS and (text := self._stating(row)):
            self._open.append((row.number, text))

    def found(self) -> tuple[Heading, ...]:
        self._close()
        return tuple(self._found)

    def _close(self) -> None:
        for number, text in self._open:
            rows = range(number, self._last_drive + 1) if self._last_drive > number else _EVERY_ROW
            self._found.append(Heading(number, text, rows))
        self._open.clear()

    def _stating(self, row: Row) -> str:
        text = " ".join(dict.fromkeys(str(cell) for cell in row.cells if cell is not None))
        return text if any(found.in_headings for found in self._statements.made_by(text)) else ""
