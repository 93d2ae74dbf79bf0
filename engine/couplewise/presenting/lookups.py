"""What the rule base knows, as plain data: families, machines and inputs."""

from functools import lru_cache
from typing import Any

from couplewise.model.family import Family
from couplewise.model.machine_list import MachineList
from couplewise.model.machines import Machine
from couplewise.model.quantities import Input, Quantity
from couplewise.model.rulebase import RATED_TORQUE, RuleBase
from couplewise.model.values import Known
from couplewise.reading.values.names import name_key, words_of
from couplewise.selecting.application import Application
from couplewise.selecting.enquiry import Enquiry


def families_json(rule_base: RuleBase) -> list[dict[str, Any]]:
    rating, listed = rule_base.vocabulary.reported.get(RATED_TORQUE, ""), []
    for family in rule_base.families.values():
        catalogue = family.catalogue
        rows = catalogue.size_table.rows.values() if catalogue.size_table else ()
        torques = [value for row in rows if isinstance(value := row[rating].value, float)]
        listed.append(
            {
                "id": family.id,
                "name": family.name,
                "description": family.description,
                "sizes": list(catalogue.sizes),
                "elements": list(catalogue.elements),
                "hubs": list(catalogue.hubs),
                "rated_torque_nm": [min(torques), max(torques)] if torques else [],
                "incomplete": family.incomplete,
                "traits": _traits(family),
            }
        )
    return listed


def machines_json(rule_base: RuleBase, text: str = "") -> list[dict[str, Any]]:
    """The machines with `text` in one of their names, each with its rows in the makers' lists."""
    machines = rule_base.vocabulary.machines
    rows = _listed_rows(rule_base)
    return [
        {
            "machine": machine.name,
            "translations": dict(machine.translations),
            "also": list(machine.also),
            "kind_of": list(machine.kind_of),
            "printed": list(machine.printed),
            "everyday": machine.everyday,
            "listed": rows.get(machine.name, []),
        }
        for machine in _found(rule_base, text)
        if text or machine.name in rows or machine.kind_of or not machines.narrower(machine.name)
    ]


def inputs_json(rule_base: RuleBase) -> list[dict[str, Any]]:
    return [quantity_json(given) for given in rule_base.vocabulary.inputs.values()]


def quantity_json(quantity: Quantity) -> dict[str, Any]:
    described: dict[str, Any] = {
        "key": quantity.name,
        "title": quantity.title,
        "type": quantity.type,
        "unit": quantity.unit,
        "range": str(quantity.range) if quantity.is_number else "",
        "choices": quantity.choices if quantity.type == "choice" else {},
    }
    if isinstance(quantity, Input):
        described |= {"group": quantity.group, "main": quantity.main, "help": quantity.help}
        described |= {"also": list(quantity.also), "assumed": quantity.assumed, "default": quantity.default}
    return described


def _found(rule_base: RuleBase, text: str) -> list[Machine]:
    """The machine of that name and its kinds first, then any with all the words in a name."""
    machines, words = rule_base.vocabulary.machines, words_of(text)
    named = machines.names.find(text)
    kinds = machines.narrower(named) if named else set()

    def has_words(machine: Machine) -> bool:
        return any(
            all(word in name_key(name) for word in words) for name in (*machine.spellings, *machine.printed)
        )

    found = [
        m
        for m in machines.by_name.values()
        if m.name == named or (not m.is_printed_row and (m.name in kinds or has_words(m)))
    ]
    return sorted(found, key=lambda machine: (machine.name != named, machine.name not in kinds, machine.name))


@lru_cache(maxsize=256)
def _traits(family: Family) -> dict[str, Known | None]:
    """With the standard element. None where neither the maker nor the type settles it."""
    result = Enquiry(family, "builtin", asked_by_name=True).duty(Application())
    quantities = family.vocabulary.quantities
    return {quantities[name].reported_as or name: value for name, value in result.traits.items()}


def _listed_rows(rule_base: RuleBase) -> dict[str, list[dict[str, Any]]]:
    rows: dict[str, list[dict[str, Any]]] = {}
    for rule in (rule for rules in rule_base.rules.values() for rule in rules):
        if isinstance(table := rule.table, MachineList):
            document = rule.source.document
            users = [family.name for family in rule_base.families.values() if rule in family.machine_lists]
            for row in table.rows:
                cells = dict(zip(table.grid.columns, row.row.cells, strict=True))
                key, result = table.narrowing_key, cells[table.results[0].name]
                narrowed = "any" if key is None else cells[table.keys[key].name].text
                notes = [note for cell in row.row.cells for note in cell.notes]
                entry = {
                    "list": document.publisher or document.id.upper(),
                    "families": users,
                    "industry": "" if narrowed == "any" else narrowed,
                    "class": result.text,
                    "is_printed": not any(note.basis in ("reading", "borrowed") for note in notes),
                }
                for machine in row.conditions[table.machine_key] or ():
                    rows.setdefault(str(machine), []).append(entry)
    return rows
