"""Puts the duty in a page's address to the rule base."""

from dataclasses import replace

from couplewise.errors import InputError
from couplewise.model.rulebase import RuleBase
from couplewise.selecting.application import read_application
from couplewise.selecting.selection import Selection, check_in, select_in
from couplewise.web.address import Address
from couplewise.web.workbench import Visit


def address_of(visit: Visit, *page_keys: str) -> Address:
    """`page_keys` are read by the page itself."""
    query = [pair for pair in visit.request.query_params.multi_items() if pair[0] not in page_keys]
    address = Address.read(query, visit.rule_base.vocabulary)
    return at_one_position(address, visit.rule_base) if address.size else address


def position_input(rule_base: RuleBase) -> str:
    """The input that narrows a drive train to one coupling; empty where the rules know no trains."""
    return next((positions.input for positions in rule_base.positions.values()), "")


def at_one_position(address: Address, rule_base: RuleBase) -> Address:
    """An installed coupling sits at one position, so that becomes part of its duty."""
    if address.at and (name := position_input(rule_base)):
        address = address.answering(name, address.at)
    return replace(address, at="")


def answer(visit: Visit, address: Address) -> Selection:
    """A check if the address names a size. Raises InputError."""
    rule_base, engine = visit.rule_base, visit.workbench.engine
    application = read_application(address.inputs, rule_base.vocabulary)
    if address.size:
        return check_in(rule_base, application, address.family or None, address.size, engine)
    return select_in(rule_base, application, filter(None, [address.family]), engine)


def position_in(selection: Selection, address: Address) -> str:
    """The one that the address names, or else the first."""
    if address.at and address.at not in selection.positions:
        raise InputError.at("at", f"this drive has no coupling at '{address.at}'.")
    return address.at or selection.positions[0]
