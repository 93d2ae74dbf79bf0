import json
from concurrent.futures import ThreadPoolExecutor

import jsonschema
import pytest

from couplewise import limits
from support import MIXER, as_arguments

JSON = {"Content-Type": "application/json"}


def fields(response):
    return [error["field"] for error in response.json()["errors"]]


def validator(client, name):
    document = client.get("/api/v1/openapi.json").json()
    return jsonschema.Draft202012Validator(document | {"$ref": f"#/components/schemas/{name}"})


def test_select_answers_with_what_the_command_prints(client, cli):
    answer = client.post("/api/v1/select", json=MIXER).json()
    assert answer == cli("select", *as_arguments(MIXER), "--json").json
    (flex,) = (result for result in answer["results"] if result["family"] == "desch-flex")
    assert (flex["size"], flex["safe_size"], flex["required_torque_nm"]) == ("D 120", "D 120", 1193.75)
    assert [set(one) >= {"family", "size", "position", "reasons"} for one in answer["recommended"]] == [True]


def test_each_position_has_its_safe_size_and_the_document_describes_them(client):
    """Class S, 2.5: 71.95 Nm needs D 70 (250 Nm), and twenty times that D 160 (3770 Nm)."""
    duty = {"power": 11, "speed": 1460, "ratio": "20:1", "shaft_driver": 42, "family": "desch-flex"}
    answer = client.post("/api/v1/select", json=duty).json()
    sizes = [(result["position"], result["size"], result["safe_size"]) for result in answer["results"]]
    assert sizes == [("input", None, "D 70"), ("output", None, "D 160")]
    validator(client, "Selection").validate(answer)
    answer["results"][0]["safe_size"] = 70
    assert not validator(client, "Selection").is_valid(answer)


def test_check_finds_the_family_from_the_size_or_names_those_that_have_it(client):
    (result,) = client.post("/api/v1/check", json=MIXER | {"size": "d-120"}).json()["results"]
    assert (result["family"], result["verdict"]) == ("desch-flex", "pass")
    (error,) = client.post("/api/v1/check", json=MIXER | {"size": "90"}).json()["errors"]
    assert error["field"] == "family" and "desch-hrc" in error["message"] and "pneumabloc" in error["message"]


def test_alternatives_are_what_the_command_prints_and_the_document_describes(client, cli):
    """HRC 150 is rated 600 Nm; of DESCH Flex, D 90 has 500 Nm and D 100 has 675 Nm."""
    shafts = {"shaft_driver": 48, "shaft_driven": 48}
    answer = client.post("/api/v1/alternatives", json=shafts | {"size": "HRC 150"}).json()
    assert answer == cli("alternatives", *as_arguments(shafts), "--size", "HRC 150", "--json").json
    assert {one["family"]: one["size"] for one in answer["alternatives"]}["desch-flex"] == "D 100"
    validator(client, "Alternatives").validate(answer)
    described = validator(client, "Alternatives").schema["components"]["schemas"]["Alternatives"][
        "properties"
    ]
    assert answer.keys() == described.keys()
    assert answer["installed"].keys() == described["installed"]["properties"].keys()
    assert answer["alternatives"][0].keys() == described["alternatives"]["items"]["properties"].keys()


def test_check_takes_family_and_size_in_the_body_or_the_query(client, cli):
    coupling = {"family": "desch-flex", "size": "D 110"}
    answer = client.post("/api/v1/check", json=MIXER | coupling).json()
    assert answer == client.post("/api/v1/check", json=MIXER, params=coupling).json()
    printed = cli("check", *as_arguments(MIXER), "--family", "desch-flex", "--size", "D 110", "--json")
    assert answer == printed.json
    assert (answer["results"][0]["verdict"], answer["results"][0]["would_do"]["size"]) == ("fail", "D 120")


def test_a_size_may_be_a_number(client):
    answer = client.post("/api/v1/check", json=MIXER | {"family": "desch-hrc", "size": 230}).json()
    assert answer["results"][0]["size"] == "230"


@pytest.mark.parametrize(
    ("body", "query", "families"),
    [
        ({"family": "desch-hrc"}, "", {"desch-hrc"}),
        ({"family": ["desch-hrc", "DESCH Flex"]}, "", {"desch-hrc", "desch-flex"}),
        ({}, "?family=desch-hrc&family=tschan-s", {"desch-hrc", "tschan-s"}),
    ],
)
def test_family_narrows_a_selection(client, body, query, families):
    results = client.post(f"/api/v1/select{query}", json=MIXER | body).json()["results"]
    assert {result["family"] for result in results} == families


@pytest.mark.parametrize("name", ["families", "machines", "inputs"])
def test_lookups_are_what_the_commands_print(client, cli, name):
    assert client.get(f"/api/v1/{name}").json() == cli(name, "--json").json


def test_machines_are_found_in_three_languages(client):
    for word in ("gear pump", "Zahnradpumpe", "pompa zębata"):
        assert client.get("/api/v1/machines", params={"q": word}).json()[0]["machine"] == "gear pump"


@pytest.mark.parametrize(
    ("path", "body", "named"),
    [
        ("select", '{"power": "a lot", "speed": -1}', ["power", "speed"]),
        ("select", '{"powr": 75}', ["powr"]),
        ("select", '{"power": NaN}', ["power"]),
        ("select", '{"power": -Infinity, "speed": 1e999}', ["power", "speed"]),
        ("select", '{"power": ' + "9" * 5000 + "}", ["power"]),
        ("select", '{"power": true}', ["power"]),
        ("select", '{"power": [75]}', ["power"]),
        ("select", '{"power": {"kW": 75}}', ["power"]),
        ("select", '{"power": 75, "power": 7.5}', ["power"]),
        ("select", '{"power": 75, "speed": 1500, "torque": 100}', ["torque"]),
        ("select", '{"family": "nobody"}', ["family"]),
        ("select", '{"family": {}}', ["family"]),
        ("select", '{"size": "D 120"}', ["size"]),
        ("select?family=desch-hrc", '{"family": "desch-flex"}', ["family"]),
        ("select?power=75", "{}", ["power"]),
        ("check", "{}", ["size"]),
        ("alternatives", "{}", ["size"]),
        ("check?family=desch-flex&family=desch-hrc&size=70", "{}", ["family"]),
        ("check", '{"family": "desch-flex", "size": "D 1"}', ["size"]),
        ("check", '{"family": "desch-flex", "size": true}', ["size"]),
        *[
            ("select", body, ["body"])
            for body in ("", "75", '"x"', "NaN", "null", "[{}]", '{"power": 7,5}', "[" * 50_000, b"\xff{}")
        ],
        ("select", '{"tag": "\\ud800"}', ["body"]),
    ],
    ids=lambda value: str(value)[:30],
)
def test_bad_input_gets_422_with_the_field_named(client, path, body, named):
    response = client.post(f"/api/v1/{path}", content=body, headers=JSON)
    assert (response.status_code, fields(response)) == (422, named)


def test_other_refusals_are_json_too(client):
    huge = json.dumps({"tag": "x" * limits.REQUEST_BYTES}).encode()
    responses = {
        404: [client.get("/api/v1/nothing")],
        405: [client.get("/api/v1/select")],
        413: [client.post("/api/v1/select", content=body, headers=JSON) for body in (huge, iter([huge]))],
        415: [client.post("/api/v1/select", data={"power": "75"})],
    }
    for status, some in responses.items():
        assert [(response.status_code, len(fields(response))) for response in some] == [(status, 1)] * len(
            some
        )


def test_the_openapi_document_describes_requests_and_answers(client):
    document = client.get("/api/v1/openapi.json").json()
    answer = client.post("/api/v1/select", json=MIXER | {"family": "desch-flex"}).json()
    validator(client, "Application").validate(MIXER)
    validator(client, "Selection").validate(answer)
    validator(client, "Errors").validate(client.post("/api/v1/select", json={"power": "x"}).json())
    answer["results"][0]["status"] = "best"
    assert not validator(client, "Selection").is_valid(answer)
    for path, operations in document["paths"].items():
        (method,) = operations
        assert client.request(method, path, json={"family": "desch-flex"}).status_code in (200, 422)
    assert [client.get(path).status_code for path in ("/docs", "/redoc")] == [404, 404]


def test_twenty_clients_at_once_get_the_same_answers_as_one(serve, folder, engine):
    """On a fresh rule base, so that they also race to fill its caches."""
    server = serve(folder.path, engine=engine)

    def ask(n):
        duty = MIXER | {"power": 3 + 4 * n, "temperature": 20 + 2 * n, "load_class": "GMS"[n % 3]}
        checked = duty | {"family": "desch-flex", "size": "D 120"}
        responses = [
            server.post("/api/v1/select", json=duty | {"family": ["desch-flex", "renold-tyreflex"]}),
            server.post("/api/v1/check", json=checked),
            server.get("/", params=duty | {"family": "desch-hrc"}),
        ]
        assert [response.status_code for response in responses] == [200] * 3
        return [response.text for response in responses]

    with ThreadPoolExecutor(20) as clients:
        together = list(clients.map(ask, range(20)))
    assert together == [ask(n) for n in range(20)]
    assert len({answers[0] for answers in together}) == 20
