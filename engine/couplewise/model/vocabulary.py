"""All the names that rules and applications may use."""

from collections.abc import Iterator, Mapping
from typing import Any

from couplewise.errors import MistakeError, Place
from couplewise.model.bands import Band, parse_band
from couplewise.model.machines import Machines
from couplewise.model.quantities import (
    ELEMENT_NAME,
    PREFIX_LEVELS,
    UNDER_TEST,
    Input,
    Quantity,
    parse_yes_no,
)
from couplewise.model.report import Report
from couplewise.reading.values.names import Names, did_you_mean, similar
from couplewise.reading.values.units import Units

Files = Mapping[str, Mapping[str, Any]]
Entry = Mapping[str, Any]
POSITIVE = Band(0, 1e12)  # for a figure of the coupling or in a table, unless it says otherwise


def sections(files: Files, key: str) -> Iterator[tuple[Any, Place]]:
    for name in sorted(files):
        if key in files[name]:
            yield files[name][key], Place(name, (key,))


def named_entries(files: Files, keys: tuple[str, ...], report: Report) -> dict[str, tuple[Any, Place]]:
    """The entries of such sections in all files. Each name may stand once."""
    found: dict[str, tuple[Any, Place]] = {}
    for key in keys:
        for section, place in sections(files, key):
            for name, entry in section.items():
                if name in found:
                    message = f"'{name}' is already declared in {found[name][1].file}."
                    report.add("repeated-id", place.at(name), message, "Remove one, or choose another name.")
                else:
                    found[name] = (entry, place.at(name))
    return found


class Vocabulary:
    def __init__(self, files: Files, report: Report) -> None:
        self.files, self._report = files, report
        self.family_ids = [entry["id"] for entry, _ in sections(files, "family")]
        self.matchers: dict[Any, Any] = {}  # what each has compiled for all families; filled in by chaining
        self.glossary: Mapping[str, str] = {}  # a company's own words for machines, from its policy
        self.units = self._units(files)
        words = {name: entry for name, (entry, _) in named_entries(files, ("words",), report).items()}
        self._endings = "".join(words.get("endings", ()))
        self.yes_no = Names()
        for answer in ("yes", "no"):
            for word in (answer, *words.get(answer, ())):
                self.yes_no.add(word, answer)
        self.machines = Machines(sections(files, "machines"), self._endings, report)
        declared = named_entries(files, ("inputs", "quantities"), report)
        self.quantities = {name: self._quantity(name, *declared[name]) for name in declared}
        self.inputs = self._in_form_order()
        self.input_names = Names()
        self.dropped: list[str] = []  # quantities whose type could not be told
        for name, (entry, _) in declared.items():
            self._link(self.quantities[name], entry)
        self.shafts = {given.shaft: name for name, given in self.inputs.items() if given.shaft}
        self._pickers = {
            given.picks.partition(".")[0]: given for given in self.inputs.values() if given.picks
        }
        self.picking = frozenset(given.name for given in self._pickers.values())
        self.reported = {q.reported_as: name for name, q in self.quantities.items() if q.reported_as}
        self.givable_figures = [name for name in self.quantities if "." in name and name not in UNDER_TEST]
        self.free_text = frozenset(name for name, given in self.inputs.items() if given.type == "text")
        self.ordered = [quantity for quantity in self.quantities.values() if quantity.order]
        self.traits = [quantity for quantity in self.quantities.values() if quantity.is_trait]
        self.description = next((given for given in self.inputs.values() if given.describes), None)
        self.with_standard = [given for given in self.inputs.values() if given.standard and not given.set_by]
        self.set_by_others = [given for given in self.inputs.values() if given.set_by]
        for name in UNDER_TEST:
            report.attempt(Place("facts"), self.quantity, name)

    def quantity(self, name: str) -> Quantity:
        if name not in self.quantities:
            mend = did_you_mean(similar(name, self.quantities)) + "A new fact is declared under `quantities`."
            raise MistakeError("unknown-fact", f"there is no fact or input called '{name}'.", mend)
        return self.quantities[name]

    def input(self, name: str) -> Input:
        if name not in self.inputs:
            mend = did_you_mean(similar(name, self.inputs)) + "`couplewise inputs` lists them."
            raise MistakeError("unknown-fact", f"there is no input called '{name}'.", mend)
        return self.inputs[name]

    def twins(self, name: str) -> list[str]:
        """The inputs that only restate this one, as a torque does a power."""
        return [other for other in self.inputs[name].instead if name in self.inputs[other].instead]

    def picker(self, prefix: str) -> Input | None:
        """The input by which users narrow down the element or the hubs."""
        return self._pickers.get(prefix)

    def offer_element(self, name: str) -> None:
        """Any element in a catalogue can be asked for by name."""
        for given in self.inputs.values():
            if given.picks == ELEMENT_NAME and not given.names.find(name):
                given.choices[name] = name
                given.names.add(name, name)

    def _units(self, files: Files) -> Units:
        kinds = named_entries(files, ("units",), self._report)
        sound = {
            name: entry
            for name, (entry, at) in kinds.items()
            if self._report.attempt(at, Units, {name: entry})
        }
        place = next((place for _, place in sections(files, "units")), Place("facts"))
        return self._report.attempt(place, Units, sound) or Units({})

    def _in_form_order(self) -> dict[str, Input]:
        """By group: as `input_groups` lists them, and then as the file with the most inputs has them."""
        inputs = [quantity for quantity in self.quantities.values() if isinstance(quantity, Input)]
        files = [given.place.file for given in inputs]
        inputs.sort(key=lambda given: -files.count(given.place.file))
        groups = [group for listed, _ in sections(self.files, "input_groups") for group in listed]
        groups += [given.group for given in inputs]
        return {given.name: given for given in sorted(inputs, key=lambda given: groups.index(given.group))}

    def _quantity(self, name: str, entry: Entry, place: Place) -> Quantity:
        is_input = place.path[0] == "inputs"
        quantity = (Input if is_input else Quantity)(name, entry["title"], place, names=Names(self._endings))
        for key in ("type", "symbol", "unit", "reported_as", "order", "group", "help", "picks", "shaft"):
            if key in entry:
                setattr(quantity, key, entry[key])
        if "." in name and (is_input or name.split(".")[0] not in PREFIX_LEVELS):
            mend = f"Only a quantity that starts with {', '.join(PREFIX_LEVELS)} may have a dot."
            self._report.add("schema", place, f"'{name}' cannot have a dot in its name.", mend)
        if quantity.unit and quantity.unit not in self.units:
            mend = did_you_mean(similar(quantity.unit, self.units)) + "The units are listed under `units`."
            self._report.add("unknown-unit", place.at("unit"), f"there is no unit '{quantity.unit}'.", mend)
            quantity.unit, quantity.unit_is_lost = "", True
        if quantity.type == "machine":
            quantity.choices, quantity.names = (
                {name: name for name in self.machines.by_name},
                self.machines.names,
            )
        for choice, spellings in entry.get("choices", {}).items():
            quantity.choices[choice] = spellings[0] if spellings else choice
            for spelling in (choice, *spellings):
                self._name(quantity.names, spelling, choice, place.at("choices", choice))
        at = place.at("lightest_first")
        ordered = [self._report.attempt(at, quantity.choice, c) for c in entry.get("lightest_first", ())]
        quantity.lightest_first = tuple(filter(None, ordered))
        return quantity

    def _link(self, quantity: Quantity, entry: Entry) -> None:
        """What refers to other quantities, and so has to wait until all are declared."""
        attempt, place = self._report.attempt, quantity.place
        if "like" in entry and (model := attempt(place.at("like"), self.input, entry["like"])):
            quantity.type, quantity.unit, quantity.unit_is_lost = model.type, model.unit, model.unit_is_lost
            quantity.choices, quantity.names = model.choices, model.names
            quantity.lightest_first = model.lightest_first
        elif "like" in entry:
            self.dropped.append(self.quantities.pop(quantity.name).name)
        quantity.is_lower_limit = parse_yes_no(entry.get("lower_limit", "no"))
        quantity.is_trait = parse_yes_no(entry.get("trait", "no"))
        quantity.is_fraction = parse_yes_no(entry.get("fraction", "no"))
        quantity.with_size = entry.get("with_size", "")
        quantity.limits_each_kind = entry.get("limit") == "each kind of hub"
        quantity.is_limit = quantity.limits_each_kind or parse_yes_no(entry.get("limit", "no"))
        if "at_least" in entry and (floor := attempt(place.at("at_least"), self.quantity, entry["at_least"])):
            quantity.at_least = floor.name
        if "usual" in entry:
            quantity.usual = attempt(place.at("usual"), parse_band, entry["usual"]) or Band()
        if "range" in entry:
            quantity.range = attempt(place.at("range"), parse_band, entry["range"]) or Band()
        elif "." in quantity.name:
            quantity.range = POSITIVE
        if isinstance(quantity, Input):
            self._link_input(quantity, entry)
            self._link_readings(quantity, entry)

    def _link_readings(self, given: Input, entry: Entry) -> None:
        """What the safe size and the reader of applications need to know about an input."""
        attempt, place = self._report.attempt, given.place
        for key in ("must_be_checked", "per_family", "assumes_worst"):
            setattr(given, key, parse_yes_no(entry.get(key, "no")))
        given.as_condition = entry.get("as_condition", "")
        for key, look_up in (("standard", self.quantity), ("describes", self.input)):
            if key in entry:
                attempt(place.at(key), look_up, entry[key])
                setattr(given, key, entry[key])
        if "overrides" in entry:
            given.overrides = () if entry["overrides"] == "always" else tuple(entry["overrides"])
            for name in given.overrides:
                attempt(place.at("overrides"), self.input, name)
        for key in ("set_by_unit", "set_by_word"):
            if key in entry:
                given.set_by = entry[key]["input"]
                attempt(place.at(key), self.input, given.set_by)
                given.set_by_units += tuple(entry[key].get("units", ()))
                given.set_by_words += tuple(entry[key].get("words", ()))

    def _link_input(self, quantity: Input, entry: Entry) -> None:
        attempt, place = self._report.attempt, quantity.place
        quantity.main = parse_yes_no(entry.get("main", "no"))
        quantity.is_demand = parse_yes_no(entry.get("demand", "no"))
        quantity.names_the_drive = parse_yes_no(entry.get("names_the_drive", "no"))
        quantity.vary, quantity.also = entry.get("vary", ""), tuple(entry.get("also", ()))
        others = [attempt(place.at("instead"), self.input, name) for name in entry.get("instead", ())]
        quantity.instead = tuple(other.name for other in others if other)
        if "narrowed_by" in entry:
            narrower = attempt(place.at("narrowed_by"), self.input, entry["narrowed_by"])
            quantity.narrowed_by = narrower.name if narrower else ""
        if quantity.picks and attempt(place.at("picks"), self.quantity, quantity.picks) is None:
            quantity.picks = ""
        for key, attribute in (("assume", "assumed"), ("default", "default")):
            if key in entry:
                setattr(
                    quantity, attribute, attempt(place.at(key), quantity.cell_value, entry[key], self.units)
                )
        for spelling in (quantity.name, quantity.title, *quantity.also):
            self._name(self.input_names, spelling, quantity.name, place)

    def _name(self, names: Names, spelling: str, thing: str, place: Place) -> None:
        if owner := names.add(spelling, thing):
            message = f"'{spelling}' already stands for '{owner}'."
            self._report.add("repeated-id", place, message, "Keep the name in one place only.")
