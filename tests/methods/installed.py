"""Checks one size with its standard element, without the further runs for the safe size and a better size."""

import couplewise
from couplewise.selecting.application import read_application
from couplewise.selecting.enquiry import Enquiry

RULES = couplewise.load_rules()


def held_against(family, size, duty):
    application = read_application(duty | {"element": family.catalogue.elements[0]}, RULES.vocabulary)
    return Enquiry(family, "builtin", asked_by_name=True).consider(application, size)
