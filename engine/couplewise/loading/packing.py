"""A compiled rule base as bytes, which are read back several times faster than it can be compiled.

The bytes are a pickle, but cannot run code. The reader hands out no class or function, only a way to make
an empty object of a listed class, which the pickle then fills with data. So whatever holds a function,
such as a `Call`, is made when it is first needed, and a rule base is packed before it is used.
"""

import ast
import copy
import io
import pickle
from collections.abc import Iterable
from pathlib import Path
from types import MethodType
from typing import Any

from couplewise.errors import Finding, Place
from couplewise.model.bands import Band
from couplewise.model.catalogue import Catalogue, CatalogueTable, Figure
from couplewise.model.citations import Citation, Document, Note
from couplewise.model.family import Family
from couplewise.model.formula import Formula
from couplewise.model.grid import Cell, Grid, Row
from couplewise.model.machine_list import MachineList
from couplewise.model.machines import Machine, Machines
from couplewise.model.policy import Policy, StockItem
from couplewise.model.positions import Position, Positions
from couplewise.model.preference import Preference
from couplewise.model.productions import Logic, Production
from couplewise.model.quantities import Input, Quantity
from couplewise.model.report import Report
from couplewise.model.rulebase import RuleBase
from couplewise.model.rules import Rule
from couplewise.model.tables import Match, Table, TableRow
from couplewise.model.values import Cause, Unknown
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.values.kinds import Kind, Unit
from couplewise.reading.values.names import Names
from couplewise.reading.values.units import Units

_CLASSES: list[Any] = [
    *(RuleBase, Family, Policy, StockItem, Preference, Positions, Position),
    *(Vocabulary, Quantity, Input, Names, Machines, Machine, Units, Kind, Unit),
    *(Rule, Production, Logic, Formula, Table, MachineList, TableRow, Match, Band, Unknown, Cause),
    *(Catalogue, CatalogueTable, Figure, Grid, Row, Cell, Citation, Document, Note, Place, Report),
    *(ast.Name, ast.Constant, ast.List, ast.Call, ast.UnaryOp, ast.BinOp, ast.BoolOp, ast.Compare),
    ast.Load,  # from Python 3.13 on, each name has one
    *(kind for sign in (ast.unaryop, ast.operator, ast.boolop, ast.cmpop) for kind in sign.__subclasses__()),
]
# A named tuple's own __new__ is slow, and written in Python.
_MAKERS = {
    (kind.__module__, kind.__name__): MethodType((tuple if issubclass(kind, tuple) else kind).__new__, kind)
    for kind in _CLASSES
}


def pack(rule_base: RuleBase) -> bytes:
    """Without its folder and its warnings."""
    bare, data = copy.copy(rule_base), io.BytesIO()
    bare.folder, bare.warnings = None, ()
    _Writer(data, protocol=5).dump(bare)
    return data.getvalue()


def unpack(packed: bytes, folder: Path | None, warnings: Iterable[Finding]) -> RuleBase:
    """Bytes that `pack` did not write may raise any exception."""
    rule_base = _Reader(io.BytesIO(packed)).load()
    if not isinstance(rule_base, RuleBase):
        raise pickle.UnpicklingError("this is no rule base")
    rule_base.folder, rule_base.warnings, rule_base.packed = folder, tuple(warnings), packed
    return rule_base


class _Writer(pickle.Pickler):
    def reducer_override(self, thing: Any) -> Any:
        kind = type(thing)
        if kind is type:
            return NotImplemented  # written by name
        if (kind.__module__, kind.__name__) not in _MAKERS:
            raise pickle.PicklingError(f"a packed rule base cannot hold {thing!r}")
        return (kind, (tuple(thing),)) if isinstance(thing, tuple) else (kind, (), thing.__getstate__())


class _Reader(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        return _MAKERS[module, name]
