"""Reads, validates, compiles and lints a rule base, and refuses one that has errors."""

import atexit
import gc
import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache, partial
from pathlib import Path

from couplewise.errors import Finding, RuleBaseError
from couplewise.loading import cache
from couplewise.loading.packing import unpack
from couplewise.loading.policy_files import with_policy_files
from couplewise.model.rulebase import RuleBase
from couplewise.reading.files.rule_folder import (
    chosen_folder,
    ignored_files,
    read_rule_folder,
    shipped_folder,
    with_shipped,
)

Rules = RuleBase | str | os.PathLike[str] | None


def load_rules(rules: Rules = None) -> RuleBase:
    """From the folder named, else the one in COUPLEWISE_RULES, else the shipped one.

    A user's folder is read anew on each call, so an edit is never missed. Keep the result for bulk work.
    """
    if isinstance(rules, RuleBase):
        return rules
    return _shipped() if not rules and not os.environ.get("COUPLEWISE_RULES") else _load(chosen_folder(rules))


def load_texts(texts: Mapping[str, str], folder: Path | None = None) -> RuleBase:
    """From the text of each file, by its name within the rule folder. A layer needs only its own."""
    texts = with_shipped(texts)
    rule_base = _load_texts(tuple(texts.items()), folder, ignored_files(folder) if folder else ())
    rule_base, findings = with_policy_files(rule_base, texts)
    if errors := [finding for finding in findings if finding.severity == "error"]:
        raise RuleBaseError(errors)
    return rule_base


def for_another_process(rule_base: RuleBase) -> Callable[[], RuleBase]:
    """What can be sent through a pipe, and gives the same rule base when it is called there."""
    if rule_base.packed:
        return partial(unpack, rule_base.packed, rule_base.folder, rule_base.warnings)
    return partial(RuleBase, rule_base.files, rule_base.folder, warnings=rule_base.warnings)


def collect_garbage_rarely() -> None:
    """For our own processes. A rule base is many small objects that stay in use, and selections leave few cycles."""
    gc.set_threshold(500_000)
    atexit.register(gc.freeze)  # nor is a last search on the way out worth its time


@contextmanager
def not_searched_for_garbage() -> Iterator[None]:
    """For a long run in our own processes: what is in memory by now, the rule base above all, stays in use."""
    gc.freeze()
    try:
        yield
    finally:
        gc.unfreeze()


@lru_cache(maxsize=1)
def _shipped() -> RuleBase:
    return _load(shipped_folder())


def _load(folder: Path) -> RuleBase:
    return load_texts(read_rule_folder(folder), folder)


@lru_cache(maxsize=4)
def _load_texts(
    texts: tuple[tuple[str, str], ...], folder: Path | None, ignored: tuple[Finding, ...]
) -> RuleBase:
    # The files that are not read count too, as the warnings name them.
    key = cache.key_of([*texts, *((finding.place.file, finding.mend) for finding in ignored)])
    if kept := cache.recall(key, folder):
        return kept
    from couplewise.loading.inspection import inspect_texts  # PyYAML and jsonschema are slow to import

    inspection = inspect_texts(dict(texts), folder, packed=True)
    if inspection.rule_base is None:
        raise RuleBaseError(inspection.errors)
    cache.keep(key, inspection.rule_base)
    return inspection.rule_base
