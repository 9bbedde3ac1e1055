"""The application skips some of Flask's work, and must still answer as Flask does."""

import pytest
from flask import Flask, Response, after_this_request, request

from coilwright.api.lean import LeanFlask, PlainResponse


def exchanges(app, answer_type, has_hooks):
    events = []

    @app.get("/parts/<language>/<int:number>/")
    def part(**values):
        after_this_request(lambda response: events.append("after this") or response)
        return {"values": values, "query": request.args, "url": request.url}

    app.post("/plain")(lambda: answer_type(b"{}", content_type="application/json"))
    if has_hooks:
        app.url_value_preprocessor(lambda _, values: events.append(values and values.pop("language")))
        app.before_request(lambda: events.append("before"))
        app.after_request(lambda response: events.append("after") or response)
        app.teardown_request(lambda _: events.append("request ended"))
        app.teardown_appcontext(lambda _: events.append("context ended"))
    calls = [
        *(("GET", f"/parts/de/{number}/") for number in range(150)),  # More addresses than it remembers.
        *[("GET", "/parts/de/1/?a=1"), ("GET", "/parts/de/1/?a=2"), ("HEAD", "/parts/de/1/"), ("GET", "/nowhere")] * 2,
        *[("POST", "/plain"), ("GET", "/plain"), ("GET", "http://a/parts/de/1"), ("GET", "http://b/parts/de/1")] * 2,
    ]
    answers = [app.test_client().open(path, method=method) for method, path in calls]
    return events, [(each.status, each.data, each.content_length, each.content_type, each.location) for each in answers]


@pytest.mark.parametrize("has_hooks", [False, True])
def test_it_answers_and_calls_hooks_as_flask_does(has_hooks):
    events, answers = exchanges(Flask("usual"), Response, has_hooks)
    assert {status[:3] for status, *_ in answers} == {"200", "308", "404", "405"}
    assert exchanges(LeanFlask("lean"), PlainResponse, has_hooks) == (events, answers)
