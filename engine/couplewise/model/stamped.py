"""Finds a size, and its family, from what is stamped on a coupling: L-095, 1070T, HRC 150."""

import re
from functools import lru_cache

from couplewise.errors import InputError
from couplewise.model.family import Family
from couplewise.model.rulebase import RuleBase
from couplewise.reading.values.names import did_you_mean, similar
from couplewise.wording import listing

_PIECES = re.compile(r"\d+|[^\W\d_]+")
_FILLERS = {"size", "type", "coupling", "series"}
Pieces = tuple[str, ...]


def sizes_stamped(family: Family, stamp: str, *, is_named: bool = True) -> list[str]:
    """The sizes that it may be. Several are designs or variants of one size, the plainest first.

    The letters before the number may be left out only where the family is known.
    """
    pieces = _pieces(stamp)
    sizes = {size: _pieces(size) for size in family.catalogue.sizes}
    if exact := [size for size, own in sizes.items() if own == pieces]:
        return exact
    rest = _without_name(pieces, family)
    tries = [(rest, sizes)]
    if is_named or _names(pieces, family):
        tries.append((rest, {size: _from_number(own) for size, own in sizes.items()}))
    for wanted, known in tries if any(piece.isdigit() for piece in rest) else ():
        # A bare number is the whole of a size, or it would be the start of too many.
        may_go_on = len(wanted) > 1 or is_named or _names(pieces, family)
        whole = [size for size, own in known.items() if own == wanted]
        begun = [size for size, own in known.items() if may_go_on and own[: len(wanted)] == wanted]
        if whole or begun:
            return whole or begun
    return []


def families_stamped(rule_base: RuleBase, stamp: str) -> list[tuple[Family, list[str]]]:
    """Each family that has such a size. Those whose name is in the stamp rule out the others."""
    pieces = _pieces(stamp)
    found = [
        (f, sizes) for f in rule_base.families.values() if (sizes := sizes_stamped(f, stamp, is_named=False))
    ]
    most = max((len(_names(pieces, family)) for family, _ in found), default=0)
    found = [(family, sizes) for family, sizes in found if len(_names(pieces, family)) == most]
    whole = [(f, sizes) for f, sizes in found if _pieces(sizes[0]) in (pieces, _without_name(pieces, f))]
    return whole or found


def family_of_size(rule_base: RuleBase, stamp: str) -> Family:
    found = families_stamped(rule_base, stamp)
    if len(found) == 1:
        return found[0][0]
    if found:
        which = listing((f"{family.id} ({sizes[0]})" for family, sizes in found), "or")
        raise InputError.at("family", f"several families have a size '{stamp}'. Say which: {which}.")
    known = dict.fromkeys(size for family in rule_base.families.values() for size in family.catalogue.sizes)
    hint = did_you_mean(similar(stamp, known))
    raise InputError.at("size", f"no family has a size '{stamp}' on file. {hint}Or name its family.")


@lru_cache(maxsize=8192)  # a stock list holds each of its rows against every size
def _pieces(text: str) -> Pieces:
    """Case, spaces, hyphens and leading zeros do not count."""
    found = _PIECES.findall(text.casefold())
    return tuple(piece.lstrip("0") or "0" if piece.isdigit() else piece for piece in found)


def _names(pieces: Pieces, family: Family) -> set[str]:
    """The words of the family's name among them. A number counts only beside a word, as in Thomas 71 225."""
    own = {piece for piece in _pieces(f"{family.name} {family.id}") if len(piece) > 1} - _FILLERS
    found = own.intersection(pieces)
    numbers = [piece for piece in pieces if piece.isdigit()]
    words = {piece for piece in found if not piece.isdigit()}
    return words | (found if len(numbers) > 1 and (words or "series" in pieces) else set())


def _without_name(pieces: Pieces, family: Family) -> Pieces:
    name = _pieces(family.name)
    if pieces[: len(name)] == name:
        pieces = pieces[len(name) :]
        return tuple(piece for piece in pieces if piece not in _FILLERS)
    names = _names(pieces, family) | _FILLERS
    return tuple(piece for piece in pieces if piece not in names)


def _from_number(pieces: Pieces) -> Pieces:
    return pieces[1:] if pieces and not pieces[0].isdigit() else pieces
