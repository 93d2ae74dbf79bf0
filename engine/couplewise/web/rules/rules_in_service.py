"""The rule base that answers requests: the folder as it is now, or as it last was without errors."""

import threading
from pathlib import Path
from typing import NamedTuple

from couplewise.editing.saving import OpenFolder, open_folder
from couplewise.errors import Finding, RuleBaseError
from couplewise.loading import load_texts
from couplewise.loading.approvals import read_approvals
from couplewise.model.rulebase import RuleBase


class Rules(NamedTuple):
    rule_base: RuleBase
    folder: OpenFolder  # as last read, sound or not
    faults: tuple[Finding, ...] = ()  # why `rule_base` is not what the folder holds


class RulesInService:
    """Raises RuleBaseError if the folder has errors from the start."""

    def __init__(self, path: Path | None) -> None:
        self._path, self._lock = path, threading.Lock()
        folder = open_folder(path)
        self._last = Rules(load_texts(folder.texts, folder.path), folder)

    def now(self) -> Rules:
        if not self._last.folder.is_writable:  # the shipped rule base does not change
            return self._last
        with self._lock:
            try:
                rules = self._read_again()
            except RuleBaseError as error:
                rules = self._last._replace(faults=error.findings)
        try:
            read_approvals(rules.rule_base)
        except RuleBaseError as error:
            # Without its folder, no family counts as approved.
            return rules._replace(
                rule_base=RuleBase(rules.rule_base.files, warnings=rules.rule_base.warnings),
                faults=rules.faults + error.findings,
            )
        return rules

    def _read_again(self) -> Rules:
        folder = open_folder(self._path)
        # A policy's stock list may be new though no rule file is.
        if folder.texts != self._last.folder.texts or self._last.rule_base.policy:
            try:
                self._last = Rules(load_texts(folder.texts, folder.path), folder)
            except RuleBaseError as error:
                self._last = self._last._replace(folder=folder, faults=error.findings)
        return self._last
