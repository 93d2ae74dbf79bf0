"""Which coupling a row of a stock list is. A hub or a spare element is none."""

import re
from typing import NamedTuple

from couplewise.errors import MistakeError
from couplewise.model.family import Family
from couplewise.model.policy import families_of
from couplewise.model.rulebase import RuleBase
from couplewise.model.stamped import families_stamped, sizes_stamped
from couplewise.reading.values.names import name_key, words_of
from couplewise.wording import listing

UNKNOWN_SIZE = "stock-unknown-size"
# German and Polish are model-translated.
_WHOLE = re.compile(
    r"\b(?:complete|compl|cpl|assembly|assy|kupplung|komplett|kpl|sprz[eę]g[lł]o)\b", re.IGNORECASE
)
_PARTS = {"hub", "hubs", "half", "flange", "bush", "cover", "seal", "spare", "nabe", "piasta"}
_ELEMENTS = {"spider", "insert", "element", "tyre", "tire", "grid", "zahnkranz", "wkladka"}
_COUPLING = {"coupling", "complete", "kupplung", "sprzeglo"}


class Coupling(NamedTuple):
    family: str
    size: str
    element: str


class UnknownSizeError(MistakeError):
    """The row names no one coupling on file."""


class StockSizes:
    def __init__(self, rule_base: RuleBase) -> None:
        self._rule_base = rule_base
        elements = {
            element for family in rule_base.families.values() for element in family.catalogue.elements
        }
        self._elements = {name_key(element): element for element in elements}

    def knows(self, stamp: str) -> bool:
        return bool(self._candidates(self._without_element(stamp)[0], ""))

    def find(self, size: str, maker: str, element: str, description: str) -> Coupling:
        """`maker` is the maker's name, the family's or both. All but `size` may be empty."""
        stamp, written = self._without_element(size)
        named = f"'{' '.join([maker, size]).strip()}'"
        words = set(words_of(description))
        is_part = (
            bool(words & _PARTS or (words & _ELEMENTS and not words & _COUPLING)) and "complete" not in words
        )
        found = [] if is_part else self._candidates(stamp, maker)
        if len(found) > 1 and description:
            found = self._candidates(stamp, description) or found
        if not found:
            what = f"'{description}' is a part, not" if is_part else f"{named} is not"
            mend = "Write the size as stamped. To pass over other goods, add `skip_unknown_sizes: yes` to the policy."
            raise UnknownSizeError(UNKNOWN_SIZE, f"{what} a whole coupling of a size on file.", mend)
        (family, sizes), *others = found
        # Designs of one size have one rating, and a stamp without the design means the plainest.
        if others or len({family.rating_of(one) for one in sizes}) > 1:
            which = listing((f"{one.name} {size}" for one, sizes in found for size in sizes[:3]), "or")
            raise UnknownSizeError("stock-row", f"{named} may be {which}.", "Write which.")
        return Coupling(family.id, sizes[0], self._element(family, sizes[0], element or written))

    def _candidates(self, stamp: str, maker: str) -> list[tuple[Family, list[str]]]:
        stamp, families = _WHOLE.sub(" ", stamp), self._rule_base.families
        if not maker:
            return families_stamped(self._rule_base, stamp)
        try:
            named = [families[name] for name in families_of(maker, families.values())]
        except MistakeError:
            return families_stamped(self._rule_base, f"{_WHOLE.sub(' ', maker)} {stamp}")
        exact = [(one, sizes) for one, sizes in families_stamped(self._rule_base, stamp) if one in named]
        return exact or [(one, sizes) for one in named if (sizes := sizes_stamped(one, stamp))]

    def _without_element(self, stamp: str) -> tuple[str, str]:
        """'L-095 Hytrel' is a size and its element."""
        words = stamp.split()
        for start in range(1, len(words)):
            if element := self._elements.get(name_key(" ".join(words[start:]))):
                return " ".join(words[:start]), element
        return stamp, ""

    def _element(self, family: Family, size: str, written: str) -> str:
        """The standard one, unless the row names another."""
        made = [one for one in family.catalogue.elements if size in family.catalogue.sizes_with(one)]
        if name_key(written) in ("", "standard"):
            return (made or family.catalogue.elements)[0]
        picker = family.vocabulary.picker("element")
        choice = picker.names.find(written) if picker else None
        for one in made:
            if name_key(one) == name_key(written) or (picker and choice and picker.names.find(one) == choice):
                return one
        message = f"{family.name} {size} is not made with the element '{written}'."
        raise UnknownSizeError("stock-row", message, f"Write {listing(made, 'or')}.")
