"""The saves made through this server, so that they can be undone one by one."""

import secrets
import threading
from collections import deque
from typing import NamedTuple

from couplewise import limits
from couplewise.editing.contents import Texts
from couplewise.editing.saving import OpenFolder, Saved, StaleError, save, undo


class Entry(NamedTuple):
    id: str
    title: str
    page: str  # where the change was made
    saved: Saved


class History:
    def __init__(self) -> None:
        self._entries: deque[Entry] = deque(maxlen=limits.SAVES_KEPT)
        self._lock = threading.Lock()

    @property
    def last(self) -> Entry | None:
        with self._lock:
            return self._entries[-1] if self._entries else None

    def save(self, folder: OpenFolder, texts: Texts, title: str, page: str) -> None:
        with self._lock:
            self._entries.append(Entry(secrets.token_hex(8), title, page, save(folder, texts)))

    def undo(self, entry_id: str) -> Entry:
        """Only the last save, and only by name: a second click must not undo the one before it."""
        with self._lock:
            if not self._entries or self._entries[-1].id != entry_id:
                raise StaleError("That is no longer the last save, so nothing was undone.")
            undo(self._entries[-1].saved)
            return self._entries.pop()
