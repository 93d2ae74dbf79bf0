"""Finds and reads the files of a rule base."""

import os
from pathlib import Path

from couplewise import limits
from couplewise.errors import Finding, Place, RuleBaseError, UnreadableError
from couplewise.reading.text import read_text

PARTS = ("rules", "facts")
APPLICATIONS = "facts/examples"  # applications to try, not knowledge


def shipped_folder() -> Path:
    """Inside the package when it came from a wheel, and at the top of a checkout otherwise."""
    package = Path(__file__).resolve().parents[1]
    return package / "shipped" if (package / "shipped").is_dir() else package.parents[1]


def chosen_folder(folder: str | os.PathLike[str] | None = None) -> Path:
    return Path(folder or os.environ.get("COUPLEWISE_RULES") or shipped_folder()).expanduser()


def is_rule_file(name: str) -> bool:
    """`name` is relative to the rule base, with forward slashes."""
    steps = name.split("/")
    return (
        steps[0] in PARTS
        and name.lower().endswith((".yaml", ".yml"))
        and not name.startswith(APPLICATIONS + "/")
        and not any(step.startswith((".", "~")) for step in steps)  # editors' own files
    )


def read_rule_folder(folder: Path) -> dict[str, str]:
    """The text of each file, by its name within the folder."""
    lacking = [part for part in PARTS if not (folder / part).is_dir()]
    if lacking:
        message = f"this is not a rule folder: it has no '{lacking[0]}' folder in it."
        mend = "Name the folder that holds rules/ and facts/, or make one with `couplewise rules init`."
        raise RuleBaseError([Finding("no-rule-folder", Place(str(folder)), message, mend)])
    found = (path.relative_to(folder).as_posix() for part in PARTS for path in (folder / part).rglob("*"))
    names = sorted(filter(is_rule_file, found))
    if len(names) > limits.RULE_FILES:
        message = f"it holds more than {limits.RULE_FILES} rule files."
        raise RuleBaseError([Finding("too-large", Place(str(folder)), message, "Remove what is not used.")])
    texts, findings = {}, []
    for name in names:
        try:
            texts[name] = read_text(folder / name, limits.YAML_BYTES)
        except UnreadableError as error:
            findings.append(Finding("unreadable", Place(name), f"{error}.", "Save it as a UTF-8 text file."))
    if findings:
        raise RuleBaseError(findings)
    return texts
