"""Works out the layer that a full copy becomes, and puts it in the copy's place."""

import os
import re
import shutil
from bisect import bisect_left
from contextlib import suppress
from itertools import count
from pathlib import Path

from couplewise.editing.contents import EditError, layer_of
from couplewise.editing.examples import examples_of, run_example
from couplewise.editing.layer_changes import as_text
from couplewise.editing.saving import OpenFolder, StaleError, encoded_like, write_all
from couplewise.editing.starting import SCHEMAS, layer_contents, layer_text
from couplewise.editing.upgrading.comparing import Edits
from couplewise.editing.upgrading.own_families import OwnFiles, file_text
from couplewise.errors import Finding, RuleBaseError
from couplewise.loading import load_texts
from couplewise.loading.releases import COPIED_FROM, release_of
from couplewise.model.rulebase import RuleBase
from couplewise.reading.files.rule_folder import (
    LAYER,
    PARTS,
    read_rule_folder,
    shipped_folder,
    shipped_texts,
    with_shipped,
)
from couplewise.reading.layers.targets import Data, folder_of
from couplewise.validating.files import parsed
from couplewise.wording import as_sentence

_NAME_TAKEN = re.compile(r"'(.*)' already stands for '")
_ID_TAKEN = re.compile(r"the id '(.*?)' is already used by '.*' in (.*)\.")


class Upgrade:
    """Nothing is written before `write`. Raises RuleBaseError if the copy has errors, or the layer would have."""

    def __init__(self, folder: OpenFolder, company: str) -> None:
        if folder.is_layer:
            raise EditError(f"{folder.path} is a layer already, and follows each release by itself.")
        if folder.path.resolve() == shipped_folder():
            raise EditError("These are the shipped rules. Name a copy that `couplewise rules init` made.")
        self.folder, self._company = folder, company
        self.old = load_texts(folder.texts, folder.path)
        self.release = release_of(folder.path, folder.texts)
        released = {name: parsed(text).data for name, text in self.release.texts().items()}
        edits = Edits(released, self.old.files)
        own = {name: text for name, text in folder.texts.items() if name not in released}
        for name, data in edits.additions.items():
            free = next(
                n for n in (name, *(name.replace("our-", f"our-{i}-") for i in range(2, 99))) if n not in own
            )
            own[free] = file_text(free, data)
        self.changes = edits.changes
        self._own = OwnFiles(own, self.changes, self.old, load_texts(shipped_texts()))
        self.also_shipped = self._drop_what_is_shipped()
        self.new = self._made_sound()

    @property
    def own_files(self) -> list[str]:
        return sorted(self._own.texts)

    @property
    def notes(self) -> list[str]:
        """What had to be done to the company's own files, and the checks that its families no longer have."""
        return self._own.notes + [
            f"Your family {family} had the check '{rule.title}' from {rule.place.file}, "
            "and this release's shared rules do not have it by that id. Make sure that another check covers it."
            for family in self._own.families()
            for rule in self.old.families[family].rules.values()
            if rule.kind == "check"
            and self.new.families[family].rules.keys().isdisjoint([rule.id, f"our-{rule.id}"])
        ]

    @property
    def conflicts(self) -> list[Finding]:
        """The warnings that the copy did not have. They stay in `rules check` until they are settled."""
        before = {(warning.code, warning.message) for warning in self.old.warnings}
        return [warning for warning in self.new.warnings if (warning.code, warning.message) not in before]

    def broken_examples(self) -> list[str]:
        """The company's own that passed with the copy, and do not with the layer."""
        own = {entry["title"] for said in self.changes for entry in said.get("add", {}).get("examples", ())}
        before = {(example.family, example.title): example for example in examples_of(self.old)}
        found = []
        for example in examples_of(self.new):
            was = before.get((example.family, example.title))
            if was and (example.place.file in self._own.texts or example.title in own):
                wrong = [c for c in run_example(self.new, example).comparisons if not c.agrees]
                if wrong and run_example(self.old, was).passed:
                    what = "; ".join(
                        f"{c.what} {c.expected[:60]}, and now gets {c.actual[:60]}" for c in wrong
                    )
                    found.append(f"Your example '{example.title}' ({example.family}) expects {what}.")
        return found

    def write(self) -> Path:
        """Returns the backup, which is a rule folder that works as the copy did."""
        top, texts = self.folder.path, self._texts()
        if read_rule_folder(top) != self.folder.texts:
            raise StaleError(
                f"{top}: changed in the meantime, so nothing was written. Run the command again."
            )
        after: dict[str, bytes | None] = {
            name: data
            for name, data in layer_contents().items()
            if name.startswith(SCHEMAS) or not (top / name).exists()
        }
        after |= {
            name: None
            for name in (*self.folder.texts, COPIED_FROM)
            if name not in texts and (top / name).exists()
        }
        after |= {
            name: encoded_like(None, text)
            for name, text in texts.items()
            if self.folder.texts.get(name) != text
        }
        if outside := [name for name in after if not (top / name).resolve().is_relative_to(top.resolve())]:
            raise EditError(f"{outside[0]}: a link leads out of the rule folder, so nothing was written.")
        backup = _back_up(top)
        before = {name: (top / name).read_bytes() if (top / name).exists() else None for name in after}
        write_all({name: top / name for name in after}, before, after)
        for emptied in sorted(
            {(top / name).parent for name, data in after.items() if data is None}, reverse=True
        ):
            with suppress(OSError):
                emptied.rmdir()
        return backup

    def _texts(self, changes: list[Data] | None = None) -> dict[str, str]:
        return self._own.texts | {
            LAYER: layer_text(self._company) + as_text(self.changes if changes is None else changes)
        }

    def _drop_what_is_shipped(self) -> list[Data]:
        layer = layer_of(with_shipped(self._texts()))
        needless = [change.said for change in (layer.changes if layer else ()) if change.is_shipped_too]
        self.changes[:] = [said for said in self.changes if said not in needless]
        return needless

    def _made_sound(self) -> RuleBase:
        on_earlier_rules: set[str] = set()
        while True:
            try:
                return load_texts(self._texts(), self.folder.path)
            except RuleBaseError as error:
                errors = error.findings
            clashes = [
                (found[1], {e.file, found[2]}) for e in errors if (found := _ID_TAKEN.fullmatch(e.message))
            ]
            if sum(self._own.rename_rule(rule_id, files) for rule_id, files in clashes):
                continue
            names = {found[1] for error in errors if (found := _NAME_TAKEN.match(error.message))}
            if sum(map(self._own.give_up_name, sorted(names))):
                continue
            if sum(self._pause(said, error) for said, error in [(self._change_at(e), e) for e in errors]):
                continue
            if self._pause(self._cause_of(errors[0]), errors[0]):
                continue
            at_fault = {family: error for error in reversed(errors) for family in self._families_with(error)}
            if at_fault.keys() <= on_earlier_rules:
                raise RuleBaseError(errors)
            for family in sorted(at_fault.keys() - on_earlier_rules):
                on_earlier_rules.add(family)
                self._own.keep_shared_rules(family, at_fault[family].message)

    def _families_with(self, error: Finding) -> list[str]:
        """The company's that an error may be about: those it names, else those that have its file."""
        own = [self.old.families[family] for family in self._own.families()]
        named = [
            f
            for f in own
            if re.search(rf"(?<![\w-])({re.escape(f.id)}|{re.escape(f.name)})(?![\w-])", error.message)
        ]
        at_home = [f for f in own if folder_of(error.file) == self._own.families()[f.id]]
        users = [f for f in own if error.file in f.files]
        return [family.id for family in at_home or named or users or own]

    def _change_at(self, error: Finding) -> Data | None:
        text = parsed(self._texts()[LAYER])
        above = [
            said for index, said in enumerate(self.changes) if text.line(("changes", index)) <= error.line
        ]
        return above[-1] if error.file == LAYER and above else None

    def _cause_of(self, error: Finding) -> Data | None:
        """The first change with which the error appears; None if it is there without any."""

        def has_it(length: int) -> bool:
            try:
                load_texts(self._texts(self.changes[:length]), self.folder.path)
            except RuleBaseError as found:
                return any((f.code, f.message) == (error.code, error.message) for f in found.findings)
            return False

        if not self.changes or has_it(0):
            return None
        return self.changes[bisect_left(range(1, len(self.changes)), True, key=has_it)]

    @staticmethod
    def _pause(said: Data | None, error: Finding) -> bool:
        """The change stays in the layer, so that it can be mended."""
        if said is None or "paused" in said:
            return False
        said["paused"] = as_sentence(f"with this release's rules, {error.message}")
        return True


def _back_up(top: Path) -> Path:
    top = top.resolve()
    names = (f"{top.name}-before-upgrade" + f"-{number}" * (number > 1) for number in count(1))
    backup = next(top.parent / name for name in names if not os.path.lexists(top.parent / name))
    try:
        backup.mkdir()
        for path in top.iterdir():
            if path.name in (*PARTS, COPIED_FROM) or path.name.startswith("approvals"):
                (shutil.copytree if path.is_dir() else shutil.copy2)(path, backup / path.name)
    except OSError as error:
        shutil.rmtree(backup, ignore_errors=True)
        raise EditError(
            f"{backup}: the backup cannot be made ({error.strerror or error}), so nothing was changed."
        ) from error
    return backup
