"""A run of the examples: which fail, where they stand in their files, and what they leave untried."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from couplewise.editing.contents import layer_of
from couplewise.editing.coverage import Coverage, Tally, coverage_of
from couplewise.editing.examples import ExampleRun, examples_of, run_example
from couplewise.editing.superseded import superseded
from couplewise.errors import Place
from couplewise.model.rulebase import RuleBase
from couplewise.presenting.figures import Figures
from couplewise.presenting.reasoning import Reasoning
from couplewise.reading.files.rule_folder import read_rule_folder
from couplewise.validating.files import parsed

FORMAT = 1


@dataclass
class ExampleReport:
    rule_base: RuleBase
    runs: list[ExampleRun]
    coverage: Coverage

    @cached_property
    def superseded(self) -> list[ExampleRun]:
        """Shipped examples that a layer contradicts on the safe side."""
        return superseded(self.rule_base, self.runs)

    @property
    def failed(self) -> list[ExampleRun]:
        return [run for run in self.runs if not run.passed and run not in self.superseded]

    @property
    def passed(self) -> bool:
        """With no example, nothing was tested."""
        return bool(self.runs) and not self.failed

    def where(self, place: Place) -> str:
        file, line = self._written_at(place)
        return f"{file}:{line}" if line else file

    @cached_property
    def texts(self) -> dict[str, str]:
        return read_rule_folder(self.rule_base.folder) if self.rule_base.folder else {}

    def _written_at(self, place: Place) -> tuple[str, int | None]:
        """No line for a rule base that was not read from a folder."""
        if layer := layer_of(self.texts):
            place = layer.origin(place)
        return place.file, parsed(self.texts[place.file]).line(
            place.path
        ) if place.file in self.texts else None

    def to_json(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "rules_digest": self.rule_base.digest,
            "passed": self.passed,
            "examples": [self._run_json(run) for run in self.runs],
            "coverage": {name: self._tally_json(tally) for name, tally in vars(self.coverage).items()},
        }

    def _place_json(self, place: Place) -> dict[str, Any]:
        return dict(zip(("file", "line"), self._written_at(place), strict=True))

    def _run_json(self, run: ExampleRun) -> dict[str, Any]:
        data = {
            "title": run.example.title,
            "family": run.example.family,
            **self._place_json(run.example.place),
            "passed": run.passed,
            "superseded": run in self.superseded,
            "comparisons": [comparison._asdict() for comparison in run.comparisons],
        }
        if run.result and not run.passed:
            reasoning = Reasoning(run.result, Figures(self.rule_base.vocabulary))
            stops = [step for rung in (*reasoning.elements, *reasoning.sizes) for step in rung.failures]
            steps = {s.node: s for s in (*reasoning.steps, *stops, *reasoning.checks, *reasoning.further)}
            data["trail"] = [
                {"step": node, "rule": step.rule, "title": step.title, "text": step.text}
                for node, step in steps.items()
            ]
        return data

    def _tally_json(self, tally: Tally) -> dict[str, Any]:
        unreached = [
            {"rule": item.rule.id, **self._place_json(item.place), "text": item.text}
            for item in tally.unreached
        ]
        return {"total": tally.total, "reached": tally.reached, "unreached": unreached}


def run_examples(
    rule_base: RuleBase, families: Iterable[str] = (), engine: str | None = "builtin"
) -> ExampleReport:
    """Of the families named, or of all. Other families' examples still count towards the rules they share."""
    named = rule_base.families_named(families)
    runs = [run_example(rule_base, example, engine) for example in examples_of(rule_base)]
    if not named:
        rules = [rule for in_file in rule_base.rules.values() for rule in in_file]
        return ExampleReport(rule_base, runs, coverage_of(rule_base, rules, runs))
    rules = [rule for family in named for rule in family.rules.values()]
    own = [run for run in runs if run.example.family in {family.id for family in named}]
    return ExampleReport(rule_base, own, coverage_of(rule_base, rules, runs))
