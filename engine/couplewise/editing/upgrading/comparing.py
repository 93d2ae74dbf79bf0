"""What a company has done to its full copy, as the changes and files of a layer."""

from collections.abc import Iterator, Mapping
from posixpath import basename

from couplewise.editing.contents import Column
from couplewise.editing.layer_changes import row_changes
from couplewise.editing.row_matching import match_rows, moved_rows
from couplewise.model.citations import UNCERTAIN
from couplewise.model.vocabulary import Files
from couplewise.reading.layers import targets
from couplewise.reading.layers.targets import DECLARED, LISTED, REMOVED, Data, Target, folder_of, stem
from couplewise.wording import as_sentence

CARRIED_OVER = "Carried over from our full copy of the rules, which gave no reason."
_FILE_KEYS = ("title", "if_given", "uses", "acknowledged")


class Edits:
    """Of the files that the release shipped. Both arguments hold plain data by file name."""

    def __init__(self, release: Mapping[str, Data], copy: Files) -> None:
        self.changes: list[Data] = []
        self.additions: dict[str, Data] = {}  # new names and machines, as files of the company's own
        self._documents = {
            key: entry for file in copy.values() for key, entry in file.get("documents", {}).items()
        }
        gone = {folder_of(name) for name, file in release.items() if "family" in file and name not in copy}
        for name, file in release.items():
            if name in copy:
                self._compare(name, file, dict(copy[name]))
            elif "family" in file or folder_of(name) not in gone:  # a family takes its folder with it
                self._add(stem(name), {"remove": "yes", "was": targets.fingerprint(file)})

    def _add(self, where: str, said: Data) -> None:
        self.changes.append({"in": where, **said, "reason": said.get("reason", CARRIED_OVER)})

    def _own_file(self, name: str) -> Data:
        return self.additions.setdefault(
            f"facts/our-{stem(name).partition('/')[2].replace('/', '-')}.yaml",
            {"format": "1", "title": f"What we added to {basename(name)}"},
        )

    def _compare(self, name: str, old: Data, new: Data) -> None:
        if old == new:
            return
        before, after = targets.entries_of(name, old), targets.entries_of(name, new)
        for key, target in before.items():
            where = f"{stem(name)}:{key}"
            if key not in after:
                self._add(where, {"remove": "yes", "was": targets.fingerprint(target.entry)})
            elif target.entry != after[key].entry:
                for said in self._entry_changes(target, after[key]):
                    self._add(where, said)
        for key, (place, entry) in after.items():
            section = str(place.path[0])
            if key in before:
                continue
            if section in LISTED:
                self._add(stem(name), {"add": {section: [entry]}})
            elif section in DECLARED:
                self._own_file(name).setdefault(section, {})[place.path[1]] = entry
            elif section == "machines":
                self._own_file(name)[section] = entry
            else:
                self._add(stem(name), {"set": {section: entry}, "was": {section: REMOVED}})
        heads = ({key: file[key] for key in _FILE_KEYS if key in file} for file in (old, new))
        for said in _key_changes(*heads):
            self._add(stem(name), said)

    def _entry_changes(self, old: Target, new: Target) -> Iterator[Data]:
        before, after = old.grid, new.grid
        is_alike = before and after and before["columns"] == after["columns"] and old.keys == new.keys
        if not (before and after and is_alike):
            if after:  # a release's rows would not fit the company's columns
                yield {"replace": new.entry, "was": targets.fingerprint(old.entry)}
            else:
                yield from _key_changes(old.entry, new.entry)
            return
        columns = [Column(name, name, "", "text", name in old.keys) for name in before["columns"]]
        rows = [tuple(row) for row in after["rows"]]
        matches = match_rows([tuple(row) for row in before["rows"]], rows, columns)
        moved = moved_rows(matches) if "of" in old.entry else set()  # order counts only in a catalogue
        plan = [(None if was in moved else was, cells) for was, cells in zip(matches, rows, strict=True)]
        if old.place.path == ("machines",) and (added := [list(cells) for was, cells in plan if was is None]):
            self._own_file(old.place.file)["machines"] = {"columns": after["columns"], "rows": added}
            plan = [(was, cells) for was, cells in plan if was is not None]
        notes, own_notes = before.get("footnotes", {}), after.get("footnotes", {})
        for said in row_changes(old, plan):
            yield self._with_reason(said, notes, own_notes)
        # The company's own footnotes have become reasons, and one that no cell has does no harm.
        kept = {mark: own_notes.get(mark, note) for mark, note in notes.items()}
        yield from _key_changes(_without_rows(old, notes), _without_rows(new, kept))

    def _with_reason(self, said: Data, shipped_notes: Data, notes: Data) -> Data:
        """A footnote on a changed cell says why; its mark may mean something else in this release."""
        key = "set" if "set" in said else "add_row"
        marks = dict.fromkeys(filter(None, map(targets.mark_of, said.get(key, {}).values())))
        if not marks:
            return said
        said[key] = {column: targets.unmarked(cell) for column, cell in said[key].items()}
        if basis := next((notes[mark]["basis"] for mark in marks if notes[mark]["basis"] in UNCERTAIN), None):
            said["basis"] = basis
        own = [notes[mark] for mark in marks if notes[mark] != shipped_notes.get(mark)]
        return said | {"reason": " ".join(map(self._in_words, own)) or CARRIED_OVER}

    def _in_words(self, note: Data) -> str:
        printed = f" Printed: {note['printed']}." if "printed" in note else ""
        source = f" See {self._documents[note['document']]['title']}." if "document" in note else ""
        return as_sentence(note["reason"]) + printed + source


def _without_rows(target: Target, footnotes: Data) -> Data:
    grid = {key: value for key, value in (target.grid or {}).items() if key != "rows"} | {
        "footnotes": footnotes
    }
    return target.entry | {"table": grid} if "table" in target.entry else grid


def _key_changes(old: Data, new: Data) -> Iterator[Data]:
    """Items that were only added to a list or taken from it leave the release's own additions in force."""
    patch = _patch(old, new)
    for key in list(patch):
        before, after = old.get(key, []), new.get(key, [])
        is_list = isinstance(before, list) and isinstance(after, list)
        if is_list and (key in _FILE_KEYS or after[: len(before)] == before):
            del patch[key]
            if added := [item for item in after if item not in before]:
                yield {"add": {key: added}}
            if removed := [item for item in before if item not in after]:
                yield {"remove": {key: removed}}
    if patch:
        yield {"set": patch, "was": targets.replaced_by(old, patch)}


def _patch(old: Data, new: Data) -> Data:
    patch: Data = {key: REMOVED for key in old if key not in new}
    for key, value in new.items():
        if value != old.get(key):
            is_nested = isinstance(value, dict) and isinstance(old.get(key), dict)
            patch[key] = _patch(old[key], value) if is_nested else value
    return patch
