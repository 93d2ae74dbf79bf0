"""Puts the duty in a page's address to the rule base."""

from couplewise.errors import InputError
from couplewise.selecting.application import read_application
from couplewise.selecting.selection import Selection, check_in, select_in
from couplewise.web.address import Address
from couplewise.web.workbench import Visit


def address_of(visit: Visit) -> Address:
    return Address.read(visit.request.query_params.multi_items(), visit.rule_base.vocabulary)


def answer(visit: Visit, address: Address) -> Selection:
    """A check if the address names a size. Raises InputError."""
    rule_base, engine = visit.rule_base, visit.workbench.engine
    application = read_application(address.inputs, rule_base.vocabulary)
    if not address.size:
        return select_in(rule_base, application, filter(None, [address.family]), engine)
    if not address.family:
        raise InputError.at("family", "choose the family of the installed coupling.")
    return check_in(rule_base, application, address.family, address.size, engine)
