"""Keeps the company's own files working beside a release that has changed the shared rules or taken their names."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from posixpath import basename
from typing import Any

from couplewise.editing.splicing import Source
from couplewise.editing.starting import with_schema_hint
from couplewise.model.rulebase import RuleBase
from couplewise.reading.files.rule_folder import LAYER
from couplewise.reading.layers.own_files import means_the_same
from couplewise.reading.layers.targets import DECLARED, Data, folder_of, stem
from couplewise.reading.layers.writing import lines_of
from couplewise.reading.values.names import name_key
from couplewise.validating.files import parsed

KEPT = "rules/kept"  # for shared rules as the copy had them
_PROSE = ("title", "reason", "remark", "help", "description", "name", "at", "group", "symbol", "id", "says")


def file_text(name: str, data: Data) -> str:
    return with_schema_hint(name, "\n".join(lines_of(data)) + "\n")


class OwnFiles:
    """`texts` and `changes` are altered in place. `notes` says what was done, for the list of conflicts."""

    def __init__(self, texts: dict[str, str], changes: list[Data], copy: RuleBase, shipped: RuleBase) -> None:
        self.texts, self.changes, self._copy, self._shipped = texts, changes, copy, shipped
        self.notes: list[str] = []
        self._renamed: dict[str, str] = {}  # quantities and inputs
        self._restore_names()
        self._move_files()
        self._rename_namesakes()

    def families(self) -> dict[str, str]:
        """The folder of each of the company's families, by id."""
        return {
            data["family"]["id"]: folder_of(name) for name, data in self._data().items() if "family" in data
        }

    def rename_rule(self, rule_id: str, among: Collection[str]) -> bool:
        """Gives way to a shipped rule with this id. False if the company has no such rule in these files."""
        new_id = f"our-{rule_id}"
        data = self._data()
        files = [
            name for name in among if any(r["id"] == rule_id for r in data.get(name, {}).get("rules", ()))
        ]
        changes = [said for said in self.changes if LAYER in among or f"{said['in']}.yaml" in among]
        added = [r for said in changes for r in said.get("add", {}).get("rules", ()) if r["id"] == rule_id]
        for rule in added:
            rule["id"] = new_id

        def renamed(path: tuple[Any, ...], value: str) -> str:
            is_id = (path[0], path[-1]) == ("rules", "id") or "fails" in path or "rows_of" in path
            return new_id if is_id and value == rule_id else value

        for name in [name for name in self.texts if folder_of(name) in map(folder_of, files)]:
            self.texts[name] = _with_values(self.texts[name], renamed)
            self.texts[name] = re.sub(
                rf"(?m)^( +){re.escape(rule_id)}:", rf"\1{new_id}:", self.texts[name]
            )  # borrows
        if files or added:
            self.notes.append(
                f"Your rule '{rule_id}' in {[*files, LAYER][0]} is now '{new_id}', as a shipped rule has that id."
            )
        return bool(files or added)

    def give_up_name(self, taken: str) -> bool:
        """For a title or further name of an input, by which a shipped input is found too."""

        def marked(path: tuple[Any, ...], value: str) -> str:
            is_name = path[0] == "inputs" and path[2:3] in (("title",), ("also",))
            return f"{value} (ours)" if is_name and name_key(value) == name_key(taken) else value

        before = dict(self.texts)
        self.texts.update({name: _with_values(text, marked) for name, text in before.items()})
        if self.texts != before:
            self.notes.append(f"'{taken}' names a shipped input, so yours is now called '{taken} (ours)'.")
        return self.texts != before

    def keep_shared_rules(self, family: str, cause: str) -> None:
        """The family goes on with the shared files as they stood in the copy."""
        shared = [
            n for n in self._copy.families[family].files if n in self._shipped.files and n not in self.texts
        ]
        kept = {stem(name): f"{KEPT}/{stem(name).partition('/')[2]}" for name in shared}
        self._replace_uses(kept, self._files_of(family))
        for name in shared:
            data = {
                key: value
                for key, value in self._copy.files[name].items()
                if key not in (*DECLARED, "examples", "machines", "words")
            }
            data |= {"uses": [kept.get(stem(used), used) for used in data["uses"]]} if "uses" in data else {}
            self.texts[f"{kept[stem(name)]}.yaml"] = self._with_new_names(
                file_text(f"{kept[stem(name)]}.yaml", data)
            )
        self.notes.append(
            f"Your family {family} does not fit this release's shared rules: {cause} It goes on with the earlier "
            f"ones, now in {KEPT}, and gets none of their corrections until you name the shipped ones under `uses`."
        )

    def _data(self) -> dict[str, Data]:
        return {name: parsed(text).data for name, text in self.texts.items()}

    def _files_of(self, family: str) -> list[str]:
        data = self._data()
        found = [name for name in data if folder_of(name) == self.families()[family]]
        for name in found:
            used = {stem(used) for used in data[name].get("uses", ())}
            found += [other for other in data if stem(other) in used and other not in found]
        return found

    def _restore_names(self) -> None:
        """Those that the release has dropped and the company's rules may still use."""
        own = {key for data in self._data().values() for section in DECLARED for key in data.get(section, ())}
        known = own | {
            key for file in self._shipped.files.values() for part in DECLARED for key in file.get(part, ())
        }
        mine = [self._copy.families[family].files for family in self.families()]
        written = (
            f"{self.texts} {self.changes} {[self._copy.files[name] for files in mine for name in files]}"
        )
        restored: Data = {}
        for file in self._copy.files.values():
            for section in DECLARED:
                for key, entry in file.get(section, {}).items():
                    if key not in known and re.search(_as_word(key.rpartition(".")[2]), written):
                        restored.setdefault(section, {})[key] = entry
        if restored:
            name = "facts/our-earlier-names.yaml"
            self.texts[name] = file_text(
                name, {"format": "1", "title": "Names that are no longer shipped"} | restored
            )

    def _move_files(self) -> None:
        shipped = self._shipped.files
        taken = {folder_of(name) for name in shipped} & set(self.families().values())
        moves = {}
        for name in self.texts:
            if (folder := folder_of(name)) in taken:
                moves[name] = f"{folder_of(folder)}/our-{basename(folder)}/{basename(name)}"
            elif name in shipped:
                moves[name] = f"{folder}/our-{basename(name)}"
        for old, new in moves.items():
            self.texts[new] = self.texts.pop(old)
            self.notes.append(f"{old} is now {new}, as the shipped rules use that name.")
        self._replace_uses({stem(old): stem(new) for old, new in moves.items()}, list(self.texts))
        for said in self.changes:
            if uses := said.get("add", {}).get("uses"):
                uses[:] = [stem(moves.get(f"{stem(used)}.yaml", used)) for used in uses]

    def _replace_uses(self, new: Mapping[str, str], files: Iterable[str]) -> None:
        for name in files:
            self.texts[name] = _with_values(
                self.texts[name],
                lambda path, value: new.get(stem(value), value) if path[0] == "uses" else value,
            )

    def _rename_namesakes(self) -> None:
        """Under the release's type, unit or default for a name, the company's figures would be misread."""
        sections = ("inputs", "quantities")
        theirs = {
            key: (part, entry)
            for file in self._shipped.files.values()
            for part in sections
            for key, entry in file.get(part, {}).items()
        }
        ours = {
            key: (part, entry)
            for data in self._data().values()
            for part in sections
            for key, entry in data.get(part, {}).items()
        }
        for key in sorted(ours.keys() & theirs.keys()):
            (section, entry), (their_section, their_entry) = ours[key], theirs[key]
            if section != their_section or not means_the_same(entry, their_entry):
                thing, dot, own = key.rpartition(".")
                self._renamed[key] = new = f"{thing}{dot}our_{own}"
                typed = " Give it by that name in your applications." * (section == "inputs")
                self.notes.append(
                    f"Your '{key}' is now '{new}', as the shipped one means something else.{typed}"
                )
        for name in self.texts if self._renamed else ():
            self.texts[name] = self._with_new_names(self.texts[name])
        for said in self.changes if self._renamed else ():
            for key in said.keys() & {"set", "add", "replace"}:
                said[key] = parsed(self._with_new_names("\n".join(lines_of(said[key])))).data

    def _with_new_names(self, text: str) -> str:
        for old, new in self._renamed.items():
            text = _renamed(text, old, new)
        return text


def _renamed(text: str, old: str, new: str) -> str:
    data = parsed(text).data
    thing, _, column = old.rpartition(".")

    def value_of(path: tuple[Any, ...], value: str) -> str:
        if path[-1] == "advice":
            return value.replace(f"{{{old}}}", f"{{{new}}}")
        if path[0] == "catalogue" and ("columns" in path or path[-1] == "by"):
            is_it = value == column and data["catalogue"][path[1]]["of"] == thing
            return new.rpartition(".")[2] if is_it else value
        is_prose = not set(_PROSE).isdisjoint(path[-2:]) or "rows" in path or path[0] == "uses"
        return value if is_prose and value != f"ask {old}" else re.sub(_as_word(old), new, value)

    return re.sub(rf"(?m)(^ +|[{{,] *){re.escape(old)}:", rf"\g<1>{new}:", _with_values(text, value_of))


def _as_word(name: str) -> str:
    return rf"(?<![\w-]){re.escape(name)}(?![\w-])"


def _with_values(text: str, new_value: Callable[[tuple[Any, ...], str], str]) -> str:
    """Comments and layout stay."""
    source, splices = Source(text), []
    for path in source.spans:
        value = parsed(text).data
        for step in path:
            value = value[step]
        if isinstance(value, str) and (new := new_value(path, value)) != value:
            splices.append(source.value(path, new))
    return source.spliced(splices)
