"""What several test modules share."""

import re
import shutil
from pathlib import Path

import couplewise

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "facts/examples"
MIXER = {
    "power": 75,
    "speed": 1500,
    "machine": "mixer",
    "starts_per_hour": 50,
    "temperature": 25,
    "motor_frame": "280 S",
    "shaft_driven": 70,
}


def result_of(family, *applications, **inputs):
    """One family's result; a value of None takes an input away."""
    merged = {key: value for application in (*applications, inputs) for key, value in application.items()}
    return couplewise.select(merged, families=[family], engine="builtin")[family]


def as_arguments(application):
    return [f"{key}={value}" for key, value in application.items() if value is not None]


class RuleFolder:
    def __init__(self, path, released=False):
        """A copy of the shipped rules, or the folder that the first release made."""
        self.path = path
        if released:
            shutil.unpack_archive(ROOT / "tests/fixtures/rule-folder-format-1.zip", path)
            return
        for part in ("rules", "facts"):
            shutil.copytree(ROOT / part, path / part)

    def keep_only(self, *families):
        """Takes out the other families' rules and tables, which makes each edit quick to check."""
        shipped = couplewise.load_rules()
        kept = {name for family in families for name in shipped.families[family].files}
        others = {name for family in shipped.families.values() for name in family.files} - kept
        gone = shipped.families.keys() - set(families)
        for name, file in shipped.files.items():
            others.update(name for example in file.get("examples", ()) if example.get("family") in gone)
        for name in others:
            (self.path / name).unlink()
        return self

    def __fspath__(self):
        return str(self.path)

    __str__ = __fspath__

    def read(self, name):
        return (self.path / name).read_text(encoding="utf-8")

    def write(self, name, text):
        (self.path / name).parent.mkdir(parents=True, exist_ok=True)
        (self.path / name).write_text(text, encoding="utf-8")

    def edit(self, name, old, new):
        """Replaces the first `old`, however it is spaced, and returns its line."""
        text = self.read(name)
        found = re.search(r"\s+".join(map(re.escape, old.split())), text)
        assert found, f"{name} has no {old!r}"
        self.write(name, text[: found.start()] + new + text[found.end() :])
        return text.count("\n", 0, found.start()) + 1


def files_for(family):
    """The shipped files without the other families' rules, for a rule base that is quick to compile."""
    shipped = couplewise.load_rules()
    others = {name for one in shipped.families.values() for name in one.files}
    others -= set(shipped.families[family].files)
    return {name: file for name, file in shipped.files.items() if name not in others}
