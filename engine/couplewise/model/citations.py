"""Where a figure comes from, and on what basis it is used."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from couplewise.errors import Place
from couplewise.model.report import Report
from couplewise.reading.values.names import did_you_mean, similar

# A result that rests on one of these is provisional.
UNCERTAIN = ("borrowed", "assumed")
COMPANY = "company"  # the basis of what a layer changes


class Document(NamedTuple):
    id: str
    title: str
    publisher: str = ""
    remark: str = ""

    def __str__(self) -> str:
        named = not self.publisher or self.publisher.lower() in self.title.lower()
        return self.title if named else f"{self.publisher}, {self.title}"


class Citation(NamedTuple):
    document: Document
    at: str

    def __str__(self) -> str:
        return f"{self.document}: {self.at}"


class Note(NamedTuple):
    """A basis other than plain print, with its reason."""

    basis: str
    reason: str
    printed: str = ""
    document: Document | None = None
    by: str = ""  # the company that changed it; `printed` is then what it replaces

    def __str__(self) -> str:
        source = f" See {self.document}." if self.document else ""
        if self.by:
            makers = f" (the maker's: {self.printed})" if self.printed else ""
            return f"changed by {self.by}{makers}: {self.reason}{source}"
        printed = f" (printed: {self.printed})" if self.printed else ""
        return f"{self.basis}{printed}: {self.reason}{source}"


class Library:
    """The documents of a rule base, and the reading of references to them."""

    def __init__(self, report: Report) -> None:
        self.documents: dict[str, Document] = {}
        self._report = report

    def citation(self, entry: Mapping[str, Any], place: Place) -> Citation:
        source = entry["source"]
        return Citation(self._document(source["document"], place.at("source", "document")), source["at"])

    def notes(self, entry: Mapping[str, Any], place: Place) -> tuple[Note, ...]:
        """The notes on a rule, table or footnote; none where it is simply as printed."""
        changes = [entry] if "by" in entry and "id" not in entry else entry.get("changed", ())
        credits = tuple(note for change in changes for note in _credit(change))
        if "reason" not in entry or entry in changes:
            return credits
        document = self._document(entry["document"], place.at("document")) if "document" in entry else None
        return (
            Note(entry.get("basis", "printed"), entry["reason"], entry.get("printed", ""), document),
            *credits,
        )

    def _document(self, name: str, place: Place) -> Document:
        if name not in self.documents:
            mend = did_you_mean(similar(name, self.documents)) + "A new document is listed under `documents`."
            self._report.add("unknown-document", place, f"there is no document '{name}'.", mend)
        return self.documents.get(name) or Document(name, name)


def _credit(change: Mapping[str, str]) -> list[Note]:
    notes = [Note(COMPANY, change["reason"], change.get("printed", ""), by=change["by"])]
    if change.get("basis") in UNCERTAIN:
        notes.append(Note(change["basis"], f"{change['by']} has not confirmed it. {change['reason']}"))
    return notes
