import re
import signal
import subprocess
import sys

import httpx
import pytest

from couplewise.errors import InputError
from couplewise.web import serving
from couplewise.web.app import create_app
from support import MIXER

MARKUP = "<img src=x onerror=alert(1)>\"'"


@pytest.fixture
def folder(small_folder):
    return small_folder


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("localhost:8000", 200),
        ("[::1]:8000", 200),
        ("other.example", 400),
        ("127.0.0.1.other.example", 400),
        ("localhost@other.example", 400),
        ("192.0.2.7", 400),
    ],
)
def test_it_answers_only_to_its_own_names(client, host, status):
    assert client.get("/api/v1/families", headers={"Host": host}).status_code == status


def test_a_shared_server_also_answers_to_addresses_and_allowed_names(serve):
    server = serve(host="0.0.0.0", allowed_hosts=["Couplings.example"])
    names = ("192.0.2.7:8000", "couplings.example", "other.example")
    assert [server.get("/plant", headers={"Host": name}).status_code for name in names] == [200, 200, 400]


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://other.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_another_site_cannot_post(client, headers):
    assert client.post("/api/v1/select", json=MIXER, headers=headers).status_code == 403
    assert (
        client.post("/plant", data={"token": client.token, "example": "yes"}, headers=headers).status_code
        == 403
    )


def test_another_site_can_link_to_a_page_but_not_embed_it(client):
    def fetched_as(kind):
        return client.get("/", headers={"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": kind}).status_code

    assert [fetched_as(kind) for kind in ("document", "iframe", "script")] == [200, 403, 403]


def test_a_write_needs_the_token(client):
    assert [client.post("/plant", data={"token": t, "example": "y"}).status_code for t in ("", "ä")] == [
        403
    ] * 2


@pytest.mark.parametrize("path", ["/", "/check", "/why", "/plant", "/rules/index", "/nothing"])
def test_pages_allow_no_inline_script_and_hold_none(client, path):
    response = client.get(path, params=MIXER)
    policy = response.headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and "script-src 'self';" in policy and "unsafe" not in policy
    assert not re.search(r"<script(?![^>]* src=\"/static/)|<[^>]* (?:style|on[a-z]+)=", response.text)
    for file in re.findall(r'"(/static/[^"]+)"', response.text):
        assert client.get(file).status_code == 200


@pytest.mark.parametrize(
    "key", ["tag", "machine", "driver", "power", "family", "size", "node", "units", MARKUP]
)
def test_what_users_type_stays_text(client, key):
    duty = MIXER | {"family": "desch-flex", key: MARKUP}
    texts = [client.get(path, params=duty).text for path in ("/", "/check", "/why", "/sheet.html")]
    assert not any("<img src=x" in text for text in texts)
    assert key in ("node", "units") or any("&lt;img src=x" in text for text in texts)


def test_rule_text_stays_text(serve, folder):
    name = "rules/common/desch-factors.yaml"
    folder.edit(name, "title: Surcharge for frequent starts", "title: Surcharge <img src=x>")
    folder.edit("rules/desch-flex/family.yaml", "name: DESCH Flex", "name: Flex <img src=x>")
    server = serve(folder.path, edit=True)
    pages = [server.get(path, params=MIXER) for path in ("/", "/why", "/check", "/plant", "/rules/index")]
    pages += [
        server.get("/rules/family?id=desch-flex"),
        server.get(f"/rules/item?id={name[:-5]}:start-surcharge"),
    ]
    for page in pages:
        assert "&lt;img src=x&gt;" in page.text and "<img src=x" not in page.text


@pytest.mark.parametrize(
    "where", [["--host", "0.0.0.0"], ["--host", ""], ["--allow-host", "couplings.example"]]
)
def test_editing_is_refused_beyond_loopback_before_anything_listens(cli, folder, monkeypatch, where):
    monkeypatch.setattr(serving, "listen", lambda *_: pytest.fail("it must not listen"))
    outcome = cli("serve", "--rules", folder, "--edit", *where)
    assert outcome.status == 2
    assert "only be edited on this machine" in outcome.err


def test_the_shipped_rule_base_is_not_edited(cli, monkeypatch):
    monkeypatch.setattr(serving, "listen", lambda *_: pytest.fail("it must not listen"))
    outcome = cli("serve", "--edit")
    assert outcome.status == 2
    assert "rules init" in outcome.err


def test_a_port_in_use_and_an_unknown_engine_are_clear_errors(cli):
    with serving.listen("127.0.0.1", 0) as taken:
        outcome = cli("serve", "--port", taken.getsockname()[1])
    assert outcome.status == 2
    assert "Try another --port" in outcome.err
    with pytest.raises(InputError, match="no engine"):
        create_app(engine="other")


def test_the_command_prints_its_address_and_stops_on_ctrl_c():
    command = [sys.executable, "-m", "couplewise", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            assert "Couplewise" in httpx.get(address, timeout=90, trust_env=False).text
            server.send_signal(signal.SIGINT)
            assert (server.communicate(timeout=90)[1], server.returncode) == ("", 0)
        finally:
            server.kill()
