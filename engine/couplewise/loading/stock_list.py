"""Reads a stock and price list as a store keeps it: any headers, and sizes as they are stamped."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from couplewise.errors import Finding, Place, UnreadableError
from couplewise.loading.stock_sizes import Coupling, StockSizes, UnknownSizeError
from couplewise.model.policy import StockItem
from couplewise.model.rulebase import RuleBase
from couplewise.reading.files.sheets import BadCell, Cell, FormattedNumber, Row, Sheet, open_sheets
from couplewise.reading.values.names import name_key, words_of
from couplewise.reading.values.numbers import decimal_mark_of, leading_number, plain_signs, settle

# The words that mark a column, the surest first. German and Polish are model-translated.
_HEADERS = {
    "price": "price cost preis stuckpreis einzelpreis listenpreis cena koszt",
    "quantity": "hand available stock stocked quantity qty bestand lagerbestand menge anzahl stan ilosc pcs",
    "element": "element spider insert zahnkranz wkladka",
    "family": "family series range baureihe rodzina",
    "maker": "maker make manufacturer brand hersteller fabrikat producent",
    "size": "size grosse groesse baugrosse rozmiar wielkosc",
    "name": "coupling type model designation description name article item part product kupplung typ"
    " bezeichnung artikel sprzeglo nazwa opis oznaczenie",
}
# Such a column is about stock or prices, but does not say how many there are or what one costs.
_OTHER_FIGURE = (
    "min minimum max maximum reorder order ordered reserved total value code no number location date"
    " centre center gesamt suma"
)
_NO_FIGURE = ("", "na", "poa", "onrequest", "aufanfrage", "nazapytanie", "tbc", "tba")
_TOTALS = ("total", "sum", "subtotal", "summe", "gesamt", "razem", "suma")
_CURRENCY = re.compile(
    r"[€$£₹¥]|zł|\b(?:EUR|USD|GBP|PLN|CHF|INR|CAD|AUD|SEK|NOK|DKK|CZK|ZAR)\b", re.IGNORECASE
)
_CODES = {"€": "EUR", "£": "GBP", "ZŁ": "PLN", "₹": "INR", "$": "USD"}
_PIECES = ("", "pc", "pcs", "pieces", "ea", "each", "off", "st", "stk", "stuck", "szt", "x")
_TOP_ROWS = 30  # among which the header is looked for


class Header(NamedTuple):
    row: Row
    columns: dict[str, list[int]]  # by what they hold, the likeliest first


class StockList:
    """Raises UnreadableError if the file is of no use. A row that cannot be used is a warning."""

    def __init__(self, path: Path, name: str, rule_base: RuleBase, named: Mapping[str, str]) -> None:
        """`named` has the headers that the policy names, by what their columns hold."""
        self.items: dict[Coupling, StockItem] = {}
        self.findings: list[Finding] = []
        self.currency = ""
        self._name, self._sizes, self._yes_no = name, StockSizes(rule_base), rule_base.vocabulary.yes_no
        self._where, self._line = "", 0
        sheets = [(sheet, _header(sheet, named)) for sheet in open_sheets(path) if not sheet.hidden]
        if not any(header for _, header in sheets):
            wanted = ", ".join(f"'{text}'" for text in named.values())
            raise UnreadableError(
                f"no row has the headers {wanted}"
                if named
                else "no row has a header such as Size or Description"
            )
        for sheet, header in sheets:
            if header:
                self._where = f"on the sheet '{sheet.name}', " * (len(sheets) > 1)
                self._read([row for row in sheet if row.number > header.row.number], header)

    def _read(self, rows: list[Row], header: Header) -> None:
        rows = [row for row in rows if row.cells != header.row.cells]  # repeated on each printed page
        columns = {role: found[0] for role, found in header.columns.items()}
        if "size" not in columns:
            columns["size"] = max(header.columns["name"], key=lambda column: self._sizes_in(rows, column))
        figures = [_cell(row, columns.get(role)) for row in rows for role in ("price", "quantity")]
        mark = decimal_mark_of(_CURRENCY.sub("", cell).strip() for cell in figures if type(cell) is str)
        stated = _CURRENCY.search(str(_cell(header.row, columns.get("price")) or ""))
        for row in rows:
            self._line = row.number
            cells = {role: _cell(row, column) for role, column in columns.items()}
            if any(cell is not None for cell in row.cells[len(header.row.cells) :]):
                mend = "A decimal comma may have split a number: put it in quotes, or write a point."
                self._warn("stock-row", "this row has more cells than the header, and is not used.", mend)
            elif coupling := self._coupling(cells, row, is_only_column=len(header.row.cells) == 1):
                quantity = self._quantity(cells["quantity"], mark) if "quantity" in cells else None
                price = self._price(cells.get("price"), mark, stated[0] if stated else "")
                self._add(coupling, StockItem(quantity, price))

    def _sizes_in(self, rows: Sequence[Row], column: int) -> int:
        """A running number may look like a size, so only words count."""
        texts = (str(_cell(row, column) or "") for row in rows[:50])
        return sum(self._sizes.knows(text) for text in texts if any(map(str.isalpha, text)))

    def _coupling(self, cells: Mapping[str, Cell], row: Row, is_only_column: bool) -> Coupling | None:
        size, family, maker, element, name = (
            "" if cells.get(role) is None else unicodedata.normalize("NFC", str(cells[role]))
            for role in ("size", "family", "maker", "element", "name")
        )
        filled = {cell for cell in row.cells if cell is not None}
        is_total = any(word in _TOTALS for cell in filled for word in words_of(str(cell))[:1])
        try:
            return self._sizes.find(size, f"{maker} {family}".strip(), element, name * (name != size))
        except UnknownSizeError as error:
            is_heading = len(filled) == 1 and not is_only_column and not re.search(r"\d", size)
            is_heading |= not size and not re.search(r"\d", str(filled))  # such as a row of units
            if not (is_total or is_heading):
                self._warn(error.code, f"{error.message} The row is not used.", error.mend)
        return None

    def _quantity(self, cell: Cell, mark: str | None) -> float | None:
        answer = (
            self._yes_no.find(str(cell)) if isinstance(cell, str | bool) and str(cell).isalpha() else None
        )
        if answer or cell in ("x", "X"):
            return 0.0 if answer == "no" else None
        try:
            return max(_number(cell, mark, _PIECES) or 0.0, 0.0)
        except UnreadableError as error:
            self._warn("stock-row", f"{error}. It counts as not in stock.", "Write how many there are.")
            return 0.0

    def _price(self, cell: Cell, mark: str | None, in_header: str) -> float | None:
        found = _CURRENCY.search(cell) if isinstance(cell, str) else None
        sign = (found[0] if found else in_header).upper()
        try:
            price = _number(_CURRENCY.sub("", cell) if type(cell) is str else cell, mark, ("",))
            if price is not None and price < 0:
                raise UnreadableError(f"'{cell}' is below zero")
            if price and sign:
                currency = _CODES.get(sign, sign)
                self.currency = self.currency or currency
                if currency != self.currency:
                    raise UnreadableError(f"'{cell}' is not in {self.currency}, as the prices above it are")
        except UnreadableError as error:
            self._warn("stock-row", f"{error}. It counts as having no price.", "Write the price of one.")
            return None
        return price or None  # a store's 0 stands for a price that nobody entered

    def _add(self, coupling: Coupling, item: StockItem) -> None:
        """A size may lie in several stores, or in several bores. The dearest price is the safe estimate."""
        if earlier := self.items.get(coupling):
            quantities = [earlier.quantity, item.quantity]
            total = None if None in quantities else sum(filter(None, quantities), 0.0)
            item = StockItem(total, max(filter(None, [earlier.price, item.price]), default=None))
        self.items[coupling] = item

    def _warn(self, code: str, message: str, mend: str) -> None:
        place = Place(self._name)
        self.findings.append(Finding(code, place, self._where + message, mend, "warning", self._line))


def _header(sheet: Sheet, named: Mapping[str, str]) -> Header | None:
    """The row near the top that names the most columns. A title such as 'Coupling stock' names one."""
    found = []
    for row, _ in zip(sheet, range(_TOP_ROWS), strict=False):
        ranked: dict[str, list[tuple[int, int]]] = {}
        for index, cell in enumerate(row.cells):
            for role, rank in _roles(cell, named) if isinstance(cell, str) else ():
                ranked.setdefault(role, []).append((rank, index))
                break
        columns = {role: [index for _, index in sorted(ranks)] for role, ranks in ranked.items()}
        if columns.keys() >= named.keys() and not columns.keys().isdisjoint(("size", "name")):
            found.append(Header(row, columns))
    # Of two that name as many, a title has the more words.
    return max(found, key=lambda one: (len(one.columns), -len(str(one.row.cells[0]))), default=None)


def _roles(header: str, named: Mapping[str, str]) -> Iterator[tuple[str, int]]:
    yield from ((role, 0) for role, text in named.items() if name_key(text) == name_key(header))
    words = words_of(header)
    is_other_figure = any(word in _OTHER_FIGURE.split() for word in words)
    for role, known in _HEADERS.items():
        if role not in named and not (is_other_figure and role in ("price", "quantity")):
            ranks = [rank for rank, word in enumerate(known.split()) if word in words]
            yield from [(role, ranks[0])] if ranks and not re.search(r"\d{2}", header[:3]) else ()


def _cell(row: Row, column: int | None) -> Cell:
    return row.cells[column] if column is not None and column < len(row.cells) else None


def _number(cell: Cell, mark: str | None, endings: Sequence[str]) -> float | None:
    if isinstance(cell, BadCell):
        raise UnreadableError(cell.problem.rstrip("."))
    if isinstance(cell, FormattedNumber):
        return float(cell.number)
    if not isinstance(cell, str):
        return None if cell is None else float(cell)
    if name_key(cell) in _NO_FIGURE:
        return None
    found = leading_number(plain_signs(cell).removesuffix(",-"))
    if not found or found.is_fraction or name_key(found.rest) not in endings:
        raise UnreadableError(f"'{cell.strip()}' is not a number")
    return settle(found, mark, cell.strip())
