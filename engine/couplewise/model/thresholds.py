"""The values of a fact at which a family's rules begin to treat it differently."""

import ast
import math

from couplewise.model.bands import Band
from couplewise.model.family import Family
from couplewise.model.remembering import remembered


@remembered
def bands_on(family: Family, name: str) -> tuple[Band, ...]:
    """Every band that the family's tables set on this fact."""
    conditions = (
        row.conditions[table.keys.index(key)]
        for rule in family.rules.values()
        if (table := rule.table)
        for key in table.keys
        if key.name == name
        for row in table.rows
    )
    return tuple(dict.fromkeys(band for band in conditions if isinstance(band, Band)))


def band_ends(family: Family, name: str) -> set[float]:
    return {end for band in bands_on(family, name) for end in (band.low, band.high) if math.isfinite(end)}


@remembered
def constants_against(family: Family, name: str) -> tuple[float, ...]:
    """The plain numbers that its formulas and conditions compare this fact with."""
    found = set()
    formulas = [
        f for rule in family.rules.values() for f in (rule.when, rule.formula) if f and name in f.reads
    ]
    for node in (node for formula in formulas for node in ast.walk(formula.tree)):
        sides = [node.left, *node.comparators] if isinstance(node, ast.Compare) else []
        if any(isinstance(side, ast.Name) and side.id == name for side in sides):
            for other in (item for side in sides for item in getattr(side, "elts", [side])):
                match other:
                    case ast.Constant(value=float(value)):
                        found.add(value)
                    case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=float(value))):
                        found.add(-value)
    return tuple(sorted(found))
