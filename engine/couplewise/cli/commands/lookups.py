"""families, machines and inputs."""

import sys
import textwrap
from itertools import takewhile
from pathlib import Path
from typing import Any

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.options import json_option, rules_and_engine_options, units_option
from couplewise.errors import InputError, UnreadableError
from couplewise.loading import load_rules
from couplewise.presenting.console import Screen, print_json, styled
from couplewise.presenting.figures import Figures
from couplewise.presenting.lookups import families_json, inputs_json, machines_json, quantity_json
from couplewise.reading.values.names import did_you_mean
from couplewise.selecting.application import resolve_key
from couplewise.wording import number

_FEW_CHOICES = 8
_TRAIT_WIDTH = 16


@click.command()
@json_option
@units_option
@rules_and_engine_options
def families(as_json: bool, us: bool, rules: Path | None, engine: Engine | None) -> None:
    """List the coupling families, and what each is like."""
    rule_base = load_rules(rules)
    listed, figures, screen = families_json(rule_base), Figures(rule_base.vocabulary, us), Screen()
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
            " to ".join(dict.fromkeys(figures.bare(nm, "Nm") for nm in family["rated_torque_nm"]))
            + f" {figures.unit('Nm')}",
        )
        for family in listed
    ]
    screen.rows(rows, ("Id", "Name", "Kind", "Sizes", "Rated torque"))
    if traits := sorted(rule_base.vocabulary.traits, key=lambda trait: not trait.has_choices):
        screen.line()
        header = ("Id", *("\n".join(textwrap.wrap(trait.title, _TRAIT_WIDTH)) for trait in traits))
        values = (
            [family["traits"][trait.reported_as or trait.name] for trait in traits] for family in listed
        )
        shown = (
            ["unknown" if v is None else t.show(v) for t, v in zip(traits, row, strict=True)]
            for row in values
        )
        screen.rows(((family["id"], *row) for family, row in zip(listed, shown, strict=True)), header)


@click.command(epilog="TEXT: Part of a name, in English, German or Polish.")
@click.argument("text", nargs=-1)
@click.option("--all", "in_full", is_flag=True, help="Give every machine a line, with its classes.")
@json_option
@rules_and_engine_options
def machines(
    text: tuple[str, ...], in_full: bool, as_json: bool, rules: Path | None, engine: Engine | None
) -> None:
    """Find a driven machine, and its class in each maker's list."""
    rule_base, wanted = load_rules(rules), " ".join(text)
    found, names = machines_json(rule_base, wanted), rule_base.vocabulary.machines.names
    if as_json:
        print_json(found)
    elif not found:
        Screen().line(f"No machine has '{wanted}' in its name. {did_you_mean(names.suggest(wanted))}".strip())
    elif in_full:
        rows = [(m["machine"], " / ".join(m["translations"].values()), _classes(m)) for m in found]
        Screen().rows(rows, ("Machine", "Other languages", "Class in each maker's list (* our reading)"))
    elif not wanted:
        everyday = [machine for machine in found if machine["everyday"]] or found
        _names(Screen(as_a_page=True), f"{len(everyday)} everyday machines, of {len(found)}", everyday)
    else:
        screen, is_named = Screen(as_a_page=True), len(found) == 1 or bool(names.find(wanted))
        if is_named:
            _machine(screen, found[0])
        if others := found[is_named:]:
            _names(screen, "Its kinds, and others of such a name" if is_named else f"With '{wanted}'", others)
    sys.exit(0 if found else 1)


def _names(screen: Screen, heading: str, listed: list[dict[str, Any]]) -> None:
    screen.section(heading, [("; ".join(machine["machine"] for machine in listed),)])
    screen.line()
    screen.line('`couplewise machines "NAME"` gives the classes of one, and --all those of each.')


def _machine(screen: Screen, machine: dict[str, Any]) -> None:
    screen.line(styled(machine["machine"], "bold"))
    facts = {
        "Also called": [*machine["translations"].values(), *machine["also"]],
        "A kind of": machine["kind_of"],
        "Printed as": machine["printed"],
    }
    screen.rows((label, "; ".join(names)) for label, names in facts.items() if names)
    classes = [(name, ", ".join(texts)) for name, texts in _classes_by_list(machine).items()]
    screen.section("Its own rows in the makers' lists (* our reading)", classes)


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
    rows = [f"{name} {', '.join(texts)}" for name, texts in _classes_by_list(machine).items()]
    inherited = [f"a kind of {parent}" for parent in machine["kind_of"]]
    return "; ".join([*rows, *inherited]) or "sized for the heaviest of its kinds"


def _classes_by_list(machine: dict[str, Any]) -> dict[str, dict[str, None]]:
    by_list: dict[str, dict[str, None]] = {}
    for row in machine["listed"]:
        # A publisher may have several lists, so each goes by what its families' names share.
        words = zip(*(name.split() for name in row["families"]), strict=False)
        shared = [same[0] for same in takewhile(lambda same: len(set(same)) == 1, words)]
        text = row["class"].replace("_", " ") + "*" * (not row["is_printed"])
        text += f" ({row['industry']})" * bool(row["industry"])
        by_list.setdefault(" ".join(shared) or row["list"], {})[text] = None
    return by_list


def _described(given: dict[str, Any], in_full: bool) -> str:
    choices, assumed = given["choices"], given.get("assumed")
    parts = [f"{given['title']}.", given.get("help", ""), "Yes or no." * (given["type"] == "yes/no")]
    if choices:
        few = in_full or len(choices) <= _FEW_CHOICES
        parts.append(f"One of: {', '.join(choices)}." if few else f"See `couplewise inputs {given['key']}`.")
    if assumed is not None:
        parts.append(f"Assumed: {number(assumed) if isinstance(assumed, float) else assumed}.")
    return " ".join(filter(None, parts))
