"""Takes away what stands around a cell's figures: footnotes, remarks, and the figures of other things."""

import re
from collections.abc import Iterable, Iterator

from couplewise.batch.cells.parts import WITH_UNIT, figures_in
from couplewise.batch.headers import Column
from couplewise.describing.list_words import list_words
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.values.names import name_key
from couplewise.reading.values.numbers import plain_signs

_FOOTNOTE = re.compile(r"[*†#^]+$|\((?i:note) ?\d*\)|[¹²³]\)$| \([a-g]\)$|,-+$")
_BROKEN_DECIMALS = re.compile(r"(?<=\d) ?\. (?=\d)|(?<=\d) \.(?=\d)")  # as text from a PDF has them
_BRACKETED = re.compile(r"\(([^()]+)\)")
_LABEL = re.compile(r"([A-Za-z][A-Za-z./]*) ?[:=]? ?(\d[\d.,/]*)")  # HP 20
_COUNT_LAST = re.compile(r" ?\((?:[x×] ?(\d{1,2})|(\d{1,2}) ?[x×])\)$", re.IGNORECASE)
_PRODUCT = re.compile(r"^(\d\d? ?[x×*] ?[^=]+?) ?= ?\d[\d.,]*", re.IGNORECASE)  # 2 x 15 = 30
_COUNTED_TERM = re.compile(r"(?:^|(?<=\+)) ?[1-4] ?[x×] ?(?=\d)", re.IGNORECASE)  # 2 x 15 + 1 x 7.5
_REMARK = re.compile(r"\(([^()\d]*)\)")
# A closing remark whose every figure has a sign or a letter: (1W+1S), (S3-40%), at 40% CDF, +/- 5%, x 380V.
_CONDITION = re.compile(
    r" ?(?:\(|@|\bat\b|±|\+/?-|[x×](?= ?\d+ ?V))(?:\D*(?:\d[\d.]* ?[%°A-Za-z]|[A-Za-z]\d+))++\D*$"
)
_ONLY_WORDS = re.compile(r"[^\W\d_]*(?:[ ,.()=:]+[^\W\d_]*)*+")


class Tidier:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._units, self._words = vocabulary.units, (words := list_words(vocabulary))

        def pattern(text: str, *names: str) -> re.Pattern[str]:
            return re.compile(text.replace("WORD", f"(?:{any_of(words.words(*names))})"), re.IGNORECASE)

        self._estimates = [
            pattern(r"^WORD\.? ?|\(?\bapprox\b\.?\)?|^\[(?=.*\]$)|\]$", "estimate"),
            pattern(r"(?: | ?\()WORD\.?\)?$|\?+$", "estimate", "undecided"),
        ]
        self._limits = {"highest": pattern("^WORD ?", "at_most"), "lowest": pattern("^WORD ?", "at_least")}
        self._hedge = pattern(r"\bWORD\b", "at_most", "at_least", "negation")
        self._harmless = pattern(r"(?<![^\W\d])WORD(?!\w)\.?", "harmless")
        # (2) 7.5, 2 @ 7.5 and 2 nos 7.5, but not 10 @ 1750.
        self._count_first = pattern(
            r"^(?:\((\d\d?)\) ?[@x×]?|(\d\d?) ?(?:@|at\b|WORD\.?(?: of| ?[x×])?)) ?(?=\.?\d)(?!\d,?\d{3})",
            "count",
        )
        self._counted = {
            key: pattern(r"(?:[x×,/] ?)?\(?(?<![\d.])(\d\d?(?:/\d\d?)?)[ -]?WORD\b\)?", f"{key}_after")
            for key in vocabulary.inputs
            if words.words(f"{key}_after")
        }
        self._other_units = {name_key(word) for word in words.terms.get("other", ())}

    def ways(self, cell: str, column: Column, unit: str) -> Iterator[tuple[str, str]]:
        """Ever barer texts to try, each with what is then to confirm."""
        text = plain_signs(cell.replace("\n", "/"))
        yield from self._bare(text, column, unit)
        yield from self._bare(self._without_other_figures(text, unit), column, unit)
        if column.header == column.key:
            return
        if (found := _CONDITION.search(text, 1)) and not figures_in(found[0], unit, self._units):
            left_out = f"'{found[0].strip()}' is not taken into account."
            yield from self._bare(text[: found.start()], column, unit, left_out)
        # '15 kW induction motor'
        figures = [found for found in WITH_UNIT.finditer(text) if figures_in(found[0], unit, self._units)]
        rest = text
        for figure in figures:
            rest = rest.replace(figure[0], " ", 1)
        if self._hedge.search(rest):
            return
        if len(figures) == 1 and _ONLY_WORDS.fullmatch(rest):
            yield figures[0][0], f"Only '{figures[0][0]}' is read."
        elif len(figures) > 1 and _ONLY_WORDS.fullmatch(re.sub(r"[/+&;-]", " ", rest)):
            # '150 hp main, 30 hp backdrive'. With a plus between them, even equal figures are a point to confirm.
            yield "+".join(figure[0] for figure in figures), ""

    def _bare(self, cell: str, column: Column, unit: str, doubt: str = "") -> Iterator[tuple[str, str]]:
        rule = self._words.cells(column.key)
        text = _BROKEN_DECIMALS.sub(".", _FOOTNOTE.sub("", cell).strip())
        if (found := _LABEL.fullmatch(text)) and len(found[1]) > 1 and self._units.find(found[1], unit):
            text = f"{found[2]} {found[1]}"
        # Brackets mark what is not yet firm, but around a temperature they may be a minus sign.
        if self._words.is_essential(column.key) and (found := _BRACKETED.fullmatch(text)):
            text = f"[{found[1]}]"
        for key, counted in self._counted.items():
            if counted.search(text):
                text = counted.sub(r"/\1" if key == column.key else "", text).strip(" /,-")
                if not text:
                    yield "", ""
        if rule.times:
            text = _COUNT_LAST.sub(r" x \1\2", self._count_first.sub(r"\1\2 x ", _PRODUCT.sub(r"\1", text)))
            text = _COUNTED_TERM.sub("", text) if "+" in text else text
        exact = text
        # Under the key itself a value is typed for Couplewise, and an estimate is refused as it is anywhere else.
        if column.header != column.key:
            for hedge in (*self._estimates, self._limits.get(rule.worst)):
                exact = hedge.sub("", exact) if hedge else exact
        if bare := self._harmless.sub("", _REMARK.sub(self._without_remark, exact)).strip():
            yield bare, f"{'This is an estimate. ' * (exact != text)}{doubt}".strip()

    def _without_remark(self, remark: re.Match[str]) -> str:
        return f" {remark[1]}" if self._is_a_unit(remark[1]) else ""

    def _without_other_figures(self, text: str, unit: str) -> str:
        """'22 kW, 415 V' and '1470 @ 50 Hz'."""

        def unless_another(found: re.Match[str]) -> str:
            return "" if not self._units.find(found[2], unit) and self._is_a_unit(found[2]) else found[0]

        return re.sub(r"\(\)|[ ,;/@]+$|^[ ,;/@]+| at $", "", WITH_UNIT.sub(unless_another, text))

    def _is_a_unit(self, text: str) -> bool:
        return bool(self._units.kind_of(text)) or name_key(text) in self._other_units


def any_of(words: Iterable[str]) -> str:
    return "|".join(map(re.escape, sorted(words, key=len, reverse=True))) or "(?!)"
