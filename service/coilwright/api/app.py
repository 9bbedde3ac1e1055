"""Putting the Flask application together."""

from flask import Flask
from flask_swagger_ui import get_swaggerui_blueprint

from coilwright.api import problems
from coilwright.api.routes import ROUTES


def create_app() -> Flask:
    app = Flask(__name__, static_folder=None)
    app.url_map.strict_slashes = False
    app.url_map.merge_slashes = False
    problems.install(app)
    for route in ROUTES:
        app.add_url_rule(route.rule, route.name, route.view, methods=[route.method])
    # Without validatorUrl set to null, the page would send the spec's address to an outside validator.
    docs = get_swaggerui_blueprint(
        "/docs", "/openapi.json", config={"app_name": "Coilwright API", "validatorUrl": None}
    )
    app.register_blueprint(docs)
    return app
