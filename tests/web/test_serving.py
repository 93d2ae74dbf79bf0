import mimetypes
import queue
import re
import webbrowser
from pathlib import Path

import couplewise.web
from couplewise.web import serving

STATIC = Path(couplewise.web.__file__).with_name("static")


def test_static_files_keep_their_types_where_the_system_calls_them_text(client, monkeypatch):
    mimetypes.init()
    expected = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
    for suffix in expected:
        monkeypatch.setitem(mimetypes.types_map, suffix, "text/plain")
    assert mimetypes.guess_type("plant.js")[0] == "text/plain"
    for path in STATIC.iterdir():
        sent = client.get(f"/static/{path.name}").headers["Content-Type"]
        assert sent.partition(";")[0] == expected[path.suffix], path.name


def test_open_hands_the_printed_address_to_the_browser(cli, monkeypatch):
    opened = queue.Queue()
    monkeypatch.setattr(webbrowser, "open", lambda address: opened.put(address) or True)
    monkeypatch.setattr(serving, "serve", lambda _, listener: listener.close())
    assert cli("serve", "--port", 0).status == 0
    printed = cli("serve", "--port", 0, "--open").out
    assert opened.get(timeout=90) == re.search(r"http://\S+", printed)[0]
    assert opened.empty()
