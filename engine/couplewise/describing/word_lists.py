"""The `descriptions` sections of a rule base, joined."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from couplewise import limits
from couplewise.model.vocabulary import Files, sections
from couplewise.reading.files.rule_folder import shipped_folder
from couplewise.reading.files.text import read_text

SECTION = "descriptions"


def entries(text: str) -> list[str]:
    return list(filter(None, map(str.strip, text.split(","))))


class WordLists:
    """A company's own file adds to the shipped words. It need not repeat them."""

    def __init__(self, files: Files) -> None:
        own = [section for section, _ in sections(files, SECTION)]
        has_grammar = any("fillers" in section for section in own)
        self._sections: list[Mapping[str, Any]] = own if has_grammar else [*_shipped(), *own]

    def listed(self, key: str) -> list[str]:
        return [entry for section in self._sections for entry in entries(section.get(key, ""))]

    def pairs(self, key: str) -> Iterator[tuple[str, str]]:
        """Each heading under the key, with each of its entries."""
        for section in self._sections:
            for heading, text in section.get(key, {}).items():
                for entry in entries(text):
                    yield heading, entry

    def languages(self) -> Iterator[tuple[str, Mapping[str, Any]]]:
        for section in self._sections:
            yield from section.get("languages", {}).items()

    def records(self, key: str) -> Iterator[Mapping[str, str]]:
        for section in self._sections:
            yield from section.get(key, ())


@cache
def _shipped() -> list[Mapping[str, Any]]:
    from couplewise.reading.files.yaml_text import parse_yaml  # PyYAML is slow to import

    paths = sorted((shipped_folder() / "facts").glob(f"{SECTION}*.yaml"))
    return [parse_yaml(read_text(path, limits.YAML_BYTES)).data[SECTION] for path in paths]
