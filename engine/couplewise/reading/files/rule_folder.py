"""Finds and reads the files of a rule base."""

import os
import re
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path

from couplewise import limits
from couplewise.errors import Finding, Place, RuleBaseError, UnreadableError
from couplewise.reading.files.text import read_text

PARTS = ("rules", "facts")
LAYER = "layer.yaml"  # a folder that has it holds only what differs from the shipped rules
APPLICATIONS = "facts/examples"  # applications to try, not knowledge
_SECTION = re.compile(
    r"^(?:family|uses|rules|catalogue|examples|audits|inputs|quantities|machines|documents|units"
    r"|descriptions|plant_lists|positions|preference|policy|changes):",
    re.MULTILINE,
)
_HIDDEN_ENDING = re.compile(r"(.*\.ya?ml)\.\w+", re.IGNORECASE)
_NEVER_RULES = (".bak", ".old", ".orig", ".tmp", ".swp", "~", ".json", ".md", ".csv", ".xlsx", ".pdf")


def shipped_folder() -> Path:
    """Inside the package when it came from a wheel, and at the top of a checkout otherwise."""
    package = Path(__file__).resolve().parents[2]
    return package / "shipped" if (package / "shipped").is_dir() else package.parents[1]


def chosen_folder(folder: str | os.PathLike[str] | None = None) -> Path:
    return Path(folder or os.environ.get("COUPLEWISE_RULES") or shipped_folder()).expanduser()


@cache
def shipped_texts() -> Mapping[str, str]:
    return read_rule_folder(shipped_folder())


def is_layer(folder: Path) -> bool:
    return (folder / LAYER).is_file()


def with_shipped(texts: Mapping[str, str]) -> dict[str, str]:
    """The texts of a layer, and the shipped ones beneath them. Those of a full copy stay as they are."""
    return dict(sorted({**shipped_texts(), **texts}.items()) if LAYER in texts else texts)


def is_shipped(name: str, texts: Mapping[str, str]) -> bool:
    """Whether `texts` are those of a layer, and this file lies beneath it."""
    return LAYER in texts and name in texts and texts[name] == shipped_texts().get(name)


def is_rule_file(name: str) -> bool:
    """`name` is relative to the rule base, with forward slashes."""
    steps = name.split("/")
    return name == LAYER or (
        steps[0] in PARTS
        and name.lower().endswith((".yaml", ".yml"))
        and not name.startswith(APPLICATIONS + "/")
        and not any(step.startswith((".", "~")) for step in steps)  # editors' own files
    )


def read_rule_folder(folder: Path) -> dict[str, str]:
    """The text of each file, by its name within the folder; for a layer, of the shipped files too."""
    texts, unreadable = read_what_is_text(folder)
    if unreadable:
        raise RuleBaseError(unreadable)
    return texts


def read_what_is_text(folder: Path) -> tuple[dict[str, str], list[Finding]]:
    """The texts, and a finding for each rule file that has none."""
    lacking = [part for part in PARTS if not (folder / part).is_dir()]
    if lacking and not is_layer(folder):
        message = f"this is not a rule folder: it has no '{lacking[0]}' folder in it."
        mend = "Name the folder that holds rules/ and facts/, or make one with `couplewise rules init`."
        raise RuleBaseError([Finding("no-rule-folder", Place(str(folder)), message, mend)])
    names = sorted(filter(is_rule_file, _names_in(folder))) + [LAYER] * is_layer(folder)
    if len(names) > limits.RULE_FILES:
        message = f"it holds more than {limits.RULE_FILES} rule files."
        raise RuleBaseError([Finding("too-large", Place(str(folder)), message, "Remove what is not used.")])
    texts, findings = {}, []
    for name in names:
        try:
            texts[name] = read_text(folder / name, limits.YAML_BYTES)
        except UnreadableError as error:
            findings.append(Finding("unreadable", Place(name), f"{error}.", "Save it as a UTF-8 text file."))
            if name == LAYER:
                raise RuleBaseError(findings) from None
    return with_shipped(texts), findings


def ignored_files(folder: Path) -> tuple[Finding, ...]:
    """A warning for each file that seems meant as rules, and is not read for its name or place."""
    beside = [path.name for path in folder.glob("*") if re.search(r"\.ya?ml\b", path.name.lower())]
    return tuple(
        Finding("ignored-file", Place(name), "this file is not read, so it has no effect.", mend, "warning")
        for name in sorted([*beside, *_names_in(folder)])
        if not is_rule_file(name) and (mend := _way_in(folder, name))
    )


def _names_in(folder: Path) -> list[str]:
    names = []
    for part in PARTS:
        for parent, folders, files in os.walk(folder / part):
            inner = Path(parent).relative_to(folder).as_posix()
            names += [f"{inner}/{name}" for name in (*folders, *files)]
    return names


def _way_in(folder: Path, name: str) -> str:
    """How to have the file read; empty if it does not look like rules."""
    if name.lower().endswith(_NEVER_RULES) or re.search(r"(?:^|/)[.~]", name):
        return ""
    if name.lower().startswith(("layer.yaml", "layer.yml")) and not is_layer(folder):
        return f"Rename it to {LAYER}."
    path, is_inside = folder / name, "/" in name and not name.startswith(APPLICATIONS + "/")
    hidden = _HIDDEN_ENDING.fullmatch(path.name)
    if not (hidden and is_inside) and not _holds_rules(path):
        return ""
    wanted = hidden[1] if hidden else f"{path.stem}.yaml"
    if is_inside:
        return (
            f"Rename it to {wanted}. Notepad adds .txt unless you choose 'All files' when you save."
            " If it is not meant to count, move it out of the rule folder."
        )
    renamed = "" if path.suffix.lower() in (".yaml", ".yml") else f", and rename it to {wanted}"
    return f"Move it into its family's folder under rules/, or directly into facts/{renamed}."


def _holds_rules(path: Path) -> bool:
    with suppress(UnreadableError, OSError):
        return path.is_file() and bool(_SECTION.search(read_text(path, limits.YAML_BYTES)))
    return False
