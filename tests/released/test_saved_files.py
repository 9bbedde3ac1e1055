"""What each release wrote, and users may have kept, still opens whole. Share links are tested with the page."""

import csv

import pytest

from tests.released.samples import RELEASES, saved_json
from tests.support import FAMILIES


@pytest.mark.parametrize("saved", saved_json("requests.json"), ids=lambda each: each["route"])
def test_a_saved_request_is_answered(client, saved):
    response = client.post(f"/v1/{saved['route']}", json=saved["request"])
    assert response.status_code == 200, response.text
    if not response.is_json:
        assert response.data
    elif "summary" in (found := response.json):
        assert found["summary"]["invalid"] == 0
    else:
        assert found.get("designs") or found.get("analysis", found)["status"] != "fail"


@pytest.mark.parametrize("form", ["csv", "xlsx"])
@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)
def test_a_saved_answer_table_gives_the_springs_that_it_shows(client, release, family, form):
    text = (release / f"{family}.csv").read_text("utf-8-sig")
    rows = list(csv.DictReader(text.splitlines(), delimiter=text[len("Part")]))
    items = client.post(f"/v1/{family}/batch", data=(release / f"{family}.{form}").read_bytes()).json["items"]
    for row, item in zip(rows, items, strict=True):
        if row["status"] == "invalid":
            assert item["problem"]["errors"][0]["code"] == "wrong_unit"
            continue
        analysis = item["analysis"]
        rate = next(cell for header, cell in row.items() if header.startswith("results.rate ("))
        assert analysis["reference"] == row["Part"]
        assert analysis["results"]["rate"] == pytest.approx(float(rate.replace(",", ".")))
        assert len(analysis["points"]) == 1
