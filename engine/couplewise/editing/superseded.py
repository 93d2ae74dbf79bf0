"""Shipped examples that a company's layer contradicts on the safe side. They are listed, and do not fail."""

from collections.abc import Iterable

from couplewise.editing.examples import Example, ExampleRun, examples_of, run_example
from couplewise.loading import load_texts
from couplewise.model.rulebase import RuleBase
from couplewise.reading.files.rule_folder import is_layer, shipped_texts
from couplewise.selecting.result import Result


def superseded(rule_base: RuleBase, runs: Iterable[ExampleRun]) -> list[ExampleRun]:
    """One that gets a smaller size than the maker's, or a size where the maker refuses one, still fails."""
    failed = [run for run in runs if not run.passed and run.result]
    if not failed or not rule_base.folder or not is_layer(rule_base.folder):
        return []
    shipped = load_texts(shipped_texts())
    examples = {_identity(example): example for example in examples_of(shipped)}
    return [
        run
        for run in failed
        if (example := examples.get(_identity(run.example)))
        and (makers := run_example(shipped, example)).passed
        and _is_as_safe(run.result, makers.result)
    ]


def _identity(example: Example) -> str:
    return str(
        (example.place.file, example.title, example.family, example.given, example.size, example.expect)
    )


def _is_as_safe(ours: Result | None, makers: Result | None) -> bool:
    if not ours or not makers:
        return False
    if ours.installed:
        return ours.verdict in ("fail", makers.verdict) or makers.verdict == "pass"
    return all(_is_as_large(size, ours, makers) for size in (ours.size, ours.safe_size) if size)


def _is_as_large(size: str, ours: Result, makers: Result) -> bool:
    sizes, theirs = ours.method.catalogue.sizes, makers.size or makers.safe_size
    if size not in makers.method.catalogue.sizes:  # the company's own size, for a duty that is no lighter
        needed = makers.shown.required_torque_nm
        return needed is not None and (ours.shown.required_torque_nm or 0) >= needed
    if makers.status == "needs_input" and (ours.size or not theirs):  # the company has filled a gap
        return True
    return theirs in sizes and sizes.index(size) >= sizes.index(theirs)
