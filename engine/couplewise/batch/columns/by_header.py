"""What a header may mean: by the name of an input, or else by its unit and its words."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from couplewise.batch.columns.terms import Terms, Words
from couplewise.batch.headers import LONGEST_HEADER, OWN_KEYS, QUANTITY, Column, Headers, without_brackets
from couplewise.describing.list_words import HeaderRule, list_words
from couplewise.model.rulebase import RuleBase
from couplewise.reading.values.names import words_of
from couplewise.reading.values.numbers import plain_signs
from couplewise.wording import listing

_BRACKETED = re.compile(r"[(\[{]([^()\[\]{}]+)[)\]}]")
_BETWEEN_WORDS = re.compile(r"[\s,:;_()\[\]{}*]+")
_TWO_HEADERS = re.compile(r"([^/()]+?) ?(?:/ ?([^/()]+)|\(([^/()]+)\))")
_BETWEEN_HEADERS = re.compile(r" ?[/×@] ?| x | - | or ")
_AFTER_A_UNIT = re.compile(r"(?<=[)\]]) (?=\w)")  # two columns that ran together
_CONDITION = re.compile(r"[(\[]?(?:@|\b(?:at|bei|przy)\b) ?\d[^()\[\]]*[)\]]?", re.IGNORECASE)


class Meaning(NamedTuple):
    """One way to read a header. Its cells have to bear it out."""

    columns: tuple[Column, ...]  # several where each cell holds several figures
    cells_have_unit: bool = False


class HeaderReader:
    def __init__(self, rule_base: RuleBase) -> None:
        self._vocabulary = vocabulary = rule_base.vocabulary
        self.units, self.words = vocabulary.units, (words := list_words(vocabulary))
        self.by_name, self.terms = Headers(rule_base), Terms(words.terms)
        self._rules = [r for r in words.headers if r.key in ("", *OWN_KEYS) or r.key in vocabulary.inputs]
        # Beside kW or rpm, a P is the poles.
        self._spelt_out = {
            w.casefold(): key for key in vocabulary.inputs for w in words.words(f"{key}_after")
        }
        self._known: dict[tuple[str, ...], list[Meaning]] = {}

    def meanings(self, index: int, lines: Sequence[str]) -> list[Meaning]:
        """Likeliest first; the last carries the column through. `lines` are its cells in a stacked header."""
        if (lines := tuple(lines)) not in self._known:
            self._known[lines] = list(self._meanings(lines))
        return [
            meaning._replace(columns=tuple(replace(column, index=index) for column in meaning.columns))
            for meaning in self._known[lines]
        ]

    def is_unit(self, text: str) -> bool:
        return bool(self.units.kind_of(without_brackets(text)))

    def _meanings(self, lines: Sequence[str]) -> Iterator[Meaning]:
        header = self._joined(lines)
        carried = Column(0, header)
        if not header or len(header) > LONGEST_HEADER:
            yield Meaning((carried,))
            return
        named, words = self.by_name.column(0, header), self._words_in(header)
        rules = [rule for rule in self._rules if _fits(rule, words)]
        if named.key and not named.fault:
            yield Meaning((named,))
        elif parts := self._parts(header):
            yield Meaning(parts)
        for rule in rules:
            if rule.key and (column := self._by_rule(carried, rule)):
                yield Meaning((column,), rule.cells_have_unit)
            if not rule.cells_have_unit:
                break
        if not rules and not named.key:
            yield from self._without_condition(carried)
            yield from self._under_a_group(carried, lines)
        yield Meaning((self._carried(carried, named, words),))

    def misspelling_of(self, header: str) -> str:
        """The input whose name it all but is. Words that are known are not misspelt, and mean something else."""
        words = self._words_in(_BRACKETED.sub("", header))
        is_doubtful = words.unknown and not words.terms & self.words.term_group("elsewhere")
        return self.by_name.misspelling_of(header) if is_doubtful else ""

    def unit_in(self, header: str, like: str) -> set[str]:
        found = {unit.name for text in _possible_units(header) if (unit := self.units.find(text, like))}
        return {name for name in found if len(name) > 1} or found  # the W of 'K W' is no watt

    def _joined(self, lines: Sequence[str]) -> str:
        if len(lines) > 1 and self.is_unit(lines[-1]):
            unit = without_brackets(lines[-1])
            # A unit that the line above names already is not said twice.
            above = " ".join(" ".join(lines[:-1]).split())
            return above if unit in _BRACKETED.findall(above) else f"{above} [{unit}]"
        return " ".join(" ".join(lines).split())

    def _without_condition(self, carried: Column) -> Iterator[Meaning]:
        """'kW at 40% CDF' is a power, though one without a condition comes first."""
        if (bare := _CONDITION.sub("", carried.header).strip()) != carried.header:
            for meaning in self.meanings(0, [bare])[:-1]:
                columns = (
                    replace(column, header=carried.header, how="words", rank=max(column.rank, 2))
                    for column in meaning.columns
                    if self.words.is_essential(column.key)
                )
                if found := tuple(columns):
                    yield meaning._replace(columns=found)

    def _under_a_group(self, carried: Column, lines: Sequence[str]) -> Iterator[Meaning]:
        """Under 'Site data', 'Hours a day' is still the name of an input. Under 'Cable' it is not."""
        for start in range(1, len(lines)):
            if self.terms.words_in(lines[start - 1]).terms & self.words.term_group("elsewhere"):
                return
            for meaning in self.meanings(0, lines[start:])[:-1]:
                columns = (replace(column, header=carried.header, how="words") for column in meaning.columns)
                yield meaning._replace(columns=tuple(columns))

    def _parts(self, header: str) -> tuple[Column, ...]:
        """'kW/HP', 'Motor kW (rpm)', 'Pole/RPM' and 'HP/RPM/Volts' head several figures."""
        whole = plain_signs(header)
        if found := _TWO_HEADERS.fullmatch(whole):
            if found[3] and self.is_unit(found[3]) and self._lacks_its_unit(found[1]):
                return ()  # 'Speed (Hz)'
            ways = [list(filter(None, found.groups()))]
        else:
            ways = [_AFTER_A_UNIT.split(whole)]
        # The units may all stand in the brackets, as in 'Rating (kW/HP)'.
        ways.append(_BETWEEN_HEADERS.split(_BRACKETED.sub(r"\1", whole)))
        for texts in (texts for texts in ways if len(texts) > 1):
            texts = [self._spelt_out.get(text.casefold(), text) for text in texts]
            read = [self.meanings(0, [text])[0].columns[0] for text in texts]
            figures = {part: one for part, one in enumerate(read) if self._is_a_part(one)}
            unread = (self._words_in(text) for part, text in enumerate(texts) if part not in figures)
            if len({(one.key, one.unit) for one in figures.values()}) < 2 or any(w.unknown for w in unread):
                continue
            keys = [one.key for one in figures.values()]
            if any(keys.count(one.key) > 1 and not one.unit for one in figures.values()):
                continue  # 'Rating (kW)'
            first = next(iter(figures.values()))
            either = len(set(keys)) == 1
            shared = replace(first, header=header, how="words", parts=len(read), either=either)
            return tuple(
                replace(shared, key=one.key, unit=one.unit, part=part) for part, one in figures.items()
            )
        return ()

    def _lacks_its_unit(self, header: str) -> bool:
        column = self.meanings(0, [header])[0].columns[0]
        given = self._vocabulary.inputs.get(column.key)
        return bool(given and given.unit and not column.unit)

    def _is_a_part(self, column: Column) -> bool:
        return column.is_number and bool(column.unit or self.words.is_essential(column.key))

    def _by_rule(self, carried: Column, rule: HeaderRule) -> Column | None:
        column = replace(carried, key=rule.key, how="words", rank=rule.rank, confirm=rule.confirm)
        given = self._vocabulary.inputs.get(rule.key)
        if not given or not given.is_number:
            return replace(column, is_number=rule.key == QUANTITY)
        found = self.unit_in(carried.header, given.unit)
        if len(found) > 1 or (rule.needs_unit and not found):
            return None
        for remark in _BRACKETED.findall(carried.header):
            if self.is_unit(remark) and not self.units.find(remark, given.unit):
                return None
        return replace(column, is_number=True, unit=found.pop() if found else "")

    def _carried(self, carried: Column, named: Column, words: Words) -> Column:
        read = next(
            (rule for rule in self._rules if rule.key in self._vocabulary.inputs and _fits(rule, words)), None
        )
        if read and len(units := self.unit_in(carried.header, self._vocabulary.inputs[read.key].unit)) > 1:
            return replace(carried, fault=f"it names both {listing(sorted(units))}; keep one unit")
        rule = next((rule for rule in self._rules if not rule.key and _fits(rule, words)), None)
        return replace(
            carried, fault=named.fault or (rule.warning if rule else ""), confirm=rule.confirm if rule else ""
        )

    def _words_in(self, header: str) -> Words:
        """A unit that is in no term, such as lb·ft, is no unknown word."""
        words = self.terms.words_in(header)
        units = {word for text in _possible_units(header) if self.is_unit(text) for word in words_of(text)}
        return Words(words.known, [word for word in words.unknown if word not in units])


def _fits(rule: HeaderRule, words: Words) -> bool:
    terms = words.terms
    return (
        all(either & terms for either in rule.needs)
        and all(word & rule.allowed for word in words.known)
        and (rule.other_words or not words.unknown)
    )


def _possible_units(header: str) -> Iterator[str]:
    text = plain_signs(header)
    words = [word for word in _BETWEEN_WORDS.split(text) if word]
    yield from _BRACKETED.findall(text)
    for index, word in enumerate(words):
        is_last = index == len(words) - 1
        if is_last or (len(word) > 1 and word.lower() != "in"):  # elsewhere these are plain words
            yield word
            yield from (part for part in re.split(r"[-/]|(?<=[a-z]{3})(?=[kK]W|HP)", word) if len(part) > 1)
        yield " ".join(words[index : index + 2])
