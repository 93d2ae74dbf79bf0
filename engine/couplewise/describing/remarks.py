"""What a description says besides its machine, read as a list's remarks are: 'with brake', 'reducer 20:1'."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from couplewise.describing.statements import Statements
from couplewise.model.vocabulary import Vocabulary
from couplewise.wording import listing

Stated = dict[str, str | bool | float]
_PLAIN_NUMBER = re.compile(r"\d+(?:\.\d+|,\d\d?)?")  # 1,750 could be either of two


class OpenPoint(NamedTuple):
    sentence: str
    settled_by: tuple[str, ...]  # any one of these inputs


class RemarkReader:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._inputs = vocabulary.inputs
        self._statements = Statements(vocabulary, kinds=("words",))

    def read(self, text: str) -> tuple[Stated, tuple[OpenPoint, ...]]:
        """A figure is taken. Other words may mean something else here, as a kiln's zone 2 does."""
        stated: Stated = {}
        points = []
        says = f"The description says '{text}'"
        for statement in self._statements.made_by(text):
            values = statement.values
            figures = self._figures(values)
            if figures and all(stated.get(key, figure) == figure for key, figure in figures.items()):
                stated |= {**values, **figures}
            elif values:
                meant = listing(f"{key}={value}" for key, value in values.items())
                sentence = f"{says}, which may mean {meant}. That is not used unless you give it."
                points.append(OpenPoint(sentence, () if figures else tuple(values)))
            elif statement.confirm:
                points.append(OpenPoint(f"{says}. {statement.confirm}", statement.unless_given))
        return stated, tuple(points)

    def _figures(self, values: Mapping[str, str]) -> dict[str, float]:
        """Empty if one of them is in doubt."""
        figures = {}
        for key, text in values.items():
            given = self._inputs[key]
            if given.is_number:
                if not _PLAIN_NUMBER.fullmatch(text):
                    return {}
                figures[key] = figure = float(text.replace(",", "."))
                if (given.range and not given.range.holds(figure)) or (given.type == "whole" and figure % 1):
                    return {}
        return figures
