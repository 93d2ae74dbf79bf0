"""Conditions, formulas and table cells in words, for someone who reads no rule files."""

import ast
import math
from collections.abc import Iterable

from couplewise.model.family import Family
from couplewise.model.formula import Formula
from couplewise.model.quantities import Quantity
from couplewise.model.rules import PLACEHOLDER, Rule
from couplewise.model.vocabulary import Vocabulary
from couplewise.presenting.formulas import in_symbols
from couplewise.wording import in_sentence, listing, number, with_unit

_SIGNS = {ast.Add: "+", ast.Sub: "−", ast.Mult: "×", ast.Div: "/", ast.Pow: "to the power of"}
_BINDING = {ast.Add: 1, ast.Sub: 1, ast.Mult: 2, ast.Div: 2, ast.Pow: 3}
_RELATIONS = {
    ast.Lt: "is under",
    ast.LtE: "is at most",
    ast.Gt: "is over",
    ast.GtE: "is at least",
    ast.Eq: "is",
    ast.NotEq: "is not",
    ast.In: "is one of",
    ast.NotIn: "is none of",
}
_TURNED = {ast.Lt: ast.Gt, ast.LtE: ast.GtE, ast.Gt: ast.Lt, ast.GtE: ast.LtE}
# Each test when it holds, and when it does not.
_TESTS = {
    "given": ("{} is given", "{} is not given"),
    "known": ("{} is known", "{} is not known"),
    "absent": ("no rule applies for {}", "a rule applies for {}"),
}
_FUNCTIONS = {
    "min": "the least of",
    "max": "the greatest of",
    "abs": "the amount of",
    "round": "the whole number nearest to",
    "sqrt": "the square root of",
}


def named(quantity: Quantity) -> str:
    if quantity.type == "yes/no":
        return f"“{quantity.title}”"
    title = in_sentence(quantity.title)
    if quantity.type == "whole" and title.endswith("s"):
        return f"the {title}" if title.startswith("number of") else f"the number of {title}"
    return title if title.startswith("the ") else f"the {title}"


def in_words(formula: Formula, vocabulary: Vocabulary) -> str:
    return _Words(vocabulary).of(formula.tree)


def all_in_words(conditions: Iterable[Formula], vocabulary: Vocabulary) -> str:
    trees = [condition.tree for condition in conditions]
    return (
        _Words(vocabulary).of(ast.BoolOp(ast.And(), trees) if len(trees) > 1 else trees[0]) if trees else ""
    )


def symbol_of(name: str, family: Family) -> str:
    """Empty for a fact that has none."""
    return family.symbols.get(name) or family.vocabulary.quantities[name].symbol


def statement(rule: Rule, family: Family) -> str:
    """One line for a rule. A formula stands in symbols if each of its facts has its own, and else in words."""
    vocabulary, formula = family.vocabulary, rule.formula
    results = [vocabulary.quantities[name] for name in rule.sets]
    if rule.table:
        return f"Looks up {listing(map(named, results))} by {listing(map(named, rule.table.keys))}."
    if not formula:
        return sentence_with_blanks(rule.advice, vocabulary)
    symbolic = uses_symbols(rule, family)
    body = in_symbols(formula, family) if symbolic else in_words(formula, vocabulary)
    if not results:
        return body
    if results[0].type == "yes/no" and not isinstance(formula.tree, ast.Constant):
        return f"{named(results[0])} is true if {body}"
    if isinstance(formula.tree, ast.Constant):
        body = with_unit(body, results[0].unit)
    symbol = symbol_of(results[0].name, family) if symbolic else ""
    return f"{symbol or results[0].title} = {body}"


def uses_symbols(rule: Rule, family: Family) -> bool:
    if not rule.formula:
        return False
    quantities = family.vocabulary.quantities
    wordy = any(
        isinstance(node, ast.BoolOp | ast.Not | ast.In | ast.NotIn)
        or (isinstance(node, ast.Name) and node.id in (*_TESTS, "nearest"))
        for node in ast.walk(rule.formula.tree)
    )
    numeric = all(quantities[name].is_number for name in (*rule.sets, *rule.formula.reads))
    symbols = [symbol_of(name, family) for name in rule.formula.reads]
    own = [symbol_of(name, family) for name in rule.sets]
    return numeric and not wordy and all(symbols) and len({*symbols, *own}) == len(symbols + own)


def sentence_with_blanks(sentence: str, vocabulary: Vocabulary) -> str:
    """With [title] where a figure will be filled in."""
    return PLACEHOLDER.sub(lambda name: f"[{in_sentence(vocabulary.quantities[name[1]].title)}]", sentence)


def cell_in_words(text: str, quantity: Quantity | None, vocabulary: Vocabulary) -> str:
    if text.startswith("ask ") and text[4:] in vocabulary.inputs:
        return f"ask for {named(vocabulary.inputs[text[4:]])}"
    if quantity and quantity.type == "list":
        return ", ".join(text.split()) if text != "not on file" else text
    text = {"refer": "refer to the maker", "-": "–"}.get(text, text)
    return quantity.show(text) if quantity else text


def _asked_as_given(node: ast.expr) -> str:
    match node:
        case ast.Call(func=ast.Name(id="given"), args=[ast.Name(id=name)]):
            return name
    return ""


class _Words:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.quantities = vocabulary.quantities

    def of(self, node: ast.expr, like: Quantity | None = None) -> str:
        match node:
            case ast.Constant(value=bool(value)):
                return "yes" if value else "no"
            case ast.Constant(value=float(value)):
                return "π" if value == math.pi else with_unit(number(value, 12), like.unit if like else "")
            case ast.Constant(value=value):
                return f"“{str(value).replace('_', ' ')}”"
            case ast.Name(id=name):
                quantity = self.quantities[name]
                return named(quantity) + " is true" * (quantity.type == "yes/no" and like is None)
            case ast.List(elts=items):
                return listing((self.of(item, like) for item in items), "or")
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return self._denied(operand)
            case ast.UnaryOp(op=op, operand=operand):
                return "−" * isinstance(op, ast.USub) + self._term(operand, 4, like)
            case ast.BinOp(left=left, op=op, right=right):
                binding = _BINDING[type(op)]
                first = self._term(left, binding + isinstance(op, ast.Pow))
                second = self._term(right, binding + isinstance(op, ast.Sub | ast.Div))
                return f"{first} {_SIGNS[type(op)]} {second}"
            case ast.BoolOp(op=op, values=parts) if all(map(_asked_as_given, parts)):
                names = [named(self.quantities[_asked_as_given(part)]) for part in parts]
                if isinstance(op, ast.And):
                    return f"{listing(names)} are given"
                return f"{listing(names, 'or')} is given"
            case ast.BoolOp(op=op, values=parts):
                return (" and " if isinstance(op, ast.And) else " or ").join(
                    f"({self.of(part)})"
                    if isinstance(part, ast.BoolOp) and type(part.op) is not type(op)
                    else self.of(part)
                    for part in parts
                )
            case ast.Compare():
                return self._compared(node)
            case ast.Call(func=ast.Name(id=test), args=[ast.Name(id=name)]) if test in _TESTS:
                return _TESTS[test][0].format(named(self.quantities[name]))
            case ast.Call(func=ast.Name(id="nearest"), args=[value, among]):
                return f"whichever of {self.of(among)} is nearest to {self._term(value, 4)}"
            case ast.Call(func=ast.Name(id=function), args=values):
                inner = "; ".join(map(self.of, values))
                plain = len(values) == 1 and isinstance(values[0], ast.Name | ast.Constant)
                return f"{_FUNCTIONS[function]} {inner if plain else f'({inner})'}"
        raise AssertionError(f"no words for {ast.dump(node)}")

    def _term(self, node: ast.expr, binding: int, like: Quantity | None = None) -> str:
        loose = isinstance(node, ast.BinOp) and _BINDING[type(node.op)] < binding
        return f"({self.of(node)})" if loose else self.of(node, like)

    def _denied(self, node: ast.expr) -> str:
        match node:
            case ast.Call(func=ast.Name(id=test), args=[ast.Name(id=name)]):
                return _TESTS[test][1].format(named(self.quantities[name]))
            case ast.Name(id=name):
                return f"{named(self.quantities[name])} is false"
            case ast.BoolOp(op=op, values=parts):
                other = ast.Or() if isinstance(op, ast.And) else ast.And()
                return f"({self.of(ast.BoolOp(other, [ast.UnaryOp(ast.Not(), part) for part in parts]))})"
        return f"it is not so that ({self.of(node)})"

    def _compared(self, node: ast.Compare) -> str:
        sides = [node.left, *node.comparators]
        like = next((self.quantities[side.id] for side in sides if isinstance(side, ast.Name)), None)
        words = [self.of(side, like) for side in sides]
        relations = [_RELATIONS[type(op)] for op in node.ops]
        if isinstance(sides[1], ast.List) and isinstance(node.ops[0], ast.In):
            relations = ["is"]
        if len(sides) == 3:  # a range is told from its middle
            low = _RELATIONS[_TURNED[type(node.ops[0])]]
            return f"{words[1]} {low} {words[0]} and {relations[1].removeprefix('is ')} {words[2]}"
        return " and ".join(f"{words[i]} {relation} {words[i + 1]}" for i, relation in enumerate(relations))
