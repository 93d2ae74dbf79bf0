import re

import pytest

from couplewise.web.rules.drafts import draft_of, read_edit, version_of
from layering import SURCHARGE, Layer, shipping, small_copy, small_release
from support import MIXER

FILE = "rules/common/desch-factors.yaml"
TABLE = "rules/common/desch-factors:start-surcharge"


@pytest.fixture
def folder(tmp_path):
    return small_copy(tmp_path / "my-rules")


@pytest.fixture
def server(serve, folder):
    return serve(folder.path, edit=True)


def change(server, folder, middle=("over 25 up to 120", "0")):
    rows = [[0, ["up to 25", "0"]], [1, list(middle)], [2, ["over 120", "refer"]]]
    return {"token": server.token, "id": TABLE, "version": version_of(folder.read(FILE)), "rows": rows}


def previewed(server, edit):
    page = server.post("/rules/preview", json=edit).text
    return edit | {"previewed": re.search(r'data-version="(\w+)"', page)[1]}


def size(server):
    return server.post("/api/v1/select?family=desch-flex", json=MIXER).json()["results"][0]["size"]


def test_a_save_needs_its_preview_and_an_unchanged_folder(server, folder):
    before, edit = folder.read(FILE), change(server, folder)
    assert server.post("/rules/save", json=edit).status_code == 409
    edit = previewed(server, edit)
    other = change(server, folder, ("over 25 up to 120", "0.1"))
    assert server.post("/rules/save", json=edit | other).status_code == 409
    for name in ("rules/common/limits.yaml", FILE):
        text = folder.read(name)
        folder.write(name, text + "# by someone else\n")
        assert server.post("/rules/save", json=edit).status_code == 409
        folder.write(name, text)
    assert folder.read(FILE) == before

    assert server.post("/rules/save", json=edit).status_code == 204
    assert size(server) == "D 110"  # 477.5 Nm × 1.75 = 836 Nm, within its 875
    undo = {"token": server.token, "save": server.workbench.history.last.id}
    folder.write(FILE, (saved := folder.read(FILE)) + "# by someone else\n")
    assert server.post("/rules/undo", data=undo).status_code == 409
    folder.write(FILE, saved)
    assert [server.post("/rules/undo", data=undo).status_code for _ in range(2)] == [303, 409]
    assert folder.read(FILE) == before


def test_an_invalid_rule_base_is_not_saved_even_if_the_page_asks(server, folder):
    before, edit = folder.read(FILE), change(server, folder, ("over 25 up to 120", "much"))
    assert "data-version" not in server.post("/rules/preview", json=edit).text
    body = {key: value for key, value in edit.items() if key != "token"}
    texts = draft_of(read_edit(body), server.workbench.rules.now().folder.texts).texts
    response = server.post("/rules/save", json=edit | {"previewed": version_of(texts)})
    assert response.status_code == 422 and "is not a number" in response.text
    assert folder.read(FILE) == before


def test_malformed_edits_are_refused(server, folder):
    before, edit = folder.read(FILE), change(server, folder)
    rows = edit["rows"]
    for fault, status in [
        ({"token": "other"}, 403),
        ({"id": "../../outside:table"}, 409),
        ({"rows": []}, 422),
        ({"rows": "all"}, 422),
        ({"rows": rows[::-1]}, 422),
        ({"rows": [*rows, [9, ["a", "b"]]]}, 422),
        ({"rows": [[-1, ["a", "b"]]]}, 422),
        ({"rows": [[None, ["one cell"]]]}, 422),
    ]:
        assert server.post("/rules/save", json=edit | fault).status_code == status, fault
    assert folder.read(FILE) == before


def test_without_edit_nothing_can_be_written(serve, folder):
    server = serve(folder.path)
    edit = change(server, folder)
    assert [server.post(f"/rules/{verb}", json=edit).status_code for verb in ("preview", "save")] == [403] * 2
    assert server.post("/rules/undo", data={"token": server.token}).status_code == 403
    page = server.get("/rules/item", params={"id": TABLE}).text
    assert "readonly" in page and "Preview" not in page


def test_a_broken_file_leaves_the_last_good_rules_in_service(server, folder):
    folder.edit(FILE, "120, 0.75]", "120, 0]")
    assert size(server) == "D 110"
    good = folder.read(FILE)
    folder.write(FILE, good + "\n  - [unclosed")
    assert size(server) == "D 110"
    assert "Couplewise-Rule-Faults" in server.get("/api/v1/families").headers
    for path in ("/", "/rules/index", "/rules/family?id=desch-flex"):
        page = server.get(path).text
        assert "last good rule base" in page and FILE in page
    (folder.path / "facts").rename(folder.path / "away")
    assert size(server) == "D 110"
    (folder.path / "away").rename(folder.path / "facts")
    folder.write(FILE, good)
    assert "last good rule base" not in server.get("/").text


def test_a_folder_that_is_broken_from_the_start_is_not_served(cli, folder):
    folder.write(FILE, "rules: [")
    assert cli("serve", "--rules", folder, "--port", 0).status == 3


def test_the_grid_reads_numbers_as_the_workbook_does(server, folder):
    refused = server.post("/rules/preview", json=change(server, folder, ("over 25 up to 120", "1,500")))
    assert refused.status_code == 422 and "Row 2" in refused.text
    edit = previewed(server, change(server, folder, ("over 25,0 up to 120", "0,5")))
    assert server.post("/rules/save", json=edit).status_code == 204
    assert "up to 120, 0.5]" in folder.read(FILE)


def test_in_a_layer_a_change_goes_into_its_file_with_the_reason(serve, tmp_path):
    with shipping(small_release()) as shipped:
        layer = Layer(tmp_path, shipped)
        before, server = layer.read("layer.yaml"), serve(layer.path, edit=True)
        version = re.search(r'data-version="(\w+)"', server.get("/rules/item", params={"id": TABLE}).text)[1]
        rows = [[0, ["up to 25", "0"]], [1, ["over 25 up to 120", "1,25"]], [2, ["over 120", "refer"]]]
        edit = {"token": server.token, "id": TABLE, "version": version, "rows": rows}
        assert "gives no reason" in server.post("/rules/preview", json=edit).text
        edit = previewed(server, edit | {"reason": "Our mixers start under load."})
        assert server.post("/rules/save", json=edit).status_code == 204
        assert layer.read("layer.yaml") == f"{before}\n{SURCHARGE}" and size(server) == "D 140"
        assert "Row 2. Changed by Acme" in server.get("/rules/item", params={"id": TABLE}).text
        server.post("/rules/undo", data={"token": server.token, "save": server.workbench.history.last.id})
        assert layer.read("layer.yaml") == before
