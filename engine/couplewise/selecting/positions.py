"""Turns a drive train into one plain application for each of its couplings."""

from dataclasses import replace

from couplewise.errors import InputError
from couplewise.model.positions import Position, Positions
from couplewise.model.values import Unknown
from couplewise.selecting.application import Application
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.result import Result


def at_each_position(enquiry: Enquiry, application: Application) -> list[Application]:
    """The application itself, if it has no gearbox."""
    positions = enquiry.family.positions
    if not positions or application.case.position:
        return [application]
    application = application.for_family(enquiry.family.id)
    if application.given.isdisjoint(positions.inputs) and positions.input not in application.given:
        return [application]
    train = enquiry.duty(application)
    there = [position for position in positions.each if train.run.values.get(position.when) is True]
    if asked := application.values.get(positions.input):
        (position,) = (position for position in positions.each if position.name == asked)
        if position not in there:
            raise InputError.at(positions.input, position.otherwise)
        there = [position]
    return [_at(position, positions, train) for position in there] or [application]


def _at(position: Position, positions: Positions, train: Result) -> Application:
    run, application = train.run, train.application
    gone = {*positions.inputs, *position.drops, *position.takes}
    values = {name: value for name, value in application.values.items() if name not in gone}
    values[positions.input] = position.name
    carried = {}
    for name, fact in position.takes.items():
        value = run.values[fact]
        if isinstance(value, Unknown):
            # Its causes say what to ask for. A fact that no rule tried to set leaves the input unsaid.
            if value.blank_of != fact or fact in train.method.vocabulary.inputs:
                carried[name] = fact
        elif fact in run.given or run.origin(fact, (0, 0, 0, 0)):  # an assumption stays an assumption
            values[name], carried[name] = value, fact
    case = application.case._replace(position=position.name, train=run, carried=carried)
    return replace(application, values=values, case=case)
