"""families, machines and inputs."""

import sys
from pathlib import Path
from typing import Any

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.options import json_option, rules_and_engine_options
from couplewise.errors import InputError, UnreadableError
from couplewise.loading import load_rules
from couplewise.presenting.console import Screen, print_json
from couplewise.presenting.lookups import families_json, inputs_json, machines_json, quantity_json
from couplewise.reading.values.names import did_you_mean
from couplewise.selecting.application import resolve_key
from couplewise.wording import number

_FEW_CHOICES = 8


@click.command()
@json_option
@rules_and_engine_options
def families(as_json: bool, rules: Path | None, engine: Engine | None) -> None:
    """List the coupling families."""
    listed = families_json(load_rules(rules))
    if as_json:
        print_json(listed)
        return
    rows = [
        (
            family["id"],
            family["name"],
            family["description"],
            " to ".join(dict.fromkeys([family["sizes"][0], family["sizes"][-1]]))
            + " (incomplete)" * bool(family["incomplete"]),
            " to ".join(dict.fromkeys(map(number, family["rated_torque_nm"]))) + " Nm",
        )
        for family in listed
    ]
    Screen().rows(rows, ("Id", "Name", "Kind", "Sizes", "Rated torque"))


@click.command(epilog="TEXT: Part of a name, in English, German or Polish.")
@click.argument("text", nargs=-1)
@json_option
@rules_and_engine_options
def machines(text: tuple[str, ...], as_json: bool, rules: Path | None, engine: Engine | None) -> None:
    """List the driven machines, with their industries and classes."""
    rule_base, wanted = load_rules(rules), " ".join(text)
    found = machines_json(rule_base, wanted)
    if as_json:
        print_json(found)
    elif found:
        rows = [(m["machine"], " / ".join(m["translations"].values()), _classes(m)) for m in found]
        Screen().rows(rows, ("Machine", "Other languages", "Class in each maker's list"))
    else:
        hint = did_you_mean(rule_base.vocabulary.machines.names.suggest(wanted))
        Screen().line(f"No machine has '{wanted}' in its name. {hint}".strip())
    sys.exit(0 if found else 1)


@click.command(epilog="KEY: One input, to see all its choices.")
@click.argument("key", required=False)
@click.option("--figures", is_flag=True, help="List the figures that check accepts.")
@json_option
@rules_and_engine_options
def inputs(key: str | None, figures: bool, as_json: bool, rules: Path | None, engine: Engine | None) -> None:
    """List the inputs, with their units, choices and what is assumed."""
    rule_base = load_rules(rules)
    vocabulary, listed = rule_base.vocabulary, inputs_json(rule_base)
    if figures:
        used = {
            name
            for family in rule_base.families.values()
            for rule in family.rules.values()
            for name in rule.reads
        }
        listed = [
            quantity_json(vocabulary.quantities[name]) for name in vocabulary.givable_figures if name in used
        ]
    elif key:
        try:
            listed = [quantity_json(resolve_key(key, vocabulary)[0])]
        except UnreadableError as error:
            raise InputError.at(key, str(error)) from None
    if as_json:
        print_json(listed)
        return
    rows = [(given["key"], given["unit"], _described(given, in_full=bool(key))) for given in listed]
    Screen().rows(rows, ("Key", "Unit", "Meaning"))


def _classes(machine: dict[str, Any]) -> str:
    rows = (
        f"{row['list']} {row['class'].replace('_', ' ')}" + f" ({row['industry']})" * bool(row["industry"])
        for row in machine["listed"]
    )
    inherited = [f"a kind of {parent}" for parent in machine["kind_of"]]
    return "; ".join([*rows, *inherited]) or "a group: choose one of its kinds"


def _described(given: dict[str, Any], in_full: bool) -> str:
    choices, assumed = given["choices"], given.get("assumed")
    parts = [f"{given['title']}.", given.get("help", ""), "Yes or no." * (given["type"] == "yes/no")]
    if choices:
        few = in_full or len(choices) <= _FEW_CHOICES
        parts.append(f"One of: {', '.join(choices)}." if few else f"See `couplewise inputs {given['key']}`.")
    if assumed is not None:
        parts.append(f"Assumed: {number(assumed) if isinstance(assumed, float) else assumed}.")
    return " ".join(filter(None, parts))
