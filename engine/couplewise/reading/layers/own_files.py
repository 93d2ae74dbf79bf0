"""Where a release brings a file, family or name that the company already has, both go on working."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from couplewise.errors import Finding, Place
from couplewise.reading.files.rule_folder import LAYER
from couplewise.reading.layers.merging import Merged
from couplewise.reading.layers.targets import DECLARED, Data, folder_of, stem
from couplewise.reading.layers.writing import on_one_line
from couplewise.reading.values.names import name_key

NOW_SHIPPED = "also-shipped"
BENEATH = "shipped/"  # before the name of a shipped file whose name one of the company's has taken
_NOT_NAMES = ("machine", "kind_of", "group", "one_of", "everyday")
Warn = Callable[[Place, str, str, str], None]


@dataclass(frozen=True)
class Namesake(Finding):
    """Its place is that in the file as written. `about` is what an acknowledgement must name."""

    about: str = ""


def settle_own_files(merged: Merged, own: list[str], hidden: dict[str, Data]) -> None:
    """`hidden` holds the shipped files that have the name of one of the company's."""
    files = merged.files

    def warn(place: Place, about: str, message: str, mend: str) -> None:
        line = on_one_line({"code": NOW_SHIPPED, "about": about, "reason": "..."})
        mend += f" If it is right, add under `acknowledged:` in {LAYER}: - {line}"
        merged.findings.append(Namesake(NOW_SHIPPED, place, message, mend, "warning", about=about))

    gone = _displaced_families(merged, own, hidden, warn)
    for name in hidden:
        if folder_of(name) not in gone and "preference" not in files[name]:
            message = "a shipped file has the same name. Yours takes its place, and gets no corrections."
            warn(Place(name), stem(name), message, f"Rename your file, or put your changes into {LAYER}.")
    gone |= {folder_of(name) for name in merged.dropped if "family" in files[name]}
    used = {stem(x) for name, file in files.items() if folder_of(name) not in gone for x in _uses(file)}
    left_out = [
        name
        for name in merged.shipped
        if name in merged.dropped or (folder_of(name) in gone and stem(name) not in used)
    ]
    declaring = [*hidden.values(), *(files[name] for name in left_out)]
    _drop_examples(merged, {file["family"].get("id") for file in declaring if "family" in file})
    # Other shipped files may use the names that these declare.
    for name, file in (hidden | {name: files.pop(name) for name in left_out}).items():
        kept = {
            section: {
                key: entry
                for key, entry in file[section].items()
                if key not in files.get(name, {}).get(section, ())
            }
            for section in DECLARED
            if section in file
        }
        if any(kept.values()):
            files[BENEATH + name] = {"format": file["format"], **kept}
    shipped = [name for name in files if name not in own]
    if any("preference" in files[name] for name in own):
        for name in shipped:
            files[name].pop("preference", None)
    _settle_documents(files, own, shipped)
    _settle_names(files, own, shipped, warn)
    _settle_machines(merged, own, shipped, warn)


def _drop_examples(merged: Merged, families: set[str]) -> None:
    """Those of a shipped family that is left out, where they stand in another family's folder."""
    for name, file in merged.shipped.items() if families else ():
        if any(example and example.get("family") in families for example in file.get("examples", ())):
            merged.touch(name)
            file["examples"][:] = [e for e in file["examples"] if not e or e.get("family") not in families]


def _uses(file: Data) -> list[str]:
    return [used for used in file.get("uses", ()) if isinstance(used, str)]


def _displaced_families(merged: Merged, own: list[str], hidden: dict[str, Data], warn: Warn) -> set[str]:
    """The folders of the shipped families whose id or folder one of the company's has."""
    theirs = {
        name: file["family"].get("id")
        for name, file in (merged.shipped | hidden).items()
        if isinstance(file.get("family"), dict)
    }
    gone = set()
    for name in (name for name in own if "family" in merged.files[name]):
        for other, family in theirs.items():
            if family == merged.files[name]["family"]["id"] or folder_of(other) == folder_of(name):
                gone.add(folder_of(other))
                message = f"Couplewise ships a family '{family}' too. Yours takes its place."
                mend = (
                    "To use the shipped one, move yours out of the layer, or give it another id and folder."
                )
                warn(Place(name, ("family", "id")), family, message, mend)
    return gone


def _settle_documents(files: dict[str, Data], own: list[str], shipped: list[str]) -> None:
    """Each side's figures keep citing their own document."""
    taken = {key for name in shipped for key in files[name].get("documents", ())}
    renamed = {key: f"our-{key}" for name in own for key in files[name].get("documents", ()) if key in taken}
    for name in own if renamed else ():
        if documents := files[name].get("documents"):
            files[name]["documents"] = {renamed.get(key, key): entry for key, entry in documents.items()}
        for citing in _mappings(files[name]):
            if isinstance(cited := citing.get("document"), str):
                citing["document"] = renamed.get(cited, cited)


def _mappings(data: Any) -> Iterator[Data]:
    if isinstance(data, dict):
        yield data
    for part in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        yield from _mappings(part)


def means_the_same(ours: Data, theirs: Data) -> bool:
    """Whether figures and answers written for one declaration are read alike under the other."""
    keys = (("type", "number"), ("unit", ""), ("like", ""), ("default", ""), ("assume", ""))
    alike = all(ours.get(key, usual) == theirs.get(key, usual) for key, usual in keys)
    return alike and set(ours.get("choices", ())) <= set(theirs.get("choices", ()))


def _settle_names(files: dict[str, Data], own: list[str], shipped: list[str], warn: Warn) -> None:
    """One with another meaning stays, and is refused as declared twice."""
    for section in ("inputs", "quantities"):
        theirs = {key: entry for name in shipped for key, entry in files[name].get(section, {}).items()}
        for name in own:
            for key, entry in list(files[name].get(section, {}).items()):
                if key in theirs and means_the_same(entry, theirs[key]):
                    del files[name][section][key]
                    message = f"the shipped rules declare '{key}' too, with the same type and unit, and theirs is used."
                    warn(
                        Place(name, (section, key)),
                        key,
                        message,
                        "Delete yours, or rename it if it means something else.",
                    )


def _settle_machines(merged: Merged, own: list[str], shipped: list[str], warn: Warn) -> None:
    """A machine that both have is the shipped one. Any further name means what the company says."""
    files = merged.files
    ours: list[tuple[Data, list[str], Place]] = [
        (grid, row, Place(name, ("machines", "rows", index)))
        for name in own
        if (grid := files[name].get("machines")) and "machine" in grid["columns"]
        for index, row in enumerate(grid["rows"])
        if len(row) == len(grid["columns"])
    ]
    if not ours:
        return
    grids = {name: grid for name in shipped if (grid := files[name].get("machines"))}
    declared = {
        name_key(row[0]): (grid, row)
        for grid in grids.values()
        if grid["columns"][0] == "machine"
        for row in grid["rows"]
    }
    claimed: dict[str, tuple[str, Place]] = {}
    for grid, row, place in ours:
        machine = row[grid["columns"].index("machine")]
        names = [
            x
            for column, cell in zip(grid["columns"], row, strict=True)
            if column not in _NOT_NAMES
            for x in _several(cell)
        ]
        home, twin = declared.get(name_key(machine), (None, None))
        if home and twin and "also" in home["columns"]:
            at = home["columns"].index("also")
            names = [name for name in names if name_key(name) not in declared]
            twin[at] = "; ".join(dict.fromkeys([*_several(twin[at]), *names])) or "-"
            merged.touch(place.file)
            grid["rows"][:] = [other for other in grid["rows"] if other is not row]
            machine = twin[0]
            message = f"the machine '{machine}' is shipped too. Of your row, only the further names are used."
            warn(place, machine, message, "Delete your row if you need none of its names.")
        claimed |= {name_key(name): (machine, place) for name in (machine, *names)}
    for name in own:
        if "machines" in files[name] and not files[name]["machines"]["rows"]:
            del files[name]["machines"]
    for grid in grids.values():
        for row in list(grid["rows"]):
            for spelling in _give_up(grid, row, claimed):
                machine, place = claimed[name_key(spelling)]
                message = (
                    f"'{spelling}' is a shipped name of another machine; here it means your '{machine}'."
                )
                warn(place, spelling, message, "Take the name from your row if that is not meant.")


def _give_up(grid: Data, row: list[str], claimed: dict[str, tuple[str, Place]]) -> list[str]:
    """Takes from a shipped row the further names that the company gives to another machine."""
    cells = dict(zip(grid["columns"], row, strict=False))
    owner, lost = cells.get("machine") or cells.get("one_of"), []
    for at, (column, cell) in enumerate(cells.items()):
        names = [] if column in _NOT_NAMES else [cell] if column == "printed" else _several(cell)
        if taken := [name for name in names if claimed.get(name_key(name), (owner,))[0] != owner]:
            lost += taken
            row[at] = "; ".join(name for name in names if name not in taken) or "-"
            if column == "printed":
                grid["rows"][:] = [other for other in grid["rows"] if other is not row]
    return lost


def _several(cell: str) -> list[str]:
    return [name for part in cell.split(";") if (name := part.strip()) not in ("", "-")]
