"""Serving the two pages and their files."""

import re
from urllib.parse import urljoin

import pytest


@pytest.mark.parametrize("path", ["/", "/docs", "/docs/"])
def test_a_page_and_all_that_it_names_are_served_here(client, path):
    with client.get(path) as page:
        links = re.findall(r'(?:src|href)="([^"]+)"', page.text)
    assert page.status_code == 200
    assert any(link.endswith("icon.svg") for link in links)
    for link in links:
        assert link.startswith(".")
        with client.get(urljoin(path, link)) as response:
            assert response.status_code == 200, link


def test_scripts_are_checked_again_on_every_visit(client):
    with client.get("/assets/scripts/main.js") as script:
        assert script.cache_control.no_cache
    with client.get("/assets/scripts/main.js", headers={"If-None-Match": script.headers["ETag"]}) as again:
        assert again.status_code == 304


@pytest.mark.parametrize("path", ["/assets/../../cli.py", "/assets/%2e%2e/docs.html", "/assets/scripts", "/assets/%00"])
def test_nothing_but_the_assets_is_served(client, path):
    assert client.get(path).status_code == 404
