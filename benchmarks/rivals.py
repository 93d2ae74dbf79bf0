"""The DESCH Flex selection (factors, torque, speed, bores) in Couplewise, zen-engine and CLIPS.

Each takes a plain dict, records how it got there, and returns the size. All three read their figures
from the shipped rule base, and are set up once, outside the timing.
"""

import json
import random
from collections.abc import Callable
from typing import Any

import couplewise
from couplewise.model.bands import Band

Duty = dict[str, Any]
Selector = Callable[[Duty], str | None]

FAMILY = "desch-flex"
_RULES = {
    *("drive-torque", "service-factor-table", "service-factor", "start-surcharge", "required-torque"),
    *("torque", "speed", "bore", "bush-bore", "flange-bore"),
    *("drive-power", "top-speed"),  # they only hand the power and the speed on
}


def duties(count: int, seed: int = 1) -> list[Duty]:
    """No figure comes twice, so that nothing worked out for one duty is of use for another."""
    dice, made = random.Random(seed), []
    for _ in range(count):
        engine = dice.random() < 0.25
        made.append(
            {
                "power": 10 ** dice.uniform(0, 2.6),
                "speed": dice.uniform(700, 3000),
                "driver": "piston_engine" if engine else dice.choice(["electric_motor", "turbine"]),
                "load_class": dice.choice("GMS"),
                "starts_per_hour": dice.uniform(0, 120),
                "shaft_driver": dice.uniform(19, 110),
                "shaft_driven": dice.uniform(19, 110),
            }
            | ({"cylinders": dice.randint(1, 8)} if engine else {})
        )
    return made


def ours(engine: Any, *, explained: bool) -> Selector:
    """Only the rules that the other two have. `explained` builds the justification graph too."""
    shipped = couplewise.load_rules()
    flex, files = shipped.families[FAMILY].files, {}
    for name, file in shipped.files.items():
        kept = [rule for rule in file.get("rules", ()) if name in flex and rule["id"] in _RULES]
        left_out = {"preference", "positions"} | ({"family"} if name not in flex else set())
        files[name] = {key: value for key, value in file.items() if key not in left_out} | {"rules": kept}
    rule_base = couplewise.RuleBase(files)

    def select(duty: Duty) -> str | None:
        selection = couplewise.select(duty, families=[FAMILY], rules=rule_base, engine=engine)
        if explained:
            selection.graph.number_of_nodes()
        return selection.results[0].size

    return select


def zen() -> Selector:
    """Two look-up tables, an expression, and a first-hit table of the sizes; tracing on."""
    from zen import ZenEngine

    def table(name: str, inputs: list[str], output: str, rows: list[list[str]]) -> dict[str, Any]:
        columns = [{"id": f"i{n}", "name": field, "field": field} for n, field in enumerate(inputs)]
        rules = [
            {"_id": f"r{n}", **{f"i{i}": cell for i, cell in enumerate(row[:-1])}, "o": row[-1]}
            for n, row in enumerate(rows)
        ]
        outputs = [{"id": "o", "name": output, "field": output}]
        content = {
            "hitPolicy": "first",
            "inputs": columns,
            "outputs": outputs,
            "rules": rules,
            "passThrough": True,
        }
        return {"id": name, "name": name, "type": "decisionTableNode", "content": content}

    def cell(condition: Any) -> str:
        if isinstance(condition, Band):
            low, high = max(condition.low, -1), min(condition.high, 10**6)
            return f"{'[' if condition.has_low else '('}{low}..{high}{']' if condition.has_high else ')'}"
        return ", ".join(map(json.dumps, sorted(condition or ())))

    def bores(ranges: list[tuple[float, float]], listed: set[float]) -> str:
        return ", ".join(
            [f"[{low}..{high}]" for low, high in ranges] + [str(bore) for bore in sorted(listed)]
        )

    sizes = [
        [f"<= {torque}", f"<= {speed}", *[bores(*hubs)] * 2, json.dumps(size)]
        for size, torque, speed, *hubs in _sizes()
    ]
    expressions = [
        {"id": "e1", "key": "drive_torque", "value": "9550 * power / speed"},
        {"id": "e2", "key": "required_torque", "value": "(factor + surcharge) * $.drive_torque"},
    ]
    factors, starts = (
        [[*map(cell, keys), str(value)] for keys, value in _rows(rule)]
        for rule in ("service-factor-table", "start-surcharge")
    )
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        table("factor", ["driver", "cylinders", "load_class"], "factor", factors),
        table("starts", ["starts_per_hour"], "surcharge", starts),
        {
            "id": "sum",
            "name": "sum",
            "type": "expressionNode",
            "content": {"expressions": expressions, "passThrough": True},
        },
        table("size", ["required_torque", "speed", "shaft_driver", "shaft_driven"], "size", sizes),
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [
        {"id": f"e{n}", "sourceId": nodes[n]["id"], "targetId": nodes[n + 1]["id"]}
        for n in range(len(nodes) - 1)
    ]
    decision = ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    return lambda duty: decision.evaluate(duty, {"trace": True})["result"].get("size")


_CLIPS = """
(deftemplate duty (slot power) (slot speed) (slot driver) (slot cylinders) (slot load_class)
  (slot starts_per_hour) (slot shaft_driver) (slot shaft_driven))
(deftemplate factor-row (multislot drivers) (slot low) (slot high) (slot class) (slot factor))
(deftemplate start-row (slot low) (slot high) (slot surcharge))
(deftemplate size (slot name) (slot rank) (slot torque) (slot speed) (slot low) (slot high) (multislot bores))
(deftemplate derived (slot name) (slot value) (slot rule) (multislot from))
(deftemplate rejected (slot size) (slot check) (slot required))
(defglobal ?*size* = nil ?*rank* = 999)
(defrule service-factor (logical (duty (driver ?d) (cylinders ?c) (load_class ?k)))
  (factor-row (drivers $? ?d $?) (class ?k) (low ?low&:(<= ?low ?c)) (high ?high&:(<= ?c ?high)) (factor ?f))
  => (assert (derived (name factor) (value ?f) (rule service-factor) (from ?d ?c ?k))))
(defrule start-surcharge (logical (duty (starts_per_hour ?z)))
  (start-row (low ?low&:(<= ?low ?z)) (high ?high&:(<= ?z ?high)) (surcharge ?s))
  => (assert (derived (name surcharge) (value ?s) (rule start-surcharge) (from ?z))))
(defrule drive-torque (logical (duty (power ?p) (speed ?n)))
  => (assert (derived (name torque) (value (/ (* 9550 ?p) ?n)) (rule drive-torque) (from ?p ?n))))
(defrule required-torque (logical (derived (name factor) (value ?f)) (derived (name surcharge) (value ?s))
  (derived (name torque) (value ?t)))
  => (assert (derived (name required) (value (* (+ ?f ?s) ?t)) (rule required-torque) (from ?f ?s ?t))))
(defrule torque (logical (derived (name required) (value ?t))) (size (name ?s) (torque ?r&:(< ?r ?t)))
  => (assert (rejected (size ?s) (check torque) (required ?t))))
(defrule speed (logical (duty (speed ?n))) (size (name ?s) (speed ?m&:(< ?m ?n)))
  => (assert (rejected (size ?s) (check speed) (required ?n))))
(defrule bore (logical (or (duty (shaft_driver ?d)) (duty (shaft_driven ?d))))
  (size (name ?s) (low ?low) (high ?high) (bores $?bores&:(not (or (<= ?low ?d ?high) (member$ ?d ?bores)))))
  => (assert (rejected (size ?s) (check bore) (required ?d))))
(defrule choose (declare (salience -10)) (derived (name required)) (size (name ?s) (rank ?r)) (not (rejected (size ?s)))
  => (if (< ?r ?*rank*) then (bind ?*rank* ?r) (bind ?*size* ?s)))
(deffunction select (?p ?n ?d ?c ?k ?z ?s1 ?s2)
  (bind ?*size* nil) (bind ?*rank* 999)
  (bind ?duty (assert (duty (power ?p) (speed ?n) (driver ?d) (cylinders ?c) (load_class ?k)
    (starts_per_hour ?z) (shaft_driver ?s1) (shaft_driven ?s2))))
  (run) (retract ?duty) ?*size*)
"""


def clips() -> Selector:
    """The catalogue stays asserted. Derivations and rejections are facts, which go when their duty is retracted."""
    import clips as clipspy

    environment = clipspy.Environment()
    for construct in _CLIPS.split("\n(def")[1:]:
        environment.build(f"(def{construct}")

    def add(template: str, **slots: Any) -> Any:
        return environment.find_template(template).assert_fact(**slots)

    def ends(band: Band | None) -> dict[str, float]:
        low, high = (band or Band()).reach()
        return {"low": max(low, -1e9), "high": min(high, 1e9)}

    for (drivers, cylinders, (load_class,)), factor in _rows("service-factor-table"):
        add("factor-row", drivers=sorted(drivers), factor=factor, **{"class": load_class}, **ends(cylinders))
    for (band,), surcharge in _rows("start-surcharge"):
        add("start-row", surcharge=surcharge, **ends(band))
    for rank, (size, torque, speed, ((low, high),), listed) in enumerate(_sizes()):
        add(
            "size",
            name=size,
            rank=rank,
            torque=torque,
            speed=speed,
            low=low,
            high=high,
            bores=sorted(map(int, listed)),
        )
    # One call does it all: clipspy keeps each fact that Python has touched, and then slows down run by run.
    slots = (
        "power",
        "speed",
        "driver",
        "cylinders",
        "load_class",
        "starts_per_hour",
        "shaft_driver",
        "shaft_driven",
    )

    def select(duty: Duty) -> str | None:
        size = environment.call("select", *[duty.get(slot, 0) for slot in slots])
        return None if size == "nil" else str(size)

    return select


def _rows(rule: str) -> list[tuple[Any, float]]:
    table: Any = couplewise.load_rules().families[FAMILY].rules[rule].table
    return [
        (row.conditions, row.matches[0].value)
        for row in table.rows
        if isinstance(row.matches[0].value, float)
    ]


def _sizes() -> list[Any]:
    """Each size with its torque, its speed limit, the range of its bored hub, and the bores of its bushes."""
    catalogue, sizes = couplewise.load_rules().families[FAMILY].catalogue, []
    element = catalogue.elements[0]
    for size in catalogue.sizes:
        ranges, listed = [], set()
        for name in catalogue.hubs_of(size, element):
            hub: Any = {
                key: f.value
                for key, f in catalogue.figures("hub", size=size, element=element, hub=name).items()
            }
            if "hub.bores" in hub:
                listed |= {bore for bore in hub["hub.bores"] if bore <= hub["hub.max_bore"]}
            else:
                ranges.append((hub["hub.min_bore"], hub["hub.max_bore"]))
        figures = catalogue.figures("coupling", size=size, element=element)
        sizes.append(
            (
                size,
                figures["coupling.rated_torque"].value,
                figures["coupling.max_speed"].value,
                ranges,
                listed,
            )
        )
    return sizes
