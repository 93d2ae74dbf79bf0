"""Reads a formula into a typed tree that holds only what the rule language allows.

Python's parser is borrowed, but nothing in a formula can import, open, loop or reach into
an object: each node is rebuilt from a short list of kinds, and any other kind is refused.
"""

import ast
import math
import re
import warnings
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from couplewise import limits
from couplewise.errors import MistakeError
from couplewise.model.bands import refuse_yaml_number
from couplewise.model.quantities import Input, Quantity
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.values.names import did_you_mean, similar

NUMBER, YES_NO, WORD, LIST = "a number", "yes or no", "a word", "a list of numbers"
_TYPES = {"number": NUMBER, "whole": NUMBER, "yes/no": YES_NO, "list": LIST}
# The types of each function's arguments; a repeated last one is marked by an ellipsis.
FUNCTIONS = {
    "min": (NUMBER, NUMBER, ...),
    "max": (NUMBER, NUMBER, ...),
    "abs": (NUMBER,),
    "round": (NUMBER,),
    "sqrt": (NUMBER,),
    "nearest": (NUMBER, LIST),
}
TESTS = ("given", "known", "absent")  # they ask about a fact, not about its value
CONSTANTS: dict[str, float | bool] = {"pi": math.pi, "yes": True, "no": False}
_SIGNS = str.maketrans({"^": "**", "×": "*", "·": "*", "−": "-", "≥": ">=", "≤": "<=", "≠": "!="})
_QUOTED = re.compile(r"'[^']*'|\"[^\"]*\"")
# Python would read 0x10 as 16 and 1_5 as 15.
_ODD_NUMBER = re.compile(r"(?<![\w.])(?:0[0-9xXoObB]|[0-9.]*[0-9](?:[eE][-+]?[0-9]+)?[_:])\w*")
_TWO_WORDS = re.compile(r"\b(?!(?:and|or|not|in)\b)[a-z_][\w.]* +(?!(?:and|or|not|in)\b)[a-z_]\w*")
_DEEPEST = 30
_LARGEST = 1e15
_ALLOWED = (
    "Use numbers, facts, + - * / ^, comparisons, and, or, not, and " + ", ".join([*FUNCTIONS, *TESTS]) + "."
)


@dataclass(frozen=True, eq=False)
class Formula:
    """In `tree`, a fact is a Name (dots included), and a choice, yes, no or pi is a Constant."""

    text: str
    tree: ast.expr
    reads: tuple[str, ...]  # facts whose value it uses, in the order written
    asks_given: tuple[str, ...]  # facts of which it only asks whether they were given
    words: tuple[tuple[str, str], ...]  # each free text that a fact is compared with


def type_of(quantity: Quantity) -> str:
    return _TYPES.get(quantity.type, WORD)


def parse_formula(text: str, vocabulary: Vocabulary, result: Quantity | None = None) -> Formula:
    """A formula that gives `result`, or a condition if there is none."""
    reader = _Reader(vocabulary)
    tree = reader.expect(_syntax_tree(text), type_of(result) if result else YES_NO, result)
    return Formula(text, tree, tuple(reader.reads), tuple(reader.asks_given), tuple(reader.words))


def parse_if_given(text: str, vocabulary: Vocabulary) -> Formula:
    """Inputs joined by and/or, read as the same condition with given(...) around each."""
    for node in ast.walk(_syntax_tree(text)):
        if not isinstance(node, ast.Name | ast.BoolOp | ast.boolop | ast.Load):
            raise MistakeError(
                "bad-formula", "if_given takes only inputs.", "Join them with and, or and brackets."
            )
    condition = parse_formula(re.sub(r"\b(?!and\b|or\b)(\w+)", r"given(\1)", text), vocabulary)
    return Formula(text, condition.tree, (), condition.asks_given, ())


@lru_cache(maxsize=1024)  # conditions repeat, and the reader never changes the tree
def _syntax_tree(text: str) -> ast.expr:
    if len(text) > limits.FORMULA_LENGTH:
        message = f"the formula is longer than {limits.FORMULA_LENGTH} characters."
        raise MistakeError("too-large", message, "Split it into several rules.")
    bare = _QUOTED.sub("''", text)
    if odd := _ODD_NUMBER.search(bare):
        refuse_yaml_number(odd[0])
        raise MistakeError(
            "bad-formula", f"'{odd[0]}' is not a plain number.", "Use digits and a point only."
        )
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text.translate(_SIGNS).strip(), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        tree = None
    if tree is None or "#" in text:
        mend = "Check the brackets, and that a sign stands between any two values; leave units out."
        if re.search(r"(?<![<>=!])=(?!=)", text):
            mend = "Write == to compare, >= for at least, <= for at most. The result is named by `sets`."
        elif spaced := _TWO_WORDS.search(bare):
            mend = (
                f"A name has no spaces: write {'_'.join(spaced[0].split())}, or put a sign between the two."
            )
        raise MistakeError("bad-formula", f"'{text}' cannot be read as a formula.", mend)
    if re.search(r"\d,\d", text):
        message = f"'{text}' has a comma between two digits."
        raise MistakeError("bad-formula", message, "Write 1.75 for 1,75, or put a space after the comma.")
    _check_shape(tree)
    return tree


def _check_shape(tree: ast.expr) -> None:
    """Without recursion, so that all later steps may recurse."""
    level: list[ast.AST] = [tree]
    for _ in range(_DEEPEST + 1):
        if not level:
            return
        if any(isinstance(node, ast.JoinedStr) for node in level):
            raise MistakeError(
                "bad-formula", "text with an f before it is not allowed in a formula.", _ALLOWED
            )
        level = [child for node in level for child in ast.iter_child_nodes(node)]
    if level:
        raise MistakeError("too-large", "the formula is nested too deeply.", "Split it into several rules.")


def _fact_name(node: ast.expr) -> str | None:
    if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
        return f"{node.value.id}.{node.attr}"
    return node.id if isinstance(node, ast.Name) else None


class _Reader:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.reads: dict[str, None] = {}
        self.asks_given: dict[str, None] = {}
        self.words: list[tuple[str, str]] = []

    def expect(self, node: ast.expr, wanted: str, like: Quantity | None = None) -> ast.expr:
        if like and wanted == WORD and (word := self.word(node, like)):
            return word
        tree, found = self.read(node)
        if found != wanted:
            mend = "Use a comparison, such as a >= b." if wanted == YES_NO else "Use a fact of that type."
            raise MistakeError(
                "wrong-type", f"'{ast.unparse(node)}' is {found}, where {wanted} is needed.", mend
            )
        return tree

    def word(self, node: ast.expr, like: Quantity) -> ast.expr | None:
        """A choice or text written out, with or without quotes. None if the node is a fact."""
        name = _fact_name(node)
        if name and name not in like.choices and (other := self.vocabulary.quantities.get(name)):
            if like.has_choices and other.has_choices and not other.choices.keys() <= like.choices.keys():
                message = f"{name} and {like.name} have different choices."
                raise MistakeError("wrong-type", message, "Use a table to turn one into the other.")
            if like.has_choices and other.type == "text":
                message = f"{name} is free text, while {like.name} has a list of choices."
                raise MistakeError("wrong-type", message, "Use a table to turn one into the other.")
            return None
        if isinstance(node, ast.Constant) and type(node.value) in (str, int, float):
            name = str(node.value)
        elif not isinstance(node, ast.Name):
            return None
        if like.has_choices:
            return ast.Constant(like.choice(str(name)))
        self.words.append((like.name, str(name)))
        return ast.Constant(name)

    def read(self, node: ast.expr) -> tuple[ast.expr, str]:
        match node:
            case ast.Constant(value=bool(value)):
                return ast.Constant(value), YES_NO
            case ast.Constant(value=int(value) | float(value)):
                if value > _LARGEST:
                    raise MistakeError(
                        "too-large", "a number in the formula is too large.", "Check its digits."
                    )
                return ast.Constant(float(value)), NUMBER
            case ast.Name(id=name) if name in CONSTANTS:
                return ast.Constant(CONSTANTS[name]), NUMBER if name == "pi" else YES_NO
            case ast.Name() | ast.Attribute(value=ast.Name()):
                quantity = self.vocabulary.quantity(str(_fact_name(node)))
                self.reads[quantity.name] = None
                return ast.Name(quantity.name), type_of(quantity)
            case ast.UnaryOp(op=ast.Not()):
                return ast.UnaryOp(node.op, self.expect(node.operand, YES_NO)), YES_NO
            case ast.UnaryOp(op=ast.USub() | ast.UAdd()):
                return ast.UnaryOp(node.op, self.expect(node.operand, NUMBER)), NUMBER
            case ast.BinOp(op=ast.Add() | ast.Sub() | ast.Mult() | ast.Div()):
                return ast.BinOp(
                    self.expect(node.left, NUMBER), node.op, self.expect(node.right, NUMBER)
                ), NUMBER
            case ast.BinOp(op=ast.Pow()):
                return ast.BinOp(self.expect(node.left, NUMBER), node.op, self.exponent(node.right)), NUMBER
            case ast.BoolOp():
                return ast.BoolOp(node.op, [self.expect(part, YES_NO) for part in node.values]), YES_NO
            case ast.Compare():
                return self.comparison(node), YES_NO
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                return (self.test(name, node), YES_NO) if name in TESTS else (self.call(name, node), NUMBER)
        raise MistakeError("bad-formula", f"'{ast.unparse(node)}' is not allowed in a formula.", _ALLOWED)

    def exponent(self, node: ast.expr) -> ast.expr:
        match node:
            case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=int(size) | float(size))):
                sign = -1.0
            case ast.Constant(value=int(size) | float(size)):
                sign = 1.0
            case _:
                size = sign = math.inf
        if size > limits.FORMULA_EXPONENT:
            message = f"an exponent must be a plain number, at most {limits.FORMULA_EXPONENT} either way."
            raise MistakeError("too-large", message, "Write it like x ^ 2 or x ^ 0.5.")
        return ast.Constant(sign * size)

    def comparison(self, node: ast.Compare) -> ast.expr:
        sides = [node.left, *node.comparators]
        if all(isinstance(op, ast.Lt | ast.LtE | ast.Gt | ast.GtE) for op in node.ops):
            if any(
                isinstance(a, ast.Lt | ast.LtE) != isinstance(b, ast.Lt | ast.LtE)
                for a, b in pairwise(node.ops)
            ):
                message = f"'{ast.unparse(node)}' compares in both directions."
                raise MistakeError("bad-formula", message, "Write a range like low <= x <= high.")
            first, *rest = (self.expect(side, NUMBER) for side in sides)
            return ast.Compare(first, node.ops, rest)
        if len(sides) > 2 or isinstance(node.ops[0], ast.Is | ast.IsNot):
            message = f"'{ast.unparse(node)}' is not allowed in a formula."
            raise MistakeError(
                "bad-formula", message, "Compare two things with == or !=, and join with `and`."
            )
        left, kind = self.read(node.left)
        like = self.vocabulary.quantities.get(_fact_name(node.left) or "")
        other = node.comparators[0]
        right: ast.expr
        if isinstance(node.ops[0], ast.Eq | ast.NotEq):
            right = self.expect(other, kind, like)
        elif isinstance(other, ast.List):
            right = ast.List([self.expect(item, kind, like) for item in other.elts])
            if like and like.type == "machine":
                right = self.with_kinds(right)
        else:
            left, right = self.expect(node.left, NUMBER), self.expect(other, LIST)
        return ast.Compare(left, node.ops, [right])

    def with_kinds(self, listed: ast.List) -> ast.List:
        """A machine in a list covers its kinds, as a row of a table does."""
        machines = self.vocabulary.machines
        named = {str(item.value) for item in listed.elts if isinstance(item, ast.Constant)}
        kinds = [
            kind
            for name in named
            for kind in machines.narrower(name) - named
            if any(name in generation for generation in machines.broader(kind))
        ]
        return ast.List([*listed.elts, *map(ast.Constant, sorted(set(kinds)))])

    def test(self, function: str, node: ast.Call) -> ast.expr:
        name = _fact_name(node.args[0]) if len(node.args) == 1 else None
        if not name:
            raise MistakeError(
                "bad-formula", f"{function} takes one fact.", f"Write it like {function}(name)."
            )
        quantity = self.vocabulary.quantity(name)
        if function == "given" and not isinstance(quantity, Input) and "." not in name:
            raise MistakeError(
                "wrong-type", f"{name} is not an input, so it is never given.", "Use known(...)."
            )
        (self.asks_given if function == "given" else self.reads)[name] = None
        return ast.Call(ast.Name(function), [ast.Name(name)], [])

    def call(self, function: str, node: ast.Call) -> ast.expr:
        if function not in FUNCTIONS:
            mend = did_you_mean(similar(function, [*FUNCTIONS, *TESTS])) + _ALLOWED
            raise MistakeError("bad-formula", f"there is no function '{function}'.", mend)
        types = [kind for kind in FUNCTIONS[function] if isinstance(kind, str)]
        if ... in FUNCTIONS[function]:
            types += types[-1:] * (len(node.args) - len(types))
        if len(types) != len(node.args):
            message = f"{function} takes {' and '.join(types)}."
            raise MistakeError("bad-formula", message, "Separate the values with commas.")
        return ast.Call(
            ast.Name(function), [self.expect(*pair) for pair in zip(node.args, types, strict=True)], []
        )
