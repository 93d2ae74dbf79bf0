"""A layer on a small release: DESCH Flex as first shipped. Loading all the shipped rules would take seconds."""

import re
import zipfile
from contextlib import contextmanager
from functools import cache

from couplewise.editing.starting import layer_text
from couplewise.loading import load_texts
from couplewise.loading.inspection import inspect_folder
from couplewise.reading.files.rule_folder import is_rule_file, shipped_texts
from support import ROOT, RuleFolder

FIXTURES = ROOT / "tests/fixtures"
SURCHARGE = """\
  - in: rules/common/desch-factors:start-surcharge
    row: {starts_per_hour: over 25 up to 120}
    set: {start_surcharge: 1.25}
    was: {start_surcharge: 0.75}
    reason: Our mixers start under load.
"""


@cache
def first_release():
    with zipfile.ZipFile(FIXTURES / "rule-folder-format-1.zip") as archive:
        return {name: archive.read(name).decode() for name in filter(is_rule_file, archive.namelist())}


@cache
def small_release():
    texts = first_release()
    wanted = load_texts(texts).families["desch-flex"].files
    return {
        name: text for name, text in texts.items() if name in wanted or name.rpartition("/")[0] == "facts"
    }


def only_families(*wanted):
    """Today's rules, without the files that only other families use. Nothing is parsed or loaded for this."""
    texts = dict(shipped_texts())
    found = [
        name
        for name in texts
        if name.rpartition("/")[0] in ("rules", "rules/common", "facts", *(f"rules/{x}" for x in wanted))
    ]
    for name in found:
        used = (f"{stem}.yaml" for stem in re.findall(r"(?:rules|facts)/[\w/-]+", texts[name]))
        found += [other for other in dict.fromkeys(used) if other in texts and other not in found]
    names_others = re.compile(rf"(?m)^ +family: (?!{'|'.join(wanted)})")
    return {name: texts[name] for name in found if not names_others.search(texts[name])}


def small_copy(path):
    """A full copy of the small release."""
    folder = RuleFolder.__new__(RuleFolder)
    folder.path = path
    for name, text in small_release().items():
        folder.write(name, text)
    return folder


@contextmanager
def shipping(texts):
    """Gives the shipped texts, which a test may alter as a later release would."""
    shipped = shipped_texts()
    real = dict(shipped)
    shipped.clear()
    shipped.update(texts)
    try:
        yield shipped
    finally:
        shipped.clear()
        shipped.update(real)


class Layer(RuleFolder):
    def __init__(self, path, shipped):
        self.path, self.shipped = path, shipped
        self.write("layer.yaml", layer_text("Acme"))

    def add(self, changes):
        """Returns the line at which they start."""
        text = self.read("layer.yaml")
        self.write("layer.yaml", text + changes)
        return text.count("\n") + 1

    def release(self, name, old, new):
        assert old in self.shipped[name]
        self.shipped[name] = self.shipped[name].replace(old, new, 1)

    @property
    def findings(self):
        return inspect_folder(self.path).findings
