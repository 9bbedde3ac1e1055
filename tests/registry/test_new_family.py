"""A family needs only its declaration and its line in the registry."""

import json
import subprocess
import sys

import pytest
import requests

from tests.support import ROOT, started_server

COMMAND = (sys.executable, str(ROOT / "tests/registry/leaf.py"))
LEAF = {"span": 100, "width": 10, "depth": 2}
RATE = 4  # E b t³ / (4 L³), with E = 200 GPa.
MIXED = "Type,span,width,t,material,d,D,n\nBlattfeder,100,10,2,,,,\nDruckfeder,,,,302,1,10,8\n"


@pytest.fixture(scope="module")
def url():
    with started_server(command=(*COMMAND, "serve", "--port", "0", "--workers", "1")) as server:
        yield server.url


def test_it_gets_the_routes_and_fields_that_it_declares_and_no_others(url):
    document = requests.get(f"{url}/openapi.json").json()
    assert [path for path in document["paths"] if "leaf" in path] == [
        f"/v1/leaf/{name}" for name in ("analyze", "compare", "batch", "sweep")
    ]
    assert "wire_diameter" not in json.dumps(
        [document["paths"]["/v1/leaf/batch"], document["components"]["schemas"]["LeafBatchItem"]]
    )
    assert requests.post(f"{url}/v1/leaf/analyze", json=LEAF).json()["rate"] == RATE
    assert "leaf_is_long" in requests.get(f"{url}/v1/warnings").text


def test_its_springs_can_be_compared(url):
    answer = requests.post(f"{url}/v1/leaf/compare", json={"before": LEAF, "after": LEAF | {"width": "2 cm"}}).json()
    assert answer["inputs"] == [{"field": "/width", "before": 10, "after": 20}]
    assert answer["figures"] == [{"field": "/rate", "before": RATE, "after": 2 * RATE}]


def test_it_gets_a_command():
    done = subprocess.run(
        [*COMMAND, "leaf", "analyze"], input=json.dumps(LEAF), capture_output=True, text=True, check=True
    )
    assert json.loads(done.stdout)["rate"] == RATE


def test_its_springs_can_stand_in_lists(url):
    table = requests.post(f"{url}/v1/leaf/batch?format=csv", data="span,width,t\n100,10,2\n").text.splitlines()
    assert float(dict(zip(*(line.split(",") for line in table), strict=False))["results.rate (N/mm)"]) == RATE
    leaf, coil = requests.post(f"{url}/v1/batch", data=MIXED).json()["items"]
    assert (leaf["analysis"]["rate"], coil["analysis"]["family"]) == (RATE, "compression")


def test_its_fields_can_be_swept(url):
    request = LEAF | {"vary": {"width": [10, 20]}}
    items = requests.post(f"{url}/v1/leaf/sweep", json=request).json()["items"]
    assert [item["analysis"]["rate"] for item in items] == [RATE, 2 * RATE]
    assert "rate (N/mm)" in requests.post(f"{url}/v1/leaf/sweep?format=svg&figure=rate", json=request).text


def test_an_operation_that_it_lacks_is_refused_for_its_rows_alone(url):
    leaf, coil = requests.post(f"{url}/v1/batch?operation=quote", data=MIXED).json()["items"]
    assert "leaf family has no quote" in leaf["problem"]["errors"][0]["detail"]
    assert coil["quote"]["mass"] > 0
    assert requests.post(f"{url}/v1/leaf/batch?operation=quote", json=[LEAF]).status_code == 422
