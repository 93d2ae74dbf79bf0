import io
import tempfile
import threading
import time

import openpyxl
import pytest

from couplewise import limits
from couplewise.web.plant.jobs import Job

LIST = "Tag;Leistung;Drehzahl;load_class;starts;Area\nM-1;75;1500;M;50;North\nM-2;viel;1500;M;50;South\n"


@pytest.fixture
def server(serve, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    return serve()


def upload(server, content=LIST, name="drives.csv", **fields):
    return server.post("/plant", data={"token": server.token, **fields}, files={"file": (name, content)})


def finished(server, response):
    while "data-running" in (page := server.get(response.headers["Location"]).text):
        time.sleep(0.05)
    return page


def test_a_workbook_is_sized_and_its_rows_open(server):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for line in LIST.splitlines():
        book.active.append(line.split(";"))
    book.save(saved)
    response = upload(server, saved.getvalue(), "drives.xlsx", family="desch-flex")
    page, job = finished(server, response), response.headers["Location"]
    assert "D 120" in page and "viel" in page and "DESCH HRC" not in page
    assert "Why DESCH Flex D 120" in server.get(f"{job}/row/2", follow_redirects=True).text
    assert server.get(f"{job}/row/3").status_code == 404  # its readable cells alone would be another duty
    assert "D 120" not in server.get(job, params={"outcome": "invalid"}).text


def test_an_installed_row_opens_as_a_check(server):
    response = upload(
        server, "power,speed,load_class,starts,installed family,installed size\n75,1500,M,50,desch-flex,D 110"
    )
    assert "installed, fails" in finished(server, response)
    page = server.get(f"{response.headers['Location']}/row/2", follow_redirects=True).text
    assert "Why DESCH Flex D 110" in page


@pytest.mark.parametrize("content", [b"", b"PK\x03\x04 broken", b"a,b\n1,2\n"])
def test_a_list_that_cannot_be_read_is_named_as_the_user_knows_it(server, tmp_path, content):
    response = upload(server, content, "C:\\lists\\<mine>.csv")
    page = finished(server, response)
    assert 'role="alert">&lt;mine&gt;.csv' in page and str(tmp_path) not in page
    assert server.get(f"{response.headers['Location']}/results.xlsx").status_code == 409


def test_size_and_length_are_limited(server, monkeypatch):
    assert upload(server, b"x" * (limits.UPLOAD_BYTES + 1)).status_code == 413
    assert server.post("/plant", data={"token": server.token}).status_code == 422
    monkeypatch.setattr(limits, "UPLOAD_DRIVES", 1)
    assert "more than 1 drives" in finished(server, upload(server))


def test_old_lists_make_room_and_expire(server, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "UPLOADS_KEPT", 2)
    jobs = []
    for _ in range(3):
        finished(server, response := upload(server))
        jobs.append(response.headers["Location"])
    assert [server.get(job).status_code for job in jobs] == [404, 200, 200]
    server.workbench.jobs.sweep()
    assert sorted(path.name for path in tmp_path.glob("*/*")) == ["list"] * 2 + ["results.xlsx"] * 2
    monkeypatch.setattr(limits, "UPLOAD_SECONDS", -1)
    server.workbench.jobs.sweep()
    assert server.get(jobs[2]).status_code == 404
    assert not list(tmp_path.iterdir())


def test_waiting_lists_are_limited_and_can_be_cancelled(server, tmp_path, monkeypatch):
    go_on, run = threading.Event(), Job.run
    monkeypatch.setattr(Job, "run", lambda *arguments: go_on.wait() and run(*arguments))
    monkeypatch.setattr(limits, "UPLOADS_KEPT", 2)
    try:
        first, second, third = upload(server), upload(server), upload(server)
        assert third.status_code == 429
        assert "<progress" in server.get(first.headers["Location"]).text
        server.post(f"{first.headers['Location']}/remove", data={"token": server.token})
    finally:
        go_on.set()
    assert "D 120" in finished(server, second)
    assert len(list(tmp_path.iterdir())) == 1
    server.workbench.jobs.close()
    assert not list(tmp_path.iterdir())


def again(server, response, **fields):
    return server.post(f"{response.headers['Location']}/again", data={"token": server.token, **fields})


def test_the_mapping_is_shown_and_can_be_changed(server):
    response = upload(server, "Gép;Teljesítmény;Fordulat\nmixer;75;1500\n", family="desch-flex")
    assert 'name="column B"' in finished(server, response)  # nothing was read, so the form is shown at once
    mapping = {"column A": "machine", "column B": "power", "column C": "speed"}
    response = again(server, response, **mapping, for_all="starts_per_hour=50")
    assert "D 120" in finished(server, response)
    page = server.get(response.headers["Location"], params={"view": "columns"}).text
    assert '<option value="power" selected>' in page and "starts_per_hour=50" in page


def test_a_reply_settles_its_rows_and_is_saved_as_a_glossary(server):
    content = "Description,kW,rpm,shaft_driver\n<ZQ> 1,75,1500,50\n<ZQ> 2,75,1500,50\n"
    response = upload(server, content, family="desch-flex")
    assert finished(server, response).count("<b>D 120</b>") == 2
    page = server.get(response.headers["Location"], params={"view": "questions"}).text
    assert 'name="about-1" value="ZQ"' in page and "<ZQ>" not in page
    response = again(server, response, **{"about-1": "ZQ", "reply-1": "gizmo"})
    assert "names no machine" in (page := finished(server, response)) and 'value="gizmo"' in page
    response = again(server, response, **{"about-given-1": "ZQ", "reply-given-1": "mixer"})
    assert finished(server, response).count("<b>D 110</b>") == 2
    job = response.headers["Location"]
    assert "DESCH Flex D 110" in server.get(job, params={"view": "order"}).text
    files = {
        "file": ("next.csv", content),
        "glossary": ("ours.yaml", server.get(f"{job}/glossary.yaml").text),
    }
    response = server.post("/plant", data={"token": server.token, "family": "desch-flex"}, files=files)
    assert finished(server, response).count("<b>D 110</b>") == 2
    assert server.post(f"{job}/again", data={"token": "stale"}).status_code == 403


def test_each_position_of_a_gearbox_opens_its_own_reasoning(server):
    response = upload(server, "machine,kW,rpm,ratio\nmixer,7.5,1500,10\n", family="desch-flex")
    assert "gearbox output" in finished(server, response)
    row = f"{response.headers['Location']}/row/2"
    assert (
        "Why DESCH Flex D 110" in server.get(row, params={"position": "output"}, follow_redirects=True).text
    )
