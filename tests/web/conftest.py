import os
import re
import shutil
import threading
from contextlib import ExitStack, contextmanager

import httpx
import pytest

from couplewise.web.app import create_app
from couplewise.web.serving import address_at, listen, server_for

PATIENCE = 90  # seconds; only a failing test waits that long


class Client(httpx.Client):
    """Talks to one real server."""

    @property
    def token(self):
        return re.search(r'name="token" value="([^"]+)"', self.get("/plant").text)[1]

    def url(self, path, **query):
        return str(self.build_request("GET", path, params=query or None).url)


@contextmanager
def running(*arguments, **options):
    """Always on 127.0.0.1, whatever host the app is told that it has."""
    app, listener = create_app(*arguments, **options), listen("127.0.0.1", 0)
    server = server_for(app)
    thread = threading.Thread(target=server.run, args=([listener],))
    thread.start()
    try:
        # No connection is kept, so none can time out between two requests on a busy machine.
        limits = httpx.Limits(max_keepalive_connections=0)
        with Client(
            base_url=address_at(listener), timeout=PATIENCE, trust_env=False, limits=limits
        ) as client:
            client.workbench = app.state.workbench
            client.get("/static/mark.svg")  # answered once it has started
            yield client
    finally:
        server.should_exit = True
        thread.join()
        listener.close()


@pytest.fixture(scope="module")
def client():
    """With the shipped rule base."""
    with running() as made:
        yield made


@pytest.fixture
def serve():
    with ExitStack() as servers:
        yield lambda *arguments, **options: servers.enter_context(running(*arguments, **options))


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium")):
        stop = pytest.fail if os.environ.get("COUPLEWISE_REQUIRE_BROWSER") else pytest.skip
        stop("the browser tests need chromium on PATH (apt-get install chromium)")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=PATIENCE * 1000)
    with sync_playwright() as playwright:
        flags = ["--no-sandbox", "--disable-gpu", "--disable-background-networking"]
        yield playwright.chromium.launch(executable_path=chromium, args=flags)


@pytest.fixture
def page(browser):
    """Fails the test on a script error, on a breach of the content policy, and on a request to another host."""
    context = browser.new_context(viewport={"width": 1360, "height": 900})
    context.set_default_timeout(PATIENCE * 1000)
    page, faults = context.new_page(), []
    page.on("pageerror", faults.append)
    page.on("console", lambda said: "Content Security Policy" in said.text and faults.append(said.text))
    page.on("request", lambda sent: sent.url.startswith("http://127.0.0.1:") or faults.append(sent.url))
    yield page
    context.close()
    assert not faults
