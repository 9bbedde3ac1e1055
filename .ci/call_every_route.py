"""Send each route of a running service its own example, using nothing but the standard library.

Each format and kind of answer is asked for, and each table is sent back, since each needs a library of its own.
"""

import json
import platform
import sys
from collections.abc import Iterator
from typing import Any
from urllib.request import ProxyHandler, Request, build_opener

PAGES = ("/", "/assets/scripts/main.js", "/docs", "/docs/swagger-ui.css")
CHOICES = ("format", "kind", "audience")
SKIPPED = ("load_loss", "counterbalance")  # They need fields that no example has.
TABLES = ("format=csv", "format=xlsx")


def call(url: str, body: bytes | None = None, media_type: str = "application/json") -> bytes:
    """Raises on any error status."""
    request = Request(url, body, {"Content-Type": media_type} if body else {})
    with build_opener(ProxyHandler({})).open(request, timeout=60) as response:
        return response.read()


def queries(parameters: list[dict[str, Any]]) -> Iterator[str]:
    yield ""
    for each in parameters:
        if each["name"] in CHOICES:
            yield from (f"{each['name']}={word}" for word in each["schema"]["enum"] if word not in SKIPPED)


def main(base: str) -> None:
    for page in PAGES:
        call(base + page)
    document = json.loads(call(f"{base}/openapi.json"))
    paths, shared = document["paths"], document["components"]["parameters"]
    for path, operations in paths.items():
        for operation in operations.values():
            declared, body = operation.get("parameters", []), None
            parameters = [shared[each["$ref"].rpartition("/")[2]] if "$ref" in each else each for each in declared]
            url = base + path.format(**{each["name"]: each["example"] for each in parameters if each["in"] == "path"})
            if "requestBody" in operation:
                body = json.dumps(operation["requestBody"]["content"]["application/json"]["example"]).encode()
            for query in queries(parameters):
                if query == "kind=goodman" and path.startswith("/v1/disc/"):  # A disc's diagram needs `cycles`.
                    continue
                answer = call(f"{url}?{query}", body)
                if query in TABLES and path.endswith("/batch"):
                    summary = json.loads(call(url, answer, "application/octet-stream"))["summary"]
                    if summary["invalid"] or not summary["total"]:
                        sys.exit(f"{path} could not read its own answer to {query}: {summary}")
    print(f"{len(paths)} routes and {len(PAGES)} pages answered on Python {platform.python_version()}.")


if __name__ == "__main__":
    main(sys.argv[1])
